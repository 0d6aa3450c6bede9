"""The format of a study file as a whole."""

from typing import Annotated, ClassVar, Literal

from pydantic import Field

from settingsaudit.catalog.fields import Noted
from settingsaudit.study import element_entries as network
from settingsaudit.study import values as v
from settingsaudit.study.device_entries import DeviceEntry
from settingsaudit.study.devices import Protection
from settingsaudit.study.model import Case
from settingsaudit.study.references import (
    BusName,
    DeviceName,
    ElementNames,
    FaultedName,
    WaivedDevice,
    WaivedElement,
)
from settingsaudit.text.fields import Choice, OneOrMore, Parsed, Text
from settingsaudit.text.names import shown
from settingsaudit.text.numbers import is_number, parse_number

FORMAT = 1


def parse_format(text: str) -> int:
    version = parse_number(text) if is_number(text) else 0
    if version > FORMAT:
        raise ValueError(
            f"This study is in format {version:g}, which needs a newer version of settingsaudit; "
            f"this one reads format {FORMAT}."
        )
    if version != FORMAT:
        raise ValueError(f"There is no format {shown(text)}: a study starts with `settingsaudit: {FORMAT}`.")
    return FORMAT


def _filled(text: str) -> str:
    if not text:
        raise ValueError("This cannot be left empty.")
    return text


Filled = Annotated[str, Parsed(_filled, {"type": ["string", "number", "boolean"], "minLength": 1})]


class ScenarioEntry(Noted):
    """Another switching state in which the rules must hold."""

    open: ElementNames = Field((), description="The elements that are out of service in it.")
    close: ElementNames = Field((), description="The elements that are in service in it.")


class StatedFaultEntry(Noted):
    """Fault currents from another study, at a bus or at a point of a line."""

    bus: BusName | None = Field(None, description="The faulted bus.")
    element: FaultedName | None = Field(None, description="The faulted line, with `at`.")
    at: Text | None = Field(None, description="The place on the line: `2 km`, `10 %` or a bus at its end.")
    seen_by: DeviceName | None = Field(None, description="The device that sees them. Default: the total.")
    case: Annotated[Case, Choice({"max": "max maximum maks maksimum", "min": "min minimum"})] | None = Field(
        None, description="The case that they belong to: `max` or `min`."
    )
    three_phase: v.CurrentOrZero | None = Field(None, alias="3ph", description="The three-phase current.")
    two_phase: v.CurrentOrZero | None = Field(None, alias="2ph", description="The two-phase current.")
    one_phase: v.CurrentOrZero | None = Field(None, alias="1ph", description="The one-phase current.")
    two_phase_earth: v.CurrentOrZero | None = Field(
        None, alias="2ph-earth", description="The current of a fault of two phases to earth."
    )


class WaiverEntry(Noted):
    """An accepted finding. It stays visible and does not fail the run."""

    rule: Filled = Field(description="The rule's name, such as `ct-accuracy-limit`.")
    reason: Filled = Field(description="Why the finding is accepted.")
    device: WaivedDevice | None = Field(None, description="Only the findings of this device.")
    backup: WaivedDevice | None = Field(None, description="Only the findings with this backup.")
    element: WaivedElement | None = Field(None, description="Only the findings on this element.")
    protection: (
        Annotated[Protection, Choice({"phase": "phase fasa", "earth": "earth ground tanah"})] | None
    ) = Field(None, description="Only the `phase` or the `earth` findings.")
    until: v.Date | None = Field(None, description="The last day on which it applies, such as `2027-06-30`.")


class StudyDocument(Noted):
    """One network and the protection settings installed on it."""

    key_hints: ClassVar = {
        "relays": "devices",
        "feeders": "lines",
        "penyulang": "lines",
        "trafo": "transformers",
    }

    settingsaudit: Annotated[
        int, Parsed(parse_format, {"anyOf": [{"const": FORMAT}, {"type": "string", "pattern": "^[^2-9]*$"}]})
    ] = Field(description="A study starts with the line `settingsaudit: 1`, the version of its format.")
    name: Text | None = Field(None, description="The study's title. Default: the file's name.")
    profile: Filled | None = Field(None, description="A built-in profile, or a path relative to the study.")
    catalog: Annotated[tuple[Filled, ...], OneOrMore()] = Field(
        (), description="Your own conductors, relays and fuses: paths relative to the study."
    )
    method: Annotated[
        Literal["classical", "iec60909"],
        Choice({"classical": "classical classic klasik", "iec60909": "iec60909 iec_60909"}),
    ] = Field("classical", description="How fault currents are computed: `classical` or `iec60909`.")
    frequency: v.Frequency = Field(50.0, description="Default `50 Hz`.")
    fault_resistance: v.Resistance = Field(
        0.0, description="The highest earth-fault resistance to be detected."
    )
    buses: dict[str, network.BusEntry] = Field(
        description="The buses by name, such as `20kV: {voltage: 20 kV}`."
    )
    sources: dict[str, network.SourceEntry] = Field(
        default_factory=dict, description="Grid infeeds, by name."
    )
    transformers: dict[str, network.TransformerEntry] = Field(default_factory=dict, description="By name.")
    lines: dict[str, network.LineEntry] = Field(
        default_factory=dict, description="Lines and cables, by name."
    )
    couplers: dict[str, network.CouplerEntry] = Field(default_factory=dict, description="Ties and switches.")
    generators: dict[str, network.GeneratorEntry] = Field(default_factory=dict, description="By name.")
    motors: dict[str, network.MotorEntry] = Field(default_factory=dict, description="By name.")
    scenarios: dict[str, ScenarioEntry] = Field(default_factory=dict, description="Other switching states.")
    devices: dict[str, DeviceEntry] = Field(default_factory=dict, description="Relays, reclosers and fuses.")
    stated_faults: tuple[StatedFaultEntry, ...] = Field((), description="Fault currents from another study.")
    waivers: tuple[WaiverEntry, ...] = Field(
        (), description="Findings that are accepted, each with a reason."
    )

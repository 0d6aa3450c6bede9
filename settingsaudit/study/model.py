"""A validated study. Every reference in it, but a waiver's, is the exact name of something that exists."""

from collections.abc import Mapping
from dataclasses import field
from datetime import date
from typing import Literal, Protocol, get_args

from settingsaudit.study.devices import Device
from settingsaudit.study.elements import Bus, Coupler, Element, Generator, Line, Motor, Source, Transformer
from settingsaudit.text.problems import KeyPath, Position
from settingsaudit.text.records import record

FaultType = Literal["3ph", "2ph", "1ph", "2ph-earth"]
Case = Literal["max", "min"]
FAULT_TYPES: tuple[FaultType, ...] = get_args(FaultType)
CASES: tuple[Case, ...] = get_args(Case)
ELEMENT_SECTIONS = ("buses", "sources", "transformers", "lines", "couplers", "generators", "motors")


class Locator(Protocol):
    def position(self, path: KeyPath) -> Position:
        """Where the value at `path` was typed or, if it was not, the key of its nearest parent.

        A path that ends at a mapping or a list gives its key. ("lines", name, "sections", 0, "z0")
        also finds a `z0` that is typed on the line itself.
        """


@record(frozen=True, kw_only=True)
class Scenario:
    name: str
    open: tuple[str, ...] = ()
    close: tuple[str, ...] = ()
    note: str | None = None


@record(frozen=True, kw_only=True)
class StatedFault:
    element: str  # a bus, or a line with `km`
    km: float | None = None
    seen_by: str | None = None  # None: the currents are the fault's total
    case: Case | None = None  # None: the study does not say
    currents_a: Mapping[FaultType, float]
    note: str | None = None


@record(frozen=True, kw_only=True)
class Waiver:
    """It covers the findings of `rule` that match each field that it gives."""

    rule: str
    reason: str
    device: str | None = None
    backup: str | None = None
    element: str | None = None
    protection: Literal["phase", "earth"] | None = None
    until: date | None = None


@record(frozen=True, kw_only=True)
class Study:
    path: str = ""
    sha256: str = ""
    name: str = ""
    note: str | None = None
    profile: str | None = None  # as typed; None where the study names none
    method: Literal["classical", "iec60909"] = "classical"
    frequency_hz: float = 50.0
    fault_resistance_ohm: float = 0.0
    buses: Mapping[str, Bus] = field(default_factory=dict)
    sources: Mapping[str, Source] = field(default_factory=dict)
    transformers: Mapping[str, Transformer] = field(default_factory=dict)
    lines: Mapping[str, Line] = field(default_factory=dict)
    couplers: Mapping[str, Coupler] = field(default_factory=dict)
    generators: Mapping[str, Generator] = field(default_factory=dict)
    motors: Mapping[str, Motor] = field(default_factory=dict)
    scenarios: Mapping[str, Scenario] = field(default_factory=dict)
    devices: Mapping[str, Device] = field(default_factory=dict)
    stated_faults: tuple[StatedFault, ...] = ()
    waivers: tuple[Waiver, ...] = ()
    catalog_paths: tuple[str, ...] = ()  # the user's catalogues that were read with it
    locator: Locator | None = field(default=None, compare=False, repr=False)

    def section_of(self, element: str) -> str:
        return next(section for section in ELEMENT_SECTIONS if element in getattr(self, section))

    def element(self, name: str) -> Element:
        found: Element = getattr(self, self.section_of(name))[name]
        return found

    def position(self, path: KeyPath) -> Position:
        return self.locator.position(path) if self.locator else Position(1, 1, 1, 1)

"""The format of a catalogue file, for the built-in data and for users' own."""

from typing import Annotated, Any, Literal, Self, TypeAlias

from pydantic import Field, model_validator

from settingsaudit.catalog.curves import CURVES, parse_curve
from settingsaudit.catalog.fields import Current, LineConstants, Noted, Time, fuse_points
from settingsaudit.text.fields import Choice, Flag, OneOrMore, Parsed, Text, quantity
from settingsaudit.text.names import fold
from settingsaudit.text.quantities import MULTIPLE_UNITS, NO_UNIT
from settingsaudit.text.stage_keys import EARTH_STAGE_ALIASES
from settingsaudit.text.units import Kind, Unit, unit_table

_UNITS_OF = {"pickup": ("In", "A", "A sec", "x pickup"), "tms": ("", "T"), "delay": ("s",)}
_STAGES = {stage: stage for stage in ("I>", "I>>", "I>>>")} | {
    stage: " ".join([stage, *(alias for alias, meant in EARTH_STAGE_ALIASES.items() if meant == stage)])
    for stage in EARTH_STAGE_ALIASES.values()
}
_AREA = Kind("an area", ("240 mm2",), unit_table((Unit("mm2", doubtful=True), "sqmm")), high=1e4, base="mm2")


def _area(text: str) -> float:
    return _AREA(text.lower().replace("mm²", "sqmm").replace("mm^2", "sqmm").replace("mm2", "sqmm"))


def _curve_names(text: str) -> tuple[str, ...]:
    if fold(text) == "inverse":
        return tuple(CURVES)
    curve = parse_curve(text)
    return (curve.name if curve else "definite",)


Bound = Annotated[float, quantity(Kind("a bound", ("0.05",), NO_UNIT, high=1e6, zero=True))]
Step = Annotated[float, quantity(Kind("a step", ("0.01",), NO_UNIT, high=1e6))]
AdiabaticK = Annotated[float, quantity(Kind("the factor k", ("143",), NO_UNIT, low=1, high=1000))]
CurveNames = Annotated[tuple[Annotated[Any, Parsed(_curve_names)], ...], OneOrMore()]
Multiple = Annotated[float, quantity(Kind("a multiple of the rating", ("2.2",), MULTIPLE_UNITS, high=1e5))]
RelativePoints: TypeAlias = fuse_points(Multiple)  # type: ignore[valid-type]


class Sourced(Noted):
    source: Text = Field(description="Where the figures come from, such as a manual and its page.")
    aliases: Annotated[tuple[Text, ...], OneOrMore()] = Field((), description="Other names for it.")


class ConductorEntry(Sourced, LineConstants):
    """A conductor or a cable of one size."""

    area: Annotated[float, quantity(_AREA, _area)] | None = Field(
        None, description="Cross-section: `240 mm2`."
    )
    adiabatic_k: AdiabaticK | None = Field(None, description="k in I²t = (k·S)², in A·√s/mm².")


class CableEntry(Sourced):
    """A kind of cable. A study names it with an area, as in `XLPE Cu 240`."""

    adiabatic_k: AdiabaticK = Field(description="k in I²t = (k·S)², in A·√s/mm².")


class RangeEntry(Noted):
    """The values that one setting can take."""

    setting: Annotated[Literal["pickup", "tms", "delay"], Choice({name: name for name in _UNITS_OF})] = Field(
        description="`pickup`, `tms` or `delay`."
    )
    unit: Annotated[
        Literal["In", "A", "A sec", "x pickup", "s", "T", ""],
        Choice({"In": "In x_In", "A": "A", "A sec": "A_sec", "x pickup": "x_pickup", "s": "s", "T": "T"}),
    ] = Field("", description="The unit of `low`, `high` and `step`. A TMS has none.")
    low: Bound | None = Field(None, description="The lowest value.")
    high: Bound | None = Field(None, description="The highest value.")
    step: Step | None = Field(None, description="The step between values.")
    stages: Annotated[tuple[Annotated[str, Choice(_STAGES)], ...], OneOrMore()] = Field(
        (), description="The stages that it holds for. Default: all."
    )
    curves: CurveNames = Field((), description="Curves, `inverse` or `definite`. Default: any.")
    ct_secondary: Current | None = Field(None, description="It holds only on an input of this rating: `5 A`.")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.unit not in _UNITS_OF[self.setting]:
            units = ", ".join(f"`{unit}`" if unit else "none" for unit in _UNITS_OF[self.setting])
            raise ValueError(f"The `unit` of a range of `{self.setting}` is one of: {units}.")
        if self.low is not None and self.high is not None and self.low > self.high:
            raise ValueError(f"`low` ({self.low:g}) is above `high` ({self.high:g}).")
        return self


class RelayEntry(Sourced):
    """A model of relay or recloser control."""

    ranges: tuple[RangeEntry, ...] = Field((), description="The values that its settings can take.")
    curves: CurveNames | None = Field(None, description="Every inverse curve that it has, if known.")
    minimum_time: Time | None = Field(None, description="Its fastest operation: `30 ms`.")
    highset_blocks_inverse: Flag = Field(
        False, description="Whether a started high-set blocks the inverse stage."
    )


class FuseEntry(Sourced):
    """A kind of fuse link."""

    points: RelativePoints = Field(
        description="[multiple of rating, time] pairs, or `melting` and `clearing`."
    )
    ratings: tuple[Current, ...] = Field((), description="The sizes in which it is made: `[6 A, 10 A]`.")


class CatalogDocument(Noted):
    """Conductors, relay models and fuses for settingsaudit."""

    conductors: dict[str, ConductorEntry] = Field(default_factory=dict, description="Conductors, by name.")
    cables: dict[str, CableEntry] = Field(default_factory=dict, description="Kinds of cable, by name.")
    relays: dict[str, RelayEntry] = Field(default_factory=dict, description="Relay models, by name.")
    fuses: dict[str, FuseEntry] = Field(default_factory=dict, description="Fuse links, by name.")

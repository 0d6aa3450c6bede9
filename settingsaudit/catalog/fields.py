"""Fields that a catalogue and a study have in common."""

from dataclasses import replace
from itertools import pairwise
from typing import Annotated, Any, Generic, Self, TypeVar

from pydantic import AfterValidator, Discriminator, Field, Tag, model_validator

from settingsaudit.catalog.model import FusePoints
from settingsaudit.text.fields import Entry, Text, quantity
from settingsaudit.text.quantities import CURRENT_A, FARADS_PER_KM, OHMS_PER_KM, TIME_S

Current = Annotated[float, quantity(CURRENT_A)]
Time = Annotated[float, quantity(TIME_S)]
Duration = Annotated[float, quantity(replace(TIME_S, zero=False))]
ImpedancePerKm = Annotated[complex, quantity(OHMS_PER_KM, OHMS_PER_KM.impedance)]
CapacitancePerKm = Annotated[float, quantity(FARADS_PER_KM)]


class Noted(Entry):
    note: Text | None = Field(None, description="Free text.")


class LineConstants(Noted):
    z1: ImpedancePerKm | None = Field(
        None, description="Positive-sequence impedance: `0.1344+j0.3158 ohm/km`."
    )
    z0: ImpedancePerKm | None = Field(None, description="Zero-sequence impedance: `0.2824+j1.6034 ohm/km`.")
    c0: CapacitancePerKm | None = Field(None, description="Capacitance of one phase to earth: `5 nF/km`.")
    ampacity: Current | None = Field(None, description="Continuous current rating: `585 A`.")


def _falling(points: FusePoints) -> FusePoints:
    ordered = tuple(sorted(points))
    if len(ordered) < 2:
        raise ValueError("A fuse's curve needs at least two points, each as [current, time].")
    for (current, time_s), (next_current, next_time_s) in pairwise(ordered):
        if next_current == current or next_time_s > time_s:
            raise ValueError(
                f"A fuse's time must fall as the current rises; at {next_current:g} it does not."
            )
    return ordered


Points = TypeVar("Points")


class TwoCurves(Entry, Generic[Points]):
    """A fuse's two curves."""

    melting: Points = Field(description="The least melting time, as [current, time] pairs.")
    clearing: Points = Field(description="The total clearing time, as [current, time] pairs.")

    @model_validator(mode="after")
    def _clears_after_melting(self) -> Self:
        melting, clearing = map(dict, melting_and_clearing(self))
        if any(clearing.get(current, time_s) < time_s for current, time_s in melting.items()):
            raise ValueError("A fuse cannot clear before it melts: `melting` and `clearing` seem swapped.")
        return self


def fuse_points(current: Any) -> Any:
    """The type of `points`: one curve or two, whose currents have the type `current`."""
    curve: Any = Annotated[tuple[tuple[current, Duration], ...], AfterValidator(_falling)]
    return Annotated[
        Annotated[curve, Tag("one")] | Annotated[TwoCurves[curve], Tag("two")],
        Discriminator(lambda value: "two" if isinstance(value, dict) else "one"),
    ]


def melting_and_clearing(points: FusePoints | TwoCurves[Any]) -> tuple[FusePoints, FusePoints]:
    return (points.melting, points.clearing) if isinstance(points, TwoCurves) else (points, points)

"""What a setting sheet gives. None, or a missing key, is something that it does not give."""

from dataclasses import dataclass, field
from typing import Literal

from settingsaudit.catalog.model import Curve
from settingsaudit.sheets.columns import Column
from settingsaudit.sheets.grid import Cell, Grid
from settingsaudit.sheets.mappings import Meaning
from settingsaudit.study.devices import CurrentTransformer
from settingsaudit.text.problems import Problem
from settingsaudit.text.units import Measure


@dataclass(frozen=True, slots=True)
class Entry:
    """A filled cell in a column that is read."""

    grid: Grid
    row: int
    column: Column
    cell: Cell

    @property
    def meaning(self) -> Meaning:
        return self.column.meaning

    def problem(self, text: str) -> Problem:
        return self.grid.problem(self.row, self.column.number, text)


class CellError(Exception):
    """A value that cannot be read safely."""

    def __init__(self, entry: Entry, cause: object) -> None:
        self.problem = entry.problem(str(cause))


@dataclass(frozen=True, slots=True)
class Timing:
    curve: Curve | None = None
    tms: float | None = None
    delay: Measure | None = None  # seconds, and the unit that was typed
    definite: bool = False


@dataclass(frozen=True, slots=True)
class SheetStage:
    pickup: Measure | None = None  # as `parse_pickup` gives it
    timing: Timing = Timing()
    direction: Literal["forward", "reverse", "none"] | None = None
    off: bool = False

    @property
    def lacking(self) -> list[str]:
        """What a study needs besides."""
        timing = self.timing
        lacking = [] if self.pickup else ["pickup"]
        if timing.curve or timing.tms:
            lacking += ["curve"] * (not timing.curve) + ["tms"] * (not timing.tms)
        elif not timing.delay:
            lacking.append("delay" if timing.definite else "delay (or curve and tms)")
        return [] if self.off else lacking


@dataclass(slots=True)
class SheetDevice:
    name: str
    place: Entry  # the cell with its name
    model: str | None = None
    cts: dict[str, CurrentTransformer] = field(default_factory=dict)  # under `ct` and `earth_ct`
    stages: dict[str, SheetStage] = field(default_factory=dict)
    unread: list[str] = field(default_factory=list)  # the CTs and stages that a problem keeps out
    problems: list[Problem] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)

    @property
    def gaps(self) -> list[Problem]:
        """A note on each stage that is given only in part."""
        return [
            self.place.problem(f"For {name}, the sheet does not give: {', '.join(stage.lacking)}.")
            for name, stage in self.stages.items()
            if stage.lacking
        ]


@dataclass(frozen=True, slots=True)
class Layout:
    """How the columns under one header were read."""

    grid: Grid
    header: tuple[int, ...]
    function: str | None  # the label, such as `GFR`, of the rows that this holds for
    columns: tuple[Column, ...]


@dataclass(slots=True)
class Sheet:
    layouts: list[Layout] = field(default_factory=list)
    devices: list[SheetDevice] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)  # those of no one device
    notes: list[Problem] = field(default_factory=list)  # what was left out as no setting

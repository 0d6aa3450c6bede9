"""A column's meaning, and how a user states it: `F=I>.pickup:A sec`."""

import re
from dataclasses import dataclass

from settingsaudit.catalog.curves import parse_curve
from settingsaudit.catalog.model import Curve
from settingsaudit.sheets.grid import MAX_COLUMNS, column_number
from settingsaudit.study.devices import STAGE_NAMES
from settingsaudit.text.names import fold, listed, shown
from settingsaudit.text.quantities import PICKUP_UNITS, TIME_UNITS
from settingsaudit.text.stage_keys import EARTH_STAGE_ALIASES
from settingsaudit.text.units import fold_unit

CT_FIELDS = ("ct", "earth_ct")
_DEVICE_FIELDS = ("name", "make", "model", *CT_FIELDS, "skip")
_STAGE_FIELDS = ("pickup", "tms", "delay", "curve", "direction")
_STAGES = {fold(name): name for name in STAGE_NAMES} | {fold(k): v for k, v in EARTH_STAGE_ALIASES.items()}
_MAPPING = re.compile(
    r"([a-z]{1,2}|[1-9][0-9]{0,2})(?:-([a-z]{1,2}|[0-9]{1,3}))?=(?:([^.:]*)\.)?(\w+)(?::(.+))?"
)


@dataclass(frozen=True, slots=True)
class Meaning:
    field: str  # one that a user can state, or "function", "dial" or "time"
    stage: str | None = None
    unit: str | None = None  # of the cells that have none
    side: str | None = None  # of amperes: "primary" or "secondary"
    curve: Curve | None = None  # of a TMS, where the row names none
    instant: bool = False  # the heading says that the stage has no delay


SKIP = Meaning("skip")


def parse_mapping(text: str) -> dict[int, Meaning]:
    """By column, or by minus the number of a row. Raises a ValueError that says what to type."""
    found = _MAPPING.fullmatch(re.sub(r" ?([-=.:]) ?", r"\1", fold(text)))
    if not found:
        examples = listed(("B=name", "F=I>.pickup:A sec", "G=I>.tms:SI", "H-K=skip"))
        raise ValueError(f"A column's letter and its meaning are expected, as in {examples}.")
    first, last, stage, field, detail = found.groups()
    low, high = (int(end) if end.isdigit() else column_number(end) for end in (first, last or first))
    columns = [-n if first.isdigit() else n for n in range(low, min(high, MAX_COLUMNS) + 1)]
    if not columns or first.isdigit() != (last or first).isdigit():
        raise ValueError(f"There are no such columns as {shown(text.partition('=')[0])}.")
    if stage is None:
        if field not in _DEVICE_FIELDS:
            raise ValueError(f"{listed(_DEVICE_FIELDS)} is expected, or a stage's setting: `I>.pickup`.")
        return dict.fromkeys(columns, _device_meaning(field, detail))
    if stage not in _STAGES or field not in _STAGE_FIELDS:
        raise ValueError(f"The stage is {listed(STAGE_NAMES)}, and its setting {listed(_STAGE_FIELDS)}.")
    return dict.fromkeys(columns, _stage_meaning(_STAGES[stage], field, detail))


def _device_meaning(field: str, detail: str | None) -> Meaning:
    if detail and (field not in CT_FIELDS or detail not in ("primary", "secondary")):
        raise ValueError(f"`{field}` does not take {shown(detail)}.")
    return Meaning(field, side=detail)


def _stage_meaning(stage: str, field: str, detail: str | None) -> Meaning:
    if detail is None:
        return Meaning(field, stage)
    if field == "tms":
        return Meaning(field, stage, curve=parse_curve(detail))
    unit = {"pickup": PICKUP_UNITS, "delay": TIME_UNITS}.get(field, {}).get(fold_unit(detail))
    if unit is None:
        raise ValueError(
            f"{shown(detail)} is no unit of `{field}`: a pickup is in `A` (primary), `A sec` or `In`, "
            "and a delay in `s` or `ms`."
        )
    if field == "delay" or unit.symbol.endswith("In"):
        return Meaning(field, stage, unit.symbol)
    amperes, _, secondary = unit.symbol.partition(" ")
    return Meaning(field, stage, amperes, "secondary" if secondary else "primary")

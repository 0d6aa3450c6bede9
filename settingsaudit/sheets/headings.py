"""What a column's stacked labels say together. A lower label is more specific than the group above it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import cast

from settingsaudit.catalog.model import Curve
from settingsaudit.sheets.words import (
    CURRENT_UNITS,
    LEVELS,
    SECONDS,
    TEXT_ROLES,
    TIMING_ROLES,
    Label,
)
from settingsaudit.study.devices import PROTECTIONS, Protection
from settingsaudit.text.names import listed

SETTING_ROLES = ("ct", "pickup", *TIMING_ROLES)
_STAGE_TAGS = {*PROTECTIONS, *LEVELS, "instant", "overcurrent"}


@dataclass(frozen=True, slots=True)
class Heading:
    text: str = ""
    role: str | None = None
    protection: Protection | None = None
    level: int | None = None  # 1 for I>, 2 for I>>
    unit: str | None = None
    side: str | None = None  # "primary" or "secondary"
    curve: Curve | None = None
    tags: frozenset[str] = frozenset()
    foreign: bool = False  # it has words that are not understood
    doubt: str | None = None  # why a heading that seems to be a setting's cannot be trusted

    @property
    def is_setting(self) -> bool:
        return self.role in SETTING_ROLES


def read_heading(labels: Sequence[Label]) -> Heading:
    """`labels` go from the top row down."""
    text = " / ".join(label.text for label in labels)
    upward = labels[::-1]
    tags = frozenset().union(*(label.tags for label in labels))
    unknown = [word for label in labels for word in label.unknown]
    units = _lowest(upward, CURRENT_UNITS + SECONDS)
    role = _role(upward, units, tags)
    if role not in SETTING_ROLES:
        own_words_known = not (upward and upward[0].unknown)
        return Heading(text, role if own_words_known else None, tags=tags, foreign=bool(unknown))
    if "other" in tags or (unknown and role != "ct" and not tags & {"tms", "curve", *_STAGE_TAGS}):
        return Heading(text, "other", tags=tags, foreign=bool(unknown))
    sides = _lowest(upward, ("primary", "secondary"))
    if "sec" in tags:
        units, sides = (units or ["s"], sides) if role in TIMING_ROLES else (units, [*sides, "secondary"])
    protections = _lowest(upward, PROTECTIONS)
    levels = [LEVELS.index(tag) + 1 for tag in LEVELS if tag in tags]
    return Heading(
        text,
        "delay" if "definite" in tags and role in ("time", "dial") else role,
        cast(Protection, protections[0]) if len(protections) == 1 else None,
        levels[0] if levels else 2 if "instant" in tags else None,
        "% In" if units == ["In", "%"] else units[0] if len(units) == 1 else None,
        sides[0] if len(set(sides)) == 1 else None,
        next((label.curve for label in upward if label.curve), None),
        tags,
        bool(unknown),
        _doubt(role, unknown, units, levels, tags),
    )


def _lowest(upward: Sequence[Label], tags: tuple[str, ...]) -> list[str]:
    return next((found for label in upward if (found := label.among(tags))), [])


def _role(upward: Sequence[Label], units: list[str], tags: frozenset[str]) -> str | None:
    in_amperes = bool(set(units) & set(CURRENT_UNITS)) or bool(tags & {"primary", "secondary"})
    in_seconds = bool(set(units) & set(SECONDS)) or ("sec" in tags and not in_amperes)
    for label in upward:
        own_unit = bool(label.among(CURRENT_UNITS))
        if "other" in label.tags:
            return "other"
        if role := _setting_role(label):
            if role in TIMING_ROLES and in_amperes and not own_unit:
                return "pickup"  # under a group such as `Time delay`
            return "time" if role == "pickup" and in_seconds and not in_amperes else role
        texts = label.among(TEXT_ROLES)
        if texts and not (in_amperes or in_seconds or (texts == ["relay"] and tags & _STAGE_TAGS)):
            return texts[0]
    if not tags & _STAGE_TAGS or (upward[0].unknown and not units):
        return None
    return "time" if in_seconds else "pickup"


def _setting_role(label: Label) -> str | None:
    timing = label.among(TIMING_ROLES)
    if "tms" in timing and len(timing) > 1:  # `TMS / t`, `Kurva / TMS`
        return "dial"
    if timing:
        return timing[0]
    return next(iter(label.among(("ct", "pickup"))), None)


def _doubt(
    role: str, unknown: list[str], units: list[str], levels: list[int], tags: frozenset[str]
) -> str | None:
    if unknown:
        return f"it is not clear what {listed(unknown[:3], 'and')} means here"
    if len(levels) > 1 or (levels == [1] and "instant" in tags):
        return "it names more than one stage"
    if role in TIMING_ROLES and set(units) & set(CURRENT_UNITS) - {"x"}:
        return "it has the unit of a current"
    if role == "pickup" and "x" in units:
        return "it does not say of what the values are multiples"
    if role == "pickup" and units != ["In", "%"] and len(units) > 1 and "In" not in units:
        return "it has more than one unit"
    return None

"""How bad a finding is, and whether it has got worse: the one measure of baselines and comparisons."""

from math import inf, isclose, isfinite
from typing import Literal, NamedTuple

from settingsaudit.checks.results import SEVERITIES, Result
from settingsaudit.text.names import fold

Grade = Literal["error", "warning", "note", "unchecked"]
Key = tuple[str | None, ...]
_NOISE = 1e-6


class Standing(NamedTuple):
    grade: Grade
    value: float | None  # None is the worst of all


def standing(result: Result) -> Standing:
    """Of a result that is no pass. A waiver does not change it."""
    if result.status == "unchecked":
        return Standing("unchecked", None)
    value = result.value if result.value is not None and isfinite(result.value) else None
    return Standing(result.severity or "error", value)


def folded(key: Key) -> Key:
    """Names ignore letter case and spacing, so retyping one makes no new finding."""
    return tuple(part and fold(part) for part in key)


def is_worse(new: Standing, old: Standing, worse: Literal["higher", "lower"]) -> bool:
    """More severe, or worse in value by more than rounding. Neither may be unchecked."""
    grades: tuple[str, ...] = SEVERITIES
    if grades.index(new.grade) < grades.index(old.grade):
        return True
    sign = 1 if worse == "higher" else -1
    now, then = (inf if value is None else sign * value for value in (new.value, old.value))
    return now > then and not isclose(now, then, rel_tol=_NOISE, abs_tol=_NOISE)

"""What a change to a study does: to its data, its fault levels and its findings."""

from typing import Literal, get_args

from settingsaudit.checks.audit import Audit
from settingsaudit.checks.results import Result, seriousness
from settingsaudit.repository.diff.differences import Difference, differences
from settingsaudit.repository.diff.moved_levels import MovedLevel, moved_levels
from settingsaudit.repository.standing import folded, is_worse, standing
from settingsaudit.text.records import record

Trend = Literal["new", "worse", "unchecked", "waived", "better", "cleared"]
TRENDS: tuple[Trend, ...] = get_args(Trend)


@record
class FindingChange:
    """A side is None where its study has no such result, as when a device is added or removed."""

    trend: Trend
    old: Result | None
    new: Result | None

    @property
    def result(self) -> Result:
        """The one that tells the story: a cleared finding as it was, any other as it is."""
        result = self.old if self.trend == "cleared" else self.new
        assert result is not None
        return result

    @property
    def is_new_error(self) -> bool:
        return _is_error(self.new) and not _is_error(self.old)


@record
class Comparison:
    old: Audit | None  # None: the study is new
    new: Audit
    differences: list[Difference]
    levels: list[MovedLevel]
    findings: list[FindingChange]
    unchanged: int  # the failures that both have alike

    @property
    def new_errors(self) -> int:
        return sum(finding.is_new_error for finding in self.findings)


def compare(old: Audit | None, new: Audit) -> Comparison:
    before = {folded(result.key): result for result in old.results} if old else {}
    after = {folded(result.key): result for result in new.results}
    pairs = [(before.get(key), after.get(key)) for key in {**after, **before}]
    findings = [FindingChange(trend, *pair) for pair in pairs if (trend := _trend(*pair))]
    findings.sort(key=lambda finding: (TRENDS.index(finding.trend), seriousness(finding.result)[0]))
    unchanged = sum(_status(pair[1]) == "fail" and _trend(*pair) is None for pair in pairs)
    levels = moved_levels(old.system, new.system) if old else []
    return Comparison(old, new, differences(old, new), levels, findings, unchanged)


def _trend(old: Result | None, new: Result | None) -> Trend | None:
    """A finding that is waived, or can no longer be checked, is never said to be cleared."""
    was, now = _status(old), _status(new)
    if old and new and was == now and now in ("fail", "waived"):
        if is_worse(standing(new), standing(old), new.worse):
            return "worse"
        return "better" if is_worse(standing(old), standing(new), new.worse) else None
    if now == "pass":
        return "cleared" if was in ("fail", "waived") else None
    trends: dict[str, Trend] = {"fail": "new", "unchecked": "unchecked", "waived": "waived"}
    return None if was == now else trends[now]


def _status(result: Result | None) -> str:
    return result.status if result else "pass"


def _is_error(result: Result | None) -> bool:
    return result is not None and result.status == "fail" and result.severity == "error"

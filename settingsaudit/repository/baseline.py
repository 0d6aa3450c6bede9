"""A baseline: the findings that a repository accepts for now, so that only new or worse ones fail."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from settingsaudit.checks.audit import Audit
from settingsaudit.checks.results import Result
from settingsaudit.checks.waivers import BaselineWaiver
from settingsaudit.repository.standing import Key, Standing, folded, is_worse, standing
from settingsaudit.text.messages import Language, Message, message

Accepted = Mapping[Key, Standing]
"""One study's findings, by Result.key."""

_DIGITS = 8  # finer than the noise that `is_worse` allows, and too coarse to differ between machines


def accepted_from(results: Iterable[Result]) -> Accepted:
    """What is waived stays out, so that it fails again when its waiver expires."""
    open_ = {result.key: standing(result) for result in results if result.status in ("fail", "unchecked")}
    return {
        key: Standing(grade, value and float(f"{value:.{_DIGITS}g}")) for key, (grade, value) in open_.items()
    }


def with_baseline(audit: Audit, accepted: Accepted, language: Language, unchecked_too: bool) -> Audit:
    """Unchecked results keep their status unless `unchecked_too`: it says more than "waived" does."""
    known = {folded(key): old for key, old in accepted.items()}
    reason = message("repository.in_baseline").text(language)

    def judged(result: Result) -> Result:
        counts = result.status == "fail" or (result.status == "unchecked" and unchecked_too)
        old = known.get(folded(result.key)) if counts else None
        if old is None or (old.grade == "unchecked") != (result.status == "unchecked"):
            return result
        if result.status == "fail" and is_worse(standing(result), old, result.worse):
            return replace(result, remarks=(*result.remarks, _was(old, result.unit)))
        return replace(result, status="waived", waiver=BaselineWaiver(rule=result.rule, reason=reason))

    return replace(audit, results=tuple(map(judged, audit.results)))


def _was(old: Standing, unit: str | None) -> Message:
    grade = message(f"findings.{old.grade}")
    if old.value is None:
        return message("repository.worse_grade", grade=grade)
    return message("repository.worse_value", grade=grade, value=old.value, unit=f" {unit}" if unit else "")

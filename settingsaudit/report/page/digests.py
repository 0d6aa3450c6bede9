"""Results gathered for the report's tables and its diagram."""

from collections.abc import Sequence
from typing import NamedTuple

from settingsaudit.checks.context import lacking
from settingsaudit.checks.results import Result
from settingsaudit.report import findings
from settingsaudit.report.findings import Level
from settingsaudit.text.messages import Message


class UncheckedRow(NamedTuple):
    rule: str
    subjects: dict[str, None]
    words: tuple[Message, ...]


def device_levels(results: Sequence[Result]) -> dict[str, Level]:
    """Each device's worst. A finding about a pair marks both."""
    levels: dict[str, Level] = {}
    for result in findings.ordered(result for result in results if result.status in ("fail", "unchecked")):
        for name in filter(None, (result.device, result.backup)):
            levels.setdefault(name, findings.level(result))
    return levels


def failing_rules(results: Sequence[Result]) -> dict[str, list[str]]:
    """The most serious first, each with the entries that it points at."""
    places: dict[str, dict[str, None]] = {}
    for result in findings.ordered(result for result in results if result.status == "fail"):
        places.setdefault(result.rule, {})[findings.cause_name(result)] = None
    return {rule: list(filter(None, names)) for rule, names in places.items()}


def unchecked(results: Sequence[Result]) -> list[tuple[Message | None, list[UncheckedRow]]]:
    """Under a sentence that names what is missing. Results with the same words share a row."""
    groups = []
    for fields, group in findings.by_missing_field(results).items():
        rows: dict[tuple[str, ...], UncheckedRow] = {}
        for result in group:
            words = findings.sentences(result)[1 if result.message.key == "check.lacking" else 0 :]
            row = rows.setdefault((result.rule, *map(str, words)), UncheckedRow(result.rule, {}, words))
            row.subjects[findings.subject_of(result)] = None
        missing = [path for result in group for path in result.missing]
        groups.append((lacking(missing) if fields else None, list(rows.values())))
    return groups

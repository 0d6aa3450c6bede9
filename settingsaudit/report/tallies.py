"""Results counted by rule and level, for the summaries of the console and the page."""

from collections import Counter
from collections.abc import Iterable

from settingsaudit.checks.audit import Audit
from settingsaudit.report.findings import LEVELS, Level, level
from settingsaudit.text.records import record


@record
class StudyCounts:
    path: str
    name: str
    counts: Counter[tuple[str, Level]]  # by rule and level


def study_counts(audit: Audit) -> StudyCounts:
    counts = Counter((result.rule, level(result)) for result in audit.results)
    return StudyCounts(audit.study.path, audit.study.name, counts)


def by_rule(studies: Iterable[StudyCounts]) -> dict[str, Counter[Level]]:
    """The rules that gave a result, the worst first."""
    counts: dict[str, Counter[Level]] = {}
    for study in studies:
        for (rule, kind), count in study.counts.items():
            counts.setdefault(rule, Counter())[kind] += count
    return {rule: counts[rule] for rule in sorted(counts, key=lambda rule: (worst_first(counts[rule]), rule))}


def worst_first(counts: Counter[Level]) -> list[int]:
    return [-counts[kind] for kind in LEVELS[:-1]]

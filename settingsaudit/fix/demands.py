"""What new settings must achieve, and what they must not spoil."""

from collections.abc import Iterable, Iterator
from typing import Protocol

from settingsaudit.checks.results import SEVERITIES, Result, Severity, seriousness
from settingsaudit.fix.trials import Check, Trial
from settingsaudit.text.records import record

ERROR, WARNING, NOTE, CLEAR = range(4)
_NOISE = 1e-4  # a value moves this much when other settings shift the faults that are sampled


def grade(result: Result | None) -> int:
    """ERROR, WARNING or NOTE for a failure, and otherwise CLEAR."""
    failed = result is not None and result.status == "fail" and result.severity
    return SEVERITIES.index(failed) if failed else CLEAR


def is_worse(new: Result, old: Result) -> bool:
    (new_rank, new_value), (old_rank, old_value) = seriousness(new), seriousness(old)
    return new_rank < old_rank or (new_rank == old_rank and new_value < old_value - _NOISE)


class Demand(Protocol):
    @property
    def start(self) -> Trial: ...

    @property
    def guarded(self) -> int: ...

    def breach(self, result: Result, old: Result | None) -> Severity | None:
        """The severity below which a failure must be brought, given what it was at the start; or None."""


Breach = tuple[Result, Severity]


def breaches(demand: Demand, trial: Trial, checks: Iterable[Check]) -> Iterator[Breach]:
    for check in checks:
        for result in trial.results(check):
            if result.status != "pass" and (below := _breach(demand, result)):
                trial.bench.breached[check] = None
                yield result, below


def _breach(demand: Demand, result: Result) -> Severity | None:
    """A failure may become unchecked: the rule then holds as far as the data goes.

    A pass may only where warnings may be created too, as the last resort against an error.
    """
    old = demand.start.counterpart(result)
    if result.status == "unchecked":
        return "note" if old and old.status == "pass" and demand.guarded != ERROR else None
    return demand.breach(result, old)


@record
class Clear:
    """Brings one finding to the grade `to`, and creates none of the grade `guarded` or a worse one.

    No error may get worse, nor a guarded warning that the profile puts at least as early as the finding.
    """

    start: Trial
    finding: Result
    to: int
    guarded: int

    def breach(self, result: Result, old: Result | None) -> Severity | None:
        level = grade(result)
        if result.key == self.finding.key:
            return SEVERITIES[self.to - 1] if level < self.to else None
        if level > self.guarded:
            return None
        if old is None or level < grade(old):
            return SEVERITIES[min(self.guarded, grade(old) - 1)]
        rank = self.start.bench.rank
        first = level < grade(self.finding) or level == ERROR or rank[result.rule] <= rank[self.finding.rule]
        return SEVERITIES[level] if first and is_worse(result, old) else None


@record
class Keep:
    """Keeps each error and warning that was cleared away, and lets none be worse than it ever was."""

    start: Trial
    installed: Trial
    guarded: int = WARNING

    def breach(self, result: Result, old: Result | None) -> Severity | None:
        level = grade(result)
        if level > WARNING or (old and not is_worse(result, old)):
            return None
        first = self.installed.counterpart(result)
        as_installed = first is not None and not is_worse(result, first)
        if as_installed and (level == grade(old) or self.start.bench.is_waived(result)):
            return None
        return SEVERITIES[max(level, min(WARNING, grade(old) - 1))]

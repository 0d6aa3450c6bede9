"""Clears the findings one by one, then takes back whatever proves needless, until nothing more moves."""

from collections import Counter

from settingsaudit.checks.results import SEVERITIES, Cure, Result, Setting
from settingsaudit.fix.demands import ERROR, NOTE, WARNING, Clear, Keep, grade
from settingsaudit.fix.hunches import Hunches
from settingsaudit.fix.moves import Move, move_for
from settingsaudit.fix.order import far_ends_first
from settingsaudit.fix.search import Effort, Outcome, Search
from settingsaudit.fix.settings import Values
from settingsaudit.fix.trials import Bench, Check, Trial, check_of
from settingsaudit.text.records import record

# For a finding of each grade, what is tried in turn: the grade to reach, the grade to guard, and the work.
_ATTEMPTS = {
    ERROR: (
        (NOTE, WARNING, Effort(5, 5)),
        (WARNING, WARNING, Effort(4, 4)),
        (WARNING, ERROR, Effort(24, 200, bold=True)),
    ),
    WARNING: ((NOTE, WARNING, Effort(6, 8)),),
}
_REPAIR = Effort(5)
_MOST_TUNINGS = 2  # of one setting for speed alone: a pickup and a TMS can trade steps for a long time


@record
class _Basis:
    """The settings on which a search's outcome rests. Until one changes, a new search would end the same."""

    devices: frozenset[str]
    values: Values

    @staticmethod
    def of(trial: Trial, devices: frozenset[str]) -> "_Basis":
        return _Basis(devices, {s: value for s, value in trial.values.items() if s.device in devices})

    def holds(self, trial: Trial) -> bool:
        return self == _Basis.of(trial, self.devices)


class Solver:
    """Clearing a finding looks only at the present settings, never at the installed ones.

    So once no finding can be cleared, a second run from the new settings changes nothing.
    """

    def __init__(self, bench: Bench, down_to: int = WARNING) -> None:
        self.bench, self.installed, self.down_to = bench, bench.installed(), down_to
        self.failures: dict[tuple[object, ...], Outcome] = {}  # by the key of each finding that remains
        self.moved_for: dict[Setting, Check] = {}  # the finding for which each setting last moved
        self._hunches = Hunches(self.installed)
        self._places = {name: place for place, name in enumerate(far_ends_first(bench.audit.system))}
        self._bases: dict[tuple[object, ...], _Basis] = {}
        self._doubted: dict[Setting, None] = {}  # the changes that later ones may have made needless
        self._repairs: Counter[Setting] = Counter()
        before = None
        while self.trial is not before:
            before = self.trial
            while self._clear_all(ERROR):
                pass
            if down_to >= WARNING:
                self._clear_all(WARNING)
            while self._doubted:
                self._simplify(self._doubted.popitem()[0])

    @property
    def trial(self) -> Trial:
        return self._hunches.start

    def _clear_all(self, level: int) -> bool:
        """In the profile's order of rules and, since a change pushes upstream, from the far ends inwards."""
        bench, before = self.bench, self.trial
        findings = [result for result in before.results_of(bench.devices) if grade(result) == level]
        for finding in sorted(findings, key=lambda r: (bench.rank[r.rule], self._places[r.device or ""])):
            present, basis = self.trial.counterpart(finding), self._bases.get(finding.key)
            open_still = present and grade(present) == level and not bench.is_waived(present)
            if present and open_still and not (basis and basis.holds(self.trial)):
                self._clear(present)
        return self.trial is not before

    def _clear(self, finding: Result) -> None:
        start, bench, hunches = self.trial, self.bench, self._hunches
        bench.consulted.clear()
        for to, guarded, effort in _ATTEMPTS[grade(finding)]:
            outcome = Search(
                demand=Clear(start, finding, to, guarded),
                hunches=hunches,
                finding=check_of(finding),
                weight=lambda trial: hunches.weight(trial, finding),
            ).run(start, effort)
            if outcome.found:
                moved = outcome.found.differences(start)
                self.moved_for |= dict.fromkeys(moved, check_of(finding))
                cures = start.cures(finding, SEVERITIES[to - 1])
                if any(all(bound.setting in start.values for bound in cure) for cure in cures):
                    self._doubted |= dict.fromkeys(moved)
                self._adopt(outcome.found)
                return
        self.failures[finding.key] = outcome
        self._bases[finding.key] = _Basis.of(start, frozenset(bench.near(bench.consulted)))

    def _simplify(self, setting: Setting) -> None:
        """Puts a setting back, and sees whether the other changes can do its work, or it can move less."""
        start, hunches = self.trial, self._hunches
        if setting not in start.values:
            return

        def among_changed(trial: Trial, cure: Cure) -> Move:
            return move_for(trial, cure) if all(bound.setting in start.values for bound in cure) else Move()

        def is_better(trial: Trial) -> bool:
            more = len(trial.values) - len(start.values)
            may_tune = more == 0 and self._repairs[setting] < _MOST_TUNINGS
            return more < 0 or (may_tune and hunches.delay_s(trial) < 0)

        search = Search(
            demand=Keep(start, self.installed),
            hunches=hunches,
            finding=self.moved_for[setting],
            propose=among_changed,
            worth_proving=is_better,
        )
        found = search.run(start.with_values({setting: self.installed.value(setting)}), _REPAIR).found
        if found and is_better(found):
            self._repairs[setting] += 1
            self._adopt(found)

    def _adopt(self, trial: Trial) -> None:
        for moved in trial.differences(self.trial):
            near = self.bench.neighbours[moved.device]
            for other in trial.values:
                if other != moved and other.device in near:
                    self._doubted[other] = None
        self._hunches = Hunches(trial)

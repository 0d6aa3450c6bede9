"""Clears the findings one by one, then takes back whatever proves needless, until nothing more moves."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from settingsaudit.checks.results import Cure, Result, Setting
from settingsaudit.fix.demands import ERROR, NOTE, WARNING, Clear, Keep, grade
from settingsaudit.fix.moves import Move, move_for
from settingsaudit.fix.order import far_ends_first
from settingsaudit.fix.search import Limits, Outcome, Search
from settingsaudit.fix.settings import Values, value_of
from settingsaudit.fix.trials import Bench, Check, Trial, check_of

# For a finding of each grade, what is tried in turn: the grade to reach, the grade to guard, and the work.
_ATTEMPTS = {
    ERROR: (
        (NOTE, WARNING, Limits(8, 8)),
        (WARNING, WARNING, Limits(6, 6)),
        (WARNING, ERROR, Limits(24, 200, bold=True)),
    ),
    WARNING: ((NOTE, WARNING, Limits(8, 12)),),
}
_REPAIR = Limits(6)


@dataclass(frozen=True, slots=True)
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
        self.bench, self._down_to = bench, down_to
        self.installed = self.trial = bench.installed()
        self.failures: dict[tuple[object, ...], Outcome] = {}  # by the key of each finding that remains
        self._settled: dict[object, _Basis] = {}
        self.moved_for: dict[Setting, Check] = {}  # the finding for which each setting last moved
        self._clear_all()
        while self._simplify_all() and self._clear_all():
            pass

    def _clear_all(self) -> bool:
        first = self.trial
        while True:
            before = self.trial
            for level in range(self._down_to + 1):
                for finding in self._findings(level):
                    present = self.trial.counterpart(finding)
                    if present and grade(present) == level and not self._is_settled(present.key):
                        self._clear(present)
                if self.trial is not before and level < self._down_to:
                    break
            if self.trial is before:
                return self.trial is not first

    def _findings(self, level: int) -> list[Result]:
        """In the profile's order of rules and, since a change pushes upstream, from the far ends inwards."""
        bench = self.bench
        found = [
            r for r in self.trial.results_of(bench.devices) if grade(r) == level and not bench.is_waived(r)
        ]
        return sorted(found, key=lambda result: (bench.rank[result.rule], self._heights[result.device or ""]))

    def _clear(self, finding: Result) -> None:
        start, bench = self.trial, self.bench
        bench.consulted.clear()
        weights = _Weights(start, finding)
        for to, guarded, limits in _ATTEMPTS[grade(finding)]:
            search = Search(Clear(start, finding, to, guarded), weights.of, first=[check_of(finding)])
            outcome = search.run(start, limits)
            if outcome.found:
                self.moved_for |= dict.fromkeys(outcome.found.differences(start), check_of(finding))
                self.trial = outcome.found
                return
        self.failures[finding.key] = outcome
        self._settle(finding.key)

    def _simplify_all(self) -> bool:
        first = self.trial
        while pending := [setting for setting in self.trial.values if not self._is_settled(setting)]:
            for setting in reversed(pending):
                if setting in self.trial.values:
                    self._simplify(setting)
        return self.trial is not first

    def _simplify(self, setting: Setting) -> None:
        """Puts a setting back, and sees whether the other changes can do its work, or it can move less."""
        start, bench = self.trial, self.bench
        bench.consulted.clear()

        def among_changed(trial: Trial, cure: Cure) -> Move:
            return move_for(trial, cure) if all(bound.setting in start.values for bound in cure) else Move()

        search = Search(
            Keep(start, self.installed),
            lambda trial: len(trial.values),
            propose=among_changed,
            first=[self.moved_for[setting]],
        )
        root = start.with_values({setting: value_of(bench.devices[setting.device], setting)})
        found = search.run(root, _REPAIR).found
        if found and (len(found.values), search.delay_s(found)) < (len(start.values), 0.0):
            self.trial = found
        else:
            self._settle(setting)

    def _settle(self, subject: object) -> None:
        self._settled[subject] = _Basis.of(self.trial, frozenset(self.bench.near(self.bench.consulted)))

    def _is_settled(self, subject: object) -> bool:
        return subject in self._settled and self._settled[subject].holds(self.trial)

    @cached_property
    def _heights(self) -> Mapping[str, int]:
        return {name: place for place, name in enumerate(far_ends_first(self.bench.audit.system))}


class _Weights:
    """What a trial's changes cost. A setting that other findings want moved too is partly charged to them."""

    def __init__(self, start: Trial, finding: Result) -> None:
        self._start, self._finding = start, finding
        self._wishes: dict[str, list[tuple[Setting, bool]]] = {}

    def of(self, trial: Trial) -> float:
        start = self._start
        return sum(
            1
            / (
                1
                + self._wishes_for(setting.device).count(
                    (setting, trial.value(setting) > start.value(setting))
                )
            )
            for setting in trial.differences(start)
        )

    def _wishes_for(self, name: str) -> list[tuple[Setting, bool]]:
        if name not in self._wishes:
            others = (
                r for r in self._start.involving(name) if r.key != self._finding.key and grade(r) <= WARNING
            )
            self._wishes[name] = [wish for other in others for wish in set(self._wishes_of(other, name))]
        return self._wishes[name]

    def _wishes_of(self, finding: Result, name: str) -> Iterator[tuple[Setting, bool]]:
        start = self._start
        for cure in () if start.bench.is_waived(finding) else start.cures(finding, "warning"):
            if len(cure) == 1 and cure[0].setting.device == name and not move_for(start, cure).obstacle:
                yield cure[0].setting, cure[0].side == "at_least"

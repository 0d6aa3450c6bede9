"""Gives each finding the values that cure it, drawn from the plan so that they never contradict it."""

from dataclasses import replace

from settingsaudit.checks.audit import Audit
from settingsaudit.checks.results import SEVERITIES, Cure, Result, Setting
from settingsaudit.fix.budget import Budget, TooMuchWorkError
from settingsaudit.fix.demands import CLEAR, ERROR, NOTE, WARNING, Clear, grade
from settingsaudit.fix.explain import cautions, untried, why_it_remains
from settingsaudit.fix.hunches import Hunches
from settingsaudit.fix.moves import Move, Obstacle, move_for, sign_of
from settingsaudit.fix.search import Effort, Outcome, Search
from settingsaudit.fix.settings import Values, change_of
from settingsaudit.fix.solver import Solver
from settingsaudit.fix.trials import Bench, Trial, check_of
from settingsaudit.text.messages import Message, message

_EFFORT = Effort(4, 6)
_MOST_WORK = 50_000  # some seconds. Past it, an audit points to `fix` rather than keep its user waiting


def with_suggestions(audit: Audit, most_work: float = _MOST_WORK) -> Audit:
    """Fills in `changes` where new values cure a finding; elsewhere `advice` says what is in the way."""
    findings = [result for result in audit.results if _may_be_cured(result)]
    if not findings:
        return audit
    advised = _from_plan(audit, findings, most_work)
    if advised is None:
        installed = Bench(audit).installed()
        advised = [_without_plan(installed, finding) for finding in findings]
    by_key = {result.key: result for result in advised}
    return replace(audit, results=tuple(by_key.get(result.key, result) for result in audit.results))


def _from_plan(audit: Audit, findings: list[Result], most_work: float) -> list[Result] | None:
    budget = Budget(audit, most_work)
    if not budget.may_cover(findings):
        return None
    try:
        return list(map(_Adviser(Solver(Bench(audit, budget))).advise, findings))
    except TooMuchWorkError:
        return None


def _without_plan(installed: Trial, finding: Result) -> Result:
    """No plan makes an error worse, so it is safe to suggest a setting that is an error's only cure."""
    cures = installed.cures(finding, "warning")
    ways = {(bound.setting, bound.side) for cure in cures for bound in cure}
    if grade(finding) == ERROR and len(ways) == 1 and not (move := move_for(installed, cures[0])).obstacle:
        opposed = (
            bound
            for other in installed.results_of(installed.bench.neighbours[finding.device or ""])
            for cure in (installed.cures(other, "warning") if grade(other) == ERROR else ())
            for bound in cure
            if bound.setting in move.values and (bound.setting, bound.side) not in ways
        )
        if (
            not any(opposed)
            and grade(installed.with_values(move.values).exact().counterpart(finding)) > ERROR
        ):
            return _with_values(installed, finding, move.values)
    moves = (move_for(installed, cure) for cure in cures)
    values = next((move.values for move in moves if move.values and not move.obstacle), None)
    if values is None:
        return _advised(finding, [message("fix.run_fix")] if cures else [])
    return _advised(finding, [untried(installed, values)])


def _with_values(installed: Trial, finding: Result, values: Values) -> Result:
    devices = installed.devices
    changes = tuple(change_of(devices[setting.device], setting, value) for setting, value in values.items())
    remarks = (caution for change in changes for caution in cautions(devices[change.setting.device], change))
    return replace(finding, changes=changes, remarks=(*finding.remarks, *remarks))


def _advised(finding: Result, sentences: list[Message]) -> Result:
    """The sentences go before the rule's own advice."""
    advice = finding.advice
    for sentence in reversed(sentences):
        advice = message("fix.then", first=sentence, second=advice) if advice else sentence
    return replace(finding, advice=advice)


def _may_be_cured(result: Result) -> bool:
    return result.status == "fail" and result.cures is not None and result.device is not None


class _Adviser:
    def __init__(self, solver: Solver) -> None:
        self._solver, self._installed, self._planned = solver, solver.installed, solver.trial
        self._hunches = Hunches(self._installed)
        # The one way in which each setting may be suggested.
        self._signs = self._signs_of(self._planned.values)

    def advise(self, finding: Result) -> Result:
        planned = self._planned.counterpart(finding)
        if grade(finding) == NOTE:
            return self._note(finding)
        if grade(planned) <= grade(finding):
            return self._obstructed(finding, self._solver.failures.get(finding.key))
        demand = Clear(self._installed, finding, min(grade(planned), NOTE), guarded=grade(finding))
        found = self._search(demand, along_plan=True).found
        advised = _with_values(
            self._installed, finding, found.values if found else self._share_of_plan(demand)
        )
        if grade(planned) == WARNING and (not found or grade(found.counterpart(finding)) == WARNING):
            return replace(advised, remarks=(*advised.remarks, message("fix.leaves_warning")))
        return advised

    def _note(self, finding: Result) -> Result:
        """`fix` makes no change for a note, so its cure only has to keep out of the plan's way."""
        outcome = self._search(Clear(self._installed, finding, CLEAR, guarded=NOTE), along_plan=False)
        if outcome.found is None:
            return self._obstructed(finding, outcome)
        self._signs |= self._signs_of(outcome.found.values)
        return _with_values(self._installed, finding, outcome.found.values)

    def _search(self, demand: Clear, *, along_plan: bool) -> Outcome:
        search = Search(
            demand=demand,
            hunches=self._hunches,
            finding=check_of(demand.finding),
            propose=self._along_plan if along_plan else self._beside_plan,
            worth_proving=lambda trial: not along_plan,
        )
        return search.run(self._installed, _EFFORT)

    def _along_plan(self, trial: Trial, cure: Cure) -> Move:
        """Moves only what the plan moves, and to the plan's own value where that is far enough."""
        planned = self._planned.values
        if not all(b.setting in planned and self._signs[b.setting] == sign_of(b) for b in cure):
            return Move()
        enough = {
            b.setting: planned[b.setting] for b in cure if sign_of(b) * (planned[b.setting] - b.value) >= 0
        }
        move = move_for(trial, cure)
        return Move({s: enough.get(s, value) for s, value in move.values.items()}, move.obstacle)

    def _beside_plan(self, trial: Trial, cure: Cure) -> Move:
        opposed = next((bound for bound in cure if self._signs.get(bound.setting) == -sign_of(bound)), None)
        return Move({}, Obstacle(opposed, "opposed")) if opposed else move_for(trial, cure)

    def _share_of_plan(self, demand: Clear) -> Values:
        """The plan's changes around the finding, less each that the finding can do without."""
        finding, near = demand.finding, self._solver.bench.neighbours[demand.finding.device or ""]
        values = {setting: value for setting, value in self._planned.values.items() if setting.device in near}
        for setting in list(values):
            fewer = {other: value for other, value in values.items() if other != setting}
            rough = self._installed.with_values(fewer)
            if all(grade(trial.counterpart(finding)) >= demand.to for trial in (rough, rough.exact())):
                values = fewer
        return values

    def _obstructed(self, finding: Result, outcome: Outcome | None) -> Result:
        cures = self._installed.cures(finding, SEVERITIES[grade(finding)])
        bounds = [bound for cure in cures for bound in cure]
        return _advised(finding, why_it_remains(outcome, self._installed, bounds) if outcome else [])

    def _signs_of(self, values: Values) -> dict[Setting, int]:
        return {s: 1 if value > self._installed.value(s) else -1 for s, value in values.items()}

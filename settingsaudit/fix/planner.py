"""The plan that `fix` gives: the changes with their reasons, a second audit, and what remains."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from math import inf

from settingsaudit.checks.audit import Audit, audit_study, audit_system
from settingsaudit.checks.results import Change, Result, Setting, seriousness
from settingsaudit.fix.budget import Budget
from settingsaudit.fix.demands import ERROR, NOTE, Keep, breaches, grade
from settingsaudit.fix.derivation import Derivation, Derived
from settingsaudit.fix.explain import cautions, subject, why_it_remains
from settingsaudit.fix.method import derive
from settingsaudit.fix.rewrite import rewritten
from settingsaudit.fix.settings import change_of, settings_of, value_of, with_values
from settingsaudit.fix.solver import Solver
from settingsaudit.fix.trials import Bench, check_of
from settingsaudit.study.reader import parse_study
from settingsaudit.text.messages import Message, message
from settingsaudit.text.records import record


@record
class Step:
    """One setting's change. `findings` are those that would be there without it."""

    change: Change
    reasons: tuple[Message, ...]
    findings: tuple[Result, ...] = ()


@record
class Remaining:
    """A failure in the second audit, with what stands in the way of curing it."""

    result: Result
    reasons: tuple[Message, ...]
    conflicts: tuple[Result, ...] = ()  # what one cure or another would have spoilt
    locked: tuple[str, ...] = ()


@record
class FixPlan:
    before: Audit
    after: Audit  # made afresh, and from the rewritten file where there is one
    steps: tuple[Step, ...]
    remaining: tuple[Remaining, ...]
    derivation: Derivation | None = None  # from scratch only
    new_data: bytes | None = None

    @property
    def changes(self) -> tuple[Change, ...]:
        return tuple(step.change for step in self.steps)

    @property
    def has_errors(self) -> bool:
        return any(grade(result) == ERROR for result in self.after.results)


def plan_fix(
    audit: Audit,
    data: bytes | None = None,
    *,
    from_scratch: bool = False,
    today: date | None = None,
    most_work: float = inf,
) -> FixPlan:
    """`data` is the content of the study's file. No file is written.

    Past `most_work`, in a Budget's units, it raises TooMuchWorkError.
    """
    study, derivation = audit.study, derive(audit.system, audit.profile) if from_scratch else None
    if derivation:
        devices = with_values(study.devices, {s: entry.value for s, entry in derivation.derived.items()})
        start = audit_system(audit.system.with_settings(devices.values()), audit.profile, today)
        solver = Solver(Bench(start, Budget(start, most_work)), down_to=ERROR)
    else:
        solver = Solver(Bench(audit, Budget(audit, most_work)))
    steps = _steps(audit, solver, derivation.derived if derivation else {})
    new_data = None if data is None else rewritten(data, study, (step.change for step in steps))
    new = parse_study(new_data, study.path) if new_data else replace(study, devices=solver.trial.devices)
    after = audit_study(new, audit.profile, today) if steps else audit
    failures = sorted((result for result in after.results if result.status == "fail"), key=grade)
    remaining = tuple(_remaining(solver, result) for result in failures)
    return FixPlan(audit, after, steps, remaining, derivation, new_data)


def _steps(audit: Audit, solver: Solver, derived: Mapping[Setting, Derived]) -> tuple[Step, ...]:
    steps = []
    for device in audit.study.devices.values():
        for setting in settings_of(device):
            if (new := solver.trial.value(setting)) == value_of(device, setting):
                continue
            change = change_of(device, setting, new)
            findings = _needing(solver, setting) if setting in solver.trial.values else []
            reasons = [derived[setting].basis] if setting in derived else []
            for finding in findings:
                first = solver.installed.counterpart(finding)
                key = "clears" if grade(first) < grade(solver.trial.counterpart(finding)) else "keeps"
                departs = setting in derived
                reasons.append(message(f"fix.{'departs' if departs else key}", finding=subject(finding)))
            steps.append(Step(change, (*reasons, *cautions(device, change)), tuple(findings)))
    return tuple(steps)


def _needing(solver: Solver, setting: Setting) -> list[Result]:
    """The findings that come back, or appear, if this one setting stays as it was."""
    planned, bench = solver.trial, solver.bench
    without, demand = (
        planned.with_values({setting: solver.installed.value(setting)}),
        Keep(planned, solver.installed),
    )
    near = bench.neighbours[setting.device]
    likely = [solver.moved_for[setting], *(check for check in bench.breached if check[0] in near)]
    found = list(breaches(demand, without, dict.fromkeys(likely)))
    if not found:
        every = [check_of(result) for result in planned.results_of(near)]
        found = list(breaches(demand, without.exact(), dict.fromkeys([*likely, *every])))
    return sorted((replace(result, cures=None) for result, _ in found), key=seriousness)


def _remaining(solver: Solver, result: Result) -> Remaining:
    outcome = solver.failures.get(result.key)
    if result.cures is None:
        return Remaining(result, (message("fix.no_setting"),))
    if outcome is None or grade(result) > solver.down_to:
        return Remaining(
            result, (message("fix.only_a_note" if grade(result) == NOTE else "fix.from_method"),)
        )
    reasons = why_it_remains(outcome, solver.trial) or [message("fix.none_found")]
    if not outcome.exhausted:
        reasons.append(message("fix.gave_up"))
    return Remaining(result, tuple(reasons), tuple(outcome.conflicts.values()), tuple(outcome.locked))

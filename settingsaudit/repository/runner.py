"""Audits many studies. Each is read, judged and worded in one process, and only a little comes back."""

from collections.abc import Callable, Generator, Sequence
from dataclasses import field
from datetime import date
from pathlib import Path
from typing import Generic, TypeVar

from settingsaudit.checks.audit import Audit, audit_study
from settingsaudit.checks.profile import Profile
from settingsaudit.checks.profile_reader import narrowed
from settingsaudit.checks.results import Result
from settingsaudit.repository.baseline import Accepted, accepted_from, with_baseline
from settingsaudit.repository.config import FAILING, Config, FailOn
from settingsaudit.repository.profiles import profile_for
from settingsaudit.repository.standing import standing
from settingsaudit.repository.workers import in_order
from settingsaudit.study.model import Study
from settingsaudit.study.reader import load_study
from settingsaudit.text import internal_errors
from settingsaudit.text.problems import InputError, Problem
from settingsaudit.text.records import record

_Part = TypeVar("_Part")
_Task = tuple[str, Accepted]


@record(kw_only=True)
class Plan:
    """How to audit. The config holds the choices that are in force, those of flags included."""

    config: Config = field(default_factory=Config)
    profile: str | None = None  # in place of each study's own
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    suggest: bool = True
    accept_all: bool = False  # as a baseline is being written
    today: date = field(default_factory=date.today)

    def runs(self, rule: str) -> bool:
        """False where the flags leave the rule out."""
        return rule not in self.ignore and (not self.select or rule in self.select)


@record
class Outcome(Generic[_Part]):
    """A study has either `problems` or a `part`, which is what was made of its audit."""

    path: str
    problems: tuple[Problem, ...] = ()
    part: _Part | None = None
    fails: bool = False
    accepted: Accepted = field(default_factory=dict)  # only with Plan.accept_all


def fails(result: Result, fail_on: FailOn) -> bool:
    return result.status in ("fail", "unchecked") and standing(result).grade in FAILING[fail_on]


def audit_each(
    paths: Sequence[str],
    plan: Plan,
    render: Callable[[Audit], _Part],
    baseline: Callable[[str], Accepted] | None = None,
    jobs: int | None = None,
) -> Generator[Outcome[_Part], None, None]:
    """In the order of `paths`. `render` and its result must pickle. Close the generator to stop early."""
    tasks = [(path, baseline(path) if baseline else {}) for path in paths]
    return in_order(_Auditor(plan, render), tasks, _lost, jobs)


class _Auditor(Generic[_Part]):
    def __init__(self, plan: Plan, render: Callable[[Audit], _Part]) -> None:
        self._plan, self._render = plan, render
        self._profiles: dict[tuple[Path, str | None], Profile] = {}

    def __call__(self, task: _Task) -> Outcome[_Part]:
        path, accepted = task
        try:
            return self._outcome(path, accepted)
        except InputError as error:
            return Outcome(path, _naming(path, error.problems))
        except Exception as error:
            internal_errors.show_if_debugging(error)
            cause = f"An internal error stopped the audit {internal_errors.details(error)}"
            return Outcome(path, (Problem(path, None, None, cause),))

    def _outcome(self, path: str, accepted: Accepted) -> Outcome[_Part]:
        plan, config, study = self._plan, self._plan.config, load_study(path)
        audit = audit_study(study, self._profile(study), plan.today)
        if plan.accept_all:
            accepted = accepted_from(audit.results)
        if accepted:
            audit = with_baseline(audit, accepted, config.language, config.fail_on == "unchecked")
        if plan.suggest:
            from settingsaudit.fix.suggest import with_suggestions

            audit = with_suggestions(audit)
        failed = any(fails(result, config.fail_on) for result in audit.results)
        return Outcome(path, (), self._render(audit), failed, accepted if plan.accept_all else {})

    def _profile(self, study: Study) -> Profile:
        plan, key = self._plan, (Path(study.path).parent, study.profile)
        if key not in self._profiles:
            profile = profile_for(study, plan.profile, plan.config)
            self._profiles[key] = narrowed(profile, plan.select, plan.ignore)
        return self._profiles[key]


def _naming(path: str, problems: tuple[Problem, ...]) -> tuple[Problem, ...]:
    """Where only a profile or a catalogue is at fault, the study that goes unaudited is named too."""
    if any(problem.path == path for problem in problems):
        return problems
    return (*problems, Problem(path, None, None, f"It was not audited: {problems[0].path} cannot be used."))


def _lost(task: _Task) -> Outcome[_Part]:
    cause = "The process that was auditing it ended, perhaps for lack of memory."
    return Outcome(task[0], (Problem(task[0], None, None, cause),))

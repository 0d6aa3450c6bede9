"""The public API. It gives plain values under the names that the commands' JSON uses."""

import json
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field
from os import PathLike
from typing import Any

from settingsaudit.checks import audit as auditing
from settingsaudit.checks.profile_reader import load_profile, narrowed, profile_of
from settingsaudit.fix import planner
from settingsaudit.fix.suggest import with_suggestions
from settingsaudit.protection.survey import survey
from settingsaudit.protection.system import System
from settingsaudit.report.check.json import study_record
from settingsaudit.report.faults.json import row_record
from settingsaudit.report.fix.json import render_fix_json
from settingsaudit.study import model, reader
from settingsaudit.text.problems import InputError, Problem

__all__ = ["Audit", "InputError", "Problem", "Result", "Study", "check", "faults", "load_study", "plan_fix"]

_Path = str | PathLike[str]


@dataclass(frozen=True, slots=True)
class Study:
    """A study that has been read and found usable. Get one from `load_study`."""

    path: str
    name: str
    _model: model.Study = field(repr=False, hash=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class Result:
    """What one rule found for one device, pair or element. Numbers are in primary A, s, km and ohm."""

    rule: str
    status: str
    severity: str | None
    device: str | None
    backup: str | None
    element: str | None
    protection: str | None
    stage: str | None
    detail: str | None
    value: float | None
    limit: float | None
    unit: str | None
    fault: dict[str, Any] | None
    line: int
    column: int
    message: str
    missing: list[list[str | int]]
    bound: str | None
    notes: dict[str, str]
    fix: dict[str, Any] | None
    waiver: dict[str, Any] | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Audit:
    """Every result of one study, passes too."""

    path: str
    name: str
    profile: str
    method: str
    sha256: str
    counts: dict[str, int]
    assumptions: list[str] = field(repr=False)
    performance: dict[str, Any] = field(repr=False)
    results: list[Result] = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        """The study's item in `check --format json`."""
        return asdict(self)


def load_study(path: _Path) -> Study:
    """Raises InputError, with every problem that the file has."""
    study = reader.load_study(path)
    return Study(study.path, study.name, study)


def check(
    study: Study | _Path,
    *,
    profile: _Path | None = None,
    select: Iterable[str] = (),
    ignore: Iterable[str] = (),
) -> Audit:
    """Audits a study, as `settingsaudit check` does. An unknown rule raises ValueError."""
    record = study_record(with_suggestions(_audit(study, profile, select, ignore)))
    results = [Result(**result) for result in record.pop("results")]
    return Audit(**record, results=results)


def faults(
    study: Study | _Path,
    *,
    element: str | None = None,
    step: str | None = None,
    at: str | None = None,
    types: Iterable[str] = (),
) -> list[dict[str, Any]]:
    """The rows of `settingsaudit faults --format json`. A wrong place, step or type raises ValueError."""
    if not all(isinstance(typed, str | None) for typed in (element, step, at)):
        raise TypeError("`element`, `step` and `at` are text, and a distance carries its unit: '2.31 km'.")
    return list(map(row_record, survey(System(_model_of(study)), element, step, at, _names(types))))


def plan_fix(
    study: Study | _Path,
    *,
    from_scratch: bool = False,
    profile: _Path | None = None,
    select: Iterable[str] = (),
    ignore: Iterable[str] = (),
) -> dict[str, Any]:
    """The document of `settingsaudit fix --format json`. No file is written."""
    plan = planner.plan_fix(_audit(study, profile, select, ignore), from_scratch=from_scratch)
    document: dict[str, Any] = json.loads("".join(render_fix_json(plan)))
    return document


def _model_of(study: Study | _Path) -> model.Study:
    return study._model if isinstance(study, Study) else reader.load_study(study)


def _audit(
    study: Study | _Path, profile: _Path | None, select: Iterable[str], ignore: Iterable[str]
) -> auditing.Audit:
    read = _model_of(study)
    rules = profile_of(read) if profile is None else load_profile(profile)
    return auditing.audit_study(read, narrowed(rules, _names(select), _names(ignore)))


def _names(names: Iterable[str]) -> tuple[str, ...]:
    """A single name is not taken for its letters."""
    return (names,) if isinstance(names, str) else tuple(names)

"""The document of `check --format json`. schemas/check.schema.json describes it."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict

from settingsaudit.checks.audit import Audit
from settingsaudit.checks.performance import Performance, performance_index
from settingsaudit.checks.results import Change, Result
from settingsaudit.checks.waivers import BaselineWaiver
from settingsaudit.network.assumptions import assumptions
from settingsaudit.network.faults import Fault
from settingsaudit.report.findings import LEVELS, full_text, notes_of, stage_of, tally
from settingsaudit.report.strict_json import FORMAT, Record, array, document, dumps, number
from settingsaudit.study.model import Study, Waiver
from settingsaudit.text.problems import Problem
from settingsaudit.version import __version__


def render_document(studies: Iterable[str], problems: Iterable[Problem]) -> Iterator[str]:
    """Joins what `render_study` gave. `problems` is read only once `studies` is exhausted."""
    errors = (dumps(asdict(problem)) for problem in problems)
    return document({"format": FORMAT, "version": __version__}, studies=studies, errors=errors)


def render_study(audit: Audit) -> str:
    """One item of `studies`, as text that a worker process can hand back."""
    record = study_record(audit)
    results = "".join(array(map(dumps, record.pop("results")), indent=4))
    return f'{dumps(record)[:-1]},\n   "results": {results}}}'


def study_record(audit: Audit) -> Record:
    study, index = audit.study, performance_index(audit)
    return {
        "path": study.path,
        "name": study.name,
        "profile": audit.profile.name,
        "method": study.method,
        "sha256": study.sha256,
        "counts": counts_record(audit),
        "assumptions": [sentence.text() for sentence in assumptions(study)],
        "performance": {
            **_performance(index.study),
            "feeders": {name: _performance(feeder) for name, feeder in index.feeders.items()},
        },
        "results": [result_record(study, result) for result in audit.results],
    }


def counts_record(audit: Audit) -> Record:
    counts = tally(audit.results)
    return {kind: counts[kind] for kind in LEVELS}


def result_record(study: Study, result: Result) -> Record:
    position = study.position(result.path)
    return {
        "rule": result.rule,
        "status": result.status,
        "severity": result.severity,
        "device": result.device,
        "backup": result.backup,
        "element": result.element,
        "protection": result.protection,
        "stage": stage_of(result),
        "detail": result.detail,
        "value": number(result.value),
        "limit": number(result.limit),
        "unit": result.unit,
        "fault": _fault(result.fault) if result.fault else None,
        "line": position.line,
        "column": position.column,
        "message": full_text(result),
        "missing": [list(path) for path in result.missing],
        "bound": result.bound.text() if result.bound else None,
        "notes": dict(notes_of(study, [result])) if result.status != "pass" else {},
        "fix": _fix(result) if result.status != "pass" else None,
        "waiver": _waiver(result.waiver) if result.waiver else None,
    }


def _fault(fault: Fault) -> Record:
    return {
        "element": fault.element,
        "km": number(fault.km),
        "type": fault.type,
        "case": fault.case,
        "scenario": fault.scenario,
        "resistance": fault.resistance_ohm,
        "current": number(fault.current_a),
    }


def change_record(change: Change) -> Record:
    setting = change.setting
    return {
        "device": setting.device,
        "stage": setting.stage,
        "field": setting.field,
        "old": change.old,
        "new": change.new,
        "old_text": change.old_text,
        "new_text": change.new_text,
    }


def _fix(result: Result) -> Record:
    advice = result.advice.text() if result.advice and not result.changes else None
    return {"changes": [change_record(change) for change in result.changes], "advice": advice}


def _waiver(waiver: Waiver) -> Record:
    until = waiver.until.isoformat() if waiver.until else None
    return {"reason": waiver.reason, "until": until, "baseline": isinstance(waiver, BaselineWaiver)}


def _performance(performance: Performance) -> Record:
    return {"share": performance.share, **asdict(performance)}

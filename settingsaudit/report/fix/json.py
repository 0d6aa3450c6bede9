"""The document of `fix --format json`. schemas/fix.schema.json describes it."""

from collections.abc import Iterable, Iterator

from settingsaudit.checks.audit import Audit
from settingsaudit.checks.results import KEY_FIELDS, Result, Setting
from settingsaudit.fix.planner import FixPlan, Remaining, Step
from settingsaudit.report.check.json import change_record, counts_record, result_record
from settingsaudit.report.strict_json import FORMAT, Record, document, dumps, number
from settingsaudit.text.messages import Message
from settingsaudit.version import __version__


def render_fix_json(plan: FixPlan, *, written: bool = False) -> Iterator[str]:
    study, derivation = plan.before.study, plan.derivation
    head = {
        "format": FORMAT,
        "version": __version__,
        "path": study.path,
        "name": study.name,
        "profile": plan.before.profile.name,
        "from_scratch": derivation is not None,
        "written": written,
        "counts": {"before": counts_record(plan.before), "after": counts_record(plan.after)},
    }
    lists: dict[str, Iterable[Record]] = {
        "changes": (_step(plan, step) for step in plan.steps),
        "remaining": map(_remaining, plan.remaining),
        "derived": (
            {
                **_setting(setting),
                "exact": number(entry.exact),
                "value": entry.value,
                "basis": entry.basis.text(),
            }
            for setting, entry in (derivation.derived.items() if derivation else ())
        ),
        "underived": (
            {**_setting(setting), "reason": reason.text()}
            for setting, reason in (derivation.underived.items() if derivation else ())
        ),
        "before": _findings(plan.before),
        "after": _findings(plan.after),
    }
    return document(head, **{key: map(dumps, records) for key, records in lists.items()})


def _findings(audit: Audit) -> Iterator[Record]:
    return (result_record(audit.study, result) for result in audit.results if result.status != "pass")


def _step(plan: FixPlan, step: Step) -> Record:
    position = plan.before.study.position(step.change.setting.path)
    return {
        **change_record(step.change),
        "line": position.line,
        "column": position.column,
        "reason": _text(step.reasons),
        "findings": list(map(_subject, step.findings)),
    }


def _remaining(remaining: Remaining) -> Record:
    result = remaining.result
    return {
        **_subject(result),
        "severity": result.severity,
        "message": result.message.text(),
        "reason": _text(remaining.reasons),
        "advice": result.advice.text() if result.advice else None,
        "conflicts": list(map(_subject, remaining.conflicts)),
        "locked": list(remaining.locked),
    }


def _subject(result: Result) -> Record:
    return dict(zip(KEY_FIELDS, result.key, strict=True))


def _setting(setting: Setting) -> Record:
    return {"device": setting.device, "stage": setting.stage, "field": setting.field}


def _text(sentences: Iterable[Message]) -> str:
    return " ".join(sentence.text() for sentence in sentences)

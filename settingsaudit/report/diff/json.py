"""The document of `diff --format json`. schemas/diff.schema.json describes it."""

from collections.abc import Iterator

from settingsaudit.checks.audit import Audit
from settingsaudit.report.check.json import result_record
from settingsaudit.report.strict_json import FORMAT, Record, document, dumps
from settingsaudit.repository.diff.comparison import Comparison, FindingChange
from settingsaudit.repository.diff.differences import Difference
from settingsaudit.repository.diff.moved_levels import MovedLevel


def render_diff_json(comparison: Comparison) -> Iterator[str]:
    head = {
        "format": FORMAT,
        "old": _side(comparison.old) if comparison.old else None,
        "new": _side(comparison.new),
        "new_errors": comparison.new_errors,
        "unchanged": comparison.unchanged,
    }
    return document(
        head,
        changes=(dumps(_difference(difference)) for difference in comparison.differences),
        fault_levels=(dumps(_level(moved)) for moved in comparison.levels),
        findings=(dumps(_finding(comparison, finding)) for finding in comparison.findings),
    )


def _side(audit: Audit) -> Record:
    study = audit.study
    return {"path": study.path, "name": study.name, "profile": audit.profile.name, "sha256": study.sha256}


def _difference(difference: Difference) -> Record:
    return {
        "kind": difference.kind,
        "section": difference.section,
        "name": difference.name,
        "stage": difference.stage,
        "fields": [
            {"field": f.field, "old": f.old.plain, "new": f.new.plain, "unit": f.new.unit or f.old.unit}
            for f in difference.fields
        ],
    }


def _level(moved: MovedLevel) -> Record:
    new = moved.new
    place = {
        "element": new.element,
        "km": new.km,
        "type": new.type,
        "case": new.case,
        "scenario": new.scenario,
    }
    return {**place, "old": moved.old.current_a, "new": new.current_a}


def _finding(comparison: Comparison, finding: FindingChange) -> Record:
    return {
        "trend": finding.trend,
        "old": result_record(comparison.old.study, finding.old) if comparison.old and finding.old else None,
        "new": result_record(comparison.new.study, finding.new) if finding.new else None,
    }

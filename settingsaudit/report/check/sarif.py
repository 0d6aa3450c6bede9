"""SARIF 2.1.0, with all that GitHub's code scanning asks for."""

from collections.abc import Iterable, Iterator, Sequence
from hashlib import sha256
from itertools import chain
from urllib.parse import quote

from settingsaudit.checks.audit import Audit
from settingsaudit.checks.library import describe_rule, rule_names
from settingsaudit.checks.results import Result
from settingsaudit.checks.waivers import BaselineWaiver
from settingsaudit.report.check.annotations import UNUSABLE_FILE, annotation_level, annotation_text, reported
from settingsaudit.report.strict_json import Record, array, dumps, number
from settingsaudit.report.terminal import harmless
from settingsaudit.repository.paths import name_in_repository
from settingsaudit.repository.standing import folded
from settingsaudit.text.messages import Language
from settingsaudit.text.problems import Position, Problem
from settingsaudit.version import __version__

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_BETWEEN_RESULTS = ",\n  "


def render_document(studies: Iterable[str], problems: Sequence[Problem], language: Language) -> Iterator[str]:
    """Joins what `render_study` gave. `problems` is read only once `studies` is exhausted."""
    rules = [*(_rule(name, language) for name in rule_names()), _unusable_rule()]
    driver = {"name": "settingsaudit", "version": __version__, "rules": rules}
    yield f'{{"$schema": "{_SCHEMA}", "version": "2.1.0", "runs": [{{\n "tool": {dumps({"driver": driver})},'
    yield '\n "columnKind": "unicodeCodePoints",\n "results": '
    yield from array(chain(filter(None, studies), map(_problem, problems)), indent=2)
    yield f',\n "invocations": {dumps([{"executionSuccessful": not problems}])}}}]}}\n'


def render_study(audit: Audit, language: Language = "en", *, show_all: bool = False) -> str:
    """Some items of `results`, as text that a worker process can hand back."""
    file, position = name_in_repository(audit.study.path), audit.study.position
    results = reported(audit.results, show_all)
    return _BETWEEN_RESULTS.join(
        dumps(_result(each, file, position(each.path), language)) for each in results
    )


def _result(result: Result, file: str, position: Position, language: Language) -> Record:
    identity = sha256(ascii((file, *folded(result.key))).encode()).hexdigest()[:32]
    record = {
        **_entry(result.rule, annotation_text(result, language), file, position),
        **(
            {"kind": "pass", "level": "none"}
            if result.status == "pass"
            else {"level": annotation_level(result)}
        ),
        "partialFingerprints": {"settingsaudit/v1": identity},
        "properties": {
            "status": result.status,
            "severity": result.severity,
            "value": number(result.value),
            "limit": number(result.limit),
            "unit": result.unit,
        },
    }
    if result.waiver:
        kind = "external" if isinstance(result.waiver, BaselineWaiver) else "inSource"
        record["suppressions"] = [{"kind": kind, "justification": result.waiver.reason}]
    return record


def _problem(problem: Problem) -> str:
    line, column = problem.line or 1, problem.column or 1
    file, position = name_in_repository(problem.path), Position(line, column, line, column)
    return dumps({**_entry(UNUSABLE_FILE, harmless(problem.message), file, position), "level": "error"})


def _entry(rule: str, text: str, file: str, at: Position) -> Record:
    empty = (at.line, at.column) == (at.end_line, at.end_column)
    region = {
        "startLine": at.line,
        "startColumn": at.column,
        "endLine": at.end_line,
        "endColumn": at.end_column + empty,
    }
    artifact = {"uri": quote(file, errors="surrogateescape"), "uriBaseId": "%SRCROOT%"}
    return {
        "ruleId": rule,
        "ruleIndex": (*rule_names(), UNUSABLE_FILE).index(rule),
        "message": {"text": text.replace("{", "{{").replace("}", "}}")},  # single braces mark placeholders
        "locations": [{"physicalLocation": {"artifactLocation": artifact, "region": region}}],
    }


def _rule(name: str, language: Language) -> Record:
    rule = describe_rule(name)
    more = [
        rule.measures,
        f"Source: {rule.source['en']}.",
        f"For its thresholds: `settingsaudit explain {name}`",
    ]
    return _descriptor(name, rule.title[language], rule.reason, more, rule.severity)


def _unusable_rule() -> Record:
    reason = "A file cannot be read or holds a mistake, so the settings in it were not audited."
    return _descriptor(UNUSABLE_FILE, "Unusable file", reason, ["Correct what the message names."], "error")


def _descriptor(name: str, title: str, reason: str, more: list[str], severity: str) -> Record:
    help_text = "\n\n".join([reason, *more])
    return {
        "id": name,
        "name": name.title().replace("-", ""),
        "shortDescription": {"text": title},
        "fullDescription": {"text": reason},
        "help": {"text": help_text, "markdown": help_text},
        "defaultConfiguration": {"level": severity},
    }

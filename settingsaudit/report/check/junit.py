"""JUnit XML: a suite for each study, and a test case for each result."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from tempfile import SpooledTemporaryFile
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from settingsaudit.checks.audit import Audit
from settingsaudit.checks.results import Result
from settingsaudit.report.check.annotations import UNUSABLE_FILE, annotation_text
from settingsaudit.report.findings import level
from settingsaudit.report.terminal import harmless
from settingsaudit.repository.config import FailOn
from settingsaudit.repository.paths import name_in_repository
from settingsaudit.repository.runner import fails
from settingsaudit.text.messages import Language
from settingsaudit.text.problems import Problem

_COUNTED = {"tests": "testcase", "failures": "*/failure", "errors": "*/error", "skipped": "*/skipped"}
_COUNT = re.compile(rf' ({"|".join(_COUNTED)})="(\d+)"')
_HELD_IN_MEMORY = 20_000_000


def render_document(studies: Iterable[str], problems: Sequence[Problem]) -> Iterator[str]:
    """Joins what `render_study` gave. The totals come first, so the suites wait in a temporary file."""
    totals: Counter[str] = Counter()
    with SpooledTemporaryFile(_HELD_IN_MEMORY, "w+", encoding="utf-8", newline="") as held:
        for suites in (studies, _unusable(problems)):
            for suite in suites:
                totals.update({key: int(count) for key, count in _COUNT.findall(suite.partition("\n")[0])})
                held.write(suite)
        counts = "".join(f' {key}="{totals[key]}"' for key in _COUNTED)
        yield f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="settingsaudit"{counts}>\n'
        held.seek(0)
        yield from held
    yield "</testsuites>\n"


def render_study(audit: Audit, language: Language = "en", fail_on: FailOn = "error") -> str:
    """A finding below `fail_on` passes, with its words as output. Under "never", errors still fail here."""
    study, file = audit.study, _safe(name_in_repository(audit.study.path))
    suite = Element("testsuite", name=_safe(study.name), file=file)
    for result in audit.results:
        line, text = study.position(result.path).line, _safe(annotation_text(result, language))
        case = SubElement(suite, "testcase", classname=file, name=_name(result), file=file, line=str(line))
        if fails(result, "error" if fail_on == "never" else fail_on):
            SubElement(case, "failure", message=text, type=level(result)).text = f"{file}:{line}: {text}"
        elif result.status in ("unchecked", "waived"):
            SubElement(case, "skipped", message=text)
        elif result.status == "fail":
            SubElement(case, "system-out").text = f"{level(result)}: {text}"
    return _text(suite)


def _name(result: Result) -> str:
    rule, *subject = filter(None, result.key)
    return _safe(f"{rule}: {', '.join(subject)}" if subject else rule)


def _unusable(problems: Sequence[Problem]) -> Iterator[str]:
    by_file: dict[str, list[Problem]] = {}
    for problem in problems:
        by_file.setdefault(problem.path, []).append(problem)
    for path, own in by_file.items():
        file = _safe(name_in_repository(path))
        suite = Element("testsuite", name=file, file=file)
        case = SubElement(suite, "testcase", classname=file, name=UNUSABLE_FILE, file=file)
        error = SubElement(case, "error", message=_safe(own[0].message), type=UNUSABLE_FILE)
        error.text = "\n".join(_safe(str(problem)) for problem in own)
        yield _text(suite)


def _text(suite: Element) -> str:
    suite.attrib |= {key: str(len(suite.findall(path))) for key, path in _COUNTED.items()}
    indent(suite)
    return tostring(suite, encoding="unicode") + "\n"


def _safe(text: str) -> str:
    """XML cannot hold control characters or these two, even escaped."""
    return harmless(text).replace("\ufffe", "\ufffd").replace("\uffff", "\ufffd")

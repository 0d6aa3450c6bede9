"""Workflow commands, which GitHub Actions shows on the lines of a pull request."""

from settingsaudit.checks.audit import Audit
from settingsaudit.report.check.annotations import UNUSABLE_FILE, annotation_level, annotation_text, reported
from settingsaudit.report.terminal import harmless
from settingsaudit.repository.paths import name_in_repository
from settingsaudit.text.messages import Language
from settingsaudit.text.problems import Problem

_COMMANDS = {"error": "error", "warning": "warning", "note": "notice"}
_IN_TEXT = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_TEXT | str.maketrans({":": "%3A", ",": "%2C"})


def render_study(audit: Audit, language: Language = "en", *, show_all: bool = False) -> str:
    file, lines = name_in_repository(audit.study.path), []
    for result in reported(audit.results, show_all):
        at = audit.study.position(result.path)
        # GitHub takes columns only within one line, and counts the last one in.
        last = max(at.column, at.end_column - 1)
        columns = {"col": at.column, "endColumn": last} if at.line == at.end_line else {}
        place = {"file": file, "line": at.line, "endLine": at.end_line, **columns, "title": result.rule}
        lines.append(
            _command(_COMMANDS[annotation_level(result)], annotation_text(result, language), **place)
        )
    return "".join(lines)


def render_problem(problem: Problem) -> str:
    place = {"file": name_in_repository(problem.path), "line": problem.line, "col": problem.column}
    return _command("error", harmless(problem.message), **place, title=UNUSABLE_FILE)


def _command(name: str, text: str, **properties: object) -> str:
    given = ((key, str(value)) for key, value in properties.items() if value is not None)
    listed = ",".join(f"{key}={harmless(value.translate(_IN_PROPERTY))}" for key, value in given)
    return f"::{name} {listed}::{text.translate(_IN_TEXT)}\n"

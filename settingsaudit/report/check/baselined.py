"""The baseline's findings in brief, so that a new finding is not lost among old ones."""

from collections.abc import Iterable

from settingsaudit.checks.results import Result, seriousness
from settingsaudit.checks.waivers import BaselineWaiver
from settingsaudit.report.findings import level_word
from settingsaudit.report.terminal import Terminal
from settingsaudit.text.messages import message


def is_baselined(result: Result) -> bool:
    return isinstance(result.waiver, BaselineWaiver)


def add_baselined(terminal: Terminal, results: Iterable[Result], style: str) -> None:
    accepted = sorted(filter(is_baselined, results), key=lambda result: seriousness(result)[0])
    if accepted:
        terminal.heading(message("repository.baselined"), style)
    for result in accepted:
        word = level_word(result.severity or "note")
        terminal.line(word, ": ", result.message, (f" [{result.rule}]", "dim"), indent=2, hang=2)

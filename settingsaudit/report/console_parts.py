"""What the console reports of several commands share."""

from math import isnan

from settingsaudit.network.assumptions import assumptions
from settingsaudit.report.findings import Level
from settingsaudit.report.terminal import Terminal
from settingsaudit.study.model import Study
from settingsaudit.text.messages import Message, format_number, message

STYLES: dict[Level, str] = {
    "error": "bold red",
    "warning": "bold yellow",
    "note": "bold cyan",
    "unchecked": "bold magenta",
    "waived": "bold blue",
    "pass": "bold green",
}


def amperes(current_a: float | None, terminal: Terminal) -> str:
    """A cell of a table whose heading gives the unit."""
    if current_a is None or isnan(current_a):
        return "?"
    return format_number(round(float(current_a), 1), "A", terminal.language).removesuffix(" A")


def add_assumptions(terminal: Terminal, study: Study) -> None:
    text = " ".join(sentence.text(terminal.language) for sentence in assumptions(study))
    terminal.blank()
    terminal.line((message("console.assumptions"), "bold"), " ", text, hang=2)


def add_headline(terminal: Terminal, verdict: Message, kind: Level) -> None:
    terminal.line((message("console.verdict", verdict=verdict), STYLES[kind]), hang=2)

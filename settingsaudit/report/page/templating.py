"""Fills the templates in templates/, which every HTML document shares.

A template extends base.html. It words a Message by printing it, `say("area.key", ...)` makes one, and
`value | number("A")` formats a number. Everything that is printed is escaped.
"""

from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from settingsaudit.report.page.plots.pens import pen_of
from settingsaudit.report.terminal import harmless
from settingsaudit.text.messages import Language, Message, format_number, message
from settingsaudit.version import __version__

ABSENT = "–"


def render_template(name: str, language: Language, /, **context: Any) -> str:
    return _environment(language).get_template(name).render(context)


@cache
def _environment(language: Language) -> Environment:
    def worded(value: object) -> object:
        if isinstance(value, Message):
            value = value.text(language)
        return ABSENT if value is None else harmless(value) if type(value) is str else value

    def number(value: float | None, unit: str = "") -> str:
        return ABSENT if value is None else format_number(value, unit, language)

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=worded,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["number"] = number
    environment.globals.update(say=message, pen_of=pen_of, language=language, version=__version__)
    return environment

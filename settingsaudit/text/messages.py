"""Messages as data: a key and its numbers, worded in a language only when they are shown.

The key "area.name" is looked up in messages/<area>.yaml, or else under `messages` in
rules/<area>.yaml. Each entry holds one template for each language. A placeholder's format is the
unit of its number: "{current:A}" gives "638 A". "{old:typed}" is a value that is text already, and only
takes the language's decimal mark.
"""

from collections.abc import Mapping, Sequence
from dataclasses import field
from functools import cache
from string import Formatter
from typing import Any, Literal, get_args

from settingsaudit.text.records import record
from settingsaudit.text.resources import PACKAGE, read_own_yaml, shipped

Language = Literal["en", "id"]
LANGUAGES: tuple[Language, ...] = get_args(Language)

_DECIMALS = {"s": 3, "km": 2, "kA": 2, "ratio": 2, "ms": 0, "%": 1}


@record
class Message:
    """An argument is a number, a user's text, another message, or a tuple of these (a list)."""

    key: str
    arguments: Mapping[str, Any] = field(default_factory=dict, hash=False)

    def text(self, language: Language = "en") -> str:
        return "".join(
            literal + (_word(self.arguments[name], unit or "", language) if name else "")
            for literal, name, unit in _template(self.key, language)
        )

    def __str__(self) -> str:
        return self.text()


def message(key: str, /, **arguments: Any) -> Message:
    return Message(key, arguments)


def few(items: Sequence[object], most: int = 4) -> tuple[object, ...]:
    """A list for a message, cut short with "and 12 more"."""
    if len(items) <= most + 1:
        return tuple(items)
    return (*items[:most], message("check.more", count=len(items) - most))


def format_number(value: float, unit: str = "", language: Language = "en") -> str:
    """A number with the precision that its unit deserves, and never a thousands separator."""
    if unit in _DECIMALS:
        digits = f"{value:.{_DECIMALS[unit]}f}"
        if unit == "%":
            digits = digits.removesuffix(".0")
    elif unit == "A" and abs(value) >= 100:
        digits = f"{value:.0f}"
    else:
        digits = f"{value:.0f}" if abs(value) >= 1e4 else f"{value:.{3 if unit == 'A' else 5}g}"
    digits = with_decimal_mark(digits, language)
    return digits if unit in ("", "ratio") else f"{digits} {unit}"


def with_decimal_mark(digits: str, language: Language) -> str:
    return digits.replace(".", ",") if language == "id" else digits


@cache
def rule_file(rule: str) -> Mapping[str, Any]:
    content: Mapping[str, Any] = read_own_yaml(shipped("rules") / f"{rule}.yaml")
    return content


@cache
def templates(area: str) -> Mapping[str, Mapping[Language, str]]:
    general = PACKAGE / "messages" / f"{area}.yaml"
    found = read_own_yaml(general) if general.is_file() else rule_file(area)["messages"]
    return dict(found)


@cache
def _template(key: str, language: Language) -> list[tuple[str, str | None, str | None]]:
    area, name = key.split(".", 1)
    return [part[:3] for part in Formatter().parse(templates(area)[name][language])]


def _word(value: object, unit: str, language: Language) -> str:
    if isinstance(value, Message):
        return value.text(language)
    if isinstance(value, tuple):
        return ("; " if language == "id" and unit else ", ").join(_word(v, unit, language) for v in value)
    if isinstance(value, int | float):
        return format_number(value, unit, language)
    return str(value).replace(".", ",") if unit == "typed" and language == "id" else str(value)

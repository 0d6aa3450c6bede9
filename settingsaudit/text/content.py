"""What a YAML file says, apart from how it is laid out, and how to type a piece of it."""

import json
import re
from collections.abc import Mapping, Sequence
from typing import Any

from settingsaudit.text.binding import Place
from settingsaudit.text.names import fold

Value = str | Mapping[str, "Value"] | Sequence["Value"] | None

_PLAIN = re.compile(r"(?!null$|Null$|NULL$)[\w.+(/](?:[\w .,+\-/%()>×]*[\w.+/%)>])?")


class Key(str):
    """A key that keeps its spelling and equals every other spelling of itself."""

    def __init__(self, spelling: str | int) -> None:
        self.folded = fold(self)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Key) and self.folded == other.folded

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self.folded)


def content_of(place: Place) -> Any:
    """Texts, lists and dicts with aliases and merges expanded. No two parts are the same object."""
    if isinstance(place.data, dict):
        return {Key(key): content_of(child) for key, child in place.children.items()}
    if isinstance(place.data, list):
        return [content_of(child) for child in place.children.values()]
    return place.data


def as_content(value: Value) -> Any:
    if isinstance(value, Mapping):
        return {Key(key): as_content(item) for key, item in value.items() if item is not None}
    if isinstance(value, str):
        return value.strip()
    return None if value is None else [as_content(item) for item in value]


def scalar_text(text: str, flow: bool = True, style: str | None = None) -> str:
    """Quoted as `style` says, or where YAML would read it otherwise. `flow`: it stands in brackets."""
    if style == "'" and "\n" not in text:
        return "'" + text.replace("'", "''") + "'"
    if style != '"' and _PLAIN.fullmatch(text) and not (flow and "," in text):
        return text
    return json.dumps(text, ensure_ascii=False)


def value_text(value: Value, flow: bool = True) -> str:
    """Any value on one line."""
    if isinstance(value, str):
        return scalar_text(value, flow)
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{scalar_text(key)}: {value_text(item)}" for key, item in value.items()) + "}"
    return "null" if value is None else "[" + ", ".join(map(value_text, value)) + "]"

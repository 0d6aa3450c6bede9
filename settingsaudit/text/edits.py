"""Changes values in a user's YAML file and leaves every other byte as it is."""

import re
from collections.abc import Mapping
from typing import Any

from settingsaudit.text.binding import Binder, Place
from settingsaudit.text.content import Key, Value, as_content, content_of
from settingsaudit.text.decoding import SourceText, decode
from settingsaudit.text.files import unusable
from settingsaudit.text.names import fold
from settingsaudit.text.problems import InputError, KeyPath
from settingsaudit.text.shapes import FREE, Shape
from settingsaudit.text.splices import Planner
from settingsaudit.text.stage_keys import EARTH_STAGE_ALIASES, SETTING_ALIASES
from settingsaudit.text.tree import Scalar, parse_tree, resolved

_MOST_ROUNDS = 100
_HAS_DECIMAL_COMMA = re.compile(r"[0-9. ]*[0-9],[0-9]+[^0-9.,]*")
_HAS_DECIMAL_POINT = re.compile(r"[0-9]+\.[0-9]+[^0-9.,]*")


def _any_keys(aliases: Mapping[str, str], below: Shape) -> Shape:
    spellings = {**aliases, **{key: key for key in aliases.values()}}
    keys = {fold(spelling): key for spelling, key in spellings.items()}
    return Shape(fields=dict.fromkeys(aliases.values(), below), keys=keys, named=below, item=below)


def _shape() -> Shape:
    """Any keys at all; those of stages, on the third level, and of their settings have other spellings."""
    device = _any_keys(EARTH_STAGE_ALIASES, _any_keys(SETTING_ALIASES, FREE))
    return _any_keys({}, _any_keys({}, device))


def apply_edits(data: bytes, path: str, edits: Mapping[KeyPath, Value]) -> bytes:
    """The file with the value at each key path set. Keys match as they do in the study's reader.

    A value is a text, a mapping or a list, which replaces whatever is there, or None, which removes
    the key. Missing keys are added. Whatever shares an edited value through an anchor keeps the old one.
    Raises InputError unless the result reads back as exactly what was asked.
    """
    original = source = decode(data, path)
    root = _bind(source)
    wanted = content_of(root)
    for key_path, value in edits.items():
        _set(wanted, key_path, _in_users_style(root, key_path, as_content(value)), path)
    for _ in range(_MOST_ROUNDS):
        present = content_of(root)
        if present == wanted:
            return original.encode(source.typed)
        source = SourceText(source.spliced(s[:3] for s in Planner(source, root).plan(present, wanted)), path)
        try:
            root = _bind(source)
        except InputError:
            break
    raise unusable(
        path, "The file is laid out in a way that cannot be changed safely: type the new values in."
    )


def _bind(source: SourceText) -> Place:
    binder = Binder(source)
    root = binder.bind(None, parse_tree(source), _shape())
    if binder.problems:
        raise InputError(binder.problems)
    return root


def _set(content: Any, key_path: KeyPath, value: Any, path: str) -> None:
    for depth, step in enumerate(key_path, 1):
        key: Any = step if isinstance(step, int) else Key(step)
        in_list = isinstance(content, list) and isinstance(key, int) and 0 <= key < len(content)
        if not in_list and not (isinstance(content, dict) and isinstance(key, Key)):
            raise unusable(path, f"The file has no place for a value at {' / '.join(map(str, key_path))}.")
        old = content[key] if in_list else content.get(key)
        if depth < len(key_path) and isinstance(old, dict | list):
            content = old
        elif value is None:
            if depth == len(key_path) and (in_list or key in content):
                del content[key]
            return
        else:  # a parent that is missing, blank or `off` becomes a mapping
            content[key] = value if depth == len(key_path) else {}
            content = content[key]


def _in_users_style(place: Place, key_path: KeyPath, value: Any, flow: bool = False) -> Any:
    """`value` with a decimal comma where the old one has it, except unquoted between brackets."""
    node = resolved(place.node)
    if isinstance(node, Scalar):
        safe = not key_path and isinstance(value, str) and (node.style or not flow)
        if safe and _HAS_DECIMAL_COMMA.fullmatch(node.text) and _HAS_DECIMAL_POINT.fullmatch(value):
            return value.replace(".", ",")
    elif key_path:
        if child := _child(place, key_path[0]):
            return _in_users_style(child, key_path[1:], value, node.flow)
    elif isinstance(value, dict):
        return {key: _in_users_style(place, (key,), item) for key, item in value.items()}
    return value


def _child(place: Place, key: str | int) -> Place | None:
    if not isinstance(key, str) or str(key) in place.children:
        return place.children.get(key if isinstance(key, int) else str(key))
    return next((child for name, child in place.children.items() if Key(key) == Key(name)), None)

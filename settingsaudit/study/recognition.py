"""Tells a study from the other YAML files in a folder, even where it no longer parses."""

import re
from contextlib import suppress

import yaml

from settingsaudit.text.decoding import CONTROL_CHARACTER, decode
from settingsaudit.text.files import MAX_FILE_BYTES
from settingsaudit.text.names import fold
from settingsaudit.text.problems import InputError
from settingsaudit.text.tree import MAX_DEPTH, events

_TELLING_WORD = re.compile("settingsaudit|buses", re.IGNORECASE)
_KEY_LINE = re.compile(r"""^([ \t]*+)(?:---[ \t]++)?\{?[ \t]*+["']?([\w-]++)["']?[ \t]*:(.*)""", re.MULTILINE)
# Hardware descriptions have `buses` and `devices` too.
_STUDY_KEY = re.compile(r"""(?:\b(?:voltage|element|pickup)|set+ings?.?audi?t)["']?\s*:""", re.IGNORECASE)
_OTHER_SECTIONS = ("devices", "sources")


def is_study(data: bytes | str) -> bool:
    """True if it has the top-level `settingsaudit` key, or has lost it but is a study by its sections."""
    text = _text_of(data)
    if not _TELLING_WORD.search(text):
        return False
    keys: dict[str, bool] = {}  # top-level keys, and whether each holds a single value
    try:
        _parse_top_keys(text, keys)
    except (yaml.YAMLError, ValueError):
        keys = _guess_top_keys(text) | keys
    if not keys and text.lstrip()[:1] not in "-[":  # such as `settingsaudit:1`, which YAML takes for a text
        keys = _guess_top_keys(text)
    if keys.get("settingsaudit"):
        return True
    return "buses" in keys and not keys.keys().isdisjoint(_OTHER_SECTIONS) and bool(_STUDY_KEY.search(text))


def _text_of(data: bytes | str) -> str:
    head = data[: MAX_FILE_BYTES - 4]
    text = head if isinstance(head, str) else head.decode("ascii", "ignore")
    with suppress(InputError):
        text = decode(head, "").text
    return CONTROL_CHARACTER.sub("", text).replace("\r", "\n")


def _parse_top_keys(text: str, keys: dict[str, bool]) -> None:
    depth, count, key, in_mapping = 0, 0, "", False
    for event in events(text):
        if isinstance(event, yaml.NodeEvent) and depth == 0:
            count, in_mapping = 0, isinstance(event, yaml.MappingStartEvent)
        elif isinstance(event, yaml.NodeEvent) and depth == 1 and in_mapping:
            count += 1
            if count % 2:
                key = fold(getattr(event, "value", ""))
            else:
                keys[key] = keys.get(key, False) or not isinstance(event, yaml.CollectionStartEvent)
            if keys.get("settingsaudit"):
                return
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > MAX_DEPTH:
            raise ValueError("too deep to parse")


def _guess_top_keys(text: str) -> dict[str, bool]:
    """By their looks alone: the keys that are indented no further than the first."""
    lines = _KEY_LINE.findall(text)
    return {
        fold(key): value.strip()[:1] not in ("", "{", "[", "#", "&")
        for indent, key, value in lines
        if len(indent) <= len(lines[0][0])
    }

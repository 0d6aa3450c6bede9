"""The files that a study, a profile or a config names, found without validating it."""

from collections.abc import Collection, Iterable
from pathlib import Path

from settingsaudit.text.binding import Binder
from settingsaudit.text.decoding import decode
from settingsaudit.text.files import read_bytes
from settingsaudit.text.names import fold
from settingsaudit.text.problems import InputError
from settingsaudit.text.shapes import FREE
from settingsaudit.text.tree import parse_tree


def files_named(path: str, keys: Collection[str], telling: Iterable[str]) -> list[Path]:
    """Under these top-level keys. To save time, a file with none of the `telling` words is not parsed."""
    try:
        source = decode(read_bytes(path), path)
        text = source.text.casefold()
        if not any(word.casefold() in text for word in telling):
            return []
        top = Binder(source).bind(None, parse_tree(source), FREE).data
    except InputError:
        return []
    values = [value for key, value in top.items() if fold(key) in keys] if isinstance(top, dict) else []
    names = (name for value in values for name in (value if isinstance(value, list) else [value]))
    usable = (name.replace("\\", "/") for name in names if isinstance(name, str) and "\0" not in name)
    return [Path(path).parent / name for name in usable]

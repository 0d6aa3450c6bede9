"""A progress bar on standard error that makes way for results on the same terminal."""

import sys
from collections.abc import Generator, Iterable
from typing import TypeVar

_Item = TypeVar("_Item")
_CELLS = 24


def with_progress(items: Iterable[_Item], total: int) -> Generator[_Item, None, None]:
    """The bar stands only while an item is awaited, so what is written of one starts on a clean line."""
    if total < 2 or not sys.stderr.isatty():
        yield from items
        return
    blank = "\r" + " " * len(_bar(total, total)) + "\r"
    try:
        _write(_bar(0, total))
        for done, item in enumerate(items, 1):
            _write(blank)
            yield item
            _write(_bar(done, total))
    finally:
        _write(blank)


def _bar(done: int, total: int) -> str:
    return f"[{'#' * (_CELLS * done // total):-<{_CELLS}}] {done}/{total}"


def _write(text: str) -> None:
    sys.stderr.write(text)
    sys.stderr.flush()

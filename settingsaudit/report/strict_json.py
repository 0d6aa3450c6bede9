"""Strict JSON with one record on each line: quick to write, and easy to search and compare."""

import json
from collections.abc import Iterable, Iterator
from math import isfinite
from typing import Any

FORMAT = 1

Record = dict[str, Any]

dumps = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False).encode


def number(value: float | None) -> float | None:
    """What is infinite or unknown is null."""
    return float(value) if value is not None and isfinite(value) else None


def array(items: Iterable[str], indent: int) -> Iterator[str]:
    """The pieces of an array whose items are already JSON."""
    separator = "\n"
    yield "["
    for item in items:
        yield f"{separator}{' ' * indent}{item}"
        separator = ",\n"
    yield "]"


def document(head: Record, **arrays: Iterable[str]) -> Iterator[str]:
    """The pieces of an object: the keys of `head`, then arrays whose items are already JSON."""
    yield dumps(head)[:-1]
    for key, items in arrays.items():
        yield f',\n "{key}": '
        yield from array(items, indent=2)
    yield "}\n"

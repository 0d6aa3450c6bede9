"""Lays a YAML tree over a shape: plain data under canonical keys, and the place of each value."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from settingsaudit.text.decoding import SourceText
from settingsaudit.text.names import fold, listed, nearest, shown
from settingsaudit.text.problems import Problem
from settingsaudit.text.shapes import FREE, Shape
from settingsaudit.text.tree import Collection, Node, Scalar, is_merge_key, resolved

MAX_PROBLEMS = 200


@dataclass(slots=True, eq=False)
class Place:
    """Where a value was typed. `data` is the value as text, lists and dicts; None where it is blank."""

    key: Node | None
    node: Node
    shape: Shape
    data: Any = None
    children: dict[str | int, "Place"] = field(default_factory=dict)
    faulty: tuple[str | int, ...] = ()  # keys that are typed, or seem meant, but cannot be used

    @property
    def marker(self) -> Node:
        """What a message points at: a single value itself, or the key of anything else."""
        return self.node if self.key is None or isinstance(self.data, str) else self.key


class Binder:
    def __init__(self, source: SourceText) -> None:
        self.source = source
        self.problems: list[Problem] = []

    def bind(self, key: Node | None, node: Node, shape: Shape) -> Place:
        place = Place(key, node, shape)
        content = resolved(node)
        if isinstance(content, Scalar):
            place.data = None if content.is_null else content.text.strip()
        elif content.is_mapping:
            self._bind_mapping(place, content)
        else:
            items = [self.bind(None, item, shape.item or FREE) for item in content.children]
            place.children = dict(enumerate(items))
            place.data = [item.data for item in items]
        return place

    def _complain(self, node: Node, message: str) -> None:
        if len(self.problems) <= MAX_PROBLEMS:
            self.problems.append(self.source.problem(node.start, message))

    def _bind_mapping(self, place: Place, mapping: Collection) -> None:
        shape = place.shape if place.shape.fields is not None or place.shape.named else FREE
        fields = shape.fields or {}
        place.data = {}
        for identity, key, value in self._entries(mapping, shape):
            if identity in fields:
                name, child = identity, self.bind(key, value, fields[identity])
            elif shape.named:
                name, child = " ".join(_text_of(key).split()), self.bind(key, value, shape.named)
            else:
                self._unknown_key(place, key, value)
                continue
            place.children[name] = child
            if child.data is not None or name not in shape.may_be_blank:
                place.data[name] = child.data

    def _entries(self, mapping: Collection, shape: Shape) -> list[tuple[str, Node, Node]]:
        """A mapping's own entries and those that it merges, in the order in which they are typed."""
        own: dict[str, tuple[str, Node, Node]] = {}
        merged: dict[str, tuple[str, Node, Node]] = {}
        for key, value in mapping.entries():
            if is_merge_key(key):
                for parent in self._merged_mappings(value):
                    merged = {entry[0]: entry for entry in self._entries(parent, shape)} | merged
                continue
            folded = fold(_text_of(key))
            identity = shape.keys.get(folded, folded)
            if not folded:
                self._complain(key, "A name is expected before the `:`.")
            elif folded.startswith("x-") and _is_users_own(key, value, shape):
                continue
            elif identity in own:
                self._repeated_key(own[identity][1], key)
            else:
                own[identity] = identity, key, value
        return list((merged | own).values())

    def _merged_mappings(self, value: Node) -> Iterator[Collection]:
        content = resolved(value)
        is_list = isinstance(content, Collection) and not content.is_mapping
        for item in content.children if isinstance(content, Collection) and is_list else [value]:
            parent = resolved(item)
            if isinstance(parent, Collection) and parent.is_mapping:
                yield parent
            else:
                self._complain(item, "`<<` takes a mapping, such as `<<: *common`, or a list of them.")

    def _repeated_key(self, first: Node, second: Node) -> None:
        line, again = (self.source.line_and_column(key.start)[0] for key in (first, second))
        self._complain(
            second, f"{shown(_text_of(second))} is given twice: on line {line} and on line {again}."
        )

    def _unknown_key(self, place: Place, key: Node, value: Node) -> None:
        if len(self.problems) > MAX_PROBLEMS:
            return
        typed, shape = _text_of(key), place.shape
        holders = [name for name, below in (shape.fields or {}).items() if fold(typed) in below.keys]
        if holders:
            place.faulty += tuple(holders)
            self._complain(key, f"Unknown key {shown(typed)} here: it belongs inside {listed(holders)}.")
            return
        meant = nearest(typed.partition(":")[0], shape.keys | shape.hints)
        if meant is not None:
            place.faulty += (meant,)
        if ":" in typed and meant:
            advice = ": a space is missing after the `:`."
        elif meant:
            advice = f"; did you mean {shown(meant)}?"
        elif value.start == value.end and isinstance(place.node, Collection) and place.node.flow:
            advice = ". Between { and } a comma ends a value: put a value that holds one in quotes."
        else:
            advice = f". The keys here are {listed(shape.fields or ['x-...'], 'and')}."
        self._complain(key, f"Unknown key {shown(typed)}{advice}")


def _text_of(key: Node) -> str:
    content = resolved(key)
    return content.text if isinstance(content, Scalar) else ""


def _is_users_own(key: Node, value: Node, shape: Shape) -> bool:
    """Among names, `X-1: {...}` is a bus or a relay; to ignore it would leave it out of the audit."""
    return shape.named is None or _text_of(key).lstrip()[0] == "x" or isinstance(resolved(value), Scalar)

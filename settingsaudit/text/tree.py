"""YAML as a tree that knows where everything was typed. Every scalar stays text, and no tag runs."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from settingsaudit.text.decoding import CONTROL_CHARACTER, SourceText
from settingsaudit.text.names import shown
from settingsaudit.text.syntax import syntax_error

MAX_DEPTH = 40
MAX_VALUES = 1_500_000  # keys and values, with each alias counted as what it stands for
MAX_ALIASED_VALUES = 500_000  # those of them that aliases stand for
MAX_ENTRIES = 50_000  # in one mapping or list

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_PLAIN_TAGS = {None, "!"} | {
    f"tag:yaml.org,2002:{name}"
    for name in ("str", "int", "float", "bool", "timestamp", "map", "seq", "merge")
}
_TOO_DEEP = f"The nesting is too deep: the limit is {MAX_DEPTH} levels."
_ENDS = (yaml.MappingEndEvent, yaml.SequenceEndEvent)
_NULLS = ("", "~", "null", "Null", "NULL")
_DIGITS_AND_UNIT = re.compile(r"[0-9]+ *[A-Za-z%]")


@dataclass(slots=True, eq=False)
class Scalar:
    start: int  # offsets in the text; a node starts at its anchor, where it has one
    end: int
    text: str
    style: str | None  # a quote, `|` or `>`; empty or None where it is plain

    @property
    def is_null(self) -> bool:
        return not self.style and self.text in _NULLS


@dataclass(slots=True, eq=False)
class Collection:
    """A list, or a mapping whose `children` are a key and a value by turns."""

    start: int
    end: int
    is_mapping: bool
    flow: bool
    children: list["Node"] = field(default_factory=list)

    def entries(self) -> Iterator[tuple["Node", "Node"]]:
        return zip(self.children[::2], self.children[1::2], strict=True)


@dataclass(slots=True, eq=False)
class Alias:
    start: int
    end: int
    target: Scalar | Collection


Node = Scalar | Collection | Alias


def resolved(node: Node) -> Scalar | Collection:
    return node.target if isinstance(node, Alias) else node


def is_merge_key(node: Node) -> bool:
    return isinstance(node, Scalar) and node.text == "<<" and not node.style


def events(text: str) -> Iterator[Any]:
    """The parser's events, one at a time, so that a caller can stop at a limit."""
    return iter(_LOADER(text).get_event, None)


def parse_tree(source: SourceText) -> Node:
    if control := CONTROL_CHARACTER.search(source.text):
        cause = f"This is not plain text: it holds the control character U+{ord(control[0]):04X}."
        raise source.error(control.start(), cause)
    try:
        documents = _Builder(source).build()
    except yaml.MarkedYAMLError as error:
        if "nesting depth" in str(error.problem) and error.problem_mark:  # the parser's own limit came first
            raise source.error(error.problem_mark.index, _TOO_DEEP) from None
        raise syntax_error(source, error) from None
    except (yaml.YAMLError, ValueError) as error:
        raise source.error(0, f"This is not valid YAML: {error}.") from None
    filled = [node for node in documents if not (isinstance(node, Scalar) and node.is_null)]
    if not filled:
        raise source.error(0, "The file is empty.")
    if len(filled) > 1:
        raise source.error(filled[1].start, "A second YAML document starts here; a file holds only one.")
    return filled[0]


class _Builder:
    def __init__(self, source: SourceText) -> None:
        self.source = source
        self.values = 0
        self.aliased_values = 0
        self.deepest = 0
        self.anchors: dict[str, tuple[Scalar | Collection, int, int]] = {}  # the node, its size and height
        self.events = events(source.text)

    def build(self) -> list[Node]:
        starts = (event for event in self.events if type(event) is yaml.DocumentStartEvent)
        return [self._node(next(self.events), 0) for _ in starts]

    def _node(self, event: Any, depth: int) -> Node:
        if type(event) is yaml.AliasEvent:
            return self._alias(event, depth)
        start = event.start_mark.index
        if event.tag not in _PLAIN_TAGS:
            tag = event.tag.replace("tag:yaml.org,2002:", "!!")
            raise self.source.error(start, f"YAML tags are not read: remove {shown(tag)}, or quote the text.")
        if event.anchor is None:
            return self._content(event, start, depth)
        values, deepest = self.values, self.deepest
        self.anchors.pop(event.anchor, None)
        self.deepest = depth
        node = self._content(event, start, depth)
        self.anchors[event.anchor] = node, self.values - values, self.deepest - depth
        self.deepest = max(deepest, self.deepest)
        return node

    def _content(self, event: Any, start: int, depth: int) -> Scalar | Collection:
        self.values += 1
        end = event.end_mark.index
        if type(event) is yaml.ScalarEvent:
            text = event.value
            if event.style == '"':  # only an escape can have brought a control character in
                text = CONTROL_CHARACTER.sub("\ufffd", text).replace("\r", "\n")
            return Scalar(start, end, text, event.style)
        self._check_limits(start, depth + 1)
        node = Collection(start, start, type(event) is yaml.MappingStartEvent, bool(event.flow_style))
        most = MAX_ENTRIES * (2 if node.is_mapping else 1)
        while type(event := next(self.events)) not in _ENDS:
            node.children.append(self._node(event, depth + 1))
            if len(node.children) > most:
                raise self.source.error(
                    start, f"Too many entries: the limit is {MAX_ENTRIES:,} in a section."
                )
        # The end of a block lies after any comments that follow it.
        node.end = event.end_mark.index if node.flow else node.children[-1].end
        if node.flow:
            self._rejoin_decimal_commas(node)
        return node

    def _alias(self, event: Any, depth: int) -> Alias:
        start = event.start_mark.index
        if event.anchor not in self.anchors:
            cause = f"No finished anchor {shown('&' + event.anchor)} stands above this alias."
            raise self.source.error(start, cause)
        target, size, height = self.anchors[event.anchor]
        self.values += size
        self.aliased_values += size
        if self.aliased_values > MAX_ALIASED_VALUES:
            cause = f"The aliases expand to too many values: the limit is {MAX_ALIASED_VALUES:,}."
            raise self.source.error(start, cause)
        self._check_limits(start, depth + height)
        return Alias(start, event.end_mark.index, target)

    def _check_limits(self, start: int, depth: int) -> None:
        if depth > MAX_DEPTH:
            raise self.source.error(start, _TOO_DEEP)
        if self.values > MAX_VALUES:
            cause = f"The file holds too many keys and values: the limit is {MAX_VALUES:,}."
            raise self.source.error(start, cause)
        self.deepest = max(depth, self.deepest)

    def _rejoin_decimal_commas(self, node: Collection) -> None:
        """YAML splits `{tms: 0,15}` into `tms: 0` and a key `15` with no value. This mends it."""
        step = 2 if node.is_mapping else 1
        kept = node.children[:step]
        for index in range(step, len(node.children), step):
            before, after = kept[-1], node.children[index]
            value = node.children[index + 1] if node.is_mapping else None
            if (
                isinstance(before, Scalar)
                and isinstance(after, Scalar)
                and self._is_one_number(before, after, value)
            ):
                before.text, before.end = f"{before.text},{after.text}", after.end
            else:
                kept += node.children[index : index + step]
        node.children = kept

    def _is_one_number(self, before: Scalar, after: Scalar, value: Node | None) -> bool:
        if after.start != before.end + 1 or before.style or after.style:
            return False
        if not (before.text[-1:].isdigit() and after.text[:1].isdigit()):
            return False
        if value is None:  # in a list `1,2` may be two items, but `0,5 s` is one
            return before.text.isdigit() and bool(_DIGITS_AND_UNIT.match(after.text))
        return value.start == value.end and ":" not in self.source.text[after.end : value.start + 1]

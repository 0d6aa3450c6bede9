"""Plans small changes to a YAML text that bring it closer to the content that is wanted."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

from settingsaudit.text.binding import Binder, Place
from settingsaudit.text.content import Key, content_of, scalar_text, value_text
from settingsaudit.text.decoding import LINE_END, SourceText
from settingsaudit.text.shapes import FREE
from settingsaudit.text.tree import Alias, Collection, Node, Scalar, is_merge_key

_ANCHOR_AND_TAG = re.compile(r"(?:[&!][^\s,\]}]*\s*)*")
_COMMA_AFTER = re.compile(r"\s*, *")


class Splice(NamedTuple):
    start: int
    end: int
    text: str
    overrides: bool = False  # it gives a value of its own to a place that shares one


class Planner:
    """One round of changes. A change to a shared value spreads; the next round undoes that by overrides."""

    def __init__(self, source: SourceText, root: Place) -> None:
        self.source = source
        self.root = root
        line_end = LINE_END.search(source.text)
        self.line_end = line_end[0] if line_end else "\n"

    def plan(self, present: Any, wanted: Any) -> list[Splice]:
        splices = list(self._change(self.root, present, wanted, flow=False))
        # An override may turn out to be needless once the owner of the value has changed.
        splices = [splice for splice in splices if not splice.overrides] or splices
        apart: list[Splice] = []
        for splice in sorted(splices, key=lambda splice: splice.start):
            if not apart or splice.start >= apart[-1].end:
                apart.append(splice)
        return apart

    def _change(self, place: Place, present: Any, wanted: Any, flow: bool) -> Iterator[Splice]:
        node = place.node
        if present == wanted:
            return
        both_mappings = isinstance(present, dict) and isinstance(wanted, dict) and wanted
        if isinstance(node, Alias):
            alias = self.source.text[node.start : node.end]
            keeps_keys = both_mappings and present.keys() <= wanted.keys()
            text = f"{{<<: {alias}}}" if keeps_keys else value_text(wanted, flow)
            yield Splice(node.start, node.end, text, overrides=True)
        elif isinstance(node, Scalar):
            yield self._new_scalar(node, wanted, flow)
        elif both_mappings:
            yield from self._change_mapping(place, node, present, wanted)
        elif isinstance(present, list) and isinstance(wanted, list) and len(present) == len(wanted):
            for child, old, new in zip(place.children.values(), present, wanted, strict=True):
                yield from self._change(child, old, new, node.flow)
        else:
            yield from self._copies_for_aliases(node.start, node.end) or self._replace(
                place, node, wanted, flow
            )

    def _new_scalar(self, node: Scalar, wanted: Any, flow: bool) -> Splice:
        text = self.source.text
        properties = _ANCHOR_AND_TAG.match(text, node.start, node.end)
        start = properties.end() if properties else node.start
        new = scalar_text(wanted, flow, node.style) if isinstance(wanted, str) else value_text(wanted)
        if start == node.end and text[start - 1] != " ":
            new = f" {new}"
        return Splice(start, max(start, self._end(node)), new)

    def _replace(self, place: Place, node: Collection, wanted: Any, flow: bool) -> list[Splice]:
        new = value_text(wanted, flow)
        if place.key is None or node.start <= (key_line_end := self.source.line_at(place.key.end)[1]):
            return [Splice(node.start, self._end(node), new)]
        colon = self.source.text.index(":", place.key.end) + 1
        end = node.end if flow else self.source.line_at(self._end(node))[1]
        return [Splice(colon, end, f" {new}{self.source.text[colon:key_line_end].rstrip()}")]

    def _change_mapping(
        self, place: Place, node: Collection, present: dict[Key, Any], wanted: dict[Key, Any]
    ) -> Iterator[Splice]:
        children = {Key(key): child for key, child in place.children.items()}
        typed_here = set(node.children[::2])
        own = {key for key, child in children.items() if child.key in typed_here}
        unwanted = [key for key in present if key not in wanted]
        must_unmerge = any(key not in own for key in unwanted)
        added = []
        for key, value in wanted.items():
            if key in own:
                yield from self._change(children[key], present[key], value, node.flow)
            elif must_unmerge or key not in present or present[key] != value:
                added.append(key)
        if added:
            entries = [f"{scalar_text(key)}: {value_text(wanted[key], node.flow)}" for key in added]
            yield self._append(node, entries)._replace(overrides=all(key in present for key in added))
        elif must_unmerge:
            yield from self._remove(node, next(filter(is_merge_key, node.children[::2])))
        else:
            for key in unwanted[: 1 if node.flow else None]:
                yield from self._remove(node, children[key].key)

    def _append(self, node: Collection, entries: list[str]) -> Splice:
        if not node.children:
            return Splice(node.end - 1, node.end - 1, ", ".join(entries))
        end = self._end(node.children[-1])
        if node.flow:
            gap = " " if self.source.text[end - 1] == ":" else ""
            return Splice(end, end, gap + "".join(f", {entry}" for entry in entries))
        indent = " " * (self.source.line_and_column(node.children[0].start)[1] - 1)
        end = self.source.line_at(end)[1]
        return Splice(end, end, "".join(f"{self.line_end}{indent}{entry}" for entry in entries))

    def _remove(self, node: Collection, key: Node | None) -> list[Splice]:
        index = next(index for index, child in enumerate(node.children) if child is key)
        start, end = node.children[index].start, self._end(node.children[index + 1])
        if copies := self._copies_for_aliases(start, end):
            return copies
        text = self.source.text
        if node.flow:
            if comma := _COMMA_AFTER.match(text, end):
                return [Splice(start, comma.end(), "")]
            before = text[node.start : start].rstrip(" ")
            return [Splice(node.start + len(before) - 1 if before.endswith(",") else start, end, "")]
        line_start = self.source.line_at(start)[0]
        if line_start == 0 or text[line_start:start].strip():  # it is first in the file, or follows a `-`
            return [Splice(start, node.children[index + 2].start, "")]
        line_start -= 2 if text.startswith("\r\n", line_start - 2) else 1
        return [Splice(line_start, self.source.line_at(end)[1], "")]

    def _copies_for_aliases(self, start: int, end: int) -> list[Splice]:
        """Before a stretch goes, each alias of something in it becomes a copy."""
        return [
            Splice(
                alias.start, alias.end, value_text(content_of(Binder(self.source).bind(None, alias, FREE)))
            )
            for alias in self._aliases
            if start <= alias.target.start < end <= alias.start
        ]

    @cached_property
    def _aliases(self) -> list[Alias]:
        aliases, nodes = [], [self.root.node]
        for node in nodes:
            if isinstance(node, Alias):
                aliases.append(node)
            elif isinstance(node, Collection):
                nodes.extend(node.children)
        return aliases

    def _end(self, node: Node) -> int:
        """Where a node's last character is: a block of text would include the line ends after it."""
        end = node.end
        while end > 0 and self.source.text[end - 1].isspace():
            end -= 1
        return end

"""The network cut at its devices into regions, and which way each device can be fed."""

from collections.abc import Iterable, Sequence

import numpy as np

from settingsaudit.network.graph import Graph
from settingsaudit.text.records import record


@record
class Post:
    """A gate, taken in one direction: from the region `behind` into the region `ahead`."""

    gate: int
    sign: int  # +1 forward, −1 reverse
    behind: int
    ahead: int


def components(count: int, edges: Iterable[tuple[int, int]]) -> list[int]:
    """A label for each of `count` vertices, numbered in order of first appearance."""
    leader = list(range(count))

    def find(vertex: int) -> int:
        while leader[vertex] != vertex:
            leader[vertex] = leader[leader[vertex]]
            vertex = leader[vertex]
        return vertex

    for first, second in edges:
        leader[find(first)] = find(second)
    labels: dict[int, int] = {}
    return [labels.setdefault(find(vertex), len(labels)) for vertex in range(count)]


class Supply:
    """Answers "is this region still fed without that one?" from one depth-first search."""

    def __init__(self, neighbours: Sequence[Sequence[int]], roots: Iterable[int]) -> None:
        fed = set(roots)
        self._order: dict[int, int] = {}
        # For each region, the ranges of visit order that are fed only through it.
        self._cut_off: dict[int, list[range]] = {}
        lowest: dict[int, int] = {}
        for root in sorted(fed):
            stack = [] if root in self._order else [(root, iter(neighbours[root]))]
            while stack:
                region, remaining = stack[-1]
                if region not in self._order:
                    self._order[region] = len(self._order)
                    lowest[region] = -1 if region in fed else self._order[region]
                child = next(remaining, None)
                if child is None:
                    stack.pop()
                    if stack:
                        self._leave(region, stack[-1][0], lowest)
                elif child in self._order:
                    lowest[region] = min(lowest[region], self._order[child])
                else:
                    stack.append((child, iter(neighbours[child])))

    def _leave(self, region: int, parent: int, lowest: dict[int, int]) -> None:
        lowest[parent] = min(lowest[parent], lowest[region])
        if lowest[region] >= self._order[parent]:
            self._cut_off.setdefault(parent, []).append(range(self._order[region], len(self._order)))

    def reaches(self, region: int, avoiding: int | None = None) -> bool:
        if region not in self._order or region == avoiding:
            return False
        cut_off = () if avoiding is None else self._cut_off.get(avoiding, ())
        return not any(self._order[region] in orders for orders in cut_off)

    def feeds(self, post: Post) -> bool:
        """Whether fault current can pass the post in its direction."""
        return self.reaches(post.behind, None if post.behind == post.ahead else post.ahead)


class Regions:
    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.of_node = components(len(graph.node_kv), ((link.start, link.end) for link in graph.links))
        count = max(self.of_node, default=-1) + 1
        self.spans: list[list[int]] = [[] for _ in range(count)]
        self.of_span = np.array([self.of_node[span.start] for span in graph.spans], dtype=np.intp)
        for index, region in enumerate(self.of_span.tolist()):
            self.spans[region].append(index)
        self.inlets: list[list[Post]] = [[] for _ in range(count)]
        for gate in range(len(graph.gates)):
            for sign in (1, -1):
                post = self.post(gate, sign)
                self.inlets[post.ahead].append(post)

    def post(self, gate: int, sign: int) -> Post:
        behind, ahead = self.nodes(gate, sign)
        return Post(gate, sign, self.of_node[behind], self.of_node[ahead])

    def nodes(self, gate: int, sign: int) -> tuple[int, int]:
        """The nodes behind and ahead of a gate."""
        ends = self.graph.gates[gate]
        return (ends.back, ends.front) if sign > 0 else (ends.front, ends.back)

    def supply(self, nodes: Iterable[int]) -> Supply:
        neighbours = [[post.behind for post in inlets] for inlets in self.inlets]
        return Supply(neighbours, (self.of_node[node] for node in nodes))

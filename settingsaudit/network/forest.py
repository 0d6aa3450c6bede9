"""A depth-first spanning forest of the graph: trees, and the chords that close loops."""

from collections.abc import Container, Iterable

import numpy as np

from settingsaudit.network.faults import Indices
from settingsaudit.network.graph import Graph

NONE = -1


class Wiring:
    """Which nodes each branch joins. The branches are the graph's links, then its gates."""

    def __init__(self, graph: Graph) -> None:
        self.first_gate = len(graph.links)
        self.ends = [(link.start, link.end) for link in graph.links]
        self.ends += [(gate.back, gate.front) for gate in graph.gates]
        self.neighbours: list[list[tuple[int, int]]] = [[] for _ in graph.node_kv]
        for branch, (start, end) in enumerate(self.ends):
            self.neighbours[start].append((end, branch))
            self.neighbours[end].append((start, branch))


class Forest:
    """Nodes are ranked in the order of their visit, so a parent ranks below its children.

    Because the search is depth first, one end of every branch is an ancestor of the other.
    """

    def __init__(self, wiring: Wiring, roots: Iterable[int], absent: Container[int] = ()) -> None:
        self.wiring = wiring
        self.chords: list[int] = []
        # By rank:
        self.nodes: list[int] = []
        self.parents: list[int] = []  # a rank, or NONE
        self.branches: list[int] = []  # to the parent
        self.roots: list[int] = []  # a rank
        rank = [NONE] * len(wiring.neighbours)
        for root in roots:
            if rank[root] == NONE:
                self._grow(root, rank, absent)
        self.rank: Indices = np.array(rank, dtype=np.intp)  # by node; NONE where no root reaches it
        # The entry after the last rank stands for the nodes that are not reached.
        self._parents = np.array([*self.parents, NONE, NONE], dtype=np.intp)

    def _grow(self, root: int, rank: list[int], absent: Container[int]) -> None:
        first = len(self.nodes)
        waiting = [(root, NONE, NONE)]
        while waiting:
            node, parent, branch = waiting.pop()
            if rank[node] != NONE:
                self.chords.append(branch)
                continue
            here = rank[node] = len(self.nodes)
            self.nodes.append(node)
            self.parents.append(parent)
            self.branches.append(branch)
            self.roots.append(first)
            for other, onward in self.wiring.neighbours[node]:
                if rank[other] == NONE and onward not in absent:
                    waiting.append((other, here, onward))

    def common_ancestors(self, nodes: Indices) -> Indices:
        """[one of `nodes`, any node]: the rank of their nearest common ancestor, or NONE.

        It is the lowest parent among the nodes that are ranked between the two.
        """
        parents, own = self._parents, self.rank[nodes][:, None]
        later = np.arange(len(parents) - 1) - own
        after = np.minimum.accumulate(np.where(later > 0, parents[:-1], own), axis=1)
        before = np.minimum.accumulate(np.where(later < 0, parents[1:], own)[:, ::-1], axis=1)[:, ::-1]
        ancestors: Indices = np.minimum(after, before).take(self.rank, axis=1)
        return ancestors

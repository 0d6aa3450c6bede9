"""Which faults depend on an impedance that the study does not give.

Current drawn at a node flows in a branch only if some path from that node to a shunt crosses the
branch. Those branches are the blocks (biconnected components) between the node and the earth.
"""

from collections import defaultdict

import numpy as np

from settingsaudit.network.circuits import Circuit
from settingsaudit.network.faults import Mask
from settingsaudit.network.forest import NONE, Forest
from settingsaudit.text.problems import KeyPath


class Gaps:
    def __init__(self, forest: Forest, circuit: Circuit) -> None:
        self._forest = forest
        block = _blocks(forest, circuit)
        self._fields: dict[int, list[KeyPath]] = defaultdict(list)
        for branch, path in circuit.unknown.items():
            deeper = max(forest.rank[node] for node in forest.wiring.ends[branch])
            if deeper != NONE:
                self._fields[block[deeper]].append(path)
        # By rank: the nearest block towards the earth that has a gap. The last entry serves NONE.
        self._nearest = [NONE] * (len(block) + 1)
        for rank, top in enumerate(block):
            self._nearest[rank] = top if top in self._fields else self._nearest[forest.parents[top]]
        self.affected: Mask = np.array(self._nearest)[forest.rank] != NONE  # by node

    def fields(self, node: int) -> list[KeyPath]:
        found: list[KeyPath] = []
        top = self._nearest[self._forest.rank[node]]
        while top != NONE:
            found[:0] = self._fields[top]
            top = self._nearest[self._forest.parents[top]]
        return found


def _blocks(forest: Forest, circuit: Circuit) -> list[int]:
    """By rank: the lowest rank in the block of the branch to its parent."""
    reach = [NONE if node in circuit.shunt else rank for rank, node in enumerate(forest.nodes)]
    for chord in forest.chords:
        ancestor, deeper = sorted(int(forest.rank[node]) for node in forest.wiring.ends[chord])
        reach[deeper] = min(reach[deeper], ancestor)
    for rank in reversed(range(len(reach))):
        if (parent := forest.parents[rank]) != NONE:
            reach[parent] = min(reach[parent], reach[rank])
    block: list[int] = []
    for rank, parent in enumerate(forest.parents):
        block.append(block[parent] if reach[rank] < parent else rank)
    return block

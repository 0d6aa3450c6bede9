"""One sequence network, solved: entries of its bus impedance matrix Z, and each gate's share.

A tree is a ladder. With Y the admittance below a node, the voltage falls along the branch above it
by h = 1 / (1 + z·Y), which is sound for z = 0. With H the product of h from the root,
Z[a, b] = H[a]·H[b]·W[their common ancestor]. Chords then correct Z through the loop impedances.
"""

from functools import cached_property

import numpy as np

from settingsaudit.network.circuits import Circuit
from settingsaudit.network.faults import Indices, Phasors
from settingsaudit.network.forest import NONE, Forest
from settingsaudit.network.gaps import Gaps

# In a loop, no link has less than this part of its island's least impedance: parallel couplers share equally.
_LEAST_IMPEDANCE = 1e-8


class Ladder:
    def __init__(self, forest: Forest, circuit: Circuit) -> None:
        self.forest = forest
        self.circuit = circuit
        self.gaps = Gaps(forest, circuit) if circuit.unknown else None
        impedance = self._floored_impedances() if forest.chords else circuit.impedance
        self._sweep(impedance)
        if forest.chords:
            self._close_loops(impedance)

    def _floored_impedances(self) -> list[complex]:
        forest = self.forest
        admittance = np.bincount(forest.roots, [abs(self.circuit.shunt.get(n, 0)) for n in forest.nodes])
        least = np.append(_LEAST_IMPEDANCE / admittance[forest.roots], 0)[forest.rank].tolist()
        impedance = list(self.circuit.impedance)
        for branch, (start, _) in enumerate(forest.wiring.ends[: forest.wiring.first_gate]):
            if abs(impedance[branch]) < least[start]:
                impedance[branch] = complex(least[start], least[start])
        return impedance

    def _sweep(self, impedance: list[complex]) -> None:
        forest, ratios = self.forest, self.circuit.ratio
        count = len(forest.nodes)
        below = [self.circuit.shunt.get(node, 0j) for node in forest.nodes]
        fall, series = [1 + 0j] * count, [0j] * count
        for rank in reversed(range(count)):
            parent, branch = forest.parents[rank], forest.branches[rank]
            if parent == NONE:
                series[rank] = 1 / below[rank]
                continue
            z, ratio = impedance[branch], ratios.get(branch, 1.0)
            if ratio != 1 and forest.wiring.ends[branch][0] == forest.nodes[rank]:
                z, ratio = z / ratio**2, 1 / ratio
            h = 1 / (1 + z * below[rank])
            below[parent] += below[rank] * h * ratio * ratio
            fall[rank], series[rank] = h * ratio, z * h
        # Each list's last entry is read at the rank NONE.
        product, weight = [1 + 0j] * (count + 1), [0j] * (count + 1)
        for rank, parent in enumerate(forest.parents):
            h = product[rank] = product[parent] * fall[rank]
            weight[rank] = weight[parent] + series[rank] / (h * h)
        self._below: Phasors = np.array([*below, 0j])[forest.rank]
        self._product: Phasors = np.array(product)[forest.rank]
        self._weight: Phasors = np.array(weight)

    def _tree_rows(self, nodes: Indices, ancestors: Indices) -> Phasors:
        return self._weight[ancestors] * self._product[nodes, None] * self._product

    def _close_loops(self, impedance: list[complex]) -> None:
        chords = self.forest.chords
        self._chord_ends = np.array([self.forest.wiring.ends[chord] for chord in chords]).T
        self._chord_ratio = np.array([self.circuit.ratio.get(chord, 1.0) for chord in chords])
        starts, ends = (self._tree_rows(at, self.forest.common_ancestors(at)) for at in self._chord_ends)
        # [chord, node], for a unit current into the node: across the open chord, and in the closed one.
        self._chord_voltage = starts * self._chord_ratio[:, None] - ends
        loops = self._across_chords(self._chord_voltage) + np.diag([impedance[chord] for chord in chords])
        self._chord_current = np.linalg.solve(loops, self._chord_voltage)

    def _across_chords(self, rows: Phasors) -> Phasors:
        across: Phasors = rows[:, self._chord_ends[0]] * self._chord_ratio - rows[:, self._chord_ends[1]]
        return across

    def _with_loops(self, rows: Phasors) -> Phasors:
        """Any response of the trees to a current at each node, once the chords are closed."""
        if not self.forest.chords:
            return rows
        return rows - self._across_chords(rows) @ self._chord_current

    def entries(self, first: Indices, second: Indices) -> Phasors:
        """Z[first, second], for pairs that are one node or the ends of one branch; 0 where not reached."""
        ancestor = np.minimum(self.forest.rank[first], self.forest.rank[second])
        entries: Phasors = self._product[first] * self._product[second] * self._weight[ancestor]
        if self.forest.chords:
            entries -= np.einsum("cn,cn->n", self._chord_voltage[:, first], self._chord_current[:, second])
        return entries

    def shares(self, branches: list[int]) -> Phasors:
        """[branch, node]: the current from the branch's start to its end, for a unit drawn at the node."""
        forest = self.forest
        ends = np.array([forest.wiring.ends[branch] for branch in branches])
        ranks = forest.rank[ends]
        downward = ranks[:, 1] > ranks[:, 0]
        child, child_rank = np.where(downward, ends[:, 1], ends[:, 0]), ranks.max(axis=1)
        in_tree = (
            np.array([NONE if rank == NONE else forest.branches[rank] for rank in child_rank]) == branches
        )
        sign = (np.where(downward, 1, -1) * in_tree)[:, None]
        ancestors = forest.common_ancestors(child)
        # All that is drawn below the gate, less what the shunts below it supply.
        rows = (
            np.where(ancestors == child_rank[:, None], sign / self._product[child, None], 0) * self._product
        )
        if self._below[child].any():
            rows -= sign * self._below[child, None] * self._tree_rows(child, ancestors)
        rows = self._with_loops(rows)
        for row, branch in enumerate(branches):
            if branch in forest.chords:
                rows[row] = -self._chord_current[forest.chords.index(branch)]
        return self._with_transfers(rows) if self.circuit.transfers else rows

    def _with_transfers(self, rows: Phasors) -> Phasors:
        hv = [transfer.hv for transfer in self.circuit.transfers]
        at_hv = rows[:, hv]
        if not at_hv.any():
            return rows
        rows = rows + at_hv @ self.transferred
        if self.gaps:
            rows[((rows[:, hv] != 0) & self.gaps.affected[hv]) @ (self.transferred != 0)] = np.nan
        return rows

    @cached_property
    def transferred(self) -> Phasors:
        """[transfer, node]: the current drawn at its HV terminal, through any chain of transformers."""
        lv, admittance, hv, gain = (np.array(column) for column in zip(*self.circuit.transfers, strict=True))
        voltage = self._with_loops(self._tree_rows(lv, self.forest.common_ancestors(lv)))
        direct = (gain * admittance)[:, None] * voltage
        return np.asarray(np.linalg.solve(np.eye(len(hv)) - direct[:, hv], direct), dtype=np.complex128)

"""The network with one set of gates open, solved in both cases, and the currents of faults on it."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from settingsaudit.network.circuits import Circuit
from settingsaudit.network.faults import ONE_PHASE, Currents, Faults, Floats, Indices, Mask, Phasors
from settingsaudit.network.forest import NONE, Forest
from settingsaudit.network.ladder import Ladder
from settingsaudit.network.layout import Layout
from settingsaudit.network.symmetrical import largest_phase, sequence_currents
from settingsaudit.text.problems import KeyPath

POSITIVE, NEGATIVE, ZERO, EARTH_DIRECTION = range(4)

_SHORT_LINE = 0.08
_DUST = 1e-7  # of the fault's own current
# In gates × nodes: up to the first, all gates are solved together; up to the second, they are kept.
_FEW_SHARES = 20_000
_MANY_SHARES = 200_000


class Solution:
    """Its tables hold the max case and then, where that differs, the min case."""

    def __init__(self, layout: Layout, opened: frozenset[int]) -> None:
        self._layout = layout
        absent = {layout.wiring.first_gate + gate for gate in opened}
        zero = layout.circuits[0].zero
        live = Forest(layout.wiring, sorted(layout.graph.supply_nodes), absent)
        earthed = Forest(layout.wiring, [*sorted(zero.earthed), *zero.shunt], absent | zero.blocked)
        self._distinct: list[Ladder] = []
        self._ladders = [  # [sequence][case]
            [self._solve(forest, circuits[sequence]) for circuits in layout.circuits]
            for sequence, forest in enumerate((live, live, earthed))
        ]
        if len(zero.shunt) > len(zero.earthed) or zero.propagation:
            # Charging current opposes an inductive one, so its phase does not tell where the fault lies.
            self._ladders.append([self._solve(earthed, zero.resistive())] * len(layout.circuits))
        self._live: Mask = live.rank[layout.span_ends[0]] != NONE
        self._earthed: Mask = self._live & (earthed.rank[layout.span_ends[0]] != NONE)
        self._impedances = self._tabulate()
        self._shares: dict[int, Phasors] = {}

    def _solve(self, forest: Forest, circuit: Circuit) -> Ladder:
        for ladder in self._distinct:
            if ladder.forest is forest and ladder.circuit == circuit:
                return ladder
        self._distinct.append(Ladder(forest, circuit))
        return self._distinct[-1]

    def _tabulate(self) -> Phasors:
        """[term, sequence, case and span]: Z = a²·start + b²·end + a·b·between, for the weights a and b."""
        start, end = self._layout.span_ends
        first, second = np.concatenate([start, end, start]), np.concatenate([start, end, end])
        terms = {}
        for ladder in {ladder for ladders in self._ladders[:EARTH_DIRECTION] for ladder in ladders}:
            entries = ladder.entries(first, second).reshape(3, -1)
            entries[2] = 2 * entries[2] + self._layout.span_impedances(ladder.circuit)
            # Where no current can flow, any impedance that can be divided by will do.
            entries[:, ladder.forest.rank[start] == NONE] = [[1], [1], [2]]
            terms[ladder] = entries
        by_sequence = [
            np.hstack([terms[ladder] for ladder in row]) for row in self._ladders[:EARTH_DIRECTION]
        ]
        return np.stack(by_sequence, axis=1)

    def _gate_shares(self, gates: Sequence[int], nodes: Indices) -> Phasors:
        """[gate, sequence, span's end, fault]."""
        layout = self._layout
        if not all(gate in self._shares for gate in gates):
            node_count, gate_count = len(layout.graph.node_kv), len(layout.graph.gates)
            if len(self._shares) * node_count > _MANY_SHARES:
                self._shares.clear()
            wanted = range(gate_count) if gate_count * node_count <= _FEW_SHARES else gates
            self._solve_shares([gate for gate in wanted if gate not in self._shares])
        shares = np.empty((len(gates), len(self._ladders), *nodes.shape), dtype=np.complex128)
        for row, gate in zip(shares, gates, strict=True):
            self._shares[gate].take(nodes, axis=1, out=row, mode="clip")
        return shares

    def _solve_shares(self, gates: list[int]) -> None:
        layout = self._layout
        branches = [layout.wiring.first_gate + gate for gate in gates]
        solved = {ladder: ladder.shares(branches) for ladder in self._distinct}
        shares = np.concatenate([solved[ladder] for row in self._ladders for ladder in row], axis=1)
        shares = shares.reshape(len(gates), len(self._ladders), -1)
        if (signs := layout.negative_sequence_signs) is not None:
            shares[:, NEGATIVE] *= signs[layout.gate_nodes[gates], None] * np.tile(
                signs, len(layout.circuits)
            )
        self._shares.update(zip(gates, shares, strict=True))

    def _weights(self, place: Indices, fraction: Floats) -> Phasors:
        """[sequence, span's end, fault]: how a current drawn along a span divides between its ends."""
        weights = np.empty((len(self._ladders), 2, len(fraction)), dtype=np.complex128)
        weights[:, 0], weights[:, 1] = 1 - fraction, fraction
        if self._layout.propagation is not None:
            weights[ZERO] = _along_distributed_line(self._layout.propagation[place], weights[ZERO].real)
        return weights

    def _driving_point(self, place: Indices, weights: Phasors) -> Phasors:
        """[sequence, fault]."""
        start, end, between = self._impedances.take(place, axis=2)
        a, b = weights[:EARTH_DIRECTION, 0], weights[:EARTH_DIRECTION, 1]
        impedances: Phasors = a * (a * start + b * between) + b * b * end
        return impedances

    def _place(self, faults: Faults) -> Indices:
        layout = self._layout
        return (
            faults.span + faults.case * len(layout.graph.spans) if len(layout.circuits) > 1 else faults.span
        )

    def shares(self, faults: Faults, gate: int) -> Phasors:
        place = self._place(faults)
        (at_ends,) = self._gate_shares([gate], self._layout.place_ends[:, place])
        shares: Phasors = (at_ends * self._weights(place, faults.fraction))[POSITIVE].sum(axis=0)
        return shares

    def currents(self, faults: Faults, gates: Sequence[int]) -> Currents:
        layout, span, place = self._layout, faults.span, self._place(faults)
        weights = self._weights(place, faults.fraction)
        z1, z2, z0 = self._driving_point(place, weights)
        to_earth = (faults.type >= ONE_PHASE) & self._earthed[span]
        admittance = to_earth / (z0 + faults.resistance_ohm * layout.earth_path_per_ohm[span])
        drawn = sequence_currents(faults.type, z1, z2, admittance)
        drawn *= layout.voltage_factor[place] * self._live[span]
        total = largest_phase(*drawn)

        nodes = layout.place_ends.take(place, axis=1)
        at_ends = self._gate_shares(gates, nodes)
        at_ends *= weights
        shares = at_ends[:, :, 0] + at_ends[:, :, 1]
        if self._affected is not None:
            shares[:, ZERO:, ~to_earth] = 0
        phase, earth = _gate_currents(shares, drawn, _DUST * total)
        if self._affected is not None:
            affected = (self._affected.take(nodes, axis=1) & (weights[POSITIVE] != 0)).any(axis=1)
            unknown = affected[0] | (affected[1] & to_earth)
            for values in (total, phase, earth):
                values[unknown & (values != 0)] = np.nan
        base_a = layout.gate_base_a.take(gates)[:, None] if len(gates) else 1.0
        return Currents(total * layout.span_base_a[span], phase * base_a, earth * base_a)

    @cached_property
    def _affected(self) -> Mask | None:
        """[positive or zero sequence, case and node]: it depends on an unknown impedance."""
        if not any(ladder.gaps for ladder in self._distinct):
            return None
        nowhere = np.zeros(len(self._layout.graph.node_kv), dtype=bool)
        rows = (self._ladders[POSITIVE], self._ladders[ZERO])
        return np.array([np.hstack([x.gaps.affected if x.gaps else nowhere for x in row]) for row in rows])

    def missing(self, span: int, earth: bool) -> tuple[KeyPath, ...]:
        ends = self._layout.span_ends[:, span].tolist()
        # The max case's motors can only add to the paths that carry current.
        positive, zero = self._ladders[POSITIVE][0], self._ladders[ZERO][0]
        found = [path for node in ends for path in positive.gaps.fields(node)] if positive.gaps else []
        if earth and zero.gaps and self._earthed[span]:
            for index, transfer in enumerate(zero.circuit.transfers):
                if zero.transferred[index, ends[0]]:
                    ends.append(transfer.hv)
            found += [path for node in ends for path in zero.gaps.fields(node)]
        return tuple(dict.fromkeys(found))

    def variation(self) -> Floats:
        layout = self._layout
        cases = len(layout.circuits)
        place = np.arange(cases * len(layout.graph.spans))
        start, middle, end = (
            self._driving_point(place, self._weights(place, np.full(len(place), fraction)))
            for fraction in (0.0, 0.5, 1.0)
        )
        change = np.abs(middle - start) + np.abs(end - middle)
        scales = [(np.abs(z1), np.abs(2 * z1 + z0)) for z1, _, z0 in (start, middle, end)]
        relative = change[[POSITIVE, ZERO]] / np.min(scales, axis=0)
        for row, sequence in zip(relative, (POSITIVE, ZERO), strict=True):
            series = np.hstack([layout.span_impedances(x.circuit) for x in self._ladders[sequence]])
            np.maximum(row, _shift_between_ends(self._impedances[:, sequence], series), out=row)
        known = np.tile([self._live, self._earthed], cases) & (layout.place_ends[0] != layout.place_ends[1])
        if self._affected is not None:
            known &= ~self._affected[:, layout.place_ends].any(axis=1)
            known[1] &= known[0]
        largest: Floats = (relative * known).reshape(2 * cases, -1).max(axis=0)
        return largest


def _along_distributed_line(gamma: Phasors, part: Floats) -> Phasors:
    """sinh(gamma × part) ÷ sinh(gamma). On a short line its series is quicker, and right to 1e-9."""
    if np.abs(gamma).max(initial=0.0) > _SHORT_LINE:
        return np.divide(
            np.sinh(gamma * part), np.sinh(gamma), out=part.astype(np.complex128), where=gamma != 0
        )
    square, shortfall = gamma * gamma, part * part - 1
    series: Phasors = part + square * (part * shortfall / 6) * (1 + square * (0.05 * shortfall - 1 / 15))
    return series


def _gate_currents(shares: Phasors, drawn: Phasors, dust: Floats) -> tuple[Floats, Floats]:
    """The signed phase and residual currents, [gate, fault]."""
    positive, negative, zero = (shares[:, sequence] * drawn[sequence] for sequence in range(3))
    phase, earth = largest_phase(positive, negative, zero), 3 * np.abs(zero)
    earth_direction = shares[:, -1].real
    phase_direction = shares[:, POSITIVE].real
    phase_direction = np.where(np.abs(phase_direction) > _DUST, phase_direction, earth_direction)
    return (
        np.where(phase <= dust, 0.0, np.copysign(phase, phase_direction)),
        np.where(earth <= dust, 0.0, np.copysign(earth, earth_direction)),
    )


def _shift_between_ends(terms: Phasors, series: Phasors) -> Floats:
    """How much of a fault's current changes ends as the fault moves along each span."""
    start, end, between = terms
    # start + end − between is the impedance across the span's ends, less the span's own.
    beside = np.abs(start + end - between)
    size = np.abs(series)
    shift: Floats = np.divide(beside, size, out=np.zeros(len(size)), where=size > _DUST * np.abs(start))
    return shift

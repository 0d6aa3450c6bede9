"""The fault engine: the currents of any fault in one scenario of a study."""

from collections.abc import Sequence
from functools import cached_property
from math import isnan

import numpy as np

from settingsaudit.network.faults import ONE_PHASE, Currents, Fault, Faults, Floats, Indices, Mask, Phasors
from settingsaudit.network.forest import Forest
from settingsaudit.network.impedances import passes_earth_current
from settingsaudit.network.layout import Layout
from settingsaudit.network.solution import Solution
from settingsaudit.network.topology import SAME_PLACE, build_graph
from settingsaudit.study.model import CASES, FAULT_TYPES, Study
from settingsaudit.text.problems import KeyPath

_KEPT_NODES = 20_000  # summed over the solutions with open gates that are kept


class Network:
    """It uses the devices' positions, and never their settings. `scenario` None is the normal state."""

    def __init__(self, study: Study, scenario: str | None = None) -> None:
        self.study = study
        self.scenario = scenario
        self.graph = build_graph(study, scenario)
        self._layout = Layout(study, scenario, self.graph)
        self._has_supply = bool(study.sources or study.generators)
        self._solutions: dict[frozenset[int], Solution] = {}

    @cached_property
    def _intact(self) -> Solution:
        return Solution(self._layout, frozenset())

    def _solution(self, opened: frozenset[int]) -> Solution:
        if not opened:
            return self._intact
        solution = self._solutions.pop(opened, None) or Solution(self._layout, opened)
        if len(self._solutions) * len(self.graph.node_kv) > _KEPT_NODES:
            del self._solutions[next(iter(self._solutions))]
        self._solutions[opened] = solution
        return solution

    def currents(
        self, faults: Faults, gates: Sequence[int], opened: frozenset[int] = frozenset()
    ) -> Currents:
        """`opened` holds the gates that have tripped. A fault that no source or generator reaches draws 0."""
        if not self._has_supply:
            shape = (len(gates), len(faults))
            return Currents(np.full(len(faults), np.nan), np.full(shape, np.nan), np.full(shape, np.nan))
        return self._solution(opened).currents(faults, gates)

    def shares(self, faults: Faults, gate: int) -> Phasors:
        """The part of each fault's positive-sequence current that flows forward through the gate."""
        return self._intact.shares(faults, gate)

    def missing(self, span: int, earth: bool) -> tuple[KeyPath, ...]:
        """The fields whose absence makes the currents of a phase or an earth fault NaN on this span."""
        return self._intact.missing(span, earth) if self._has_supply else (("sources",),)

    def variation(self) -> Floats:
        """By span: about how much any current changes along it, as a ratio. 0 on points and where unknown."""
        return self._variation

    @cached_property
    def _variation(self) -> Floats:
        return self._intact.variation()

    def earthing_island(self) -> Indices:
        """By node: nodes that share a label can exchange zero-sequence current."""
        return self._islands

    @cached_property
    def _islands(self) -> Indices:
        links, transformers = self.graph.links, self.study.transformers
        blocked = self._layout.circuits[0].zero.blocked
        barriers = {link for link in blocked if not passes_earth_current(transformers[links[link].element])}
        forest = Forest(self._layout.wiring, range(len(self.graph.node_kv)), barriers)
        return np.array(forest.roots, dtype=np.intp)[forest.rank]

    def is_earthed(self, node: int) -> bool:
        """Whether the node's island has an earthed neutral. Capacitance alone does not count."""
        return bool(self._earthed[node])

    @cached_property
    def _earthed(self) -> Mask:
        earthed = np.zeros(len(self._islands), dtype=bool)
        earthed[self._islands[list(self._layout.circuits[0].zero.earthed)]] = True
        return earthed[self._islands]

    def cases_differ(self) -> bool:
        """False where the min and the max case have the same impedances."""
        return len(self._layout.circuits) > 1

    def locate(self, element: str, km: float | None = None) -> tuple[int, float]:
        """A span and the fraction along it. At a device's own position, it is on the protected side."""
        graph = self.graph
        if element not in self.study.lines:
            own = graph.spans_of[element]
            return (own[0] if own else self._point(graph.node_of[element])), 0.0
        slack_km = SAME_PLACE * self.study.lines[element].length_km
        km = km or 0.0
        pieces = [index for index in graph.spans_of[element] if graph.spans[index].kind == "line"]
        for index in pieces:
            start_km, end_km = graph.spans[index].from_km or 0.0, graph.spans[index].to_km or 0.0
            if km < end_km - slack_km:
                return index, max(0.0, (km - start_km) / (end_km - start_km))
        node = end = graph.spans[pieces[-1]].end
        for gate in graph.gates:
            if gate.back == node and self._is_at_a_distance(gate.device, element):
                node = gate.front
        return (pieces[-1], 1.0) if node == end else (self._point(node), 0.0)

    def _is_at_a_distance(self, name: str, line: str) -> bool:
        device = self.study.devices[name]
        return device.element == line and device.at_bus is None

    def _point(self, node: int) -> int:
        return next(index for index, span in enumerate(self.graph.spans) if span.start == span.end == node)

    def fault(self, faults: Faults, index: int, current_a: float | None) -> Fault:
        """One of a batch, as it is reported."""
        span, kind = self.graph.spans[faults.span.item(index)], faults.type.item(index)
        return Fault(
            element=span.element,
            km=span.km_at(faults.fraction.item(index)),
            type=FAULT_TYPES[kind],
            case=CASES[faults.case.item(index)],
            scenario=self.scenario,
            current_a=None if current_a is None or isnan(current_a) else float(current_a),
            resistance_ohm=faults.resistance_ohm.item(index) if kind >= ONE_PHASE else 0.0,
        )

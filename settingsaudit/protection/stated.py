"""Currents from a study's stated fault levels, for places where the network cannot be computed."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from settingsaudit.network.faults import ONE_PHASE, THREE_PHASE, TWO_PHASE, Currents, Faults, Floats
from settingsaudit.network.graph import Graph, Span
from settingsaudit.protection.bays import bay_of
from settingsaudit.protection.regions import components
from settingsaudit.study.model import CASES, FAULT_TYPES, StatedFault, Study

_SAME_PLACE_KM = 1e-9


def assumed_supply_nodes(study: Study, graph: Graph) -> frozenset[int]:
    """Where a study with no source is taken to be fed.

    These are the buses that nothing leads to, and the far end of a line if a device there is
    stated to see faults on it.
    """
    led_to = {line.to_bus for line in study.lines.values()}
    led_to |= {transformer.lv for transformer in study.transformers.values()}
    led_to |= {coupler.to_bus for coupler in study.couplers.values()}
    buses = [bus for bus in study.buses if bus not in led_to] or list(study.buses)[:1]
    for stated in study.stated_faults:
        device = study.devices.get(stated.seen_by or "")
        line = study.lines.get(stated.element)
        bay = bay_of(study, device) if device and device.element == stated.element else None
        if line and bay and bay.bus == line.to_bus:
            buses.append(bay.bus)
    return frozenset(graph.node_of[bus] for bus in buses if bus in graph.node_of)


class StatedLevels:
    """Interpolates linearly between stated points, and gives NaN beyond them."""

    def __init__(self, study: Study, graph: Graph, supply_nodes: frozenset[int]) -> None:
        self._study, self._graph, self._supply_nodes = study, graph, supply_nodes
        self._sides = cache(self._sides_of)
        self._points = cache(self._points_on)

    def knots(self, span: Span) -> list[float]:
        """The fractions of a span at which a level is stated."""
        if span.from_km is None or span.to_km is None or span.from_km == span.to_km:
            return []
        places_km = (s.km for s in self._study.stated_faults if s.element == span.element)
        fractions = ((km - span.from_km) / (span.to_km - span.from_km) for km in places_km if km is not None)
        return [fraction for fraction in fractions if 0 < fraction < 1]

    def fill(self, computed: Currents, faults: Faults, gates: Sequence[int]) -> Currents:
        """`computed`, with stated levels in place of what it does not know."""
        filled = Currents(computed.fault_a.copy(), computed.phase_a.copy(), computed.earth_a.copy())
        unknown = np.isnan(computed.fault_a)
        groups = np.stack([faults.span, faults.type, faults.case], axis=1)
        for span, kind, case in np.unique(groups[unknown], axis=0).tolist():
            chosen = np.flatnonzero(unknown & (groups == (span, kind, case)).all(axis=1))
            fraction = np.where(faults.resistance_ohm[chosen] > 0, np.nan, faults.fraction[chosen])
            total_a = self._level_a(span, None, kind, case, fraction)
            filled.fault_a[chosen] = total_a
            for row, gate in enumerate(gates):
                stated_a = self._sign(gate, span) * self._level_a(span, gate, kind, case, fraction)
                share = self._share(gate, span) * self._turns(gate, span, kind)
                phase_a = np.where(np.isnan(stated_a), share * total_a if share else 0.0, stated_a)
                filled.phase_a[row, chosen] = phase_a
                filled.earth_a[row, chosen] = self._residual_a(gate, span, kind, phase_a)
        return filled

    def _residual_a(self, gate: int, span: int, kind: int, phase_a: Floats) -> Floats:
        if kind in (THREE_PHASE, TWO_PHASE):
            return np.zeros_like(phase_a)
        if kind == ONE_PHASE and self._turns(gate, span, kind) == 1:
            return phase_a
        return np.where(phase_a == 0, 0.0, np.nan)

    def _level_a(self, span: int, gate: int | None, kind: int, case: int, fraction: Floats) -> Floats:
        points = self._points(span, gate, kind, case)
        if not points:
            return np.full(fraction.shape, np.nan)
        place = self._graph.spans[span]
        start_km, end_km = place.from_km or 0.0, place.to_km or 0.0
        km = start_km + fraction * (end_km - start_km)
        places_km, levels_a = np.array(points).T
        inside = (km >= places_km[0] - _SAME_PLACE_KM) & (km <= places_km[-1] + _SAME_PLACE_KM)
        return np.where(inside, np.interp(km, places_km, levels_a), np.nan)

    def _points_on(self, span: int, gate: int | None, kind: int, case: int) -> list[tuple[float, float]]:
        """(km, A) along the span's element, as the gate sees it or, with no gate, in total."""
        place, points = self._graph.spans[span], {}
        # A level stated for this very case comes last, and so replaces one stated for both.
        for stated in sorted(self._study.stated_faults, key=lambda stated: stated.case is not None):
            km = self._km_of(stated, place)
            level_a = stated.currents_a.get(FAULT_TYPES[kind])
            if km is None or level_a is None or stated.case not in (None, CASES[case]):
                continue
            seer = self._graph.gate_of.get(stated.seen_by or "")
            if gate is not None:
                applies = seer == gate
            elif seer is None:
                applies = stated.seen_by is None
            else:
                applies = abs(self._share(seer, span)) == 1 and self._turns(seer, span, kind) == 1
            if applies:
                points[km] = level_a
        return sorted(points.items())

    def _km_of(self, stated: StatedFault, place: Span) -> float | None:
        """Where on the span's element the statement lies. A bus is also the end of its lines."""
        if stated.element == place.element:
            return stated.km or 0.0
        if line := self._study.lines.get(place.element):
            return {line.from_bus: 0.0, line.to_bus: line.length_km}.get(stated.element)
        if line := self._study.lines.get(stated.element):
            end_km = {line.from_bus: 0.0, line.to_bus: line.length_km}.get(place.element)
            if end_km is not None and abs((stated.km or 0.0) - end_km) <= _SAME_PLACE_KM:
                return 0.0
        return None

    def _sides_of(self, gate: int) -> list[int]:
        graph = self._graph
        edges = [(link.start, link.end) for link in graph.links]
        edges += [(other.back, other.front) for index, other in enumerate(graph.gates) if index != gate]
        return components(len(graph.node_kv), edges)

    def _share(self, gate: int, span: int) -> float:
        """The signed part of a fault's current that passes the gate: 0, ±1, or NaN where paths share it."""
        side, ends = self._sides(gate), self._graph.gates[gate]
        here, back, front = side[self._graph.spans[span].start], side[ends.back], side[ends.front]
        fed = {side[node] for node in self._supply_nodes}
        if here not in (back, front) or (front if here == back else back) not in fed:
            return 0.0
        return np.nan if here in fed else self._sign(gate, span)

    def _sign(self, gate: int, span: int) -> int:
        side, ends = self._sides(gate), self._graph.gates[gate]
        place = self._graph.spans[span]
        if side[ends.back] == side[ends.front]:
            return -1 if ends.back in (place.start, place.end) else 1
        return 1 if side[place.start] == side[ends.front] else -1

    def _turns(self, gate: int, span: int, kind: int) -> float:
        """Only a three-phase current can be referred through a transformer without its impedances."""
        graph = self._graph
        ratio = graph.node_kv[graph.spans[span].start] / graph.node_kv[graph.gates[gate].back]
        return ratio if ratio == 1 or kind == THREE_PHASE or self._share(gate, span) == 0 else np.nan

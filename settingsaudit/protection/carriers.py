"""Which devices can carry any current for a fault, so that a large network's others are never solved."""

from collections.abc import Iterable, Iterator

from settingsaudit.network.graph import Graph
from settingsaudit.network.impedances import neutral_ohm
from settingsaudit.protection.regions import Supply
from settingsaudit.study.model import Study


class Carriers:
    """Current flows only along paths from something that can drive it to the fault."""

    def __init__(self, study: Study, graph: Graph) -> None:
        self._edges: list[list[tuple[int, int | None]]] = [[] for _ in graph.node_kv]
        joints: list[tuple[int, int, int | None]] = [(link.start, link.end, None) for link in graph.links]
        joints += [(gate.back, gate.front, index) for index, gate in enumerate(graph.gates)]
        for first, second, gate in joints:
            self._edges[first].append((second, gate))
            self._edges[second].append((first, gate))
        neighbours = [[node for node, _ in edges] for edges in self._edges]
        supply = Supply(neighbours, graph.supply_nodes)
        self._driven = Supply(neighbours, {*graph.supply_nodes, *_other_drivers(study, graph, supply)})

    def gates(self, nodes: Iterable[int]) -> list[int]:
        """The gates that may carry current for a fault at or between these nodes."""
        seen = set(nodes)
        pending, gates = list(seen), set()
        while pending:
            node = pending.pop()
            for other, gate in self._edges[node]:
                if self._driven.reaches(other, avoiding=node):
                    gates.add(gate)
                    if other not in seen:
                        seen.add(other)
                        pending.append(other)
        return sorted(gate for gate in gates if gate is not None)


def _other_drivers(study: Study, graph: Graph, supply: Supply) -> Iterator[int]:
    """Motors, capacitance to earth, and earthed neutrals on the side from which a transformer is fed."""
    yield from (graph.node_of[name] for name in study.motors if name in graph.node_of)
    for link in graph.links:
        if transformer := study.transformers.get(link.element):
            if neutral_ohm(transformer, "hv") is not None:
                yield link.start
            if neutral_ohm(transformer, "lv") is not None and supply.reaches(link.end, avoiding=link.start):
                yield link.end
        elif (line := study.lines.get(link.element)) and any(s.c0_farad_per_km for s in line.sections):
            yield from (link.start, link.end)

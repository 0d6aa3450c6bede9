"""What lies beyond each branch of one scenario's network, seen from its sources. It uses no setting."""

from collections.abc import Callable, Hashable, Iterator
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar

import numpy as np

from settingsaudit.network.faults import Faults, Floats, Indices
from settingsaudit.network.forest import NONE, Forest, Wiring
from settingsaudit.network.graph import Link
from settingsaudit.protection.regions import Post
from settingsaudit.protection.scheme import Scheme
from settingsaudit.study.elements import Transformer

_Arguments = ParamSpec("_Arguments")
_Value = TypeVar("_Value")


def per_scheme(
    function: Callable[Concatenate[Scheme, _Arguments], _Value],
) -> Callable[Concatenate[Scheme, _Arguments], _Value]:
    """Keeps each answer for as long as its scheme lives."""

    @wraps(function)
    def remembering(scheme: Scheme, /, *arguments: _Arguments.args, **named: _Arguments.kwargs) -> _Value:
        answers: dict[Hashable, _Value] = scheme.answers
        key = (function, arguments, *named.items())
        if key not in answers:
            answers[key] = function(scheme, *arguments, **named)
        return answers[key]

    return remembering


def posts_of(scheme: Scheme, device: str) -> list[Post]:
    """The directions in which the device protects; none where it is out of service or dead."""
    gate = scheme.graph.gate_of.get(device)
    return [] if gate is None else scheme.zones.posts[gate]


def upstream_gates(scheme: Scheme, region: int) -> list[int]:
    """Every gate through which a source can feed the region; no other can end a fault there."""
    gates, seen, pending = dict[int, None](), {region}, [region]
    for ahead in pending:
        for post in _fed_inlets(scheme, ahead):
            if scheme.zones.supply.reaches(post.behind, avoiding=region) or post.behind == post.ahead:
                gates[post.gate] = None
                pending += [] if post.behind in seen else [post.behind]
                seen.add(post.behind)
    return list(gates)


@per_scheme
def _fed_inlets(scheme: Scheme, region: int) -> list[Post]:
    return list(filter(scheme.zones.supply.feeds, scheme.regions.inlets[region]))


class SupplyTree:
    """Nodes are ranked depth first, so all that lies beyond a branch is one run of ranks."""

    def __init__(self, scheme: Scheme) -> None:
        self._study = study = scheme.network.study
        self._graph = graph = scheme.graph
        self.wiring = Wiring(graph)
        grid = [graph.node_of[name] for name in study.sources if name in graph.node_of]
        self.forest = forest = Forest(self.wiring, [*grid, *sorted(scheme.supply_nodes)])
        self._beyond = self._bridges()
        supplies = np.isin(forest.nodes, list(scheme.supply_nodes))
        self._supplies_before = [0, *np.cumsum(supplies).tolist()]
        self._junctions = {graph.node_of.get(name) for name in study.motors} | scheme.supply_nodes

    def beyond(self, branch: int, start: int) -> range | None:
        """The ranks to which only this branch leads from its node `start`; None in a loop."""
        ranks = self._beyond.get(branch)
        return ranks if ranks and self.forest.nodes[ranks.start] != start else None

    def fed_only_by(self, branch: int, start: int) -> range | None:
        """As `beyond`, but None too where a source or a generator lies there."""
        ranks = self.beyond(branch, start)
        before = self._supplies_before
        return ranks if ranks and before[ranks.stop] == before[ranks.start] else None

    def ends_of(self, post: Post) -> tuple[int, int, int]:
        """A post's branch, and the nodes behind and ahead of it."""
        branch = self.wiring.first_gate + post.gate
        behind, ahead = self.wiring.ends[branch][:: post.sign]
        return branch, behind, ahead

    def transformer_of(self, branch: int) -> Transformer | None:
        links = self._graph.links
        return self._study.transformers.get(links[branch].element) if branch < len(links) else None

    def turns(self, branch: int, start: int) -> float:
        """The amperes at a branch's node `start` for each ampere at its other node."""
        if (transformer := self.transformer_of(branch)) is None:
            return 1.0
        ratio = transformer.lv_voltage_kv / transformer.hv_voltage_kv
        return ratio if start == self._graph.links[branch].start else 1 / ratio

    def in_series(self, branch: int, node: int) -> Iterator[tuple[Link, int, float]]:
        """The links that carry all the current of a gate's branch, onward from one of its nodes.

        Each comes with its near node, and the gate's amperes for each ampere there. They end where
        the network forks, and at the next device that is not in the same bay.
        """
        first_gate, turns, in_bay, passed = self.wiring.first_gate, 1.0, True, {branch}
        buses = {self._graph.node_of.get(bus) for bus in self._bay_of(branch - first_gate)}
        while node not in self._junctions and len(self.wiring.neighbours[node]) == 2:
            ((onward, branch),) = (way for way in self.wiring.neighbours[node] if way[1] != branch)
            in_bay = in_bay and node not in buses and branch >= first_gate
            if branch in passed or (branch >= first_gate and not in_bay):
                return
            if branch < first_gate:
                yield self._graph.links[branch], node, turns
            passed.add(branch)
            node, turns = onward, turns * self.turns(branch, node)

    def _bay_of(self, gate: int) -> tuple[str, ...]:
        device = self._study.devices[self._graph.gates[gate].device]
        line = self._study.lines.get(device.element)
        return tuple(filter(None, (line.from_bus, line.to_bus) if line else (device.at_bus,)))

    def _bridges(self) -> dict[int, range]:
        forest = self.forest
        lowest, stops = list(range(len(forest.nodes))), list(range(1, len(forest.nodes) + 1))
        for chord in forest.chords:
            ancestor, deeper = sorted(int(forest.rank[node]) for node in self.wiring.ends[chord])
            lowest[deeper] = min(lowest[deeper], ancestor)
        bridges = {}
        for rank in reversed(range(len(forest.nodes))):
            if (parent := forest.parents[rank]) != NONE:
                lowest[parent] = min(lowest[parent], lowest[rank])
                stops[parent] = max(stops[parent], stops[rank])
                if lowest[rank] == rank:
                    bridges[forest.branches[rank]] = range(rank, stops[rank])
        return bridges


@per_scheme
def supply_tree(scheme: Scheme) -> SupplyTree:
    return SupplyTree(scheme)


@per_scheme
def span_ends(scheme: Scheme) -> Indices:
    """[start or end, span]: the nodes."""
    return np.array([(span.start, span.end) for span in scheme.graph.spans], dtype=np.intp).T


def faults_at(scheme: Scheme, nodes: Indices | list[int], types: list[int], cases: list[int]) -> Faults:
    """Bolted faults at these nodes, of each type in each case."""
    node, kind, case = (a.ravel() for a in np.meshgrid(nodes, types, cases, indexing="ij"))
    spans, fractions = _places(scheme)
    return Faults.bolted(spans[node], fractions[node], kind, case)


@per_scheme
def _places(scheme: Scheme) -> tuple[Indices, Floats]:
    """By node: a span on which it lies, a point for choice, and the fraction along it."""
    count, (starts, ends) = len(scheme.graph.node_kv), span_ends(scheme)
    spans, fractions = np.zeros(count, dtype=np.intp), np.ones(count)
    spans[ends] = np.arange(len(ends))
    spans[starts], fractions[starts] = np.arange(len(starts)), 0.0
    points = np.flatnonzero(starts == ends)
    spans[starts[points]] = points
    return spans, fractions

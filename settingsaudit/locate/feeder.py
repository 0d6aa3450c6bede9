"""The lines that lie beyond a device, as a tree."""

from math import pi

import numpy as np

from settingsaudit.locate.results import NotLocatedError, Site
from settingsaudit.network.faults import Faults, Floats, Indices, Phasors
from settingsaudit.network.forest import NONE, Forest, Wiring
from settingsaudit.network.impedances import neutral_ohm
from settingsaudit.text.messages import message


class Feeder:
    """Its arrays are by the rank of a node, and describe the branch that leads to it from the device.

    Where current can also come from beyond, it is not `radial` and holds the device's own line alone.
    """

    def __init__(self, site: Site, far_bus: str | None = None) -> None:
        self.site, graph = site, site.graph
        self._wiring = wiring = Wiring(graph)
        gate, own = graph.gates[site.gate], {wiring.first_gate + site.gate}
        self.looks_back = self._is_fed(gate.front) and not self._is_fed(gate.back)
        root = gate.back if self.looks_back else gate.front
        transformers = {b for b, link in enumerate(graph.links) if link.element in site.study.transformers}
        self.forest = Forest(wiring, [root], own | transformers)
        self.radial = not (self._is_fed(root) or self.forest.chords or self._has_earth_path(transformers))
        if not self.radial:
            self.forest = Forest(wiring, [root], own | transformers | self._other_lines(far_bus))
        links = [graph.links[b] if 0 <= b < wiring.first_gate else None for b in self.forest.branches]
        self.spans = np.array([NONE if x is None or x.span is None else x.span for x in links])
        self.lines: Indices = np.flatnonzero(self.spans != NONE)  # ranks
        if not len(self.lines):
            raise NotLocatedError(message("locate.no_line", device=site.device.name))
        self._read_constants()

    def _is_fed(self, node: int) -> bool:
        """Whether a source reaches the node other than through the device."""
        graph = self.site.graph
        reached = Forest(self._wiring, [node], {self._wiring.first_gate + self.site.gate}).nodes
        return not graph.supply_nodes.isdisjoint(reached)

    def _has_earth_path(self, transformers: set[int]) -> bool:
        links = [self.site.graph.links[branch] for branch in transformers]
        return any(
            self.forest.rank[link.start] != NONE
            and neutral_ohm(self.site.study.transformers[link.element], "hv") is not None
            for link in links
        )

    def _other_lines(self, far_bus: str | None) -> set[int]:
        """Every branch but the way to the far bus, or else but the device's own line."""
        graph, devices = self.site.graph, self.site.study.devices
        owners = [link.element for link in graph.links] + [devices[g.device].element for g in graph.gates]
        kept = {branch for branch, owner in enumerate(owners) if owner == self.site.device.element}
        if far_bus and far_bus in graph.node_of and not self.forest.chords:
            kept |= {self.forest.branches[rank] for rank in self.way_to(graph.node_of[far_bus])}
        return set(range(len(owners))) - kept

    def way_to(self, node: int) -> list[int]:
        """The ranks from the device to a node; none if it is not on the feeder."""
        way, rank = [], int(self.forest.rank[node])
        while rank != NONE:
            way.append(rank)
            rank = self.forest.parents[rank]
        return way[::-1]

    def _read_constants(self) -> None:
        study, count = self.site.study, len(self.spans)
        self.near_km: Floats = np.zeros(count)  # the line's own distance at the end nearer the device
        self.far_km: Floats = np.zeros(count)
        self.z_per_km: Phasors = np.zeros((count, 3), dtype=np.complex128)  # NaN where not given
        self.y_per_km: Phasors = np.zeros((count, 3), dtype=np.complex128)
        for rank in self.lines:
            span = self.site.graph.spans[self.spans[rank]]
            section = study.lines[span.element].sections[span.section]
            ends_km = (span.from_km or 0.0, span.to_km or 0.0)
            self.near_km[rank], self.far_km[rank] = ends_km[
                :: 1 if span.end == self.forest.nodes[rank] else -1
            ]
            given = (section.z1_ohm_per_km, section.z1_ohm_per_km, section.z0_ohm_per_km)
            self.z_per_km[rank] = [np.nan if z is None else z for z in given]
            self.y_per_km[rank] = 2j * pi * study.frequency_hz * (section.c0_farad_per_km or 0.0)
        self.length_km: Floats = np.abs(self.far_km - self.near_km)

    def from_device(self, values: Phasors | Floats) -> Phasors:
        """By rank: the sum of the branches' values, from the device to that node."""
        sums = values.astype(np.complex128)
        for rank, parent in enumerate(self.forest.parents[1:], 1):
            sums[rank] += sums[parent]
        return sums

    def ends(self) -> Floats:
        """By rank: an equal part for the end of each line that leads to no other."""
        leads_on = np.zeros(len(self.spans), dtype=bool)
        for rank in reversed(range(1, len(self.spans))):
            leads_on[self.forest.parents[rank]] |= leads_on[rank] or self.spans[rank] != NONE
        last = (self.spans != NONE) & ~leads_on
        parts: Floats = last / last.sum()
        return parts

    def element(self, rank: int) -> str:
        return self.site.graph.spans[int(self.spans[rank])].element

    def km_at(self, rank: int, fraction: float) -> float:
        return float(self.near_km[rank] + fraction * (self.far_km[rank] - self.near_km[rank]))

    def shares(self, ranks: Indices, fractions: Floats) -> Phasors:
        """[rank, point]: the part of a fault's current that comes through the device."""
        onward = (self.far_km > self.near_km)[ranks, None]
        spans, along = np.broadcast_arrays(
            self.spans[ranks, None], np.where(onward, fractions, 1 - fractions)
        )
        zeros = np.zeros(along.size, dtype=np.intp)
        faults = Faults(spans.ravel(), along.ravel(), zeros, zeros, np.zeros(along.size))
        return self.site.network.shares(faults, self.site.gate).reshape(along.shape)

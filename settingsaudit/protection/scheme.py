"""One scenario's network and zones, with the best currents that the study's data can give."""

from collections.abc import Container, Hashable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from settingsaudit.network.engine import Network
from settingsaudit.network.faults import ONE_PHASE, Currents, Faults, Floats, Indices, Mask
from settingsaudit.protection.regions import Regions
from settingsaudit.protection.stated import StatedLevels, assumed_supply_nodes
from settingsaudit.protection.zones import Zones
from settingsaudit.study.model import Study
from settingsaudit.text.problems import KeyPath


class Scheme:
    """It depends on where devices sit and look, but not on their pickups or times."""

    def __init__(self, study: Study, scenario: str | None, ever_fed: Container[tuple[str, int]]) -> None:
        self._study, self.scenario = study, scenario
        self.answers: dict[Hashable, Any] = {}  # what the rules have worked out from it alone
        self.network = Network(study, scenario)
        self.graph = graph = self.network.graph
        has_source = bool(study.sources or study.generators)
        supply_nodes = graph.supply_nodes if has_source else assumed_supply_nodes(study, graph)
        self.supply_nodes = supply_nodes
        self.solves = 0  # a measure of the work done so far that, unlike a clock, is the same every time
        self.regions = Regions(graph)
        self.zones = Zones(study, self.regions, supply_nodes, ever_fed)
        # Stated levels describe the normal state only.
        usable = study.stated_faults and scenario is None
        self.stated = StatedLevels(study, graph, supply_nodes) if usable else None

    def currents(
        self, faults: Faults, gates: Sequence[int], opened: frozenset[int] = frozenset()
    ) -> tuple[Currents, Mask]:
        """The currents, and the faults for which the network could not be computed."""
        self.solves += 1
        currents = self.network.currents(faults, gates, opened)
        uncomputed = np.isnan(currents.fault_a)
        if self.stated and not opened and uncomputed.any():
            currents = self.stated.fill(currents, faults, gates)
        if self._lacking_capacitance:
            self._forget_capacitive(currents, faults, gates, ~uncomputed)
        return currents, uncomputed

    def missing(self, span: int, earth: bool) -> tuple[KeyPath, ...]:
        """The fields without which the currents of a fault there are not known."""
        capacitances = self._lacking_capacitance.get(int(self.span_island[span]), ()) if earth else ()
        return self.network.missing(span, earth) or capacitances

    def gate_island(self, gate: int) -> int:
        return int(self._node_island[self.graph.gates[gate].back])

    @cached_property
    def span_island(self) -> Indices:
        """Earth stages see only the faults in their own gate's island."""
        return self._node_island[[span.start for span in self.graph.spans]]

    @cached_property
    def variation(self) -> Floats:
        return self.network.variation()

    @cached_property
    def _node_island(self) -> Indices:
        # A YNyn transformer passes some residual current, but too little for earth stages to answer for.
        levels = np.unique(self.graph.node_kv, return_inverse=True)[1]
        islands: Indices = self.network.earthing_island() * len(levels) + levels
        return islands

    @cached_property
    def _lacking_capacitance(self) -> dict[int, tuple[KeyPath, ...]]:
        """Unearthed islands whose earth-fault current is unknown, with the fields that would give it."""
        if not self.graph.supply_nodes:
            return {}
        spans = self.graph.spans
        islands = self.span_island.tolist()
        samples = dict(zip(islands, spans, strict=True))
        unearthed = {island for island, span in samples.items() if not self.network.is_earthed(span.start)}
        lacking: dict[int, dict[KeyPath, None]] = {}
        for island, span in zip(islands, spans, strict=True):
            line = self._study.lines[span.element] if span.kind == "line" else None
            if line and island in unearthed and line.sections[span.section].c0_farad_per_km is None:
                lacking.setdefault(island, {})["lines", span.element, "c0"] = None
        return {island: tuple(paths) for island, paths in lacking.items()}

    def _forget_capacitive(
        self, currents: Currents, faults: Faults, gates: Sequence[int], computed: Mask
    ) -> None:
        for row, gate in enumerate(gates):
            island = self.gate_island(gate)
            if island in self._lacking_capacitance:
                here = computed & (faults.type == ONE_PHASE) & (self.span_island[faults.span] == island)
                currents.earth_a[row, here] = np.nan

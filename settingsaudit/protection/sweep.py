"""Every fault in one region, and what the devices around it do if each of its guards sticks."""

from collections.abc import Mapping
from copy import copy

import numpy as np

from settingsaudit.network.faults import Faults, Indices
from settingsaudit.protection.readings import Gauge
from settingsaudit.protection.refinement import next_places, worth_keeping
from settingsaudit.protection.sampling import Samples
from settingsaudit.protection.scheme import Scheme
from settingsaudit.protection.sequence import Panel, Run, State
from settingsaudit.study.devices import PROTECTIONS, Device

_GUESSING_ROUNDS = (0, 1, 3)  # the others cut evenly, which also finds a step that is at no threshold
_MOST_ROUNDS = 9
_WORTH_THINNING = 2  # times the coarse grid's size


def watched_gates(scheme: Scheme, devices: Mapping[str, Device], region: int) -> list[int]:
    """The region's own devices, their backups and bystanders, and whoever can block one of them."""
    zones, graph = scheme.zones, scheme.graph
    gates = zones.openers(region)
    for guard in zones.guards[region]:
        posts = zones.backups(guard, region) + zones.bystanders(guard, region)
        for protection in PROTECTIONS:
            posts += zones.backups_with(protection, guard, region)
        gates += [post.gate for post in posts]
    stages = [stage for gate in gates for stage in devices[graph.gates[gate].device].stages]
    blockers = [graph.gate_of[name] for stage in stages for name in stage.blocked_by if name in graph.gate_of]
    return list(dict.fromkeys(gates + [gate for gate in blockers if zones.may_carry(gate, region)]))


class Sweep:
    """A guard's run lets the region's other breakers open, but never its own.

    So it gives both the guard's own time and the time that each backup would then take.
    """

    def __init__(self, panel: Panel, region: int, samples: Samples) -> None:
        self.panel, self.scheme, self.region, self.samples = panel, panel.scheme, region, samples
        self._guards = [post.gate for post in self.scheme.zones.guards[region]]
        self._openers = self.scheme.zones.openers(region)
        self.runs = self._run(samples.faults)
        self._states: dict[frozenset[int], State] = {}  # by the gates that are open, for `retimed`

    def refine(self) -> None:
        """Adds samples until every step and dip is pinned down."""
        coarse, gauge = self.samples, Gauge(self.panel)
        if coarse.trace[-1] + 1 == len(coarse.trace):  # buses and terminals alone
            return
        for round_number in range(_MOST_ROUNDS + 1):
            readings = gauge.read(self.runs, self.samples.faults.type)
            added = next_places(self.samples, readings, guess=round_number in _GUESSING_ROUNDS)
            if not len(added) or round_number == _MOST_ROUNDS:
                break
            places, order = np.unique(np.concatenate((self.samples.places, added)), return_index=True)
            self._rearrange(coarse.at(places), order, self._run(coarse.at(added).faults))
        if len(self.samples.places) > _WORTH_THINNING * len(coarse.places):
            kept = worth_keeping(self.samples, readings)
            self._rearrange(coarse.at(self.samples.places[kept]), kept)

    def _rearrange(self, samples: Samples, order: Indices, *more: dict[int, Run]) -> None:
        """Takes the faults of the present runs and any further ones, in the given order."""
        every = (self.runs, *more)
        first = State.merged([self._first(runs) for runs in every], order)
        self.runs = {guard: Run.merged([runs[guard] for runs in every], order, first) for guard in self.runs}
        self.samples = samples

    def retimed(self, devices: Mapping[str, Device]) -> "Sweep":
        """The same faults under other settings. They may miss the new settings' worst points."""
        other = copy(self)
        other.panel = panel = Panel(self.scheme, devices, self.panel.gates)
        other._states = {}
        first = panel.retimed(self._first(self.runs), self.panel)

        def states(chosen: Indices, opened: frozenset[int]) -> State:
            if opened not in self._states:
                self._states[opened] = self.panel.state(self.samples.faults, opened)
            return panel.retimed(State.merged([self._states[opened]], chosen), self.panel)

        other.runs = {guard: panel.run_through(states, first, self._others(guard)) for guard in self._guards}
        return other

    def _first(self, runs: dict[int, Run]) -> State:
        return runs[self._guards[0]].first

    def _run(self, faults: Faults) -> dict[int, Run]:
        first = self.panel.state(faults)
        return {guard: self.panel.run(faults, first, self._others(guard)) for guard in self._guards}

    def _others(self, guard: int) -> list[int]:
        return [gate for gate in self._openers if gate != guard]

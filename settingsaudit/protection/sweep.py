"""Every fault in one region, and what the devices around it do if each of its guards sticks."""

from collections.abc import Mapping
from copy import copy

import numpy as np

from settingsaudit.network.faults import Faults, Floats
from settingsaudit.protection.characteristic import accuracy_limit_a
from settingsaudit.protection.refinement import Readings, next_places
from settingsaudit.protection.sampling import Samples
from settingsaudit.protection.scheme import Scheme
from settingsaudit.protection.sequence import Panel, Run, State, pattern
from settingsaudit.study.devices import PROTECTIONS, Device

_GUESSING_ROUNDS = (0, 1, 3)  # the others cut evenly, which also finds a step that is at no threshold
_MOST_ROUNDS = 9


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

    def refine(self) -> None:
        """Adds samples until every step and dip is pinned down."""
        coarse, thresholds = self.samples, _thresholds(self.panel)
        only_points = coarse.trace[-1] + 1 == len(coarse.trace)
        for round_number in range(0 if only_points else _MOST_ROUNDS):
            added = next_places(
                self.samples, self._readings(*thresholds), guess=round_number in _GUESSING_ROUNDS
            )
            if not len(added):
                return
            runs = self._run(coarse.at(added).faults)
            places, order = np.unique(np.concatenate((self.samples.places, added)), return_index=True)
            self.samples = coarse.at(places)
            first = self._first(self.runs).merged(self._first(runs), order)
            self.runs = {guard: run.merged(runs[guard], order, first) for guard, run in self.runs.items()}

    def retimed(self, devices: Mapping[str, Device]) -> "Sweep":
        """The same faults under other settings. They may miss the new settings' worst points."""
        other = copy(self)
        other.panel = Panel(self.scheme, devices, self.panel.gates)
        other.runs = other._run(self.samples.faults, other.panel.retimed(self._first(self.runs), self.panel))
        return other

    def _first(self, runs: dict[int, Run]) -> State:
        return runs[self._guards[0]].first

    def _run(self, faults: Faults, first: State | None = None) -> dict[int, Run]:
        first = first or self.panel.state(faults)
        return {
            guard: self.panel.run(faults, first, [gate for gate in self._openers if gate != guard])
            for guard in self._guards
        }

    def _readings(self, rows: list[int], thresholds_a: Floats) -> Readings:
        panel, first, count = self.panel, self._first(self.runs), len(self.samples.places)
        currents_a = np.abs(first.currents_a).reshape(-1, count)
        multiples, flags = [currents_a[rows] / thresholds_a], [np.isnan(currents_a)]
        watched, history = [], np.zeros(count)
        for guard, run in self.runs.items():
            if run.history is not None:
                currents_a = np.maximum(run.highest_a, -run.lowest_a).reshape(-1, count)
                flags.append(first.timers_s[panel.abrupt] < np.inf)
                history += run.history
                multiples.append(currents_a[rows] / thresholds_a)
            flags += [run.timers_s < np.inf, multiples[-1] >= 1]
            row = panel.gates.index(guard)
            trip_s, own = panel.trip_s(run.timers_s, row), panel.timers[row]
            with np.errstate(invalid="ignore"):
                leads_s = run.timers_s - trip_s
            watched += [leads_s[: own.start], leads_s[own.stop :], -trip_s[None], currents_a, -currents_a]
        return Readings(
            pattern(np.concatenate(flags)) + history, np.concatenate(multiples), np.concatenate(watched)
        )


def _thresholds(panel: Panel) -> tuple[list[int], Floats]:
    """Each current at which something changes, and its row among the devices' phase and earth currents."""
    found: list[tuple[int, float | None]] = []
    for row, device in enumerate(panel.devices):
        found += [(2 * row + PROTECTIONS.index(stage.protection), stage.pickup_a) for stage in device.stages]
        found += [
            (2 * row + kind, accuracy_limit_a(ct))
            for kind, ct in enumerate((device.ct, device.earth_ct))
            if ct
        ]
        if fuse := device.fuse:
            found += [
                (2 * row, points[0][0] if points else fuse.rating_a)
                for points in (fuse.melting, fuse.clearing)
            ]
    known = [(row, current_a) for row, current_a in found if current_a]
    return [row for row, _ in known], np.array([current_a for _, current_a in known])[:, None]

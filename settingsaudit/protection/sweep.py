"""Every fault in one region, and what the devices around it do if each of its guards sticks."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from settingsaudit.network.faults import Faults, Floats, Mask
from settingsaudit.protection.characteristic import accuracy_limit_a
from settingsaudit.protection.sampling import Samples, refine
from settingsaudit.protection.scheme import Scheme
from settingsaudit.protection.sequence import Panel, Run, pattern
from settingsaudit.study.devices import PROTECTIONS, Device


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


@dataclass(frozen=True, slots=True)
class _Outcome:
    faults: Faults
    runs: dict[int, Run]


class Sweep:
    """A guard's run lets the region's other breakers open, but never its own.

    So it gives both the guard's own time and the time that each backup would then take.
    """

    def __init__(self, panel: Panel, region: int, samples: Samples, *, refined: bool = True) -> None:
        self.panel, self.scheme, self.region = panel, panel.scheme, region
        zones = self.scheme.zones
        self._guards = [post.gate for post in zones.guards[region]]
        self._openers = zones.openers(region)
        self._latest: _Outcome | None = None
        self.samples = refine(samples, self._probe) if refined else samples
        self.runs = self._run(self.samples.faults)

    def _run(self, faults: Faults) -> dict[int, Run]:
        if self._latest is None or self._latest.faults is not faults:
            first = self.panel.state(faults)
            runs = {
                guard: self.panel.run(faults, first, [gate for gate in self._openers if gate != guard])
                for guard in self._guards
            }
            self._latest = _Outcome(faults, runs)
        return self._latest.runs

    def _probe(self, faults: Faults) -> tuple[Floats, Floats]:
        panel, runs = self.panel, self._run(faults)
        first = runs[self._guards[0]].first
        flags = [first.timers_s < np.inf, np.isnan(first.currents_a).reshape(-1, len(faults))]
        watched, history = [], 0.0 * faults.fraction
        for guard, run in runs.items():
            row = panel.gates.index(guard)
            trip_s = panel.trip_s(run.timers_s, row)
            largest_a = np.maximum(run.highest_a, -run.lowest_a)
            flags += [
                run.timers_s[panel.timers[row]] == trip_s,
                _saturated(panel.devices[row], largest_a[row]),
            ]
            with np.errstate(invalid="ignore"):
                watched += [np.delete(run.timers_s, panel.timers[row], axis=0) - trip_s, -trip_s[None]]
            currents_ka = largest_a.reshape(-1, len(faults)) / 1000
            watched += [currents_ka, -currents_ka]
            if run.history is not None:
                flags.append(run.timers_s < np.inf)
                history = history + run.history
        return pattern(np.concatenate(flags)) + history, np.concatenate(watched)


def _saturated(device: Device, currents_a: Floats) -> Mask:
    cts = (device.ct, device.earth_ct)
    limits_a = [[(accuracy_limit_a(ct) if ct else None) or np.inf] for ct in cts]
    return currents_a > np.array(limits_a)

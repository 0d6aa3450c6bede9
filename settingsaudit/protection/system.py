"""A study's protection in all its scenarios: what the rules ask their questions of."""

from collections.abc import Iterable
from copy import copy
from dataclasses import replace

import numpy as np

from settingsaudit.network.faults import Faults
from settingsaudit.protection.sampling import Samples, coarse_samples
from settingsaudit.protection.scheme import Scheme
from settingsaudit.protection.sequence import Panel
from settingsaudit.protection.sweep import Sweep, watched_gates
from settingsaudit.protection.zone import Pair, Part, Zone
from settingsaudit.study.devices import Device
from settingsaudit.study.model import Study


class System:
    def __init__(self, study: Study) -> None:
        self.study = study
        ever_fed: set[tuple[str, int]] = set()
        self.schemes = [Scheme(study, scenario, ever_fed) for scenario in (None, *study.scenarios)]
        ever_fed.update(way for scheme in self.schemes for way in scheme.zones.fed_ways())
        self._watched = {
            (scheme, region): watched_gates(scheme, study.devices, region)
            for scheme in self.schemes
            for region, guards in enumerate(scheme.zones.guards)
            if guards
        }
        self._sweeps: dict[tuple[Scheme, int], Sweep] = {}
        self._sampled_by: System | None = None
        self._zones: dict[str, Zone | None] = {}
        self._primaries: dict[str, dict[str, None]] = {name: {} for name in study.devices}
        self._backups: dict[str, dict[str, None]] = {name: {} for name in study.devices}
        self._watching: dict[str, list[tuple[Scheme, int]]] = {name: [] for name in study.devices}
        for (scheme, region), gates in self._watched.items():
            self._index(scheme, region, gates)

    @property
    def normal(self) -> Scheme:
        return self.schemes[0]

    def zone(self, device: Device) -> Zone | None:
        """None where no scenario sends fault current through the device the way that it faces."""
        if device.name not in self._zones:
            parts = [
                Part(self._sweep(scheme, region), post)
                for scheme in self.schemes
                if device.name in scheme.graph.gate_of
                for region, post in scheme.zones.guarded[scheme.graph.gate_of[device.name]].items()
            ]
            parts = [part for part in parts if len(part.faults)]
            self._zones[device.name] = Zone(self.study.devices[device.name], parts) if parts else None
        return self._zones[device.name]

    def zones_for(self, region: int, faults: Faults) -> list[Zone]:
        """What each guard of a region sees of just these faults, in the normal state."""
        scheme = self.normal
        panel = Panel(scheme, self.study.devices, self._watched[scheme, region])
        sweep = Sweep(panel, region, Samples.of(faults, np.arange(len(faults))))
        guards = scheme.zones.guards[region]
        return [Zone(panel.devices[panel.gates.index(post.gate)], [Part(sweep, post)]) for post in guards]

    def backups(self, device: Device) -> list[Device]:
        """The next devices upstream, in any scenario."""
        return [self.study.devices[name] for name in self._backups[device.name]]

    def primaries(self, device: Device) -> list[Device]:
        """The next devices downstream, in any scenario."""
        return [self.study.devices[name] for name in self._primaries[device.name]]

    def backed_up(self, device: Device) -> list[Pair]:
        """The zone of each of its primaries, with what this device does for faults there."""
        zones = filter(None, map(self.zone, self.primaries(device)))
        return [pair for zone in zones for pair in zone.backups() if pair.other.device.name == device.name]

    def neighbours(self, name: str) -> list[str]:
        """The devices, itself included, whose results can change with this device's settings."""
        names = {name: None}
        for scheme, region in self._watching[name]:
            names.update((scheme.graph.gates[gate].device, None) for gate in self._watched[scheme, region])
        return list(names)

    def with_settings(self, devices: Iterable[Device], *, rough: bool = False) -> "System":
        """The same system with new pickups, times or fuse sizes. It reuses all that they leave alone.

        A rough system keeps this one's sampled faults: it is much quicker, but may miss a failure.
        """
        changed = {device.name: device for device in devices}
        stale = {key for name in changed for key in self._watching[name]}
        affected = {neighbour for name in changed for neighbour in self.neighbours(name)}
        other = copy(self)
        other._sampled_by = self if rough else None
        other.study = replace(self.study, devices={**self.study.devices, **changed})
        other._sweeps = {key: sweep for key, sweep in self._sweeps.items() if key not in stale}
        other._zones = {name: zone for name, zone in self._zones.items() if name not in affected}
        return other

    def _sweep(self, scheme: Scheme, region: int) -> Sweep:
        if (scheme, region) not in self._sweeps and self._sampled_by:
            self._sweeps[scheme, region] = self._sampled_by._sweep(scheme, region).retimed(self.study.devices)
        elif (scheme, region) not in self._sweeps:
            panel = Panel(scheme, self.study.devices, self._watched[scheme, region])
            coarse = coarse_samples(scheme, scheme.regions.spans[region], self.study.fault_resistance_ohm)
            self._sweeps[scheme, region] = Sweep(panel, region, coarse)
            self._sweeps[scheme, region].refine()
        return self._sweeps[scheme, region]

    def _index(self, scheme: Scheme, region: int, watched: list[int]) -> None:
        gates = scheme.graph.gates
        for gate in watched:
            self._watching[gates[gate].device].append((scheme, region))
        for guard in scheme.zones.guards[region]:
            for backup in scheme.zones.backups(guard, region):
                self._backups[gates[guard.gate].device][gates[backup.gate].device] = None
                self._primaries[gates[backup.gate].device][gates[guard.gate].device] = None

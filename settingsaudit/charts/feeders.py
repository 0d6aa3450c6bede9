"""Divides the lines into feeders, and measures each from its station."""

from collections import defaultdict, deque
from collections.abc import Iterator
from dataclasses import dataclass, field

from settingsaudit.checks.audit import Audit
from settingsaudit.network.faults import Fault
from settingsaudit.study.devices import Device
from settingsaudit.study.elements import Line


@dataclass(slots=True)
class Feeder:
    """The lines beyond one line that leaves a station, in the normal state."""

    name: str
    bus: str
    # By line: the distance of its `from` end from the station, and -1 where it runs towards the station.
    lines: dict[str, tuple[float, int]] = field(default_factory=dict)
    buses_km: dict[str, float] = field(default_factory=dict)
    devices: list[Device] = field(default_factory=list)

    def distance_km(self, line: str, km: float) -> float:
        start_km, sign = self.lines[line]
        return start_km + sign * km

    def place_km(self, fault: Fault) -> float | None:
        """None for a fault elsewhere, or in another scenario."""
        if fault.scenario is not None:
            return None
        if fault.element in self.lines:
            return self.distance_km(fault.element, fault.km or 0.0)
        return self.buses_km.get(fault.element)


def feeders_of(audit: Audit) -> Iterator[Feeder]:
    walk = _Walk(audit)
    while walk.stations:
        bus = walk.stations.popleft()
        for line in walk.lines_at[bus]:
            if line.name not in walk.walked:
                yield walk.feeder(bus, line)


class _Walk:
    """A station is a supply's bus, a bus beyond a transformer, or one that a line enters by a breaker."""

    def __init__(self, audit: Audit) -> None:
        study, scheme = audit.study, audit.system.normal
        live = scheme.graph.spans_of
        self.lines_at: dict[str, list[Line]] = defaultdict(list)
        self._across: dict[str, list[tuple[str, bool]]] = defaultdict(list)  # and whether by a transformer
        self._devices_on: dict[str, list[Device]] = defaultdict(list)
        for line in (line for line in study.lines.values() if line.name in live):
            for bus in filter(None, (line.from_bus, line.to_bus)):
                self.lines_at[bus].append(line)
        ends = [(t.name, t.hv, t.lv) for t in study.transformers.values()]
        for name, start, end in (*ends, *((c.name, c.from_bus, c.to_bus) for c in study.couplers.values())):
            for near, far in ((start, end), (end, start)) if name in live else ():
                self._across[near].append((far, name in study.transformers))
        for device in study.devices.values():
            self._devices_on[device.element].append(device)
        self.walked: set[str] = set()
        self.stations: deque[str] = deque()
        self._reached: set[str] = set()
        supplies = [bus for bus in study.buses if scheme.graph.node_of.get(bus) in scheme.supply_nodes]
        supplies += [generator.bus for generator in study.generators.values() if generator.name in live]
        for bus in [source.bus for source in study.sources.values() if source.name in live] or supplies:
            self._add_station(bus)
        self.stations += supplies  # a generator in an island of its own

    def feeder(self, station: str, head: Line) -> Feeder:
        feeder, pending = Feeder(head.name, station), [(head, station, 0.0)]
        while pending:
            line, near, km = pending.pop()
            if line.name in self.walked:
                continue
            self.walked.add(line.name)
            onward = near == line.from_bus
            feeder.lines[line.name] = (km, 1) if onward else (km + line.length_km, -1)
            devices = self._devices_on[line.name]
            feeder.devices += sorted(devices, key=lambda d: feeder.distance_km(line.name, d.at_km or 0.0))
            far = line.to_bus if onward else line.from_bus
            if far:
                feeder.buses_km.setdefault(far, km + line.length_km)
            if far and any(device.at_bus == far for device in devices):
                self._add_station(far)
            elif far:
                beyond = [(each, bus) for bus in self._enter(far) for each in self.lines_at[bus]]
                # A line in parallel with this one is measured from the same end.
                pending += [
                    (e, bus, km + line.length_km)
                    for e, bus in reversed(beyond)
                    if near not in (e.from_bus, e.to_bus)
                ]
                pending += [
                    (e, near, km) for e, _ in beyond if near != station and near in (e.from_bus, e.to_bus)
                ]
        return feeder

    def _enter(self, bus: str) -> list[str]:
        """The bus and those that couplers join to it, unless they have been reached before."""
        buses = [] if bus in self._reached else [bus]
        self._reached.update(buses)
        for near in buses:
            for far, by_transformer in self._across[near]:
                if by_transformer:
                    self._add_station(far)
                elif far not in self._reached:
                    self._reached.add(far)
                    buses.append(far)
        return buses

    def _add_station(self, bus: str) -> None:
        buses = [] if bus in self._reached else [bus]
        self._reached.update(buses)
        for near in buses:
            fresh = dict.fromkeys(far for far, _ in self._across[near] if far not in self._reached)
            self._reached.update(fresh)
            buses += fresh
        self.stations += buses

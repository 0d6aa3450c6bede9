"""What one plot of trip time against distance shows. Its points are the very faults that the rules search."""

from collections import defaultdict, deque
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np

from settingsaudit.checks.audit import Audit
from settingsaudit.checks.results import Result
from settingsaudit.network.faults import MAX_CASE, MIN_CASE, ONE_PHASE, THREE_PHASE, TWO_PHASE, Floats
from settingsaudit.protection.zone import Part
from settingsaudit.report.page.plots.pens import PENS, Pen
from settingsaudit.study.devices import Device, Protection
from settingsaudit.study.elements import Line
from settingsaudit.study.model import Study

_MOST_BACKUPS = 2  # from outside the plot's own devices


@dataclass(slots=True)
class Feeder:
    """The lines beyond one line that leaves a station, in the normal state."""

    name: str
    bus: str
    # By line: the distance of its `from` end from the station, and -1 where it runs towards the station.
    lines: dict[str, tuple[float, int]] = field(default_factory=dict)
    devices: list[Device] = field(default_factory=list)

    def distance_km(self, line: str, km: float) -> float:
        start_km, sign = self.lines[line]
        return start_km + sign * km


@dataclass(frozen=True, slots=True)
class Profile:
    """One device's times for one kind of fault. NaN parts the pieces; infinity: it does not trip."""

    device: str
    protection: Protection
    weakest: bool  # the weakest fault of its kind, or else the strongest
    as_backup: bool
    distances_km: Floats
    times_s: Floats


@dataclass(frozen=True, slots=True)
class FeederChart:
    feeder: Feeder
    pens: Mapping[str, Pen]
    positions_km: Mapping[str, float]  # of the devices whose zones it shows
    profiles: tuple[Profile, ...]
    slowest: tuple[tuple[Result, float], ...]  # `operating-time` results, with their faults' distances
    limit_s: float | None
    length_km: float


def feeder_groups(audit: Audit) -> list[tuple[Feeder, list[Device]]]:
    """Each feeder's devices, as many at a time as one plot can tell apart."""
    size = len(PENS) - _MOST_BACKUPS
    return [
        (feeder, feeder.devices[start : start + size])
        for feeder in _feeders(audit)
        for start in range(0, len(feeder.devices), size)
    ]


def feeder_chart(audit: Audit, feeder: Feeder, devices: list[Device]) -> FeederChart:
    names = [device.name for device in devices]
    parts = [
        (device.name, part)
        for device in devices
        if (zone := audit.system.zone(device))
        for part in zone.parts
        if part.scheme is audit.system.normal
    ]
    study = audit.study
    own = [profile for name, part in parts for profile in _profiles(study, feeder, part, name, False)]
    backed = [
        p for _, part in parts for name in _backups(part) for p in _profiles(study, feeder, part, name, True)
    ]
    outside = list(dict.fromkeys(p.device for p in backed if p.device not in names))[:_MOST_BACKUPS]
    pens = dict(zip((*outside, *names), PENS, strict=False))
    profiles = [profile for profile in (*backed, *own) if profile.device in pens]
    slowest = [
        (result, feeder.distance_km(fault.element, fault.km))
        for result in audit.results
        if result.rule == "operating-time" and result.device in names and result.value is not None
        if (fault := result.fault)
        and fault.scenario is None
        and fault.element in feeder.lines
        and fault.km is not None
    ]
    rule = audit.profile.rules.get("operating-time")
    ends_km = (
        feeder.distance_km(n, km) for n in feeder.lines for km in (0.0, audit.study.lines[n].length_km)
    )
    return FeederChart(
        feeder,
        pens,
        {device.name: feeder.distance_km(device.element, device.at_km or 0.0) for device in devices},
        tuple(profiles),
        tuple(slowest),
        rule.parameters["warning_above"] if rule else None,
        max(ends_km),
    )


def _backups(part: Part) -> list[str]:
    posts = part.scheme.zones.backups(part.post, part.sweep.region)
    return [part.scheme.graph.gates[post.gate].device for post in posts]


def _profiles(study: Study, feeder: Feeder, part: Part, device: str, as_backup: bool) -> Iterator[Profile]:
    faults, spans = part.faults, part.scheme.graph.spans
    ends_km = np.full((len(spans), 2), np.nan)
    for index in np.unique(faults.span).tolist():
        if (span := spans[index]).kind == "line" and span.element in feeder.lines:
            ends_km[index] = [feeder.distance_km(span.element, span.km_at(end) or 0.0) for end in (0.0, 1.0)]
    starts_km, stops_km = ends_km[faults.span].T
    distances_km = starts_km + faults.fraction * (stops_km - starts_km)
    times_s, trace = part.response(device).trip_s, part.of(part.sweep.samples.trace)
    # The min case is sampled only where it differs from the max case, or has a fault resistance.
    weak_case = MIN_CASE if (faults.case[faults.type == TWO_PHASE] == MIN_CASE).any() else MAX_CASE
    resistance_ohm = study.fault_resistance_ohm
    variants: list[tuple[Protection, bool, int, int, float]] = [
        ("phase", False, THREE_PHASE, MAX_CASE, 0.0),
        ("phase", True, TWO_PHASE, weak_case, 0.0),
        ("earth", False, ONE_PHASE, MAX_CASE, 0.0),
        ("earth", True, ONE_PHASE, MIN_CASE if resistance_ohm else weak_case, resistance_ohm),
    ]
    for protection, weakest, kind, case, ohm in variants:
        chosen = (faults.type == kind) & (faults.case == case) & (faults.resistance_ohm == ohm)
        chosen &= ~np.isnan(distances_km) & (np.bincount(trace[chosen], minlength=trace.max() + 1)[trace] > 1)
        if (np.isfinite(times_s[chosen]) if as_backup else ~np.isnan(times_s[chosen])).any():
            km, seconds = distances_km[chosen], times_s[chosen]
            joined = np.isclose(km[1:], km[:-1]) & np.isclose(seconds[1:], seconds[:-1])
            breaks = np.flatnonzero((np.diff(trace[chosen]) != 0) & ~joined) + 1
            yield Profile(
                device, protection, weakest, as_backup, *(np.insert(a, breaks, np.nan) for a in (km, seconds))
            )


def _feeders(audit: Audit) -> Iterator[Feeder]:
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

"""What one plot of trip time against distance shows. Its points are the very faults that the rules search."""

from collections.abc import Iterator, Mapping

import numpy as np

from settingsaudit.charts.feeders import Feeder, feeders_of
from settingsaudit.charts.paths import MOST_DEVICES
from settingsaudit.checks.audit import Audit
from settingsaudit.checks.results import Result
from settingsaudit.network.faults import MAX_CASE, MIN_CASE, ONE_PHASE, THREE_PHASE, TWO_PHASE, Floats
from settingsaudit.protection.zone import Part
from settingsaudit.study.devices import Device, Protection
from settingsaudit.study.model import Study
from settingsaudit.text.records import record

_MOST_BACKUPS = 2  # from outside the plot's own devices


@record
class TimeProfile:
    """One device's times for one kind of fault. NaN parts the pieces; infinity: it does not trip."""

    device: str
    protection: Protection
    weakest: bool  # the weakest fault of its kind, or else the strongest
    as_backup: bool
    distances_km: Floats
    times_s: Floats


@record
class FeederChart:
    feeder: Feeder
    numbers: Mapping[str, int]  # of the devices in the plot, from 1
    positions_km: Mapping[str, float]  # of the devices whose zones it shows
    profiles: tuple[TimeProfile, ...]
    slowest: tuple[tuple[Result, float], ...]  # `operating-time` results, with their faults' distances
    limit_s: float | None
    length_km: float


def feeder_groups(audit: Audit) -> list[tuple[Feeder, list[Device]]]:
    """Each feeder's devices, as many at a time as one plot can tell apart."""
    size = MOST_DEVICES - _MOST_BACKUPS
    return [
        (feeder, feeder.devices[start : start + size])
        for feeder in feeders_of(audit)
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
    numbers = {name: number for number, name in enumerate((*outside, *names), 1)}
    profiles = [profile for profile in (*backed, *own) if profile.device in numbers]
    slowest = [
        (result, km)
        for result in audit.results
        if result.rule == "operating-time" and result.device in names and result.value is not None
        if result.fault and (km := feeder.place_km(result.fault)) is not None
    ]
    rule = audit.profile.rules.get("operating-time")
    ends_km = (
        feeder.distance_km(n, km) for n in feeder.lines for km in (0.0, audit.study.lines[n].length_km)
    )
    return FeederChart(
        feeder,
        numbers,
        {device.name: feeder.distance_km(device.element, device.at_km or 0.0) for device in devices},
        tuple(profiles),
        tuple(slowest),
        rule.parameters["warning_above"] if rule else None,
        max(ends_km),
    )


def _backups(part: Part) -> list[str]:
    posts = part.scheme.zones.backups(part.post, part.sweep.region)
    return [part.scheme.graph.gates[post.gate].device for post in posts]


def _profiles(
    study: Study, feeder: Feeder, part: Part, device: str, as_backup: bool
) -> Iterator[TimeProfile]:
    faults, spans = part.faults, part.scheme.graph.spans
    ends_km = np.full((len(spans), 2), np.nan)
    for index in np.unique(faults.span).tolist():
        if (span := spans[index]).kind == "line" and span.element in feeder.lines:
            ends_km[index] = [feeder.distance_km(span.element, span.km_at(end) or 0.0) for end in (0.0, 1.0)]
    starts_km, stops_km = ends_km[faults.span].T
    distances_km = starts_km + faults.fraction * (stops_km - starts_km)
    response, trace = part.response(device), part.of(part.sweep.samples.trace)
    times_s = response.backup_s("phase") if as_backup and response.device.fuse else response.trip_s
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
            yield TimeProfile(
                device, protection, weakest, as_backup, *(np.insert(a, breaks, np.nan) for a in (km, seconds))
            )

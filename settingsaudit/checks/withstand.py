"""Whether each fault in a zone is cleared within the time for which equipment can carry it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from math import floor
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from settingsaudit.checks.context import Context, exceeds, lacking
from settingsaudit.checks.results import Result
from settingsaudit.checks.search import covered, fault_and_times, finite, highest, timing_path, trip, unknown
from settingsaudit.checks.speed import sooner
from settingsaudit.network.faults import Floats, Indices, Mask
from settingsaudit.protection.response import Response
from settingsaudit.protection.zone import Part, Zone
from settingsaudit.study.devices import PROTECTIONS, Device
from settingsaudit.text.problems import KeyPath
from settingsaudit.text.records import record


@record
class _Clearing:
    """For each fault, by the device that acts first. An unknown breaker time counts as nil."""

    durations_s: Floats  # over all shots
    first: Indices  # into `devices`
    devices: list[Device]


# Both withstand rules ask for it. New settings make a new zone.
_CLEARINGS: WeakKeyDictionary[Zone, _Clearing] = WeakKeyDictionary()


def withstand(
    context: Context,
    zone: Zone,
    allowed_s: Floats,
    figures: Callable[[int], dict[str, Any]],
    unrated: Sequence[KeyPath] = (),
    slowest_breaker_s: float = np.inf,
) -> Result | None:
    """`allowed_s` is infinite for a fault that can do no harm, and NaN for one whose current is unknown.

    `figures` gives the rule's own words for one fault. `unrated` names the equipment that was left out.
    A breaker whose time is not given is taken to be no slower than `slowest_breaker_s`.
    """
    device, among = zone.device, zone.duty & (allowed_s != np.inf)
    if not among.any():
        return context.unchecked(unrated, device=device.name) if unrated else None
    if zone not in _CLEARINGS:
        _CLEARINGS[zone] = _clearing(zone)
    clearing = _CLEARINGS[zone]
    with np.errstate(invalid="ignore"):
        ratios = clearing.durations_s / allowed_s
    worst = highest(np.where(ratios == np.inf, np.finfo(float).max / (2 + allowed_s), ratios), among)
    if worst is None:
        result = unknown(context, zone, among)
        return context.unchecked((*unrated, *result.missing), device=device.name) if unrated else result
    first, ratio = clearing.devices[clearing.first[worst]], float(ratios[worst])
    variant = "never" if ratio == np.inf else "error" if exceeds(ratio, 1.0) else "pass"
    part, within = zone.part_of(worst)
    remarks = [fault_and_times(zone, worst, trip(part.response(first.name), within))]
    if first.shots > 1 and variant != "never":
        remarks.append(context.say("shots", device=first.name, shots=first.shots))
    times = {"time": float(clearing.durations_s[worst]), "allowed": float(allowed_s[worst])}
    result = context.result(
        None if variant == "pass" else "error",
        context.say(variant, **times, **figures(worst)),
        device=device.name,
        value=finite(ratio),
        limit=1.0,
        fault=zone.fault(worst),
        remarks=tuple(remarks),
        path=timing_path(device, zone.own.fastest_stage(worst) or next(iter(device.stages), None)),
        advice=context.say("advice"),
        cures=lambda _: sooner(
            zone.own,
            allowed_s / device.shots - (device.breaker_time_s or 0.0),
            among & (ratios > 1),
            any_pickup=True,
        ),
    )
    if variant == "pass":
        bounds_s = _breaker_bounds_s(clearing, allowed_s, among & ~np.isnan(ratios))
        result = _if_complete(context, result, bounds_s, unrated, slowest_breaker_s)
    return covered(result, zone, ratios, among)


def _breaker_bounds_s(clearing: _Clearing, allowed_s: Floats, known: Mask) -> dict[str, float]:
    """How slow each breaker whose time is not given may be."""
    bounds_s = {}
    for index, device in enumerate(clearing.devices):
        if not device.fuse and device.breaker_time_s is None:
            own = known & (clearing.first == index)
            if len(spare_s := allowed_s[own] - clearing.durations_s[own]):
                bounds_s[device.name] = float(spare_s.min()) / device.shots
    return bounds_s


def _if_complete(
    context: Context, result: Result, bounds_s: dict[str, float], unrated: Sequence[KeyPath], slowest_s: float
) -> Result:
    """A pass stands only if every rating is given, and every breaker time that could matter."""
    tight = [name for name, bound_s in bounds_s.items() if exceeds(slowest_s, bound_s)]
    missing = (*unrated, *(("devices", name, "breaker", "time") for name in tight))
    least_s = floor(1000 * min(bounds_s.values(), default=0.0)) / 1000
    if not missing:
        room = [context.say("room", time=least_s)] if bounds_s else []
        return replace(result, remarks=(*result.remarks, *room)) if room else result
    bound = None if unrated else context.say("bound", time=least_s)
    changes: dict[str, Any] = {"message": lacking(missing), "missing": missing, "path": missing[0]}
    return replace(result, status="unchecked", severity="note", bound=bound, remarks=(), **changes)


def _duration_s(response: Response) -> Floats:
    device = response.device
    return device.shots * (response.trip_s + (device.breaker_time_s or 0.0))


def _clearing(zone: Zone) -> _Clearing:
    devices = {zone.device.name: zone.device}
    durations_s, first = [], []
    for part in zone.parts:
        own = part.response(zone.device.name)
        opens_s, lasts_s = own.trip_s + (own.device.breaker_time_s or 0.0), _duration_s(own)
        by = np.zeros(len(opens_s), dtype=np.intp)
        for backups in _cut_sets(part):
            if not any((response.trip_s < opens_s).any() for response in backups):
                continue
            devices |= {response.device.name: response.device for response in backups}
            # In parallel, the last to open ends the fault.
            each_s = np.array([np.where(r.largest_a("phase") == 0, -1, _duration_s(r)) for r in backups])
            last, longest_s = each_s.argmax(axis=0), each_s.max(axis=0)
            shot_s = longest_s / np.array([response.device.shots for response in backups])[last]
            sooner = (longest_s >= 0) & (shot_s < opens_s)
            indices = np.array([list(devices).index(response.device.name) for response in backups])
            opens_s, by = np.where(sooner, shot_s, opens_s), np.where(sooner, indices[last], by)
            lasts_s = np.where(sooner, longest_s, lasts_s)
        durations_s.append(lasts_s)
        first.append(by)
    return _Clearing(np.concatenate(durations_s), np.concatenate(first), list(devices.values()))


def _cut_sets(part: Part) -> Iterator[list[Response]]:
    """The sets of backups each of which, once all open, stops the device's current."""
    zones, gates, region = part.scheme.zones, part.scheme.graph.gates, part.sweep.region
    sets = [
        zones.backups(part.post, region),
        *(zones.backups_with(p, part.post, region) for p in PROTECTIONS),
    ]
    for posts in filter(None, dict.fromkeys(map(tuple, sets))):
        yield [part.response(gates[post.gate].device) for post in posts]

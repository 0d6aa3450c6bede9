from collections.abc import Iterator

import numpy as np

from settingsaudit.checks.context import Context, Fields, exceeds
from settingsaudit.checks.results import Result
from settingsaudit.checks.search import covered, fault_and_times, finite, lead_s, lowest, trip, unknown
from settingsaudit.checks.speed import later, sooner
from settingsaudit.checks.supply_tree import upstream_gates
from settingsaudit.protection.zone import Pair, Zone
from settingsaudit.study.devices import Device

_JUST_FASTER_S = 0.001


def check_device(context: Context, device: Device) -> Iterator[Result]:
    if device.breaker_failure is None:
        return
    delay_s = device.breaker_failure.delay_s
    yield _against_breaker(context, device, delay_s)
    zone = context.system.zone(device)
    for pair in zone.backups() if zone else ():
        if _stops_current(pair.zone, device.breaker_failure.trips):
            yield from _against_backup(context, pair, delay_s)
        else:
            yield _misdirected(context, device, device.breaker_failure.trips, pair.other.device.name)


def _stops_current(zone: Zone, trips: tuple[str, ...]) -> bool:
    """Whether the timer trips any breaker through which the zone is fed."""
    return any(
        part.scheme.graph.gates[gate].device in trips
        for part in zone.parts
        for gate in upstream_gates(part.scheme, part.sweep.region)
    )


def _misdirected(context: Context, device: Device, trips: tuple[str, ...], backup: str) -> Result:
    return context.result(
        "warning",
        context.say("misdirected", device=device.name, trips=trips, backup=backup),
        device=device.name,
        backup=backup,
        path=("devices", device.name, "breaker_failure", "trips"),
        advice=context.say("advice_trips", backup=backup),
    )


def _against_breaker(context: Context, device: Device, delay_s: float) -> Result:
    breaker_s, least_s = device.breaker_time_s, context["error_below"]
    if breaker_s is None:
        bound = context.say("bound", time=delay_s - least_s)
        return context.unchecked(
            [("devices", device.name, "breaker", "time")], device=device.name, bound=bound
        )
    short = exceeds(breaker_s + least_s, delay_s)
    return context.result(
        "error" if short else None,
        context.say(
            "short" if short else "long_enough", device=device.name, delay=delay_s, breaker=breaker_s
        ),
        device=device.name,
        value=delay_s - breaker_s,
        limit=least_s,
        path=_delay_path(device),
        advice=context.say("advice_short", time=breaker_s + least_s),
    )


def _against_backup(context: Context, pair: Pair, delay_s: float) -> Iterator[Result]:
    zone, device, backup = pair.zone, pair.zone.device, pair.other.device
    fields: Fields = {"device": device.name, "backup": backup.name}
    # The timer starts with the device's own trip.
    among, timed_s = zone.duty & (zone.own.trip_s != np.inf), zone.own.trip_s + delay_s
    gains_s = lead_s(pair.other.trip_s, timed_s)
    worst = lowest(gains_s, among)
    if worst is None:
        yield from [unknown(context, zone, among, backup, **fields)] if among.any() else []
        return
    gain_s = float(gains_s[worst])
    late = among & (gains_s < 1e-9)
    fields |= {"value": finite(gain_s), "limit": 0.0, "path": _delay_path(device)}
    if gain_s < np.inf:
        fields |= {
            "fault": zone.fault(worst),
            "remarks": (fault_and_times(zone, worst, trip(zone.own, worst), trip(pair.other, worst)),),
            "advice": context.say("advice_late"),
            "cures": lambda _: [
                *later(pair.other, list(backup.stages), timed_s + _JUST_FASTER_S, among),
                *sooner(zone.own, pair.other.trip_s - delay_s - _JUST_FASTER_S, late),
            ],
        }
    variant = "late" if late.any() else "faster" if gain_s < np.inf else "only"
    text = context.say(variant, device=device.name, backup=backup.name, delay=delay_s, gain=gain_s)
    result = context.result("warning" if late.any() else None, text, **fields)
    yield covered(result, zone, gains_s, among, backup)


def _delay_path(device: Device) -> tuple[str, ...]:
    return ("devices", device.name, "breaker_failure", "delay")

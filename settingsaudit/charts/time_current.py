"""What one time-current plot shows. Every time in it comes from the code that gives the verdicts."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

import numpy as np

from settingsaudit.charts.limits import Limit, limits_of
from settingsaudit.charts.paths import GradingPath
from settingsaudit.charts.window import Window, window_for
from settingsaudit.checks.audit import Audit
from settingsaudit.checks.results import Result
from settingsaudit.checks.search import lead_s, lowest
from settingsaudit.network.faults import ONE_PHASE, TWO_PHASE, Floats
from settingsaudit.protection.characteristic import MELTING, characteristic_s, looks, protections_of, timers_s
from settingsaudit.protection.response import Response
from settingsaudit.protection.zone import Pair, Zone
from settingsaudit.study.devices import PROTECTIONS, Device, Protection, Stage
from settingsaudit.study.model import Study
from settingsaudit.text.records import record

_UNKNOWN_REACH = 30.0  # × the lowest pickup: how far a curve runs where no fault level is known
_NEAR_PICKUP = 1 + np.geomspace(1e-4, 0.5, 24)

Role = Literal["trip", "melting", "blocked", "other_kind"]


@record
class Trace:
    """Currents are at the device's own voltage. The time is infinite below pickup."""

    role: Role
    currents_a: Floats
    times_s: Floats


@record
class Entry:
    device: Device
    number: int  # in the plot, from 1
    voltage_kv: float
    factor: float  # amperes on the plot's axis for each ampere in the device
    measured: Protection  # the plot's kind of current, unless it has stages only for the other
    pickup_a: float | None  # the lowest, or a fuse's rating
    stages: tuple[Stage, ...]  # those that are drawn
    facing_away: tuple[Stage, ...]
    traces: tuple[Trace, ...]
    least_a: float | None  # for a fault in its zone
    largest_a: float | None
    other_kind: tuple[Stage, ...]  # of `stages`, those that have a thin curve of their own
    out_of_reach: tuple[Stage, ...]  # of `stages`, those whose pickup no fault reaches


@record
class Margin:
    """The points are (A on the plot's axis, s) for the worst fault; None where the device does not trip."""

    result: Result
    device: Entry
    backup: Entry
    device_point: tuple[float, float] | None
    backup_point: tuple[float, float] | None


@record
class Chart:
    path: GradingPath
    reference_kv: float
    window: Window
    entries: tuple[Entry, ...]
    margins: tuple[Margin, ...]
    limits: tuple[Limit, ...]  # referred to the plot's voltage
    stated: bool  # some fault levels are the study's stated ones


def chart_of(audit: Audit, path: GradingPath) -> Chart:
    voltages_kv = [_voltage_kv(audit.study, device) for device in path.devices]
    ((reference_kv, _),) = Counter(sorted(voltages_kv)).most_common(1)
    worst = [(pair, result, _worst_fault(pair, path.protection)) for pair, result in path.pairs if result]
    zones = [audit.system.zone(device) for device in path.devices]
    entries = {}
    for number, (device, zone, voltage_kv) in enumerate(
        zip(path.devices, zones, voltages_kv, strict=True), 1
    ):
        deciding = [
            pair.zone.own.fastest_stage(i)
            for pair, _, i in worst
            if i is not None and pair.zone.device is device
        ]
        kinds = {stage.protection for stage in deciding if stage}
        entries[device.name] = _entry(
            path, device, zone, kinds, number, voltage_kv, voltage_kv / reference_kv
        )
    margins = [_margin(pair, result, index, path.protection, entries) for pair, result, index in worst]
    limits = [limit.referred_to(reference_kv) for limit in limits_of(audit, path)]
    window = _window(list(entries.values()), margins, limits)
    visible = tuple(limit for limit in limits if window.holds(limit.currents_a, limit.times_s).any())
    stated = any((zone.own.largest_a("phase")[zone.uncomputed] > 0).any() for zone in zones if zone)
    return Chart(path, reference_kv, window, tuple(entries.values()), tuple(margins), visible, stated)


def _window(entries: list[Entry], margins: list[Margin], limits: list[Limit]) -> Window:
    """A conductor's curve has no ends, so it is shown only as far as the rest needs."""
    ends = [(trace.currents_a[-1] * e.factor, trace.times_s[-1]) for e in entries for trace in e.traces]
    ends += [point for margin in margins for point in (margin.device_point, margin.backup_point) if point]
    currents_a = [a * e.factor for e in entries for a in (e.pickup_a, e.least_a, e.largest_a) if a]
    currents_a += [a for limit in limits if limit.kind != "conductor" for a in limit.currents_a]
    return window_for([*currents_a, *(a for a, _ in ends if a)], (time_s for _, time_s in ends))


def _voltage_kv(study: Study, device: Device) -> float:
    return study.buses[device.at_bus or study.lines[device.element].from_bus].voltage_kv


def _worst_fault(pair: Pair, protection: Protection) -> int | None:
    margins_s = lead_s(pair.other.backup_s(protection), pair.zone.own.trip_s)
    worst = lowest(margins_s, pair.zone.duty)
    return None if worst is None or margins_s[worst] == np.inf else worst


def _margin(
    pair: Pair, result: Result, worst: int | None, protection: Protection, entries: dict[str, Entry]
) -> Margin:
    own, other = pair.zone.own, pair.other
    device, backup = entries[own.device.name], entries[other.device.name]
    if worst is None:
        return Margin(result, device, backup, None, None)

    def point(
        response: Response, entry: Entry, stage: Stage | None, time_s: float
    ) -> tuple[float, float] | None:
        current_a = (response.seen_a(stage) if stage else response.largest_a("phase"))[worst]
        return (float(current_a) * entry.factor, float(time_s)) if np.isfinite(time_s) else None

    return Margin(
        result,
        device,
        backup,
        point(own, device, own.fastest_stage(worst), own.trip_s[worst]),
        point(other, backup, other.fastest_stage(worst, protection), other.backup_s(protection)[worst]),
    )


def _entry(
    path: GradingPath,
    device: Device,
    zone: Zone | None,
    deciding: set[Protection],
    number: int,
    voltage_kv: float,
    factor: float,
) -> Entry:
    """Its stages of the other kind are drawn too where they decide a margin, or are all that it has."""
    protection, available = path.protection, protections_of(device)
    main = protection if protection in available else next(iter(available), protection)
    kinds = [main, *(kind for kind in PROTECTIONS if kind in deciding and kind != main)]
    as_backup = [pair.other for pair, _ in path.pairs if pair.other.device.name == device.name]
    as_primary = [pair.zone.own for pair, _ in path.pairs if pair.zone.device.name == device.name]
    responses = [*as_primary, *as_backup, *([zone.own] if zone else [])]
    sign = _direction(responses[0]) if responses else 0
    stages = [stage for kind in kinds for stage in device.stages_of(kind)]
    facing = tuple(stage for stage in stages if not sign or looks(stage, sign))
    drawn = replace(device, stages=tuple(replace(stage, direction=None) for stage in facing))
    ends_a = {kind: _largest_a(responses, kind) for kind in kinds}
    traces = tuple(trace for kind in kinds for trace in _traces(drawn, kind, ends_a[kind], kind == main))
    pickup_a = (
        device.fuse.rating_a
        if device.fuse
        else min((s.pickup_a for s in drawn.stages_of(main)), default=None)
    )
    away = tuple(stage for stage in stages if stage not in facing)
    least_a = _least_a(zone, protection, main) if zone else None
    other_kind = tuple(stage for stage in facing if stage.protection != main)
    beyond = tuple(stage for stage in facing if stage.pickup_a > (ends_a[stage.protection] or np.inf))
    return Entry(
        device,
        number,
        voltage_kv,
        factor,
        main,
        pickup_a,
        facing,
        away,
        traces,
        least_a,
        ends_a[main],
        other_kind,
        beyond,
    )


def _direction(response: Response) -> int:
    """The way in which the strongest fault's current flows; 0 where none is known."""
    currents_a = np.nan_to_num(response.first_a[0])
    return int(np.sign(currents_a[np.abs(currents_a).argmax()]))


def _largest_a(responses: list[Response], protection: Protection) -> float | None:
    each_a = (np.nan_to_num(response.largest_a(protection)).max() for response in responses)
    return float(max(each_a, default=0.0)) or None


def _least_a(zone: Zone, protection: Protection, measured: Protection) -> float | None:
    """As the rules of sensitivity take it."""
    among = zone.concerns(zone.device, protection) & (
        zone.types == (ONE_PHASE if protection == "earth" else TWO_PHASE)
    )
    currents_a = zone.own.largest_a(measured)
    weakest = lowest(currents_a, among)
    return None if weakest is None else float(currents_a[weakest])


def _traces(device: Device, protection: Protection, end_a: float | None, main: bool) -> Iterator[Trace]:
    stages, fuse = device.stages_of(protection), device.fuse
    steps_a = (
        [a for a, _ in (*fuse.melting, *fuse.clearing)] if fuse else [stage.pickup_a for stage in stages]
    )
    if not steps_a or (end_a and end_a < min(steps_a)):
        return
    currents_a = _currents_a(steps_a, end_a or max(_UNKNOWN_REACH * min(steps_a), 2 * max(steps_a)))
    yield Trace(
        "trip" if main else "other_kind", currents_a, characteristic_s(device, protection, currents_a)
    )
    if fuse:
        yield Trace("melting", currents_a, timers_s(device, currents_a, currents_a)[MELTING])
    if blockers := {name for stage in stages for name in stage.blocked_by}:
        always = dict.fromkeys(blockers, np.ones(len(currents_a), dtype=bool))
        all_s = timers_s(replace(device, stages=stages), currents_a, currents_a, always)
        beyond = currents_a >= min(stage.pickup_a for stage in stages if stage.blocked_by)
        if beyond.any():
            yield Trace("blocked", currents_a[beyond], np.min(all_s, axis=0)[beyond])


def _currents_a(steps_a: list[float], end_a: float) -> Floats:
    """With a point on each side of every pickup, so that steps are vertical."""
    steps = np.array(steps_a)
    parts = (
        np.geomspace(steps.min(), end_a, 120),
        steps,
        np.nextafter(steps, 0),
        np.outer(steps, _NEAR_PICKUP).ravel(),
    )
    currents_a: Floats = np.unique(np.concatenate(parts))
    return currents_a[currents_a <= end_a]

from collections.abc import Iterator

import numpy as np

from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.cures import JUST_ABOVE, no_faster_than, pickup_at_least
from settingsaudit.checks.results import Cure, Result, Severity, most_serious
from settingsaudit.checks.search import covered, fault_and_times, highest, label, lead_s, pickup_path, unknown
from settingsaudit.network.faults import Floats, Mask
from settingsaudit.protection.curves import stage_time_s
from settingsaudit.protection.zone import Pair
from settingsaudit.study.devices import PROTECTIONS, Device, Stage


def check_device(context: Context, device: Device) -> Iterator[Result]:
    for protection in PROTECTIONS:
        results = [
            result
            for stage in device.stages_of(protection)
            if stage.is_highset
            for pair in context.system.backed_up(device)
            for result in _judge(context, pair, stage)
        ]
        if results:
            yield most_serious(results)


def _judge(context: Context, pair: Pair, stage: Stage) -> Iterator[Result]:
    zone, device = pair.zone, pair.other.device
    currents_a, among = pair.other.seen_a(stage), zone.concerns(device, stage.protection)
    worst = highest(currents_a, among)
    if worst is None or not currents_a[worst]:
        if np.isnan(currents_a[among]).any():
            yield unknown(context, zone, among, device=device.name, protection=stage.protection)
        return
    current_a = float(currents_a[worst])
    ratio = stage.pickup_a / current_a
    error_at, warning_below = context["error_at"], context["warning_below"]
    severity: Severity | None = None
    if not exceeds(ratio, error_at):
        severity = "error"
    elif exceeds(warning_below, ratio):
        severity = "warning"
    variant: str = severity or "pass"
    # The faults for which the stage starts or, if there are none, the one for which it nearly does.
    reached = among & (currents_a >= min(stage.pickup_a, current_a))
    needed_s = zone.own.trip_s + context["grading_margin"]
    if severity and zone.device.name in stage.blocked_by:
        severity, variant = None, "blocked"
    elif severity and (spare_s := _spare_s(device, stage, currents_a, needed_s, reached)) > -1e-9:
        severity, variant = None, "delayed"
    elif severity and np.isnan(spare_s) and stage.delay_s != 0:
        yield unknown(context, zone, reached, device=device.name, protection=stage.protection)
        return

    def cures(below: Severity) -> list[Cure]:
        least = error_at * JUST_ABOVE if below == "error" else warning_below
        delay = None if stage.curve else no_faster_than(pair.other, stage, needed_s, reached)
        return [(pickup_at_least(device, stage, least * current_a),), *([(delay,)] if delay else [])]

    limit = error_at if severity == "error" else warning_below
    result = context.result(
        severity,
        context.say(
            variant,
            stage=label(device, stage),
            next=zone.device.name,
            pickup=stage.pickup_a,
            current=current_a,
            ratio=ratio,
            limit=limit,
        ),
        device=device.name,
        protection=stage.protection,
        value=ratio,
        limit=limit,
        fault=zone.fault(worst),
        remarks=(fault_and_times(zone, worst),),
        path=pickup_path(device, stage),
        advice=context.say("advice", next=zone.device.name),
        cures=cures,
    )
    yield result if variant == "blocked" else covered(result, zone, currents_a, among)


def _spare_s(device: Device, stage: Stage, currents_a: Floats, needed_s: Floats, reached: Mask) -> float:
    """How much slower the stage is than it needs to be, at the least."""
    stage_s = stage_time_s(stage, np.maximum(currents_a, stage.pickup_a), device.minimum_time_s)
    return float(lead_s(stage_s, needed_s)[reached].min())

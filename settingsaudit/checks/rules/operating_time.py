from collections.abc import Iterator

import numpy as np

from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.results import Cure, Result
from settingsaudit.checks.search import (
    covered,
    fault_and_times,
    finite,
    label,
    timing_path,
    unfed,
    unknown,
    worst_of,
)
from settingsaudit.checks.speed import sooner
from settingsaudit.network.faults import ONE_PHASE, Mask
from settingsaudit.protection.response import Response
from settingsaudit.protection.zone import Zone
from settingsaudit.study.devices import PROTECTIONS, Device, Protection, Stage


def check_device(context: Context, device: Device) -> Iterator[Result]:
    if device.element not in context.study.lines and device.type != "recloser":
        return
    for protection in filter(device.stages_of, PROTECTIONS):
        zone = context.system.zone(device)
        yield from (
            _judge(context, zone, protection) if zone else [unfed(context, device, protection=protection)]
        )


def _judge(context: Context, zone: Zone, protection: Protection) -> Iterator[Result]:
    device, times_s, limit_s = zone.device, zone.own.trip_s, context["warning_above"]
    among = zone.concerns(device, protection)
    among &= zone.types == ONE_PHASE if protection == "earth" else zone.types < ONE_PHASE
    worst = worst_of(zone, times_s, among, weakest=True)
    if worst is None:
        if among.any():
            yield unknown(context, zone, among, protection=protection)
        return
    time_s = float(times_s[worst])
    stage = zone.own.fastest_stage(worst) or device.stages_of(protection)[0]
    slow = exceeds(time_s, limit_s)
    variant = "never" if time_s == np.inf else "slow" if slow else "pass"
    result = context.result(
        "warning" if slow else None,
        context.say(variant, stage=label(device, stage), time=time_s, limit=limit_s),
        device=device.name,
        protection=protection,
        value=finite(time_s),
        limit=limit_s,
        fault=zone.fault(worst, weakest=True),
        remarks=(fault_and_times(zone, worst, weakest=True),),
        path=timing_path(device, stage),
        advice=context.say("advice_never" if variant == "never" else "advice"),
        cures=lambda _: _cures(zone.own, stage, limit_s, among & (times_s > limit_s)),
    )
    yield covered(result, zone, times_s, among)


def _cures(own: Response, slowest: Stage, limit_s: float, late: Mask) -> list[Cure]:
    cures = sooner(own, np.full(late.shape, limit_s), late)
    return sorted(cures, key=lambda cure: cure[0].setting.stage != slowest.name)

"""Holds a device's slowest trip to a limit. A rule that uses it has the parameter and messages named here."""

import numpy as np

from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.results import Cure, Result, Severity
from settingsaudit.checks.search import (
    covered,
    fault_and_times,
    finite,
    label,
    timing_path,
    unknown,
    worst_of,
)
from settingsaudit.checks.speed import sooner
from settingsaudit.network.faults import ONE_PHASE, Mask
from settingsaudit.protection.zone import Zone
from settingsaudit.study.devices import Protection


def timed_faults(zone: Zone, protection: Protection) -> Mask:
    """One-phase faults for earth stages; three- and two-phase faults for phase stages."""
    kinds: Mask = zone.types == ONE_PHASE if protection == "earth" else zone.types < ONE_PHASE
    return zone.concerns(zone.device, protection) & kinds


def slowest_trip(
    context: Context, zone: Zone, protection: Protection, among: Mask, never: Severity
) -> Result:
    """A slow trip is a warning; `never` is the severity where the device does not trip at all."""
    device, times_s, limit_s = zone.device, zone.own.trip_s, context["warning_above"]
    worst = worst_of(zone, times_s, among, weakest=True)
    if worst is None:
        return unknown(context, zone, among, protection=protection)
    time_s = float(times_s[worst])
    stage = zone.own.fastest_stage(worst) or device.stages_of(protection)[0]
    variant = "never" if time_s == np.inf else "slow" if exceeds(time_s, limit_s) else "pass"

    def cures(_: Severity) -> list[Cure]:
        found = sooner(zone.own, np.full(times_s.shape, limit_s), among & (times_s > limit_s))
        return sorted(found, key=lambda cure: cure[0].setting.stage != stage.name)

    result = context.result(
        never if variant == "never" else "warning" if variant == "slow" else None,
        context.say(variant, stage=label(device, stage), time=time_s, limit=limit_s),
        device=device.name,
        protection=protection,
        value=finite(time_s),
        limit=limit_s,
        fault=zone.fault(worst, weakest=True),
        remarks=(fault_and_times(zone, worst, weakest=True),),
        path=timing_path(device, stage),
        advice=context.say("advice_never" if variant == "never" else "advice"),
        cures=cures,
    )
    return covered(result, zone, times_s, among)

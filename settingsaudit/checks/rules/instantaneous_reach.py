from collections.abc import Iterator

import numpy as np

from settingsaudit.checks.context import Context
from settingsaudit.checks.cures import pickup_at_most
from settingsaudit.checks.results import Result, most_serious
from settingsaudit.checks.search import (
    covered,
    describe,
    fault_and_times,
    highest,
    label,
    pickup_path,
    unfed,
    unknown,
)
from settingsaudit.network.faults import MAX_CASE
from settingsaudit.protection.zone import Zone
from settingsaudit.study.devices import PROTECTIONS, Device, Stage

# A new pickup should cover a useful stretch, or failing that, any.
_SHARES = (0.8, 0.9, 0.99)


def check_device(context: Context, device: Device) -> Iterator[Result]:
    for protection in PROTECTIONS:
        stages = [stage for stage in device.stages_of(protection) if stage.is_highset]
        if not stages:
            continue
        if zone := context.system.zone(device):
            yield most_serious(
                [_judge(context, part, stage) for part in zone.by_scenario() for stage in stages]
            )
        else:
            yield unfed(context, device, protection=protection)


def _judge(context: Context, zone: Zone, stage: Stage) -> Result:
    device, among = zone.device, zone.cases == MAX_CASE
    currents_a = zone.own.seen_a(stage)
    strongest = highest(currents_a, among)
    started = among & (currents_a >= stage.pickup_a)
    gaps = among & np.isnan(currents_a)
    if strongest is None or (gaps.any() and not started.any()):
        return unknown(context, zone, gaps, protection=stage.protection)
    stretches = zone.stretches(started)
    reach_km = sum(stretch.length_km for stretch in stretches)
    current_a = float(currents_a[strongest])
    result = context.result(
        None if stretches else "warning",
        context.say(
            "pass" if stretches else "never",
            stage=label(device, stage),
            pickup=stage.pickup_a,
            current=current_a,
            stretches=describe(stretches),
        ),
        device=device.name,
        protection=stage.protection,
        value=float(reach_km),
        limit=0.0,
        fault=zone.fault(strongest),
        remarks=() if stretches else (fault_and_times(zone, strongest),),
        path=pickup_path(device, stage),
        advice=context.say("advice"),
        cures=lambda _: [
            (pickup_at_most(device, stage, share * current_a),) for share in _SHARES if current_a
        ],
    )
    return covered(result, zone, currents_a, among)

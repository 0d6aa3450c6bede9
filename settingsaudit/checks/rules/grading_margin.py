from collections.abc import Iterator

import numpy as np

from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.cures import (
    JUST_ABOVE,
    no_faster_than,
    no_slower_than,
    pickup_at_least,
    pickup_at_most,
)
from settingsaudit.checks.results import Bound, Cure, Result, Severity
from settingsaudit.checks.search import (
    covered,
    fault_and_times,
    finite,
    label,
    lead_s,
    lowest,
    pickup_path,
    timing_path,
    trip,
    unknown,
)
from settingsaudit.network.faults import Mask
from settingsaudit.protection.zone import Pair
from settingsaudit.study.devices import PROTECTIONS, Device, Protection, Stage


def check_device(context: Context, device: Device) -> Iterator[Result]:
    if zone := context.system.zone(device):
        for protection in PROTECTIONS:
            yield from (_judge(context, pair, protection) for pair in zone.backups(protection))


def _judge(context: Context, pair: Pair, protection: Protection) -> Result:
    zone, backup = pair.zone, pair.other.device
    margins_s = lead_s(pair.other.backup_s(protection), zone.own.trip_s)
    worst = lowest(margins_s, zone.duty)
    if worst is None or (margins_s[worst] == np.inf and np.isnan(margins_s[zone.duty]).any()):
        gaps = zone.duty & np.isnan(margins_s)
        return unknown(context, zone, gaps, backup, backup=backup.name, protection=protection)
    margin_s = float(margins_s[worst])
    error_below_s, warning_below_s = context["error_below"], context["warning_below"]
    severity: Severity | None = None
    if exceeds(error_below_s, margin_s):
        severity = "error"
    elif exceeds(warning_below_s, margin_s):
        severity = "warning"
    limit_s = error_below_s if severity == "error" else warning_below_s
    stage = pair.other.fastest_stage(worst, protection)
    operates = margin_s < np.inf
    times = trip(zone.own, worst), trip(pair.other, worst, protection)
    result = context.result(
        severity,
        context.say(
            _variant(margin_s, severity),
            backup=label(backup, stage),
            device=zone.device.name,
            margin=abs(margin_s),
            limit=limit_s,
        ),
        device=zone.device.name,
        backup=backup.name,
        protection=protection,
        value=finite(margin_s),
        limit=limit_s,
        fault=zone.fault(worst) if operates else None,
        remarks=(fault_and_times(zone, worst, *times),) if operates else (),
        path=pickup_path(backup, stage) if stage and margin_s == -np.inf else timing_path(backup, stage),
        advice=context.say("advice_fuse" if backup.fuse or zone.device.fuse else "advice"),
        cures=lambda below: _cures(
            context,
            pair,
            protection,
            error_below_s if below == "error" else max(error_below_s, warning_below_s),
        ),
    )
    return covered(result, zone, margins_s, zone.duty, backup)


def _variant(margin_s: float, severity: Severity | None) -> str:
    if not np.isfinite(margin_s):
        return "never" if margin_s > 0 else "alone"
    if severity is None:
        return "pass"
    return "together" if abs(margin_s) < 0.0005 else "short" if margin_s > 0 else "first"


def _cures(context: Context, pair: Pair, protection: Protection, margin_s: float) -> list[Cure]:
    """Slow the backup; else speed up this device; else take the backup's pickup past those faults."""
    own, other = pair.zone.own, pair.other
    needed_s = own.trip_s + margin_s
    early = {
        stage: among
        for stage in other.device.stages_of(protection)
        if (among := pair.zone.duty & (other.stage_s(stage) < needed_s)).any()
    }
    beyond = {stage: _pickup_beyond(context, pair, stage, among) for stage, among in early.items()}
    slower = {stage: no_faster_than(other, stage, needed_s, among) for stage, among in early.items()}
    # An instantaneous stage is kept instantaneous, and pulled back instead, where that is possible.
    usual = tuple(beyond[s] if s.delay_s == 0 else slower[s] or beyond[s] for s in early)
    delayed = tuple(slower[stage] or beyond[stage] for stage in early)
    backup_s = other.backup_s(protection)
    late = pair.zone.duty & (backup_s < needed_s)
    faster = no_slower_than(own, backup_s - margin_s, late)
    cures = [usual, *faster, delayed, tuple(beyond.values()), *_more_sensitive(pair, late)]
    return list(filter(None, dict.fromkeys(cures)))


def _pickup_beyond(context: Context, pair: Pair, stage: Stage, among: Mask) -> Bound:
    factor = (
        context.parameter_of("instantaneous-overreach", "warning_below", 1.0) if stage.is_highset else 1.0
    )
    current_a = float(pair.other.seen_a(stage)[among].max())
    return pickup_at_least(pair.other.device, stage, max(factor, JUST_ABOVE) * current_a)


def _more_sensitive(pair: Pair, late: Mask) -> Iterator[Cure]:
    """Brings one of this device's stages into play for all the faults on which it is late."""
    own = pair.zone.own
    for stage in own.device.stages:
        least_a = float(own.seen_a(stage)[late].min(initial=np.inf))
        if 0 < least_a < stage.pickup_a:
            # An inverse stage is too slow to grade just above its pickup.
            yield (pickup_at_most(own.device, stage, least_a / (1.25 if stage.curve else JUST_ABOVE)),)

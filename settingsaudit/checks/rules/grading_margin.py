from collections.abc import Iterator

import numpy as np

from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.cures import (
    JUST_ABOVE,
    lower_pickups,
    no_faster_than,
    no_slower_than,
    pickup_at_least,
    slower_by_pickup,
)
from settingsaudit.checks.fuse_sizes import clearing_within, outlasting
from settingsaudit.checks.results import Bound, Cure, Result, Severity
from settingsaudit.checks.search import (
    covered,
    fault_and_times,
    finite,
    label,
    lead_s,
    pickup_path,
    timing_path,
    trip,
    unknown,
    worst_of,
)
from settingsaudit.network.faults import Floats, Mask
from settingsaudit.protection.zone import Pair
from settingsaudit.study.devices import PROTECTIONS, Device, Protection, Stage


def check_device(context: Context, device: Device) -> Iterator[Result]:
    if zone := context.system.zone(device):
        for protection in PROTECTIONS:
            yield from (_judge(context, pair, protection) for pair in zone.backups(protection))


def _judge(context: Context, pair: Pair, protection: Protection) -> Result:
    zone, backup = pair.zone, pair.other.device
    margins_s = lead_s(pair.other.backup_s(protection), zone.own.trip_s)
    worst = worst_of(zone, -margins_s, zone.duty)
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
        cures=lambda below: _cures(context, pair, protection, below),
    )
    return covered(result, zone, margins_s, zone.duty, backup)


def _variant(margin_s: float, severity: Severity | None) -> str:
    if not np.isfinite(margin_s):
        return "never" if margin_s > 0 else "alone"
    if severity is None:
        return "pass"
    return "together" if abs(margin_s) < 0.0005 else "short" if margin_s > 0 else "first"


def _cures(context: Context, pair: Pair, protection: Protection, below: Severity) -> list[Cure]:
    """Slow the backup; else speed up this device; else move a pickup; else fit another fuse."""
    margin_s = context["error_below"]
    if below != "error":
        margin_s = max(margin_s, context["warning_below"])
    own, other = pair.zone.own, pair.other
    needed_s, backup_s = own.trip_s + margin_s, other.backup_s(protection)
    late, allowed_s = pair.zone.duty & (backup_s < needed_s), backup_s - margin_s
    usual, *others = _slower_backup(context, pair, protection, needed_s)
    cures = [usual, *no_slower_than(own, allowed_s, late), *others]
    cures += lower_pickups(own, allowed_s, late, any_pickup=below == "error")
    if late.any() and (below == "error" or own.device.load_a is not None):
        cures += clearing_within(own.device, own.largest_a("phase")[late], allowed_s[late])
    if late.any():
        cures += outlasting(other.device, other.largest_a("phase")[late], needed_s[late])
    return list(filter(None, dict.fromkeys(cures)))


def _slower_backup(context: Context, pair: Pair, protection: Protection, needed_s: Floats) -> list[Cure]:
    """Each cure has one bound for each of the backup's stages that is early."""
    other = pair.other
    options = []
    for stage in other.device.stages_of(protection):
        early = pair.zone.duty & (other.stage_s(stage) < needed_s)
        if early.any():
            higher = slower_by_pickup(other, stage, needed_s, early) or _beyond(context, pair, stage, early)
            slower = no_faster_than(other, stage, needed_s, early) or higher
            # An instantaneous stage is kept instantaneous, and pulled back instead, where that is possible.
            usual = higher if stage.delay_s == 0 else slower
            options.append((usual, slower, higher if stage.is_highset else slower, higher))
    return list(zip(*options, strict=True)) or [()]


def _beyond(context: Context, pair: Pair, stage: Stage, among: Mask) -> Bound:
    factor = (
        context.parameter_of("instantaneous-overreach", "warning_below", 1.0) if stage.is_highset else 1.0
    )
    current_a = float(pair.other.seen_a(stage)[among].max())
    return pickup_at_least(pair.other.device, stage, max(factor, JUST_ABOVE) * current_a)

from collections.abc import Iterator

import numpy as np

from settingsaudit.checks.context import Context, Fields, exceeds
from settingsaudit.checks.cures import JUST_ABOVE, pickup_at_least, pickup_at_most
from settingsaudit.checks.results import Bound, Cure, Result, Setting, Severity
from settingsaudit.checks.search import (
    covered,
    fault_and_times,
    finite,
    label,
    lead_s,
    lowest,
    timing_path,
    trip,
    unknown,
)
from settingsaudit.network.faults import Mask
from settingsaudit.protection.curves import stage_time_s
from settingsaudit.protection.zone import Pair
from settingsaudit.study.devices import Device, Stage

_JUST_SLOWER_S = 0.001


def check_device(context: Context, device: Device) -> Iterator[Result]:
    stages = [stage for stage in device.stages if stage.blocked_by]
    pairs = context.system.backed_up(device) if stages else []
    for stage in stages:
        for name in stage.blocked_by:
            yield from _race(context, device, stage, context.study.devices[name], pairs)
        yield from (_cover(context, pair, stage) for pair in pairs)


def _race(
    context: Context, device: Device, stage: Stage, blocker: Device, pairs: list[Pair]
) -> Iterator[Result]:
    """The block must arrive before the stage has timed out."""
    fields: Fields = {
        "device": device.name,
        "protection": stage.protection,
        "detail": f"{stage.name} waits for {blocker.name}",
    }
    time_s = max(stage.delay_s or 0.0, device.minimum_time_s)
    if stage.curve:
        seen_a = [pair.other.seen_a(stage) for pair in pairs if pair.zone.device.name == blocker.name]
        largest_a = np.fmax.reduce(np.concatenate([[0.0], *seen_a]), keepdims=True)
        time_s = float(stage_time_s(stage, largest_a, device.minimum_time_s)[0])
    if time_s == np.inf:
        return
    start_s, least_s = blocker.minimum_time_s, context["error_at"]
    early = not exceeds(time_s, start_s + least_s)
    setting = Setting(device.name, stage.name, "tms" if stage.curve else "delay")
    per_unit_s = time_s / stage.tms if stage.tms else 1.0
    margins_s = dict.fromkeys(max(m, least_s + _JUST_SLOWER_S) for m in (context["usual_margin"], 0.0))
    fields |= {
        "value": time_s - start_s,
        "limit": least_s,
        "path": timing_path(device, stage),
        "advice": context.say("advice_race", time=start_s + context["usual_margin"]),
        "cures": lambda _: [(Bound(setting, "at_least", (start_s + m) / per_unit_s),) for m in margins_s],
    }
    text = context.say(
        "race" if early else "waits",
        stage=label(device, stage),
        blocker=blocker.name,
        time=time_s,
        start=start_s,
    )
    yield context.result("error" if early else None, text, **fields)


def _cover(context: Context, pair: Pair, stage: Stage) -> Result:
    """Each fault beyond the next device that reaches the stage must block it."""
    zone, device, feeder = pair.zone, pair.other.device, pair.zone.device
    fields: Fields = {
        "device": device.name,
        "protection": stage.protection,
        "detail": f"{stage.name} reaches past {feeder.name}",
    }
    stage_s = pair.other.stage_s(stage)
    margins_s = lead_s(stage_s, zone.own.trip_s)
    worst = lowest(margins_s, zone.duty)
    if worst is None:
        return unknown(context, zone, zone.duty, **fields)
    margin_s, limit_s = float(margins_s[worst]), context["grading_margin"]
    severity: Severity | None = None
    if exceeds(limit_s, margin_s):
        severity = "error"
    elif margin_s < np.inf and not feeder.fuse:
        severity = "warning"
    listed, unblocked = feeder.name in stage.blocked_by, zone.duty & (stage_s < np.inf)
    variant = "gap" if listed else "unwired"
    fields |= {
        "value": finite(margin_s),
        "limit": limit_s,
        "path": ("devices", device.name, stage.name, "blocked_by"),
    }
    if severity:
        fields |= {
            "fault": zone.fault(worst),
            "remarks": (fault_and_times(zone, worst, trip(zone.own, worst), trip(pair.other, worst)),),
            "advice": context.say("advice_fuse" if feeder.fuse else f"advice_{variant}", feeder=feeder.name),
            "cures": lambda _: _cures(pair, stage, unblocked),
        }
    key = variant if severity else "covered" if margin_s == np.inf else "graded"
    text = context.say(key, stage=label(device, stage), feeder=feeder.name)
    return covered(context.result(severity, text, **fields), zone, margins_s, zone.duty)


def _cures(pair: Pair, stage: Stage, unblocked: Mask) -> list[Cure]:
    """Make the feeder's high-set start for those faults; else take the stage above them."""
    own, cures = pair.zone.own, list[Cure]()
    for highset in own.device.stages if own.device.name in stage.blocked_by else ():
        least_a = float(own.seen_a(highset)[unblocked].min())
        if highset.is_highset and least_a > 0:
            cures.append((pickup_at_most(own.device, highset, least_a / JUST_ABOVE),))
    largest_a = float(pair.other.seen_a(stage)[unblocked].max())
    return [*cures, (pickup_at_least(pair.other.device, stage, JUST_ABOVE * largest_a),)]

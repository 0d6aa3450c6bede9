from collections.abc import Iterator

import numpy as np

from settingsaudit.checks.context import Context
from settingsaudit.checks.results import Bound, Result, Setting
from settingsaudit.checks.roles import close_in, roles
from settingsaudit.checks.search import covered, fault_and_times, finite, highest, label, timing_path, unknown
from settingsaudit.network.faults import THREE_PHASE
from settingsaudit.protection.curves import stage_time_s, unit_time_s
from settingsaudit.study.devices import Device

# A TMS that is printed to four digits gives its design time only to the millisecond.
_PRINTED_S = 0.0005


def check_device(context: Context, device: Device) -> Iterator[Result]:
    stage, zone = device.stage("I>"), context.system.zone(device)
    if stage is None or stage.curve is None or zone is None:
        return
    if not any(device.name in roles(scheme).feeders for scheme in context.system.schemes):
        return
    currents_a, limit_s = zone.own.seen_a(stage), context["note_below"]
    among = close_in(zone) & (zone.types == THREE_PHASE)
    worst = highest(currents_a, among)
    if worst is None:
        yield from [unknown(context, zone, among, protection="phase")] if among.any() else []
        return
    current_a = currents_a[[worst]]
    time_s = float(stage_time_s(stage, current_a, device.minimum_time_s)[0])
    fast = time_s < limit_s - _PRINTED_S
    setting = Setting(device.name, stage.name, "tms")
    result = context.result(
        "note" if fast else None,
        context.say(
            "fast" if fast else "pass" if time_s < np.inf else "never",
            stage=label(device, stage),
            time=time_s,
            limit=limit_s,
        ),
        device=device.name,
        protection="phase",
        value=finite(time_s),
        limit=limit_s,
        fault=zone.fault(worst),
        remarks=(fault_and_times(zone, worst),),
        path=timing_path(device, stage),
        advice=context.say("advice"),
        cures=lambda _: [(Bound(setting, "at_least", limit_s / float(unit_time_s(stage, current_a)[0])),)],
    )
    yield covered(result, zone, currents_a, among)

from collections.abc import Iterator

import numpy as np

from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.results import Result, Severity
from settingsaudit.checks.roles import roles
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
from settingsaudit.protection.zone import Part, Zone
from settingsaudit.study.devices import PROTECTIONS, Device, Protection


def check_device(context: Context, device: Device) -> Iterator[Result]:
    zone = context.system.zone(device)
    if zone is None or device.fuse:
        return
    on_bus = zone.gather(lambda part: _on_bus(part, device))
    for protection in PROTECTIONS if on_bus.any() else ():
        among = on_bus & zone.concerns(device, protection)
        among &= zone.types == ONE_PHASE if protection == "earth" else zone.types < ONE_PHASE
        if among.any() and (device.stages_of(protection) or (protection == "phase" and not device.stages)):
            yield _judge(context, zone, protection, among)


def _on_bus(part: Part, device: Device) -> Mask:
    """The faults on the buses that the device's transformer feeds."""
    found, graph = roles(part.scheme), part.scheme.graph
    transformer = found.incomers.get(device.name)
    board = found.boards.get(transformer.name if transformer else device.element)
    if board is None:
        return np.zeros(len(part.faults), dtype=bool)
    return np.isin(part.faults.span, [graph.spans_of[bus][0] for bus in board.buses])


def _judge(context: Context, zone: Zone, protection: Protection, among: Mask) -> Result:
    device, times_s, limit_s = zone.device, zone.own.trip_s, context["warning_above"]
    worst = worst_of(zone, times_s, among, weakest=True)
    if worst is None:
        return unknown(context, zone, among, protection=protection)
    time_s = float(times_s[worst])
    stage = zone.own.fastest_stage(worst) or device.stages_of(protection)[0]
    severity: Severity | None = (
        "error" if time_s == np.inf else "warning" if exceeds(time_s, limit_s) else None
    )
    result = context.result(
        severity,
        context.say(severity or "pass", stage=label(device, stage), time=time_s, limit=limit_s),
        device=device.name,
        protection=protection,
        value=finite(time_s),
        limit=limit_s,
        fault=zone.fault(worst, weakest=True),
        remarks=(fault_and_times(zone, worst, weakest=True),),
        path=timing_path(device, stage),
        advice=context.say("advice"),
        cures=lambda _: sooner(zone.own, np.full(times_s.shape, limit_s), among & (times_s > limit_s)),
    )
    return covered(result, zone, times_s, among)

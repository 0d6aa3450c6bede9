"""TMS and delays by a profile's method."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from settingsaudit.checks.rules.line_backup_time import close_in_points
from settingsaudit.fix.currents import onward_views, own_view
from settingsaudit.fix.derivation import Wanted
from settingsaudit.fix.method_pickups import NO_CURRENT, by_line_method
from settingsaudit.network.faults import ONE_PHASE, THREE_PHASE, TWO_PHASE, Floats
from settingsaudit.protection.characteristic import CLEARING, measured_a, timers_s
from settingsaudit.protection.curves import unit_time_s
from settingsaudit.protection.system import System
from settingsaudit.study.devices import Device, Stage
from settingsaudit.text.messages import Message, message

_Goal = tuple[float, float, Message]  # a time, the current at which the stage must take it, and why


def wanted_time(
    system: System, method: Mapping[str, float], device: Device, stage: Stage, devices: Mapping[str, Device]
) -> Wanted | Message:
    """`devices` holds the settings derived so far. With none, it is set as if it backed up nothing."""
    if stage.is_highset:
        return _highset_delay(system, method, device, stage, devices)
    on_line = by_line_method(system, method, device)
    goals = list(
        _line_goals(system, method, device, stage) if on_line else _own_goal(system, method, device, stage)
    )
    if devices and not on_line:
        goals += _graded_goals(system, method, device, stage, devices)
    if not goals:
        return NO_CURRENT
    wanted = [
        Wanted(time_s / _unit_s(stage, current_a), "nearest" if on_line else "at_least", basis)
        for time_s, current_a, basis in goals
        if current_a > stage.pickup_a
    ]
    return max(wanted, key=lambda each: each.value) if wanted else message("method.blind")


def _unit_s(stage: Stage, current_a: float) -> float:
    return float(unit_time_s(stage, np.array([current_a]))[0]) if stage.curve else 1.0


def _line_goals(system: System, method: Mapping[str, float], device: Device, stage: Stage) -> Iterator[_Goal]:
    time_s, percent = method["line_time_s"], method.get("line_position_percent", 0.0)
    kind = ONE_PHASE if stage.protection == "earth" else TWO_PHASE
    signed_a = np.array([p.current_a for p in close_in_points(system.normal, device.name, kind, percent)])
    for current_a in measured_a(stage, signed_a, signed_a).tolist():
        if current_a > 0:
            yield (
                time_s,
                current_a,
                message("method.line_time", time=time_s, current=current_a, place=percent),
            )


def _own_goal(system: System, method: Mapping[str, float], device: Device, stage: Stage) -> Iterator[_Goal]:
    view, time_s = own_view(system, device), method.get("first_time_s", 0.0)
    if view and (fault := view.strongest(stage, _kind(stage))) is not None:
        current_a = float(view.seen_a(stage)[fault])
        yield time_s, current_a, message("method.first_time", time=time_s, current=current_a)


def _graded_goals(
    system: System, method: Mapping[str, float], device: Device, stage: Stage, devices: Mapping[str, Device]
) -> Iterator[_Goal]:
    """One step after each next device's first stages, for a fault at that device."""
    step_s = method.get("grading_step_s", 0.0)
    for view in onward_views(system, device):
        primary, fault = devices[view.zone.device.name], view.strongest(stage, _kind(stage))
        if fault is None:
            continue
        slow = tuple(other for other in primary.stages if not other.is_highset) or primary.stages
        time_s = float(_trip_s(replace(primary, stages=slow), view.zone.own.first_a[:, [fault]])[0]) + step_s
        current_a = float(view.seen_a(stage)[fault])
        if np.isfinite(time_s):
            figures = {"time": time_s, "step": step_s, "device": primary.name, "current": current_a}
            yield time_s, current_a, message("method.graded", **figures)


def _highset_delay(
    system: System, method: Mapping[str, float], device: Device, stage: Stage, devices: Mapping[str, Device]
) -> Wanted:
    wanted = Wanted(0.0, "at_least", message("method.instant"))
    if stage.blocked_by:
        wanted = Wanted(method.get("blocked_delay_s", 0.0), "at_least", message("method.blocked"))
    step_s = method.get("grading_step_s", 0.0)
    for view in onward_views(system, device) if devices else ():
        primary = devices[view.zone.device.name]
        reached = view.faults(stage) & (view.seen_a(stage) >= stage.pickup_a)
        times_s = _trip_s(primary, view.zone.own.first_a[:, reached])
        times_s = times_s[np.isfinite(times_s)]
        if primary.name not in stage.blocked_by and len(times_s) and times_s.max() + step_s > wanted.value:
            basis = message("method.delayed", step=step_s, device=primary.name)
            wanted = Wanted(float(times_s.max()) + step_s, "at_least", basis)
    return wanted


def _kind(stage: Stage) -> int:
    return ONE_PHASE if stage.protection == "earth" else THREE_PHASE


def _trip_s(device: Device, currents_a: Floats) -> Floats:
    times_s = np.array(timers_s(device, currents_a[0], currents_a[1]))
    trip_s: Floats = times_s[CLEARING] if device.fuse else times_s.min(axis=0)
    return trip_s

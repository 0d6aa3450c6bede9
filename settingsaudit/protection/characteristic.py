"""How one device answers steady currents: its stages' directions, its model's quirks and blocking."""

from collections.abc import Mapping

import numpy as np

from settingsaudit.network.faults import Floats, Mask
from settingsaudit.protection.curves import fuse_time_s, stage_time_s
from settingsaudit.study.devices import PROTECTIONS, CurrentTransformer, Device, Protection, Stage

CLEARING, MELTING = range(2)
"""A fuse's two timers. A relay has one timer for each stage, in the order of its stages."""

SIGNS = {"forward": 1, "reverse": -1}


def timer_count(device: Device) -> int:
    return 2 if device.fuse else max(1, len(device.stages))


def protections_of(device: Device) -> tuple[Protection, ...]:
    """The kinds of current on which it can operate."""
    return ("phase",) if device.fuse else tuple(kind for kind in PROTECTIONS if device.stages_of(kind))


def looks(stage: Stage, sign: int) -> bool:
    return stage.direction is None or SIGNS[stage.direction] == sign


def starts_abruptly(stage: Stage) -> bool:
    """Whether its time is finite right at pickup, or its start can block another stage."""
    return stage.curve is None or stage.curve.family == "RI" or stage.is_highset


def measured_a(stage: Stage, phase_a: Floats, earth_a: Floats) -> Floats:
    """The signed current as the stage takes it: negative where it flows the wrong way."""
    current_a = earth_a if stage.protection == "earth" else phase_a
    return np.abs(current_a) if stage.direction is None else SIGNS[stage.direction] * current_a


def highset_started(
    device: Device, phase_a: Floats, earth_a: Floats, protection: Protection | None = None
) -> Mask:
    started = np.zeros(phase_a.shape, dtype=bool)
    for stage in device.stages:
        if stage.is_highset and protection in (None, stage.protection):
            started |= measured_a(stage, phase_a, earth_a) >= stage.pickup_a
    return started


def timers_s(
    device: Device, phase_a: Floats, earth_a: Floats, blocking: Mapping[str, Mask] | None = None
) -> list[Floats]:
    """Each timer's time for signed currents. `blocking` says where other devices' high-sets start."""
    if device.fuse:
        fuse, current_a = device.fuse, np.abs(phase_a)
        return [fuse_time_s(points, fuse.rating_a, current_a) for points in (fuse.clearing, fuse.melting)]
    if not device.stages:
        return [np.where(phase_a == 0, np.inf, np.nan)]
    times_s = []
    for stage in device.stages:
        time_s = stage_time_s(stage, measured_a(stage, phase_a, earth_a), device.minimum_time_s)
        if device.model and device.model.highset_blocks_inverse and stage.curve and not stage.is_highset:
            time_s[highset_started(device, phase_a, earth_a, stage.protection)] = np.inf
        for blocker in stage.blocked_by:
            if blocking and blocker in blocking:
                time_s[blocking[blocker]] = np.inf
        times_s.append(time_s)
    return times_s


def characteristic_s(device: Device, protection: Protection, current_a: Floats) -> Floats:
    """The time-current curve of one kind of stage, unblocked, for current in the stages' own direction.

    For a fuse it is the clearing curve.
    """
    stages = device.stages_of(protection)
    sign = -1 if stages and stages[0].direction == "reverse" else 1
    times_s = timers_s(device, sign * current_a, sign * current_a)
    if device.fuse:
        return times_s[CLEARING]
    own_s = [times_s[device.stages.index(stage)] for stage in stages]
    fastest_s: Floats = np.min([np.full(current_a.shape, np.inf), *own_s], axis=0)
    return fastest_s


def accuracy_limit_a(ct: CurrentTransformer) -> float | None:
    """The primary current up to which the CT is accurate, at its real burden where that is known."""
    factor = ct.accuracy_limit_factor
    if factor is None:
        return None
    if ct.burden_va is not None and ct.rated_burden_va is not None and ct.resistance_ohm is not None:
        winding_va = ct.secondary_a**2 * ct.resistance_ohm
        if winding_va + ct.burden_va > 0:
            factor *= (winding_va + ct.rated_burden_va) / (winding_va + ct.burden_va)
    return ct.primary_a * factor

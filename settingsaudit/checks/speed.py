"""The ways to make one device trip within a time, or keep one stage waiting until a time."""

import numpy as np

from settingsaudit.checks.cures import (
    JUST_ABOVE,
    lower_pickups,
    no_faster_than,
    no_slower_than,
    pickup_at_least,
)
from settingsaudit.checks.fuse_sizes import clearing_within
from settingsaudit.checks.results import Cure
from settingsaudit.network.faults import Floats, Mask
from settingsaudit.protection.response import Response
from settingsaudit.study.devices import Stage


def sooner(response: Response, allowed_s: Floats, late: Mask, *, any_pickup: bool = False) -> list[Cure]:
    """Speed a stage up; else lower a pickup. `any_pickup` is for where equipment is at stake."""
    device = response.device
    if not late.any():
        return []
    if device.fuse:
        return clearing_within(device, response.largest_a("phase")[late], allowed_s[late])
    pickups = lower_pickups(response, allowed_s, late, any_pickup=any_pickup)
    return [*no_slower_than(response, allowed_s, late), *pickups]


def later(response: Response, stages: list[Stage], needed_s: Floats, among: Mask) -> list[Cure]:
    """Slow each of these stages that is early; else take its pickup above those faults."""
    early = {stage: mask for stage in stages if (mask := among & (response.stage_s(stage) < needed_s)).any()}
    higher = {
        stage: pickup_at_least(response.device, stage, JUST_ABOVE * float(response.seen_a(stage)[mask].max()))
        for stage, mask in early.items()
    }
    slower = tuple(
        no_faster_than(response, s, needed_s - _start_s(response, s), mask) or higher[s]
        for s, mask in early.items()
    )
    return list(filter(None, dict.fromkeys([slower, tuple(higher.values())])))


def _start_s(response: Response, stage: Stage) -> Floats:
    """When a definite stage starts, which may be only after another breaker has opened."""
    stage_s = response.stage_s(stage)
    if stage.delay_s is None:
        return np.zeros(stage_s.shape)
    return np.where(stage_s < np.inf, stage_s - max(stage.delay_s, response.device.minimum_time_s), 0.0)

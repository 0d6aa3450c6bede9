"""The ways to make one device trip within a time, or keep one stage waiting until a time."""

from settingsaudit.checks.cures import (
    JUST_ABOVE,
    no_faster_than,
    no_slower_than,
    pickup_at_least,
    pickup_at_most,
)
from settingsaudit.checks.fuse_sizes import clearing_within
from settingsaudit.checks.results import Cure
from settingsaudit.network.faults import Floats, Mask
from settingsaudit.protection.response import Response
from settingsaudit.study.devices import Stage

# An inverse stage is too slow to help just above its pickup.
_USEFUL_MULTIPLE = 1.25


def sooner(response: Response, allowed_s: Floats, late: Mask) -> list[Cure]:
    """Speed a stage up; else bring a stage's pickup down to the faults on which the device is late."""
    device = response.device
    if not late.any():
        return []
    if device.fuse:
        return clearing_within(device, response.largest_a("phase")[late], allowed_s[late])
    cures = list(no_slower_than(response, allowed_s, late))
    for stage in reversed(device.stages):
        least_a = float(response.seen_a(stage)[late].min())
        if 0 < least_a < stage.pickup_a:
            multiple = _USEFUL_MULTIPLE if stage.curve else JUST_ABOVE
            cures.append((pickup_at_most(device, stage, least_a / multiple),))
    return cures


def later(response: Response, stages: list[Stage], needed_s: Floats, among: Mask) -> list[Cure]:
    """Slow each of these stages that is early; else take its pickup above those faults."""
    early = {stage: mask for stage in stages if (mask := among & (response.stage_s(stage) < needed_s)).any()}
    higher = {
        stage: pickup_at_least(response.device, stage, JUST_ABOVE * float(response.seen_a(stage)[mask].max()))
        for stage, mask in early.items()
    }
    slower = tuple(no_faster_than(response, s, needed_s, mask) or higher[s] for s, mask in early.items())
    return list(filter(None, dict.fromkeys([slower, tuple(higher.values())])))

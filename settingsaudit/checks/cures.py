"""The bounds on settings that make a device slower, faster or blind for given faults."""

from collections.abc import Iterator

import numpy as np

from settingsaudit.checks.results import Bound, Cure, Setting
from settingsaudit.network.faults import Floats, Mask
from settingsaudit.protection.curves import unit_time_s
from settingsaudit.protection.response import Response
from settingsaudit.study.devices import Device, Stage

JUST_ABOVE = 1.0005
"""A stage operates at its pickup, so one that must not has to be set a little above the current."""


def pickup_at_least(device: Device, stage: Stage, current_a: float) -> Bound:
    return Bound(Setting(device.name, stage.name, "pickup"), "at_least", current_a)


def pickup_at_most(device: Device, stage: Stage, current_a: float) -> Bound:
    return Bound(Setting(device.name, stage.name, "pickup"), "at_most", current_a)


def no_faster_than(response: Response, stage: Stage, needed_s: Floats, among: Mask) -> Bound | None:
    """The TMS or delay at which the stage takes at least `needed_s`; None where no time would do."""
    if not np.isfinite(needed_s[among]).all():
        return None
    scaled = needed_s[among] / _time_per_unit_s(response, stage)[among]
    return Bound(_timing(response.device, stage), "at_least", float(scaled.max()))


def no_slower_than(response: Response, allowed_s: Floats, among: Mask) -> Iterator[Cure]:
    """The ways in which one stage alone can make the device trip within `allowed_s` for those faults."""
    device = response.device
    if not among.any() or allowed_s[among].min() < device.minimum_time_s:
        return
    for stage in device.stages:
        if np.isfinite(response.stage_s(stage)[among]).all():
            scaled = allowed_s[among] / _time_per_unit_s(response, stage)[among]
            yield (Bound(_timing(device, stage), "at_most", float(scaled.min())),)


def _timing(device: Device, stage: Stage) -> Setting:
    return Setting(device.name, stage.name, "tms" if stage.curve else "delay")


def _time_per_unit_s(response: Response, stage: Stage) -> Floats:
    """The stage's time for each unit of its TMS or delay. Exact unless the current moves meanwhile."""
    time_s = response.stage_s(stage)
    if stage.tms is None:
        return np.ones(time_s.shape)
    held = time_s <= response.device.minimum_time_s
    return np.where(held, unit_time_s(stage, response.seen_a(stage)), time_s / stage.tms)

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
    return Bound(timing_of(response.device, stage), "at_least", float(scaled.max()))


def no_slower_than(response: Response, allowed_s: Floats, among: Mask) -> Iterator[Cure]:
    """The ways in which one stage alone can make the device trip within `allowed_s` for those faults."""
    device = response.device
    if not among.any() or allowed_s[among].min() < device.minimum_time_s:
        return
    for stage in device.stages:
        if np.isfinite(response.stage_s(stage)[among]).all():
            scaled = allowed_s[among] / _time_per_unit_s(response, stage)[among]
            yield (Bound(timing_of(device, stage), "at_most", float(scaled.min())),)


def slower_by_pickup(response: Response, stage: Stage, needed_s: Floats, among: Mask) -> Bound | None:
    """The pickup at which an inverse stage takes at least `needed_s`, with its TMS as it is."""
    if stage.tms is None:
        return None
    pickups_a = response.seen_a(stage)[among] / _multiple_taking(stage, needed_s[among])
    return pickup_at_least(response.device, stage, JUST_ABOVE * float(pickups_a.max()))


def lower_pickups(response: Response, allowed_s: Floats, among: Mask, *, any_pickup: bool) -> Iterator[Cure]:
    """The ways in which one pickup alone can make the device trip within `allowed_s`.

    For a mere warning only I> comes down, and no further than a known load. A high-set would reach over
    fuses and transformers that the study omits, and nothing says how much residual current is healthy.
    """
    device = response.device
    least_a = 0.0 if any_pickup else device.load_a
    for stage in reversed(device.stages):
        if least_a is not None and (any_pickup or stage.name == "I>"):
            bound = _faster_by_pickup(response, stage, allowed_s, among)
            yield from [(bound,)] if bound and bound.value > least_a else []


def _faster_by_pickup(response: Response, stage: Stage, allowed_s: Floats, among: Mask) -> Bound | None:
    """The pickup at which the stage operates within `allowed_s`, with its TMS or delay as it is."""
    device, currents_a = response.device, response.seen_a(stage)[among]
    if not among.any() or allowed_s[among].min() < max(device.minimum_time_s, stage.delay_s or 0.0):
        return None
    multiples = _multiple_taking(stage, allowed_s[among]) if stage.curve else np.ones(1)
    most_a = float((currents_a / multiples).min()) / JUST_ABOVE
    within_curve = multiples.max() <= (stage.flat_above or np.inf)
    return pickup_at_most(device, stage, most_a) if within_curve and 0 < most_a < stage.pickup_a else None


def _multiple_taking(stage: Stage, time_s: Floats) -> Floats:
    """The multiple of pickup at which an inverse stage takes each time; infinite if it is never so fast."""
    assert stage.curve is not None and stage.tms is not None
    curve, unit_s = stage.curve, time_s / stage.tms
    with np.errstate(divide="ignore", over="ignore"):
        if curve.family == "RI":
            return np.maximum(curve.b / np.maximum(curve.a - 1 / unit_s, 0.0), 1.0)
        return (curve.a / np.maximum(unit_s - curve.b, 0.0) + 1) ** (1 / curve.p)


def timing_of(device: Device, stage: Stage) -> Setting:
    return Setting(device.name, stage.name, "tms" if stage.curve else "delay")


def _time_per_unit_s(response: Response, stage: Stage) -> Floats:
    """The stage's time for each unit of its TMS or delay. Exact unless the current moves meanwhile."""
    time_s = response.stage_s(stage)
    if stage.tms is None:
        return np.ones(time_s.shape)
    held = time_s <= response.device.minimum_time_s
    return np.where(held, unit_time_s(stage, response.seen_a(stage)), time_s / stage.tms)

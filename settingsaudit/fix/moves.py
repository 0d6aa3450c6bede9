"""Turns a rule's cure into values that the devices can take."""

from collections.abc import Mapping
from dataclasses import field
from itertools import pairwise
from typing import Literal

from settingsaudit.checks.results import Bound, Cure, Result, Setting
from settingsaudit.fix.scales import Hold, hold_on, scale_of
from settingsaudit.fix.settings import with_values
from settingsaudit.fix.trials import Trial
from settingsaudit.study.devices import PROTECTIONS, Device
from settingsaudit.text.records import record

_NOISE = 1e-9


@record
class Obstacle:
    """Why a cure cannot be used. `other` is the result that it would spoil, in a conflict."""

    bound: Bound
    kind: Hold | Literal["range", "stage_order", "conflict", "opposed"]
    other: Result | None = None


@record
class Move:
    """With an obstacle, the values go only as far towards the cure as they can."""

    values: Mapping[Setting, float] = field(default_factory=dict)
    obstacle: Obstacle | None = None


def sign_of(bound: Bound) -> int:
    return 1 if bound.side == "at_least" else -1


def move_for(trial: Trial, cure: Cure) -> Move:
    values, obstacle = {}, None
    for bound in cure:
        setting, sign, device = bound.setting, sign_of(bound), trial.devices[bound.setting.device]
        present = trial.value(setting)
        if sign * (bound.value - present) <= 0:
            continue
        if hold := hold_on(device):
            obstacle = obstacle or Obstacle(bound, hold)
            continue
        value = scale_of(device, setting).rounded(bound.value, bound.side)
        if sign * (bound.value - value) > _NOISE * abs(value):
            obstacle = obstacle or Obstacle(bound, "range")
        if sign * (value - present) > 0:
            values[setting] = value
    if any(setting.field == "pickup" for setting in values):
        for name, device in with_values(trial.devices, values).items():
            if _inversions(device) > _inversions(trial.devices[name]):
                return Move({}, Obstacle(cure[0], "stage_order"))
    return Move(values, obstacle)


def _inversions(device: Device) -> int:
    """How many high-sets pick up below the stage before them."""
    return sum(
        lower.direction == higher.direction and higher.pickup_a < lower.pickup_a
        for protection in PROTECTIONS
        for lower, higher in pairwise(device.stages_of(protection))
    )

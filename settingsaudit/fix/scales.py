"""The values to which a setting can be put: the model's steps and range, else stated defaults."""

from math import ceil, floor, inf
from typing import Literal

from settingsaudit.checks.fuse_sizes import sizes_a
from settingsaudit.checks.ranges import dials
from settingsaudit.checks.results import Setting
from settingsaudit.fix.settings import stage_of, unit_of
from settingsaudit.study.devices import Device, Stage
from settingsaudit.text.numbers import tidy
from settingsaudit.text.records import record

Side = Literal["at_least", "at_most"]
Hold = Literal["locked", "own_points"]

_NOISE = 1e-10
_TMS_RANGES = {"IEC": (0.05, 1.0), "RI": (0.05, 1.0), "IEEE": (0.05, 15.0), "US": (0.5, 15.0)}
_DELAY_RANGE_S = (0.0, 5.0)
_LOWEST_PICKUP_IN = {"phase": 0.05, "earth": 0.005}
_HIGHEST_PICKUP_IN, _HIGHEST_HIGHSET_IN = 5.0, 40.0
_PICKUP_RANGE_WITHOUT_CT_A = (1.0, inf)
_MOST_STEPS_TO_A_ROUND_NUMBER = 12


@record
class Scale:
    """In primary A, s or TMS. Where `low_known` or `high_known` is false, that end is our default."""

    low: float
    high: float
    low_known: bool = True
    high_known: bool = True
    step: float = 0.0
    origin: float = 0.0
    refinable: bool = False  # a default step of a pickup
    unit: float = 1.0  # one of the unit in which the user wrote the setting
    sizes: tuple[float, ...] = ()  # a fuse's

    def rounded(self, value: float, side: Side) -> float:
        """The nearest valid value on that side or, if there is none, the end of the range."""
        value = min(max(value, self.low), self.high)
        if self.sizes:
            if side == "at_least":
                return min(size for size in self.sizes if size >= value * (1 - _NOISE))
            return max(size for size in self.sizes if size <= value * (1 + _NOISE))
        step = self._step_at(value)
        steps = (value - self.origin) / step
        count, onward = (ceil(steps * (1 - _NOISE)), 1) if side == "at_least" else (floor(steps + 1e-7), -1)
        # A step of 1 A is not a round multiple of In on a 600 A CT, but every third step is.
        values = [self.origin + (count + onward * n) * step for n in range(_MOST_STEPS_TO_A_ROUND_NUMBER)]
        neat = next((each for each in values if _is_round(each / self.unit)), values[0])
        return tidy(min(max(neat, self.low), self.high))

    def nearest(self, value: float) -> float:
        below, above = self.rounded(value, "at_most"), self.rounded(value, "at_least")
        return below if value - below < above - value else above

    def _step_at(self, value: float) -> float:
        """A default step is made finer until it is at most a tenth of the pickup."""
        step = self.step
        while self.refinable and 10 * step > value * (1 + _NOISE) > 0:
            step /= 10
        return step


def hold_on(device: Device) -> Hold | None:
    """Why none of the device's settings may change, if that is so."""
    if device.locked:
        return "locked"
    return "own_points" if device.fuse and device.fuse.melting and not device.fuse.curve else None


def scale_of(device: Device, setting: Setting) -> Scale:
    if device.fuse:
        sizes = sizes_a(device.fuse)
        sizes = [size for size in sizes if size >= (device.load_a or 0.0)] or sizes[-1:]
        return Scale(sizes[0], sizes[-1], sizes=tuple(sizes))
    stage = stage_of(device, setting)
    unit = unit_of(device, setting)
    step, low, high = _defaults(device, stage, setting.field, unit)
    lows, highs, steps = [], [], []
    for dial in dials(device, stage, setting.field):
        if dial.scale is None:
            continue
        first, last = dial.entry.low, dial.entry.high
        if first is not None:
            lows.append(first * dial.scale)
        if last is not None:
            highs.append(dial.nearest(last * dial.scale)[0] or last * dial.scale)
        if dial.step:
            steps.append((dial.step * dial.scale, (first or 0.0) * dial.scale))
    low, high = max(lows, default=min([low, *highs])), min(highs, default=max([high, *lows]))
    step, origin = max(steps, default=(step, 0.0))
    if not steps and not _is_round(low / unit):
        low = ceil(low / step) * step
    if not steps and not _is_round(high / unit):
        high = floor(high / step) * step
    refinable = not steps and setting.field == "pickup"
    return Scale(tidy(low), tidy(high), bool(lows), bool(highs), step, origin, refinable, unit)


def _is_round(typed: float) -> bool:
    return typed == inf or abs(typed - round(typed, 5)) < _NOISE


def _defaults(device: Device, stage: Stage, field: str, unit: float) -> tuple[float, float, float]:
    """A step, and the two ends of a range."""
    if field != "pickup":
        return 0.01 * unit, *(_TMS_RANGES[stage.curve.family] if stage.curve else _DELAY_RANGE_S)
    ct, step = device.ct_of(stage.protection), 0.01 * unit if stage.pickup_unit in ("In", "A sec") else 1.0
    if ct is None:
        return step, *_PICKUP_RANGE_WITHOUT_CT_A
    highest = _HIGHEST_HIGHSET_IN if stage.is_highset else _HIGHEST_PICKUP_IN
    return step, _LOWEST_PICKUP_IN[stage.protection] * ct.primary_a, highest * ct.primary_a

"""The values that a relay's model can take for one setting, in primary A, s or TMS."""

from math import ceil, floor, inf

from settingsaudit.catalog.model import SettingRange
from settingsaudit.study.devices import Device, Stage
from settingsaudit.study.resolve_devices import amperes_per_unit, t10_factor
from settingsaudit.text.numbers import tidy
from settingsaudit.text.records import record

_ROUNDING = 1e-6  # of a step, or of a limit


@record
class Dial:
    """One of the catalogue's ranges, as it applies to one stage."""

    entry: SettingRange
    scale: float | None  # primary A, s or TMS for one of the entry's units; None where that takes a CT
    step: float | None  # in the entry's unit

    def nearest(self, value: float) -> tuple[float | None, float | None]:
        """The valid values next below and next above; `value` twice where it is valid."""
        assert self.scale is not None
        typed, origin = value / self.scale, self.entry.low or 0.0
        high = inf if self.entry.high is None else self.entry.high
        below, above = min(typed, high), max(typed, origin)
        if self.step:
            below = origin + self.step * floor((below - origin) / self.step + _ROUNDING)
            above = origin + self.step * ceil((above - origin) / self.step - _ROUNDING)
        if abs(above - below) <= _ROUNDING * typed and abs(above - typed) <= _ROUNDING * typed:
            return value, value
        return (
            tidy(below * self.scale) if below > 0 and below >= origin * (1 - _ROUNDING) else None,
            tidy(above * self.scale) if above <= high * (1 + _ROUNDING) else None,
        )


def dials(device: Device, stage: Stage, setting: str) -> list[Dial]:
    """Those that the catalogue knows for `pickup`, `tms` or `delay`; the value must suit them all."""
    ct, curve = device.ct_of(stage.protection), stage.curve.name if stage.curve else "definite"
    return [
        # A relay that may be set as T can be set as a TMS too, and T's step then does not bind.
        Dial(
            entry,
            _scale(device, stage, entry),
            None if entry.unit == "T" and not stage.set_as_t10 else entry.step,
        )
        for entry in (device.model.ranges if device.model else ())
        if entry.setting == setting
        and stage.name in (entry.stages or [stage.name])
        and curve in (entry.curves or [curve])
        and (ct is None or entry.ct_secondary_a in (None, ct.secondary_a))
        and not (entry.unit == "x pickup" and stage is device.stages_of(stage.protection)[0])
    ]


def _scale(device: Device, stage: Stage, entry: SettingRange) -> float | None:
    if entry.unit == "x pickup":
        return device.stages_of(stage.protection)[0].pickup_a
    if entry.unit == "T" and stage.curve:
        return 1 / t10_factor(stage.curve)
    return amperes_per_unit(entry.unit, device.ct_of(stage.protection))

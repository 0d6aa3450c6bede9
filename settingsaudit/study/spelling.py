"""Writes a new setting in the unit that the user used, so that the reader gets the same value back."""

from math import isclose

from settingsaudit.study.devices import Device, Stage
from settingsaudit.study.resolve_devices import amperes_per_unit, t10_factor
from settingsaudit.text.numbers import could_be_thousands, number_text


def setting_key(stage: Stage, field: str) -> str:
    """The key under which `pickup`, `tms` or `delay` is typed in this stage."""
    return "t10" if field == "tms" and stage.set_as_t10 else field


def pickup_text(device: Device, stage: Stage, pickup_a: float) -> str:
    unit = stage.pickup_unit
    scale = 1000 if unit == "kA" else amperes_per_unit(unit, device.ct_of(stage.protection))
    return _with_unit(pickup_a / scale, unit) if scale else _with_unit(pickup_a, "A")


def tms_text(stage: Stage, tms: float) -> str:
    """The value for `setting_key(stage, "tms")`: a multiplier, or the time at 10 × pickup."""
    if stage.set_as_t10 and stage.curve:
        return _with_unit(tms * t10_factor(stage.curve), "s")
    return _shortest(tms)


def delay_text(stage: Stage, delay_s: float) -> str:
    if delay_s == 0:
        return "instant"
    return _with_unit(delay_s * 1000, "ms") if stage.delay_unit == "ms" else _with_unit(delay_s, "s")


def rating_text(rating_a: float) -> str:
    return _with_unit(rating_a, "A")


def _shortest(value: float) -> str:
    """Without the noise of arithmetic: 0.1 + 0.2 is `0.3`."""
    short = number_text(value)
    return short if isclose(float(short), value, rel_tol=1e-14) else number_text(value, digits=17)


def _with_unit(value: float, unit: str) -> str:
    digits = _shortest(value)
    return f"{digits}0 {unit}" if unit in ("A", "ms") and could_be_thousands(digits) else f"{digits} {unit}"

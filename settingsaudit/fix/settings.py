"""Reads and replaces one setting of a device."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from settingsaudit.checks.cures import timing_of
from settingsaudit.checks.results import Change, Setting
from settingsaudit.study.devices import Device, Stage
from settingsaudit.study.resolve_devices import amperes_per_unit, t10_factor
from settingsaudit.study.spelling import delay_text, pickup_text, rating_text, setting_key, tms_text
from settingsaudit.text.numbers import tidy

Values = Mapping[Setting, float]
"""Settings in primary A, s or TMS."""

_ATTRIBUTES = {"pickup": "pickup_a", "tms": "tms", "delay": "delay_s"}


def stage_of(device: Device, setting: Setting) -> Stage:
    return next(stage for stage in device.stages if stage.name == setting.stage)


def settings_of(device: Device) -> Iterator[Setting]:
    if device.fuse:
        yield Setting(device.name, None, "rating")
    for stage in device.stages:
        yield Setting(device.name, stage.name, "pickup")
        yield timing_of(device, stage)


def value_of(device: Device, setting: Setting) -> float:
    if device.fuse:
        return device.fuse.rating_a
    value: float = getattr(stage_of(device, setting), _ATTRIBUTES[setting.field])
    return value


def with_value(device: Device, setting: Setting, value: float) -> Device:
    if fuse := device.fuse:
        melting, clearing = (
            tuple((tidy(multiple * value), time_s) for multiple, time_s in points)
            for points in ((fuse.curve.melting, fuse.curve.clearing) if fuse.curve else ((), ()))
        )
        return replace(device, fuse=replace(fuse, rating_a=value, melting=melting, clearing=clearing))
    old = stage_of(device, setting)
    new = replace(old, **{_ATTRIBUTES[setting.field]: value})  # type: ignore[arg-type]
    return replace(device, stages=tuple(new if stage is old else stage for stage in device.stages))


def with_values(devices: Mapping[str, Device], values: Values) -> dict[str, Device]:
    """Only the devices that the values belong to."""
    changed: dict[str, Device] = {}
    for setting, value in values.items():
        name = setting.device
        changed[name] = with_value(changed.get(name, devices[name]), setting, value)
    return changed


def field_of(device: Device, setting: Setting) -> str:
    """The key under which the setting is typed."""
    return setting.field if device.fuse else setting_key(stage_of(device, setting), setting.field)


def unit_of(device: Device, setting: Setting) -> float:
    """In primary A, s or TMS: one In or one A sec, or one second at 10 × pickup, if it was written so."""
    if device.fuse:
        return 1.0
    stage = stage_of(device, setting)
    if setting.field == "pickup":
        return amperes_per_unit(stage.pickup_unit, device.ct_of(stage.protection)) or 1.0
    return 1 / t10_factor(stage.curve) if stage.curve and stage.set_as_t10 else 1.0


def text_of(device: Device, setting: Setting, value: float) -> str:
    """The value in the unit in which the user wrote this setting."""
    if device.fuse:
        return rating_text(value)
    stage = stage_of(device, setting)
    if setting.field == "pickup":
        return pickup_text(device, stage, value)
    return tms_text(stage, value) if setting.field == "tms" else delay_text(stage, value)


def change_of(device: Device, setting: Setting, new: float) -> Change:
    old = value_of(device, setting)
    return Change(setting, old, new, text_of(device, setting, old), text_of(device, setting, new))

"""A study as flat, primary values under the keys of its file, so that two can be compared."""

from collections.abc import Iterator, Mapping
from dataclasses import fields
from datetime import date
from typing import Any

from settingsaudit.catalog.model import Conductor, Curve, FuseCurve
from settingsaudit.checks.library import describe_rule
from settingsaudit.checks.profile import Profile
from settingsaudit.study.devices import BreakerFailure, CurrentTransformer, Device, Fuse
from settingsaudit.study.elements import Line, VectorGroup
from settingsaudit.study.model import ELEMENT_SECTIONS, StatedFault, Study
from settingsaudit.text.numbers import number_text, tidy
from settingsaudit.text.records import record

Plain = float | str | bool | None
Place = tuple[str, str | None, str | None]
"""A section, an entry's name in it, and a stage."""

# The end of a field's name, its unit, and the factor into that unit.
_UNITS = (
    ("_ohm_per_km", "ohm/km", 1),
    ("_farad_per_km", "uF/km", 1e6),
    ("_pu", "%", 100),
    ("_multiple", None, 1),
    *((f"_{unit.lower()}", unit, 1) for unit in ("A", "kA", "kV", "MVA", "VA", "kW", "km", "s", "ohm", "Hz")),
)
_KEYS = {
    "from_bus": "from",
    "to_bus": "to",
    "accuracy_class": "class",
    "breaker_rating": "breaker.rating",
    "breaker_time": "breaker.time",
}
# What is only wording or spelling, and what the functions below give in another form.
_LEFT_OUT = {
    *("name", "note", "pickup_unit", "delay_unit", "set_as_t10", "load_given", "neutral_given"),
    *("stages", "sections", "at_bus", "at_km", "model", "model_name", "melting", "clearing"),
    *("primary_a", "secondary_a", "accuracy_limit_factor"),
}


@record
class Value:
    plain: Plain
    unit: str | None = None
    is_default: bool = False


Values = dict[str, Value]


def study_values(study: Study, profile: Profile) -> Iterator[tuple[Place, Values]]:
    yield (
        ("study", None, None),
        {
            "profile": Value(profile.name),
            "method": Value(study.method),
            "frequency": Value(study.frequency_hz, "Hz"),
            "fault_resistance": Value(study.fault_resistance_ohm, "ohm"),
        },
    )
    for name, device in study.devices.items():
        yield ("devices", name, None), _device(device)
        yield from ((("devices", name, stage.name), _flat(stage)) for stage in device.stages)
    for section in (*ELEMENT_SECTIONS, "scenarios"):
        for name, entry in getattr(study, section).items():
            yield (section, name, None), _line(entry) if isinstance(entry, Line) else _flat(entry)
    for stated in study.stated_faults:
        currents: Values = {kind: Value(current_a, "A") for kind, current_a in stated.currents_a.items()}
        yield ("stated_faults", _stated_name(stated), None), currents
    for waiver in study.waivers:
        subject = (waiver.rule, waiver.device, waiver.backup, waiver.element, waiver.protection)
        terms = {"reason": Value(waiver.reason), "until": Value(_plain(waiver.until))}
        yield ("waivers", ", ".join(filter(None, subject)), None), terms


def profile_values(profile: Profile) -> Iterator[tuple[Place, Values]]:
    for name, settings in profile.rules.items():
        known = describe_rule(name).parameters
        values = {key: Value(_plain(value), known[key].unit) for key, value in settings.parameters.items()}
        yield ("profile", name, None), {**values, "severity": Value(settings.severity)}


def _device(device: Device) -> Values:
    at = Value(device.at_bus) if device.at_bus and device.at_km != 0 else Value(device.at_km, "km")
    model = Value(device.model.name if device.model else device.model_name)
    return {**_flat(device), "at": at, "model": model}


def _line(line: Line) -> Values:
    values = {**_flat(line), "length": Value(line.length_km, "km")}
    for number, section in enumerate(line.sections, 1):
        values |= _flat(section, f"sections.{number}." if len(line.sections) > 1 else "")
    return values


def _stated_name(stated: StatedFault) -> str:
    place = None if stated.km is None else f"{number_text(stated.km, 9)} km"
    return ", ".join(filter(None, (stated.element, place, stated.seen_by, stated.case)))


def _flat(entry: Any, prefix: str = "") -> Values:
    values: Values = {}
    if isinstance(entry, CurrentTransformer):
        values[f"{prefix}ratio"] = Value(f"{number_text(entry.primary_a)}/{number_text(entry.secondary_a)}")
    for field in (field for field in fields(entry) if field.name not in _LEFT_OUT):
        ending, unit, factor = next((each for each in _UNITS if field.name.endswith(each[0])), ("", None, 1))
        key, value = field.name.removesuffix(ending), getattr(entry, field.name)
        key = prefix + _KEYS.get(key, key)
        if isinstance(value, Fuse):
            values |= _flat(value) | ({} if value.curve else _own_points(value))
        elif isinstance(value, CurrentTransformer | BreakerFailure):
            values |= _flat(value, f"{key}.")
        elif value is None and key.endswith("neutral"):
            values[key] = Value("isolated")
        else:
            scaled = tidy(value * factor) if factor != 1 and value else value
            values[key] = Value(_plain(scaled), unit, value == field.default)
    return values


def _own_points(fuse: Fuse) -> Values:
    curves = {"points.melting": fuse.melting, "points.clearing": fuse.clearing}
    return {
        key: Value(", ".join(f"{number_text(a, 9)} A {number_text(s, 9)} s" for a, s in points) or None)
        for key, points in curves.items()
    }


def _plain(value: Any) -> Plain:
    if isinstance(value, complex):
        real, imaginary = number_text(value.real, 9), number_text(abs(value.imag), 9)
        return f"{real}{'-' if value.imag < 0 else '+'}j{imaginary}" if value.imag else value.real
    if isinstance(value, Curve | Conductor | FuseCurve):
        return value.name
    if isinstance(value, VectorGroup):
        return f"{value.hv}{value.lv.lower()}{value.clock}{'+d' if value.delta_tertiary else ''}"
    if isinstance(value, Mapping):
        return ", ".join(f"{number_text(row)}: {number_text(cell)}" for row, cell in sorted(value.items()))
    if isinstance(value, tuple | list):
        return ", ".join(sorted(map(str, value), key=str.casefold)) or None
    plain: Plain = value.isoformat() if isinstance(value, date) else value
    return plain

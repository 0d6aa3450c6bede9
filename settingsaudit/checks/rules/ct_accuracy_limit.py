from collections.abc import Iterator
from math import ceil

import numpy as np

from settingsaudit.checks.context import Context, Fields, exceeds
from settingsaudit.checks.cures import pickup_at_most
from settingsaudit.checks.results import Result, Severity
from settingsaudit.checks.search import (
    covered,
    describe,
    fault_and_times,
    highest,
    label,
    pickup_path,
    unfed,
    unknown,
)
from settingsaudit.protection.characteristic import accuracy_limit_a
from settingsaudit.protection.zone import Zone
from settingsaudit.study.devices import CurrentTransformer, Device, Protection, Stage

_STANDARD_FACTORS = (5, 10, 15, 20, 30)
_KEYS = {"phase": "ct", "earth": "earth_ct"}


def check_device(context: Context, device: Device) -> Iterator[Result]:
    if device.ct:
        yield _judge(context, device, "phase", device.ct)
    elif any(device.ct_of(stage.protection) is None for stage in device.stages):
        yield context.unchecked([("devices", device.name, "ct")], device=device.name, protection="phase")
    if device.earth_ct:
        yield _judge(context, device, "earth", device.earth_ct)


def _judge(context: Context, device: Device, protection: Protection, ct: CurrentTransformer) -> Result:
    zone = context.system.zone(device)
    stages = [s for s in device.stages if s.protection == protection or not device.earth_ct]
    limit_a = accuracy_limit_a(ct)
    beyond = [stage for stage in stages if limit_a is not None and exceeds(stage.pickup_a, limit_a)]
    if limit_a is not None and beyond:
        return _pickup_beyond(context, device, protection, beyond, limit_a)
    if zone is None:
        return unfed(context, device, protection=protection)
    currents_a = zone.own.largest_a(protection)
    everywhere = np.ones(currents_a.shape, dtype=bool)
    worst = highest(currents_a, everywhere)
    class_path = ("devices", device.name, _KEYS[protection], "class")
    if worst is None:
        if limit_a is None:
            return context.unchecked([class_path], device=device.name, protection=protection)
        return unknown(context, zone, everywhere, protection=protection)
    needed_a = max([float(currents_a[worst]) / context["warning_above"], *(s.pickup_a for s in stages)])
    if limit_a is None:
        partly = np.isnan(currents_a).any()
        bound = context.say(
            "least" if partly else "bound", factor=_rounded_up(10 * needed_a / ct.primary_a) / 10
        )
        return context.unchecked([class_path], device=device.name, protection=protection, bound=bound)
    result = _saturation(context, zone, protection, ct, limit_a, worst, needed_a)
    return covered(result, zone, currents_a, everywhere)


def _pickup_beyond(
    context: Context, device: Device, protection: Protection, stages: list[Stage], limit_a: float
) -> Result:
    stage = max(stages, key=lambda stage: stage.pickup_a)
    fields: Fields = {}
    if zone := context.system.zone(device):
        currents_a = zone.own.largest_a(protection)
        if (worst := highest(currents_a, currents_a >= 0)) is not None:
            fields = {"value": float(currents_a[worst]) / limit_a, "fault": zone.fault(worst)}
    fields |= {
        "device": device.name,
        "protection": protection,
        "limit": context["warning_above"],
        "path": pickup_path(device, stage),
        "advice": context.say("advice_pickup", pickup=stage.pickup_a),
        "cures": lambda _: [tuple(pickup_at_most(device, stage, limit_a) for stage in stages)],
    }
    text = context.say("error", stage=label(device, stage), pickup=stage.pickup_a, limit=limit_a)
    return context.result("error", text, **fields)


def _saturation(
    context: Context,
    zone: Zone,
    protection: Protection,
    ct: CurrentTransformer,
    limit_a: float,
    worst: int,
    needed_a: float,
) -> Result:
    device, most = zone.device, context["warning_above"]
    currents_a = zone.own.largest_a(protection)
    ratio = float(currents_a[worst]) / limit_a
    severity: Severity | None = "warning" if exceeds(ratio, most) else None
    path = ("devices", device.name, _KEYS[protection])
    if severity is None and (lacking := _overburdened(ct, needed_a)):
        return context.unchecked([(*path, lacking)], device=device.name, protection=protection)
    remarks = [fault_and_times(zone, worst)]
    if severity:
        remarks.append(
            context.say("stretch", stretches=describe(zone.stretches(currents_a > most * limit_a)))
        )
    rated_factor = needed_a / limit_a * (ct.accuracy_limit_factor or 0)
    larger = next((factor for factor in _STANDARD_FACTORS if not exceeds(rated_factor, factor)), None)
    return context.result(
        severity,
        context.say(
            severity or "pass",
            device=device.name,
            ct=f"{ct.primary_a:g}/{ct.secondary_a:g} {ct.accuracy_class}",
            limit=limit_a,
            current=float(currents_a[worst]),
        ),
        device=device.name,
        protection=protection,
        value=ratio,
        limit=most,
        fault=zone.fault(worst),
        remarks=tuple(remarks),
        path=(*path, "class"),
        advice=context.say(
            "advice" if larger else "advice_ratio",
            factor=larger,
            primary=_rounded_up(ct.primary_a * needed_a / limit_a),
        ),
    )


def _rounded_up(value: float) -> int:
    return ceil(value - 1e-9)


def _overburdened(ct: CurrentTransformer, needed_a: float) -> str | None:
    """The field without which a CT that is loaded past its rated burden cannot be said to pass."""
    if ct.burden_va is None or ct.rated_burden_va is None or ct.resistance_ohm is not None:
        return None
    least_a = ct.primary_a * (ct.accuracy_limit_factor or 0) * ct.rated_burden_va / max(ct.burden_va, 1e-9)
    return "resistance" if exceeds(needed_a, least_a) else None

"""Builds the checklist of a study."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from hashlib import sha256

from settingsaudit.checks.audit import Audit
from settingsaudit.commissioning.model import Checklist, DeviceSteps, Step, Tolerances
from settingsaudit.commissioning.stage_steps import StageSteps
from settingsaudit.study.devices import Device
from settingsaudit.study.model import Study
from settingsaudit.text.files import unusable
from settingsaudit.text.messages import message
from settingsaudit.text.names import fold

_MOST_PICKUP_PERCENT = 50


def build_checklist(audit: Audit) -> Checklist:
    study, tolerances = audit.study, Tolerances.of(audit.profile.tolerances)
    if not 0 < tolerances.pickup_percent <= _MOST_PICKUP_PERCENT:
        limit = f"greater than 0 and at most {_MOST_PICKUP_PERCENT}"
        raise unusable(study.path, f"The profile's `pickup_percent` must be {limit} for a checklist.")
    devices = []
    for device in study.devices.values():
        steps = tuple(_steps(study, device, tolerances))
        devices.append(DeviceSteps(device, steps, _fingerprint(device, steps)))
    return Checklist(audit, tolerances, tuple(devices))


def _steps(study: Study, device: Device, tolerances: Tolerances) -> Iterator[Step]:
    name = device.name
    if device.fuse:
        action = message("checklist.check_rating")
        yield Step(device=name, code="rating", action=action, expects="rating", plate=(device.fuse.rating_a,))
        return
    for code, ct in (("ct", device.ct), ("earth_ct", device.earth_ct)):
        if ct:
            action = message(f"checklist.check_{code}")
            yield Step(
                device=name, code=code, action=action, expects="ratio", plate=(ct.primary_a, ct.secondary_a)
            )
    injections = [
        step for stage in device.stages for step in StageSteps(study, device, stage, tolerances).steps()
    ]
    yield from injections
    yield from _breaker_failure(device, injections, tolerances)


def _breaker_failure(device: Device, injections: Sequence[Step], tolerances: Tolerances) -> Iterator[Step]:
    scheme = device.breaker_failure
    if scheme is None:
        return
    base = Step(device=device.name, code="", action=message("checklist.breaker_opens"), expects="no_trip")
    if trip := next((step for step in injections if step.code.startswith(f"{step.stage} x")), None):
        base = replace(base, injection=trip.injection, primary_a=trip.primary_a, secondary_a=trip.secondary_a)
    for target in scheme.trips:
        yield replace(
            base,
            code=f"breaker failure to {target}",
            action=message("checklist.breaker_sticks", device=target),
            expects="time",
            time_s=scheme.delay_s,
            window_s=tolerances.window_s(scheme.delay_s),
        )
    yield replace(base, code="breaker failure reset")


def _fingerprint(device: Device, steps: Sequence[Step]) -> str:
    """Of values, not of their spelling. Tolerances of time are left out: a measurement outlives them."""
    facts: list[object] = [fold(device.name)]
    for stage in device.stages:
        curve = stage.curve.name if stage.curve else None
        facts += [
            stage.name,
            stage.pickup_a,
            curve,
            stage.tms,
            stage.delay_s,
            stage.direction,
            stage.flat_above,
        ]
    for step in sorted(steps, key=lambda step: fold(step.code)):
        facts += [fold(step.code), step.primary_a, step.secondary_a, step.time_s, *step.plate]
    if device.fuse and device.fuse.curve:
        facts.append(device.fuse.curve.name)
    text = "|".join(f"{fact:.7g}" if isinstance(fact, int | float) else str(fact) for fact in facts)
    return f"S{sha256(text.encode()).hexdigest()[:8]}"

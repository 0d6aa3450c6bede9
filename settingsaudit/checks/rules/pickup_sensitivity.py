from collections.abc import Iterator

from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.cures import JUST_ABOVE, pickup_at_most
from settingsaudit.checks.results import Cure, Result, Severity
from settingsaudit.checks.search import (
    covered,
    describe,
    fault_and_times,
    finite,
    label,
    pickup_path,
    unfed,
    unknown,
)
from settingsaudit.checks.sensitivity import Sensitivity, sensitivity
from settingsaudit.protection.zone import Zone
from settingsaudit.study.devices import PROTECTIONS, Device, Protection


def check_device(context: Context, device: Device) -> Iterator[Result]:
    for protection in filter(device.stages_of, PROTECTIONS):
        zone = context.system.zone(device)
        if zone is None:
            yield unfed(context, device, protection=protection)
            continue
        found = sensitivity(zone, zone.own, protection, min(context["warning_above"], context["error_at"]))
        if found.worst is not None:
            result = _judge(context, zone, protection, found, found.worst)
            yield covered(result, zone, found.ratios, found.among)
        elif found.among.any():
            yield unknown(context, zone, found.among, protection=protection)


def _judge(context: Context, zone: Zone, protection: Protection, found: Sensitivity, worst: int) -> Result:
    device, stage = zone.device, found.stage
    error_at, warning_above = context["error_at"], context["warning_above"]
    severity: Severity | None = None
    if not exceeds(error_at, found.ratio):
        severity = "error"
    elif exceeds(found.ratio, warning_above):
        severity = "warning"
    limit = error_at if severity == "error" else warning_above
    remarks = [fault_and_times(zone, worst, weakest=True)]
    if severity == "error" and (blind := zone.stretches(found.among & (found.ratios >= 1))):
        remarks.append(context.say("blind", stretches=describe(blind)))

    def cures(below: Severity) -> list[Cure]:
        most = error_at / JUST_ABOVE if below == "error" else warning_above
        return [(pickup_at_most(device, stage, most * found.current_a),)] if found.current_a else []

    wrong_way = not found.current_a and zone.own.largest_a(protection)[worst] > 0
    variant = "wrong_way" if wrong_way else "no_current" if not found.current_a else severity or "pass"
    return context.result(
        severity,
        context.say(
            variant,
            stage=label(device, stage),
            pickup=stage.pickup_a,
            current=found.current_a,
            ratio=found.ratio,
            limit=limit,
        ),
        device=device.name,
        protection=protection,
        value=finite(found.ratio),
        limit=limit,
        fault=zone.fault(worst, weakest=True),
        remarks=tuple(remarks),
        path=("devices", device.name, stage.name, "direction") if wrong_way else pickup_path(device, stage),
        advice=context.say("advice_direction" if wrong_way else "advice"),
        cures=cures,
    )

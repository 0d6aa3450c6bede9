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
    unknown,
)
from settingsaudit.checks.sensitivity import sensitivity
from settingsaudit.protection.zone import Pair
from settingsaudit.study.devices import PROTECTIONS, Device, Protection


def check_device(context: Context, device: Device) -> Iterator[Result]:
    zone = context.system.zone(device)
    if zone is None:
        return
    for protection in PROTECTIONS:
        pairs = [p for p in zone.backups(protection) if p.zone.concerns(p.other.device, protection).any()]
        yield from (_judge(context, pair, protection) for pair in pairs if pair.other.device.stages)
        if pairs or not device.stages_of(protection):
            continue
        for pair in zone.backups():
            backup = pair.other.device
            if not backup.fuse and pair.zone.concerns(backup, protection).any():
                missing = [("devices", backup.name, "Io>" if protection == "earth" else "I>")]
                yield context.unchecked(
                    missing, device=device.name, backup=backup.name, protection=protection
                )


def _judge(context: Context, pair: Pair, protection: Protection) -> Result:
    zone, backup, limit = pair.zone, pair.other.device, context["warning_at"]
    found = sensitivity(zone, pair.other, protection, limit)
    if found.worst is None:
        return unknown(context, zone, found.among, backup=backup.name, protection=protection)
    severity: Severity | None = None if exceeds(limit, found.ratio) else "warning"
    remarks = [fault_and_times(zone, found.worst, weakest=True)]
    if severity and (blind := zone.stretches(found.among & (found.ratios >= 1))):
        remarks.append(context.say("blind", stretches=describe(blind)))

    def cures(_: Severity) -> list[Cure]:
        most_a = limit / JUST_ABOVE * found.current_a
        return [(pickup_at_most(backup, found.stage, most_a),)] if most_a else []

    result = context.result(
        severity,
        context.say(
            severity or "pass",
            stage=label(backup, found.stage),
            device=zone.device.name,
            pickup=found.stage.pickup_a,
            current=found.current_a,
        ),
        device=zone.device.name,
        backup=backup.name,
        protection=protection,
        value=finite(found.ratio),
        limit=limit,
        fault=zone.fault(found.worst, weakest=True),
        remarks=tuple(remarks),
        path=pickup_path(backup, found.stage),
        advice=context.say("advice_fuse" if zone.device.fuse else "advice", device=zone.device.name),
        cures=cures,
    )
    return covered(result, zone, found.ratios, found.among)

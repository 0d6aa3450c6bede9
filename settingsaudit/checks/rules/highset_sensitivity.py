from collections.abc import Iterator

from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.cures import pickup_at_most
from settingsaudit.checks.results import Result
from settingsaudit.checks.roles import close_in
from settingsaudit.checks.search import covered, fault_and_times, label, pickup_path, unfed, unknown, worst_of
from settingsaudit.network.faults import TWO_PHASE
from settingsaudit.study.devices import Device


def check_device(context: Context, device: Device) -> Iterator[Result]:
    stage, zone = device.stage("I>>"), context.system.zone(device)
    if stage is None:
        return
    if zone is None:
        yield unfed(context, device, protection="phase")
        return
    currents_a, limit = zone.own.seen_a(stage), context["warning_above"]
    # A stage that gets no current looks the other way, which is not this rule's concern.
    among = close_in(zone) & (zone.types == TWO_PHASE) & (currents_a != 0)
    worst = worst_of(zone, -currents_a, among, weakest=True)
    if worst is None:
        yield from [unknown(context, zone, among, protection="phase")] if among.any() else []
        return
    current_a = float(currents_a[worst])
    ratio = stage.pickup_a / current_a
    high = exceeds(ratio, limit)
    result = context.result(
        "warning" if high else None,
        context.say(
            "warning" if high else "pass",
            stage=label(device, stage),
            pickup=stage.pickup_a,
            current=current_a,
            ratio=ratio,
            limit=limit,
        ),
        device=device.name,
        protection="phase",
        value=ratio,
        limit=limit,
        fault=zone.fault(worst, weakest=True),
        remarks=(fault_and_times(zone, worst, weakest=True),),
        path=pickup_path(device, stage),
        advice=context.say("advice"),
        cures=lambda _: [(pickup_at_most(device, stage, limit * current_a),)],
    )
    yield covered(result, zone, currents_a, among)

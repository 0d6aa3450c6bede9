from collections.abc import Iterator

from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.cures import pickup_at_least, pickup_at_most
from settingsaudit.checks.referral import referral
from settingsaudit.checks.results import Result
from settingsaudit.checks.roles import roles
from settingsaudit.checks.search import label, pickup_path, unknown
from settingsaudit.protection.zone import Pair
from settingsaudit.study.devices import Device, Stage


def check_device(context: Context, device: Device) -> Iterator[Result]:
    stage, zone = device.stage("I>>"), context.system.zone(device)
    if stage is None or zone is None:
        return
    every = [roles(scheme).incomers for scheme in context.system.schemes]
    if any(device.name in incomers for incomers in every):
        return
    for pair in zone.backups():
        incomer = pair.other.device
        if (upper := incomer.stage("I>>")) and any(incomer.name in incomers for incomers in every):
            yield from _judge(context, pair, stage, upper)


def _judge(context: Context, pair: Pair, stage: Stage, upper: Stage) -> Iterator[Result]:
    device, incomer, limit = pair.zone.device, pair.other.device, context["warning_above"]
    referred = referral(pair, "phase")
    if referred is None:
        return
    upper_a = upper.pickup_a / referred.factor
    ratio = stage.pickup_a / upper_a
    high = exceeds(ratio, limit)
    if high and not referred.certain:
        yield unknown(context, pair.zone, referred.unknown, backup=incomer.name, protection="phase")
        return
    shared = context.say("shared", incomer=incomer.name, pickup=upper.pickup_a)
    yield context.result(
        "warning" if high else None,
        context.say(
            "warning" if high else "pass",
            stage=label(device, stage),
            incomer=label(incomer, upper),
            pickup=stage.pickup_a,
            upper=upper_a,
            share=100 * ratio,
            limit=100 * limit,
        ),
        device=device.name,
        backup=incomer.name,
        protection="phase",
        value=ratio,
        limit=limit,
        remarks=() if referred.factor == 1 else (shared,),
        path=pickup_path(device, stage),
        advice=context.say("advice"),
        cures=lambda _: [
            (pickup_at_most(device, stage, limit * upper_a),),
            (pickup_at_least(incomer, upper, upper.pickup_a * ratio / limit),),
        ],
    )

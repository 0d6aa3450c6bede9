from collections.abc import Iterator

from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.referral import referral
from settingsaudit.checks.results import Bound, Result, Setting
from settingsaudit.checks.search import label, unknown
from settingsaudit.protection.characteristic import protections_of
from settingsaudit.protection.response import Response
from settingsaudit.protection.zone import Pair
from settingsaudit.study.devices import Device, Protection, Stage


def check_device(context: Context, device: Device) -> Iterator[Result]:
    if zone := context.system.zone(device):
        for protection in protections_of(device):
            for pair in zone.backups(protection):
                yield from _judge(context, pair, protection)


def _judge(context: Context, pair: Pair, protection: Protection) -> Iterator[Result]:
    device, backup, limit = pair.zone.device, pair.other.device, context["warning_below"]
    referred = referral(pair, protection)
    if referred is None:
        return
    (own, own_a), (other, other_a) = _lowest(pair.zone.own, protection), _lowest(pair.other, protection)
    referred_a = other_a / referred.factor
    low = exceeds(limit * own_a, referred_a)
    if low and not referred.certain:
        yield unknown(context, pair.zone, referred.unknown, backup=backup.name, protection=protection)
        return
    raised = Bound(_setting(backup, other), "at_least", limit * own_a * referred.factor)
    lowered = Bound(_setting(device, own), "at_most", referred_a / limit)
    yield context.result(
        "warning" if low else None,
        context.say(
            "warning" if low else "pass",
            backup=label(backup, other),
            stage=label(device, own),
            backup_pickup=referred_a,
            pickup=own_a,
        ),
        device=device.name,
        backup=backup.name,
        protection=protection,
        value=referred_a / own_a,
        limit=limit,
        remarks=()
        if referred.factor == 1
        else (context.say("referred", pickup=other_a, device=device.name),),
        path=raised.setting.path,
        advice=context.say("advice"),
        cures=lambda _: [(raised,), (lowered,)],
    )


def _lowest(response: Response, protection: Protection) -> tuple[Stage | None, float]:
    """The lowest pickup that looks into the zone, or a fuse's rating."""
    if fuse := response.device.fuse:
        return None, fuse.rating_a
    stages = response.device.stages_of(protection)
    looking = [stage for stage in stages if stage.direction is None or response.seen_a(stage).any()]
    stage = min(looking or stages, key=lambda stage: stage.pickup_a)
    return stage, stage.pickup_a


def _setting(device: Device, stage: Stage | None) -> Setting:
    return Setting(device.name, stage.name, "pickup") if stage else Setting(device.name, None, "rating")

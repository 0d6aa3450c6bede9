from collections.abc import Iterator
from math import ceil

from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.cures import pickup_at_most
from settingsaudit.checks.ratings import ratings_in_series, sole_supplies
from settingsaudit.checks.results import Result
from settingsaudit.checks.search import label, pickup_path
from settingsaudit.study.devices import Device
from settingsaudit.text.problems import KeyPath


def check_device(context: Context, device: Device) -> Iterator[Result]:
    stage = device.stage("I>")
    if stage is None:
        return
    limit, ratings = context["error_above"], ratings_in_series(context.system, device)
    known = [
        (r.own_a * r.turns, context.say("transformer" if r.section is None else "conductor", name=r.element))
        for r in ratings
        if r.own_a
    ]
    known += (
        (supply.rated_current_a(supply.lv), context.say("transformer", name=supply.name))
        for supply in sole_supplies(context.system, device)
    )
    known += [(device.ct.primary_a, context.say("ct"))] if device.ct else []
    unrated = [rating for rating in ratings if not rating.own_a]
    missing: list[KeyPath] = list(dict.fromkeys(("lines", r.element, "ampacity") for r in unrated))
    missing += [] if device.ct else [("devices", device.name, "ct")]
    rating_a, weakest = min(known, key=lambda entry: entry[0], default=(float("inf"), None))
    high = exceeds(stage.pickup_a, limit * rating_a)
    if missing and not high:
        needed_a = stage.pickup_a / limit / min((rating.turns for rating in unrated), default=1.0)
        bound = context.say("bound" if device.ct else "bound_ct", current=ceil(round(needed_a, 6)))
        yield context.unchecked(missing, device=device.name, protection="phase", limit=limit, bound=bound)
        return
    ratio = stage.pickup_a / rating_a
    yield context.result(
        "error" if high else None,
        context.say(
            "error" if high else "pass",
            stage=label(device, stage),
            pickup=stage.pickup_a,
            ratio=ratio,
            weakest=weakest,
            rating=rating_a,
            limit=limit,
        ),
        device=device.name,
        protection="phase",
        value=ratio,
        limit=limit,
        path=pickup_path(device, stage),
        advice=context.say("advice", pickup=limit * rating_a, weakest=weakest),
        cures=lambda _: [(pickup_at_most(device, stage, limit * rating_a),)],
    )

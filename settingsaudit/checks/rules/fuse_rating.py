from collections.abc import Iterator

from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.fuse_sizes import rating_of, sizes_a
from settingsaudit.checks.ratings import ratings_in_series
from settingsaudit.checks.results import Bound, Cure, Result
from settingsaudit.study.devices import Device


def check_device(context: Context, device: Device) -> Iterator[Result]:
    if device.fuse is None:
        return
    ratings = ratings_in_series(context.system, device)
    transformer = next((rating for rating in ratings if rating.section is None), None)
    if transformer is None or transformer.own_a is None:
        return
    full_load_a, rating_a = transformer.own_a * transformer.turns, device.fuse.rating_a
    least, most, ratio = context["error_below"], context["error_above"], rating_a / full_load_a
    variant = "small" if exceeds(least, ratio) else "large" if exceeds(ratio, most) else "pass"
    limit, usual_a = least if variant == "small" else most, context["usual"] * full_load_a
    size_a = next((size_a for size_a in sizes_a(device.fuse) if not exceeds(usual_a, size_a)), None)
    if size_a and exceeds(size_a, most * full_load_a):
        size_a = None
    setting = rating_of(device)
    cures: list[Cure] = [
        (Bound(setting, "at_least" if variant == "small" else "at_most", limit * full_load_a),)
    ]
    if size_a:
        cures.insert(0, (Bound(setting, "at_least" if size_a > rating_a else "at_most", size_a),))
    yield context.result(
        None if variant == "pass" else "error",
        context.say(
            variant,
            device=device.name,
            rating=rating_a,
            ratio=ratio,
            transformer=transformer.element,
            full_load=full_load_a,
            limit=limit,
        ),
        device=device.name,
        protection="phase",
        value=ratio,
        limit=limit,
        path=setting.path,
        advice=context.say(
            "advice" if size_a else "advice_near", size=size_a or usual_a, usual=context["usual"]
        ),
        cures=lambda _: cures,
    )

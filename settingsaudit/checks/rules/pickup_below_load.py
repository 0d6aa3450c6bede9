from collections.abc import Iterator
from math import floor

from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.cures import JUST_ABOVE, pickup_at_least
from settingsaudit.checks.results import Cure, Result, Severity
from settingsaudit.checks.search import label, pickup_path
from settingsaudit.study.devices import Device


def check_device(context: Context, device: Device) -> Iterator[Result]:
    stages = device.stages_of("phase")
    if not stages:
        return
    # A stage that looks against the first one is there for reverse current, and may lie below the load.
    stages = tuple(stage for stage in stages if stage.direction in (None, stages[0].direction))
    stage = min(stages, key=lambda stage: stage.pickup_a)
    error_at, warning_below = context["error_at"], context["warning_below"]
    load_a = device.load_a
    if load_a is None:
        yield context.unchecked(
            [("devices", device.name, "load")],
            device=device.name,
            protection="phase",
            limit=warning_below,
            bound=context.say("bound", load=_rounded_down(stage.pickup_a / warning_below)),
        )
        return
    ratio = stage.pickup_a / load_a if load_a else float("inf")
    severity: Severity | None = None
    if not exceeds(ratio, error_at):
        severity = "error"
    elif exceeds(warning_below, ratio):
        severity = "warning"
    limit = error_at if severity == "error" else warning_below

    def cures(below: Severity) -> list[Cure]:
        least_a = load_a * (error_at * JUST_ABOVE if below == "error" else warning_below)
        return [tuple(pickup_at_least(device, low, least_a) for low in stages if low.pickup_a < least_a)]

    yield context.result(
        severity,
        context.say(
            severity or "pass", stage=label(device, stage), pickup=stage.pickup_a, load=load_a, limit=limit
        ),
        device=device.name,
        protection="phase",
        value=ratio if load_a else None,
        limit=limit,
        remarks=() if device.load_given else (context.say("rated", element=device.element),),
        path=pickup_path(device, stage),
        advice=context.say("advice", pickup=warning_below * load_a),
        cures=cures,
    )


def _rounded_down(current_a: float) -> float:
    """So that a load equal to the printed bound does pass."""
    return floor(current_a) if current_a >= 100 else floor(current_a * 10) / 10

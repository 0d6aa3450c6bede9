from collections.abc import Iterator
from math import ceil, floor

from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.cures import pickup_at_least, pickup_at_most
from settingsaudit.checks.results import Result
from settingsaudit.checks.search import label, pickup_path
from settingsaudit.study.devices import Device, Stage
from settingsaudit.study.elements import Line


def check_device(context: Context, device: Device) -> Iterator[Result]:
    if line := context.study.lines.get(device.element):
        yield from (_judge(context, device, stage, line) for stage in device.stages if not stage.is_highset)


def _judge(context: Context, device: Device, stage: Stage, line: Line) -> Result:
    multiple, tolerance = context[f"{stage.protection}_multiple"], context["tolerance"]
    lowest, highest = multiple * (1 - tolerance / 100), multiple * (1 + tolerance / 100)
    ratings_a = [section.ampacity_a for section in line.sections]
    rating_a = min(filter(None, ratings_a), default=float("inf"))
    high = exceeds(stage.pickup_a, highest * rating_a)
    if None in ratings_a and not high:
        least, most = ceil(stage.pickup_a / highest), floor(stage.pickup_a / max(lowest, 1e-9))
        return context.unchecked(
            [("lines", line.name, "ampacity")],
            device=device.name,
            protection=stage.protection,
            limit=tolerance,
            bound=context.say("bound", least=least, most=most),
        )
    failed, target_a = high or exceeds(lowest * rating_a, stage.pickup_a), multiple * rating_a
    deviation = 100 * abs(stage.pickup_a / target_a - 1)
    towards, edge_a = (pickup_at_most, highest * rating_a) if high else (pickup_at_least, lowest * rating_a)
    return context.result(
        "warning" if failed else None,
        context.say(
            "warning" if failed else "pass",
            stage=label(device, stage),
            pickup=stage.pickup_a,
            deviation=deviation,
            target=target_a,
            multiple=multiple,
            line=line.name,
            limit=tolerance,
        ),
        device=device.name,
        protection=stage.protection,
        value=deviation,
        limit=tolerance,
        path=pickup_path(device, stage),
        advice=context.say("advice", target=target_a),
        cures=lambda _: [(towards(device, stage, current_a),) for current_a in (target_a, edge_a)],
    )

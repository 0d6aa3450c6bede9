from collections.abc import Iterator

from settingsaudit.checks.context import Context, Fields
from settingsaudit.checks.ranges import Dial, dials
from settingsaudit.checks.results import Bound, Cure, Result, Setting, most_serious
from settingsaudit.checks.search import label
from settingsaudit.study.devices import Device, Stage
from settingsaudit.text.messages import Message


def check_device(context: Context, device: Device) -> Iterator[Result]:
    if device.model_name is None or not device.stages:
        return
    results = [result for stage in device.stages for result in _judge_stage(context, device, stage)]
    yield from results
    if not results:
        text = context.say(
            "no_ranges" if device.model else "label", device=device.name, model=device.model_name
        )
        yield context.unchecked((), text, device=device.name, path=("devices", device.name, "model"))


def _judge_stage(context: Context, device: Device, stage: Stage) -> Iterator[Result]:
    if device.model and device.model.curves is not None and stage.curve:
        known, curves = stage.curve.name in device.model.curves, (*device.model.curves, "DT")
        yield context.result(
            None if known else "error",
            context.say(
                "has_curve" if known else "no_curve",
                stage=label(device, stage),
                model=device.model.name,
                curve=stage.curve.name,
            ),
            device=device.name,
            protection=stage.protection,
            detail=f"{stage.name} curve",
            path=("devices", device.name, stage.name, "curve"),
            advice=context.say("advice_curve", curves=curves),
        )
    values = {
        Setting(device.name, stage.name, "pickup"): stage.pickup_a,
        # "instant" stands for the model's shortest time, so it is not judged.
        Setting(device.name, stage.name, "tms" if stage.curve else "delay"): stage.tms or stage.delay_s,
    }
    for setting, value in values.items():
        if value and (found := dials(device, stage, setting.field)):
            yield most_serious(_judge(context, device, stage, setting, value, dial) for dial in found)


def _judge(
    context: Context, device: Device, stage: Stage, setting: Setting, value: float, dial: Dial
) -> Result:
    fields: Fields = {
        "device": device.name,
        "protection": stage.protection,
        "detail": f"{stage.name} {setting.field}",
    }
    if dial.scale is None:
        return context.unchecked([("devices", device.name, "ct")], **fields)
    below, above = dial.nearest(value)
    nearest = sorted((valid for valid in (below, above) if valid is not None), key=lambda v: abs(v - value))
    cures: list[Cure] = [(Bound(setting, "at_least" if v > value else "at_most", v),) for v in nearest]
    variant = "pass" if below == value else "low" if below is None else "high" if above is None else "step"
    scale, unit = dial.scale, (dial.entry.unit.replace(" ", "_") or "number")

    def words(amount: float) -> Message:
        return context.say(f"in_{unit}", value=amount / scale, primary=amount)

    fields |= {
        "value": value,
        "limit": None if variant == "pass" or not nearest else nearest[0],
        "path": setting.path,
        "advice": context.say("advice", values=tuple(map(words, sorted(nearest)))),
        "cures": lambda _: cures,
    }
    text = context.say(
        variant,
        stage=label(device, stage),
        field=context.say(setting.field),
        model=device.model.name if device.model else "",
        value=words(value),
        limit=words((dial.step or 0) * scale if variant == "step" else nearest[0] if nearest else value),
    )
    return context.result(None if variant == "pass" else "error", text, **fields)

from collections.abc import Iterator

from settingsaudit.checks.context import Context, Fields, exceeds
from settingsaudit.checks.cures import pickup_at_least, pickup_at_most
from settingsaudit.checks.results import Result, Severity
from settingsaudit.checks.search import label, pickup_path
from settingsaudit.study.devices import CurrentTransformer, Device, Stage

_LARGEST_SECONDARY_A = 5


def check_device(context: Context, device: Device) -> Iterator[Result]:
    for stage in device.stages_of("phase"):
        kind = "highset" if stage.is_highset else "first"
        usual = context[f"{kind}_lowest"], context[f"{kind}_highest"]
        if device.ct:
            yield _judge(context, device, stage, device.ct, usual)
        elif stage.pickup_a <= min(usual[1], context["first_highest"] * _LARGEST_SECONDARY_A):
            missing = [("devices", device.name, "ct")]
            yield context.unchecked(missing, device=device.name, protection="phase", detail=stage.name)


def _judge(
    context: Context, device: Device, stage: Stage, ct: CurrentTransformer, usual: tuple[float, float]
) -> Result:
    lowest, highest = usual

    def is_usual(current_a: float) -> bool:
        return not exceeds(lowest, current_a / ct.primary_a) and not exceeds(
            current_a / ct.primary_a, highest
        )

    amperes = {"In": ct.primary_a, "A sec": ct.primary_a / ct.secondary_a, "A": 1.0, "kA": 1000.0}
    number, multiple = stage.pickup_a / amperes[stage.pickup_unit], stage.pickup_a / ct.primary_a
    readings = {
        unit: number * amperes[unit] for unit in ("In", "A sec", "A") if is_usual(number * amperes[unit])
    }
    # A low pickup that still clears the stated load is meant, as on a recloser with a large CT.
    meant = multiple < lowest and device.load_given and exceeds(stage.pickup_a, device.load_a or 0.0)
    limit = lowest if multiple < lowest else highest
    severity: Severity | None = None
    if readings and not is_usual(stage.pickup_a) and not meant:
        far = exceeds(max(multiple / limit, limit / multiple), context["error_factor"])
        severity = "error" if far else "warning"
    fields: Fields = {
        "device": device.name,
        "protection": "phase",
        "detail": stage.name,
        "value": multiple,
        "limit": limit,
        "path": pickup_path(device, stage),
        "advice": context.say("advice"),
        "cures": lambda _: [
            ((pickup_at_least if current_a > stage.pickup_a else pickup_at_most)(device, stage, current_a),)
            for current_a in dict.fromkeys(readings.values())
        ],
    }
    choices = [
        context.say("primary" if unit == "A" else "reading", number=number, unit=unit, current=current_a)
        for unit, current_a in readings.items()
    ]
    while len(choices) > 1:
        choices[-2:] = [context.say("either", first=choices[-2], second=choices[-1])]
    text = context.say(
        "doubtful" if severity else "pass",
        stage=label(device, stage),
        number=number,
        unit=stage.pickup_unit,
        multiple=float(f"{multiple:.3g}"),
        ct=f"{ct.primary_a:g}/{ct.secondary_a:g}",
        readings=tuple(choices),
    )
    return context.result(severity, text, **fields)

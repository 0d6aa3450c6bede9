"""A sheet's settings as they are typed in a study."""

from settingsaudit.sheets.model import SheetDevice, SheetStage
from settingsaudit.sheets.pickups import ratio_text
from settingsaudit.study.devices import Stage
from settingsaudit.study.spelling import delay_text, rating_text
from settingsaudit.text.content import Value
from settingsaudit.text.numbers import number_text


def device_entry(device: SheetDevice) -> dict[str, Value]:
    entry: dict[str, Value] = {"model": device.model} if device.model else {}
    for key, ct in device.cts.items():
        if key == "ct" or ct != device.cts.get("ct"):
            entry[key] = {"ratio": ratio_text(ct)}
    return entry | {name: stage_entry(stage) for name, stage in device.stages.items()}


def stage_entry(stage: SheetStage) -> dict[str, str] | str:
    if stage.off:
        return "off"
    entry, timing = {}, stage.timing
    if stage.pickup:
        value, unit = stage.pickup
        entry["pickup"] = rating_text(value) if unit in ("A", "kA") else f"{number_text(value)} {unit}"
    if timing.curve:
        entry["curve"] = timing.curve.name
    if timing.tms:
        entry["tms"] = number_text(timing.tms)
    if timing.delay:
        style = Stage(name="", pickup_a=0, delay_unit="ms" if timing.delay.unit == "ms" else "s")
        entry["delay"] = delay_text(style, timing.delay.value)
    if stage.direction in ("forward", "reverse"):
        entry["direction"] = stage.direction
    return entry

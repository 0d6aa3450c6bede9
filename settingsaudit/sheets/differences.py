"""How one device of a study differs from the sheet, and the edits that make it agree."""

from dataclasses import dataclass, replace
from math import isclose

from settingsaudit.sheets.devices import ct_for
from settingsaudit.sheets.entries import stage_entry
from settingsaudit.sheets.model import SheetDevice, SheetStage
from settingsaudit.sheets.pickups import ratio_text
from settingsaudit.study.devices import STAGE_NAMES, CurrentTransformer, Device, Stage
from settingsaudit.study.resolve_devices import amperes_per_unit
from settingsaudit.study.spelling import delay_text, pickup_text, setting_key, tms_text
from settingsaudit.text.content import Value
from settingsaudit.text.messages import Message, message
from settingsaudit.text.names import listed, shown, squeeze
from settingsaudit.text.numbers import number_text, tidy
from settingsaudit.text.problems import KeyPath, Problem

_NONE = "-"
_LONGEST_VALUE = 15


@dataclass(frozen=True, slots=True)
class Difference:
    """The values are in primary amperes and seconds."""

    setting: str
    in_study: str
    in_sheet: str


class DeviceComparison:
    def __init__(self, given: SheetDevice, device: Device) -> None:
        self.given, self.device = given, device
        self.differences: list[Difference] = []
        self.edits: dict[KeyPath, Value] = {}
        self.warnings: list[Message] = []
        self.problems: list[Problem] = []
        self.updated = device  # with the sheet's CTs
        if device.fuse and given.stages:
            self._refuse(f"{shown(device.name)} is a fuse in the study, and has no stages.")
            return
        self._compare_model()
        self._compare_cts()
        for name in STAGE_NAMES:
            self._compare_stage(name, device.stage(name), given.stages.get(name))

    def _refuse(self, cause: str) -> None:
        self.problems.append(self.given.place.problem(cause))

    def _warn(self, key: str, **arguments: object) -> None:
        self.warnings.append(message(f"import.{key}", device=self.device.name, **arguments))

    def _edit(self, *path: str, value: Value) -> None:
        self.edits["devices", self.device.name, *path] = value

    def _compare_model(self) -> None:
        given, known = self.given.model, self.device.model_name
        if given and known and squeeze(given) not in squeeze(known) and squeeze(known) not in squeeze(given):
            self._warn("model", study=known, sheet=given)

    def _compare_cts(self) -> None:
        if (ct := self.given.cts.get("ct")) and self._differs("ct", self.device.ct, ct):
            self.updated = replace(self.updated, ct=ct)
        if (ct := self.given.cts.get("earth_ct")) and self._differs(
            "earth_ct", self.updated.ct_of("earth"), ct
        ):
            self.updated = replace(self.updated, earth_ct=ct)

    def _differs(self, key: str, old: CurrentTransformer | None, new: CurrentTransformer) -> bool:
        before, after = ratio_text(old) if old else _NONE, ratio_text(new)
        if before != after:
            self.differences.append(Difference(key, before, after))
            self._edit(key, "ratio", value=after)
        return before != after

    def _compare_stage(self, name: str, stage: Stage | None, given: SheetStage | None) -> None:
        if given is None:
            if stage and name not in self.given.unread:
                self._warn("stage_not_in_sheet", stage=name)
                self._compare_pickup(stage, None)
        elif given.off:
            if stage:
                self.differences.append(Difference(name, _summary(stage), "off"))
                self._edit(name, value="off")
        elif stage is None:
            self._add_stage(name, given)
        else:
            self._compare_pickup(stage, self._pickup_a(name, given))
            self._compare_timing(stage, given)
            self._compare_direction(stage, given)

    def _pickup_a(self, name: str, given: SheetStage) -> float | None:
        if given.pickup is None:
            return None
        scale = amperes_per_unit(given.pickup.unit, ct_for(name, self.given, self.device))
        if scale is None:
            self._refuse(f"{name} is in {given.pickup.unit}, and neither the sheet nor the study has the CT.")
            return None
        return tidy(given.pickup.value * scale)

    def _add_stage(self, name: str, given: SheetStage) -> None:
        if given.lacking:
            self._refuse(f"The study has no {name}, and the sheet lacks its {listed(given.lacking, 'and')}.")
        elif pickup_a := self._pickup_a(name, given):
            timing, entry = given.timing, stage_entry(given)
            delay_s = timing.delay.value if timing.delay else None
            stage = Stage(name=name, pickup_a=pickup_a, curve=timing.curve, tms=timing.tms, delay_s=delay_s)
            if isinstance(entry, dict) and self.device.stages:
                like = (self.device.stages_of(stage.protection) or self.device.stages)[0]
                entry["pickup"] = self._pickup_text(replace(stage, pickup_unit=like.pickup_unit), pickup_a)
            self.differences.append(Difference(name, "off", _summary(stage)))
            self._edit(name, value=entry)

    def _pickup_text(self, stage: Stage, pickup_a: float) -> str:
        """In the study's unit, unless it never ends there: 3400 A on a 600/5 CT is 5.666... In."""
        text = pickup_text(self.updated, stage, pickup_a)
        endless = len(text) > _LONGEST_VALUE
        return pickup_text(self.updated, replace(stage, pickup_unit="A"), pickup_a) if endless else text

    def _compare_pickup(self, stage: Stage, pickup_a: float | None) -> None:
        old, new = (
            amperes_per_unit(stage.pickup_unit, d.ct_of(stage.protection))
            for d in (self.device, self.updated)
        )
        unedited_a = stage.pickup_a * (new or 1) / (old or 1)
        typed = pickup_text(self.device, stage, stage.pickup_a)
        if pickup_a is None:
            if not _same(unedited_a, stage.pickup_a):
                self._warn("moved", stage=stage.name, typed=typed, old=stage.pickup_a, new=unedited_a)
            return
        if not _same(pickup_a, stage.pickup_a):
            self.differences.append(
                Difference(f"{stage.name} pickup", _amperes(stage.pickup_a), _amperes(pickup_a))
            )
        if not _same(pickup_a, unedited_a):
            text = self._pickup_text(stage, pickup_a)
            self._edit(stage.name, "pickup", value=text)
            if _same(pickup_a, stage.pickup_a):
                self._warn("retyped", stage=stage.name, typed=typed, text=text, current=pickup_a)

    def _compare_timing(self, stage: Stage, given: SheetStage) -> None:
        timing = given.timing
        if timing.delay:
            new = replace(stage, curve=None, tms=None, delay_s=timing.delay.value)
        elif timing.curve or timing.tms:
            new = replace(stage, curve=timing.curve or stage.curve, tms=timing.tms or stage.tms, delay_s=None)
        else:
            new = replace(stage, curve=None, tms=None) if timing.definite else stage
        if new.delay_s is None and not (new.curve and new.tms):
            lacking = listed([each for each in given.lacking if each != "pickup"], "and")
            self._refuse(
                f"The study's {stage.name} is {_timing(stage)}; the sheet's differs but lacks {lacking}."
            )
        elif new.curve != stage.curve or not (
            _same(new.tms, stage.tms) and _same(new.delay_s, stage.delay_s)
        ):
            self.differences.append(
                Difference(f"{stage.name} {_timing_key(stage, new)}", _timing(stage), _timing(new))
            )
            self._edit_timing(stage, new)

    def _edit_timing(self, old: Stage, new: Stage) -> None:
        tms_key = setting_key(old, "tms")
        if new.curve != old.curve:
            self._edit(old.name, "curve", value=new.curve.name if new.curve else None)
        if new.tms is None or not _same(new.tms, old.tms) or old.set_as_t10:
            self._edit(old.name, tms_key, value=None if new.tms is None else tms_text(new, new.tms))
        self._edit(old.name, "delay", value=None if new.delay_s is None else delay_text(new, new.delay_s))

    def _compare_direction(self, stage: Stage, given: SheetStage) -> None:
        old = stage.direction or "none"
        if given.direction not in (None, old):
            self.differences.append(Difference(f"{stage.name} direction", old, str(given.direction)))
            self._edit(stage.name, "direction", value=None if given.direction == "none" else given.direction)


def _same(one: float | None, other: float | None) -> bool:
    # The tolerance admits a third of an ampere typed to six places, and no step of any relay.
    return one is other if one is None or other is None else isclose(one, other, rel_tol=1e-6)


def _amperes(current_a: float) -> str:
    return f"{number_text(current_a, 7)} A"


def _timing_key(old: Stage, new: Stage) -> str:
    return "curve" if new.curve != old.curve else "tms" if new.curve else "delay"


def _timing(stage: Stage) -> str:
    if stage.curve:
        return f"{stage.curve.name} {number_text(stage.tms or 0, 7)}"
    return delay_text(replace(stage, delay_unit="s"), stage.delay_s or 0)


def _summary(stage: Stage) -> str:
    return f"{_amperes(stage.pickup_a)}, {_timing(stage)}"

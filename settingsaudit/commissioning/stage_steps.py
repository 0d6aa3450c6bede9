"""The injection points of one stage. Each is chosen so that no other stage can be taken for this one."""

from collections.abc import Iterator
from dataclasses import replace

from settingsaudit.commissioning.bench import Bench
from settingsaudit.commissioning.model import Step, Tolerances
from settingsaudit.study.devices import Device, Stage
from settingsaudit.study.model import Study
from settingsaudit.text.messages import Message, message

# Nearer to pickup, a small error in the current moves an inverse time by more than its tolerance.
_STEADY_MULTIPLE = 2.0
_INVERSE_MULTIPLES = (2.0, 5.0, 10.0)
_SPARE_MULTIPLES = (3.0, 4.0, 1.8, 1.5, 1.3)
_DEFINITE_MULTIPLES = (2.0, 1.5, 1.2)
_PAST_FLAT = 1.25


class StageSteps:
    def __init__(self, study: Study, device: Device, stage: Stage, tolerances: Tolerances) -> None:
        self.study, self.stage, self.tolerances = study, stage, tolerances
        self.bench = Bench(device, stage)
        self.margin = tolerances.pickup_percent / 100
        self.multiples = self._multiples()

    def steps(self) -> Iterator[Step]:
        stage, first = self.stage, self.multiples[0]
        yield self._holding("below", message("checklist.below", multiple=1 - self.margin), 1 - self.margin)
        yield self._above()
        for multiple in self.multiples:
            yield self._tripping(f"x{multiple:g}", message("checklist.multiple", multiple=multiple), multiple)
        if stage.direction:
            yield self._holding(
                "opposite", message("checklist.opposite", multiple=first), first, backwards=True
            )
        for blocker in stage.blocked_by:
            action = message("checklist.blocked", multiple=first, signal=self._signal(blocker))
            yield self._holding(f"blocked by {blocker}", action, first, blocker=blocker)

    def _multiples(self) -> list[float]:
        stage = self.stage
        if stage.curve is None:
            return [next(filter(self._is_clear, _DEFINITE_MULTIPLES), _DEFINITE_MULTIPLES[0])]
        chosen = list(filter(self._is_clear, _INVERSE_MULTIPLES))
        chosen += list(filter(self._is_clear, _SPARE_MULTIPLES))[: max(2 - len(chosen), 0)]
        chosen = chosen or list(_INVERSE_MULTIPLES[:2])
        if stage.flat_above and self._is_clear(flat := round(stage.flat_above * _PAST_FLAT, 1)):
            chosen.append(flat)
        return sorted(set(chosen))

    def _is_clear(self, multiple: float) -> bool:
        return multiple > 1 + self.margin and not self._rivals(multiple * self.stage.pickup_a)

    def _rivals(self, current_a: float) -> tuple[str, ...]:
        """The stages above this one that may start, and any other that would trip within its window."""
        latest_s = self.tolerances.window_s(self.bench.own_time_s(current_a))[1]
        highest_a = current_a * (1 + self.margin)
        own = self.stage
        # Some models hold their inverse stage back once a high-set starts.
        running = self.bench.times_s(current_a).keys() | self.bench.times_s(highest_a).keys()
        return tuple(
            other.name
            for other in self.bench.others_started(highest_a)
            if (other.protection == own.protection and len(other.name) > len(own.name))
            or (other.name in running and Bench(self.bench.device, other).own_time_s(highest_a) <= latest_s)
        )

    def _above(self) -> Step:
        multiple = 1 + self.margin
        step = self._tripping("above", message("checklist.above", multiple=multiple), multiple)
        if self.stage.curve is None:
            return step
        # Any trip passes here, so no other stage may be able to give one.
        others = tuple(stage.name for stage in self.bench.others_started((step.primary_a or 0) * multiple))
        remarks = (message("checklist.about", time=float(f"{step.time_s:.3g}")), *_switch_off(others))
        return replace(step, expects="trip", time_s=None, window_s=None, remarks=remarks)

    def _tripping(self, code: str, action: Message, multiple: float) -> Step:
        current_a = multiple * self.stage.pickup_a
        step = self._step(code, action, current_a, _switch_off(self._rivals(current_a)))
        return self._timed(step, self.bench.own_time_s(current_a))

    def _holding(
        self, code: str, action: Message, multiple: float, backwards: bool = False, blocker: str | None = None
    ) -> Step:
        """This stage must not trip. Another may, if its time is steady and could not be this one's."""
        current_a = multiple * self.stage.pickup_a
        step = self._step(code, action, current_a, (), backwards)
        others = self.bench.others_started(current_a * (1 + self.margin), backwards)
        times_s = self.bench.times_s(current_a, backwards, blocker)
        times_s.pop(self.stage.name, None)
        if times_s and all(current_a >= self._steady_from_a(other) for other in others):
            name = min(times_s, key=times_s.__getitem__)
            if_tripped_s = self.bench.own_time_s(max(current_a, self.stage.pickup_a * (1 + self.margin)))
            if self.tolerances.window_s(if_tripped_s)[1] < self.tolerances.window_s(times_s[name])[0]:
                remark = message("checklist.other_trips", stage=name)
                return self._timed(replace(step, remarks=(remark,)), times_s[name])
        return replace(step, remarks=_switch_off(tuple(other.name for other in others)))

    def _steady_from_a(self, stage: Stage) -> float:
        return stage.pickup_a * (_STEADY_MULTIPLE if stage.curve else 1 + self.margin)

    def _timed(self, step: Step, time_s: float) -> Step:
        return replace(step, expects="time", time_s=time_s, window_s=self.tolerances.window_s(time_s))

    def _step(
        self,
        code: str,
        action: Message,
        current_a: float,
        remarks: tuple[Message, ...],
        backwards: bool = False,
    ) -> Step:
        injection = message(f"checklist.{self.bench.connection}")
        if self.stage.direction:
            way = "forward" if (self.stage.direction == "forward") != backwards else "reverse"
            injection = message("checklist.directed", connection=injection, way=message(f"checklist.{way}"))
        return Step(
            device=self.bench.device.name,
            code=f"{self.stage.name} {code}",
            stage=self.stage.name,
            action=action,
            remarks=remarks,
            injection=injection,
            primary_a=current_a,
            secondary_a=self.bench.secondary_a(current_a),
            expects="no_trip",
        )

    def _signal(self, name: str) -> Message:
        """The blocker sends when its lowest high-set starts: one of this stage's kind, if it has one."""
        blocker = self.study.devices[name]
        highsets = [stage for stage in blocker.stages if stage.is_highset]
        if not highsets:
            return message("checklist.signal", device=name)
        stage = min(highsets, key=lambda each: (each.protection != self.stage.protection, each.pickup_a))
        current_a = stage.pickup_a * max(_DEFINITE_MULTIPLES[-1], 1 + 2 * self.margin)
        secondary_a = Bench(blocker, stage).secondary_a(current_a)
        key = "signal_secondary" if secondary_a else "signal_primary"
        return message(f"checklist.{key}", device=name, stage=stage.name, current=secondary_a or current_a)


def _switch_off(stages: tuple[str, ...]) -> tuple[Message, ...]:
    return (message("checklist.switch_off", stages=stages),) if stages else ()

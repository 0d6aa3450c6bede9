"""What a relay does on a test bench, when current is injected for one of its stages."""

from dataclasses import dataclass, replace
from math import inf

import numpy as np

from settingsaudit.protection.characteristic import SIGNS, timers_s
from settingsaudit.study.devices import Device, Stage


@dataclass(frozen=True, slots=True)
class Bench:
    """Phase stages are injected from phase to phase, which leaves no residual current.

    Earth stages are injected from one phase to neutral, which the phase stages measure too, unless the
    earth stages have a CT and an input of their own.
    """

    device: Device
    stage: Stage

    @property
    def connection(self) -> str:
        if self.stage.protection == "phase":
            return "phase_to_phase"
        return "earth_input" if self.device.earth_ct else "phase_to_neutral"

    def secondary_a(self, primary_a: float) -> float | None:
        ct = self.device.ct_of(self.stage.protection)
        return primary_a * ct.secondary_a / ct.primary_a if ct else None

    def times_s(
        self, current_a: float, backwards: bool = False, blocker: str | None = None
    ) -> dict[str, float]:
        """The time of each stage that trips."""
        sign = SIGNS[self.stage.direction or "forward"] * (-1 if backwards else 1)
        injected, none = np.array([sign * current_a]), np.zeros(1)
        phase_a = none if self.connection == "earth_input" else injected
        earth_a = none if self.connection == "phase_to_phase" else injected
        blocking = {blocker: np.array([True])} if blocker else None
        times_s = zip(self.device.stages, timers_s(self.device, phase_a, earth_a, blocking), strict=True)
        return {stage.name: float(time_s[0]) for stage, time_s in times_s if time_s[0] < inf}

    def own_time_s(self, current_a: float) -> float:
        """With every other stage switched off."""
        alone = Bench(replace(self.device, stages=(self.stage,)), self.stage)
        return alone.times_s(current_a)[self.stage.name]

    def others_started(self, current_a: float, backwards: bool = False) -> list[Stage]:
        """Those that a model's quirk or a blocking signal would hold back count too."""
        plain = Bench(replace(self.device, model=None), self.stage)
        started = plain.times_s(current_a, backwards)
        return [stage for stage in self.device.stages if stage.name in started and stage != self.stage]

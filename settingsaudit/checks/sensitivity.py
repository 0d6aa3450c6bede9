"""How near a device comes to missing the smallest fault of a zone."""

from dataclasses import dataclass

import numpy as np

from settingsaudit.checks.search import highest
from settingsaudit.network.faults import ONE_PHASE, TWO_PHASE, Floats, Mask
from settingsaudit.protection.response import Response
from settingsaudit.protection.zone import Zone
from settingsaudit.study.devices import Protection, Stage


@dataclass(frozen=True, slots=True)
class Sensitivity:
    """For each fault, pickup ÷ current of the stage that sees it best; infinite where none sees any."""

    ratios: Floats
    among: Mask
    worst: int | None
    stage: Stage  # the one that does best for the worst fault
    current_a: float  # what that stage sees then

    @property
    def ratio(self) -> float:
        return self.stage.pickup_a / self.current_a if self.current_a else np.inf


def sensitivity(zone: Zone, response: Response, protection: Protection) -> Sensitivity:
    stages = sorted(response.device.stages_of(protection), key=lambda stage: stage.pickup_a)
    among = zone.concerns(response.device, protection)
    among &= zone.types == (ONE_PHASE if protection == "earth" else TWO_PHASE)
    seen_a = np.array([response.seen_a(stage) for stage in stages])
    with np.errstate(divide="ignore"):
        by_stage = np.array([[stage.pickup_a] for stage in stages]) / np.abs(seen_a)
    ratios = by_stage.min(axis=0)
    worst = highest(ratios, among)
    if worst is None:
        return Sensitivity(ratios, among, None, stages[0], np.nan)
    best = int(by_stage[:, worst].argmin())
    return Sensitivity(ratios, among, worst, stages[best], float(seen_a[best, worst]))

"""How near a device comes to missing the smallest fault of a zone."""

from dataclasses import replace

import numpy as np

from settingsaudit.checks.search import worst_of
from settingsaudit.network.faults import ONE_PHASE, TWO_PHASE, Floats, Mask
from settingsaudit.protection.response import Response
from settingsaudit.protection.zone import Zone
from settingsaudit.study.devices import Protection, Stage
from settingsaudit.text.records import record


@record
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


def sensitivity(zone: Zone, response: Response, protection: Protection, enough: float) -> Sensitivity:
    """By the currents before any breaker opens, if those give a ratio below `enough` everywhere.

    Otherwise the device is credited with what it sees once other breakers have opened.
    """
    if any(part.run.history is not None for part in zone.parts):
        at_once = replace(response, lowest_a=response.first_a, highest_a=response.first_a)
        found = _judge(zone, at_once, protection)
        if found.ratio < enough:
            return found
    return _judge(zone, response, protection)


def _judge(zone: Zone, response: Response, protection: Protection) -> Sensitivity:
    stages = sorted(response.device.stages_of(protection), key=lambda stage: stage.pickup_a)
    among = zone.concerns(response.device, protection)
    among &= zone.types == (ONE_PHASE if protection == "earth" else TWO_PHASE)
    seen_a = np.array([response.seen_a(stage) for stage in stages])
    with np.errstate(divide="ignore"):
        by_stage = np.array([[stage.pickup_a] for stage in stages]) / np.abs(seen_a)
    ratios = by_stage.min(axis=0)
    worst = worst_of(zone, ratios, among, weakest=True)
    if worst is None:
        return Sensitivity(ratios, among, None, stages[0], np.nan)
    best = int(by_stage[:, worst].argmin())
    return Sensitivity(ratios, among, worst, stages[best], float(seen_a[best, worst]))

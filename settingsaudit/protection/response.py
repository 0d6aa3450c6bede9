"""What one device sees and does for each of many faults."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from settingsaudit.network.faults import Floats, Indices
from settingsaudit.protection.characteristic import CLEARING, MELTING
from settingsaudit.study.devices import Device, Protection, Stage

_ROW = {"phase": 0, "earth": 1}


@dataclass(frozen=True)
class Response:
    """The last axis of each array is the fault. Currents are [phase or earth, fault], and signed.

    As other breakers open, the current moves between `lowest_a` and `highest_a`.
    """

    device: Device
    timers_s: Floats  # [timer, fault]: from the start of the fault until each timer operates
    first_a: Floats  # before any breaker opens
    last_a: Floats  # once every breaker that will open has opened
    lowest_a: Floats
    highest_a: Floats

    @cached_property
    def trip_s(self) -> Floats:
        """By its fastest stage of either kind; a fuse's clearing time."""
        trip_s: Floats = self.timers_s[CLEARING] if self.device.fuse else self.timers_s.min(axis=0)
        return trip_s

    def backup_s(self, protection: Protection) -> Floats:
        """By its fastest stage of one kind; a fuse's melting time."""
        rows = [row for row, stage in enumerate(self.device.stages) if stage.protection == protection]
        if self.device.fuse or len(rows) == 1:
            only_s: Floats = self.timers_s[MELTING if self.device.fuse else rows[0]]
            return only_s
        time_s: Floats = self.timers_s[rows].min(axis=0, initial=np.inf)
        return time_s

    def stage_s(self, stage: Stage) -> Floats:
        time_s: Floats = self.timers_s[self.device.stages.index(stage)]
        return time_s

    def fastest_stage(self, fault: int, protection: Protection | None = None) -> Stage | None:
        """None for a fuse, and where no stage operates."""
        times_s = self.timers_s[:, fault].tolist()
        operating = [
            (time_s, row)
            for row, (time_s, stage) in enumerate(zip(times_s, self.device.stages, strict=False))
            if time_s < np.inf and protection in (None, stage.protection)
        ]
        return self.device.stages[min(operating)[1]] if operating else None

    def initial_a(self, protection: Protection) -> Floats:
        current_a: Floats = np.abs(self.first_a[_ROW[protection]])
        return current_a

    def largest_a(self, protection: Protection) -> Floats:
        """The most that flows, either way, at any time during the fault."""
        current_a: Floats = self._largest_a[_ROW[protection]]
        return current_a

    @cached_property
    def _largest_a(self) -> Floats:
        largest_a = np.maximum(self.highest_a, -self.lowest_a)
        largest_a.flags.writeable = False
        return largest_a

    def seen_a(self, stage: Stage) -> Floats:
        """The most that flows in the stage's direction at any time during the fault."""
        if stage.direction is None:
            return self.largest_a(stage.protection)
        row = _ROW[stage.protection]
        current_a: Floats = self.highest_a[row] if stage.direction == "forward" else -self.lowest_a[row]
        return np.maximum(current_a, 0.0)

    def take(self, chosen: Indices) -> "Response":
        return Response(self.device, *(array[:, chosen] for array in self._arrays()))

    @staticmethod
    def join(parts: Sequence["Response"]) -> "Response":
        if len(parts) == 1:
            return parts[0]
        columns = zip(*(part._arrays() for part in parts), strict=True)
        return Response(parts[0].device, *(np.concatenate(arrays, axis=1) for arrays in columns))

    def _arrays(self) -> tuple[Floats, ...]:
        return self.timers_s, self.first_a, self.last_a, self.lowest_a, self.highest_a

"""A feeder as two-ports (ABCD) in each sequence, with shunt capacitance and load."""

from math import pi

import numpy as np

from settingsaudit.locate.feeder import Feeder
from settingsaudit.network.faults import Floats, Indices, Phasors
from settingsaudit.text.records import record


@record
class TwoPort:
    """[V, I] at the near end = [[a, b], [c, a]] × [V, I] at the far end. The last axis is the sequence."""

    a: Phasors
    b: Phasors
    c: Phasors

    @classmethod
    def of(cls, z_ohm: Phasors, y_siemens: Phasors) -> "TwoPort":
        gamma = np.sqrt(z_ohm * y_siemens)
        spread = np.sinc(1j * gamma / pi)  # sinh(gamma) ÷ gamma
        return cls(np.cosh(gamma), z_ohm * spread, y_siemens * spread)

    def __getitem__(self, index: int) -> "TwoPort":
        return TwoPort(self.a[index], self.b[index], self.c[index])

    def onward(self, volts: Phasors, amperes: Phasors) -> tuple[Phasors, Phasors]:
        return self.a * volts - self.b * amperes, self.a * amperes - self.c * volts

    def admittance(self, beyond: Phasors) -> Phasors:
        return (self.c + self.a * beyond) / (self.a + self.b * beyond)


class Model:
    """A feeder with its load, healthy but for one point."""

    def __init__(self, feeder: Feeder, z_per_km: Phasors, spread: Phasors, at_ends: Phasors) -> None:
        """The loads are each sequence's total admittance."""
        self.feeder, parents = feeder, feeder.forest.parents
        length_km = feeder.length_km[:, None]
        self._z = z_per_km * length_km
        self._y = (feeder.y_per_km + spread / length_km.sum()) * length_km
        self._ports = TwoPort.of(self._z, self._y)
        self._beyond: Phasors = feeder.ends()[:, None] * at_ends
        self._entering = np.zeros_like(self._beyond)
        for rank in reversed(range(len(parents))):
            self._entering[rank] = self._ports[rank].admittance(self._beyond[rank])
            if rank:
                self._beyond[parents[rank]] += self._entering[rank]

    @property
    def admittance(self) -> Phasors:
        """What the device sees in each sequence."""
        seen: Phasors = self._entering[0]
        return seen

    def carried(self, measured: Phasors) -> Phasors:
        """[rank, volts or amperes, sequence] at the near end of each branch, for a fault in or beyond it."""
        near, far = (np.empty((len(self._z), 2, 3), dtype=np.complex128) for _ in range(2))
        near[0] = far[0] = measured
        for rank, parent in enumerate(self.feeder.forest.parents[1:], 1):
            volts, amperes = far[parent]
            near[rank] = volts, amperes - (self._beyond[parent] - self._entering[rank]) * volts
            far[rank] = self._ports[rank].onward(*near[rank])
        return near

    def carried_back(self, way: list[int], measured: Phasors) -> Phasors:
        """The same at the far end of each branch on the way, from what enters at the way's end."""
        far = np.zeros((len(self._z), 2, 3), dtype=np.complex128)
        far[way[-1]] = measured
        for rank, parent in zip(way[:0:-1], way[-2::-1], strict=True):
            volts, amperes = self._ports[rank].onward(*far[rank])
            far[parent] = volts, amperes - (self._beyond[parent] - self._entering[rank]) * volts
        return far

    def part(self, ranks: Indices, fractions: Floats) -> TwoPort:
        """[rank, point]: a fraction of each branch."""
        return TwoPort.of(*(whole[ranks, None] * fractions[..., None] for whole in (self._z, self._y)))

    def arriving(self, ends: Phasors, ranks: Indices, fractions: Floats) -> tuple[Phasors, Phasors]:
        """[rank, point, sequence]: volts and amperes at a fraction of the way from the branches' `ends`."""
        return self.part(ranks, fractions).onward(ends[ranks, None, 0], ends[ranks, None, 1])

    def at_fault(self, near: Phasors, ranks: Indices, fractions: Floats) -> tuple[Phasors, Phasors]:
        """[rank, point, sequence]: the volts at a fault there, and the amperes that it must draw."""
        volts, amperes = self.arriving(near, ranks, fractions)
        return volts, amperes - self.beyond(ranks, fractions) * volts

    def beyond(self, ranks: Indices, fractions: Floats) -> Phasors:
        """[rank, point, sequence]: the admittance of all that lies past a point."""
        return self.part(ranks, 1 - fractions).admittance(self._beyond[ranks, None])

"""Measured phasors, their symmetrical components, and the kind of fault that they show."""

from math import sqrt

import numpy as np

from settingsaudit.locate.results import NotLocatedError
from settingsaudit.network.faults import Phasors
from settingsaudit.study.model import FaultType
from settingsaudit.text.messages import Message, message
from settingsaudit.text.records import record

# [phase, positive, negative or zero sequence]
TO_PHASES = np.exp(-2j * np.pi / 3 * np.outer([0, 1, 2], [1, 2, 0])).astype(np.complex128)

_BALANCED = 0.2  # I2 ÷ I1 is above this in any unbalanced fault
_EARTH_CURRENT = 0.02  # I0 ÷ I1
_EARTH_VOLTAGE = 0.05  # V0, of nominal
_LEAST_FAULT_A = 0.05  # in one sequence
_WEAKEST_SOURCE_MVA = 1
_SOURCE_ANGLE = np.exp(1j * np.pi / 3)


@record
class Snapshot:
    """Primary RMS volts to earth and amperes into the line, for the phases A, B and C."""

    volts: Phasors
    amperes: Phasors

    def sequences(self, order: list[int]) -> Phasors:
        """[volts or amperes, positive, negative or zero], with the phases taken in this order."""
        components: Phasors = np.array([self.volts, self.amperes])[:, order] @ TO_PHASES.conj() / 3
        return components


@record(kw_only=True)
class Measurement:
    path: str
    fault: Snapshot
    before: Snapshot | None = None
    far_end: Snapshot | None = None
    far_bus: str | None = None  # None: the end of the device's own line
    start_s: float | None = None
    duration_s: float | None = None
    notes: tuple[Message, ...] = ()


@record
class Diagnosis:
    type: FaultType
    order: list[int]  # the phases in rotation, from the one that differs from the other two
    is_forward: bool

    @property
    def faulted(self) -> list[int]:
        return sorted({"3ph": self.order, "1ph": self.order[:1]}.get(self.type, self.order[1:]))


def phase_volts(kv: float) -> float:
    return 1000 * kv / sqrt(3)


def diagnose(measurement: Measurement, kv: float, load_ohm: float) -> Diagnosis:
    """A balanced state whose impedance is above `load_ohm` is load."""
    positive, negative, _ = np.abs((measurement.before or measurement.fault).sequences([0, 1, 2])[0])
    rotation = [0, 2, 1] if negative > 1.5 * positive else [0, 1, 2]
    orders = [rotation[first:] + rotation[:first] for first in range(3)]
    during = measurement.fault.sequences(rotation)
    changes = np.array([_change(measurement, order, kv) for order in orders])
    volts, amperes = changes[0]
    i1, i2, i0 = np.abs(amperes)
    displaced = abs(volts[2]) > _EARTH_VOLTAGE * phase_volts(kv)
    earth = displaced or i0 > _EARTH_CURRENT * i1
    if max(i1, i2) < max(_LEAST_FAULT_A, 0.005 * abs(during[1, 0]), 0.25 * i0):
        raise NotLocatedError(message("locate.behind" if displaced else "locate.no_fault"))
    lone = _lone_phase(changes[:, 1]) if earth and measurement.before is None else None
    if lone is None and i2 < _BALANCED * i1:
        if abs(during[0, 0]) > load_ohm * abs(during[1, 0]):
            sagged = abs(during[0, 0]) < 0.8 * phase_volts(kv)
            raise NotLocatedError(message("locate.behind" if displaced or sagged else "locate.no_fault"))
        return Diagnosis("3ph", rotation, _is_forward(volts[0], amperes[0], kv))
    # Seen from the special phase, I2 is in phase with I1 in a 1ph fault, and opposite in a 2ph fault.
    agreement = (changes[:, 1, 1] * changes[:, 1, 0].conj()).real
    first = int(np.abs(agreement).argmax()) if lone is None else lone
    kind: FaultType = "1ph" if lone is not None or agreement[first] > 0 else "2ph-earth" if earth else "2ph"
    return Diagnosis(kind, orders[first], _is_forward(volts[1], amperes[1], kv))


def _change(measurement: Measurement, order: list[int], kv: float) -> Phasors:
    """What the fault added. Without the earlier phasors, that is the departure from nominal and no load."""
    during = measurement.fault.sequences(order)
    if measurement.before:
        before = measurement.before.sequences(order)
        return during - before
    during[0, 0] = (abs(during[0, 0]) - phase_volts(kv)) * np.exp(1j * np.angle(during[0, 0]))
    return during


def _lone_phase(amperes: Phasors) -> int | None:
    """The phase of a 1ph fault, by I2 = I0, which load cannot hide. `amperes` is [first phase, sequence]."""
    first = int(np.abs(amperes[:, 1] - amperes[:, 2]).argmin())
    i1, i2, i0 = amperes[first]
    return first if abs(i2 - i0) < 0.35 * abs(i2) and (i1 / i2).real > -0.5 else None


def looks_ahead(volts: complex, amperes: complex) -> bool:
    """The change that a fault ahead makes pulls the voltage down across the impedance behind."""
    return bool((volts * np.conj(amperes * _SOURCE_ANGLE)).real < 0)


def _is_forward(volts: complex, amperes: complex, kv: float) -> bool:
    """A healthy feeder's capacitance looks like a source behind, but an impossibly weak one."""
    unmoved = abs(volts) < 1e-4 * phase_volts(kv)
    return unmoved or (looks_ahead(volts, amperes) and abs(volts / amperes) < kv**2 / _WEAKEST_SOURCE_MVA)

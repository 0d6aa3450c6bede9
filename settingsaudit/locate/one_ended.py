"""The fault's current and voltage at any point, from the phasors at the device alone."""

from math import pi
from typing import Literal

import numpy as np

from settingsaudit.locate.feeder import Feeder
from settingsaudit.locate.fitting import Judge, Trial, resistive
from settingsaudit.locate.phasors import phase_volts
from settingsaudit.locate.star_load import without_star_load
from settingsaudit.locate.twoports import Model
from settingsaudit.network.faults import Floats, Indices, Phasors
from settingsaudit.study.model import FaultType
from settingsaudit.text.records import record

LoadPlace = Literal["end", "spread"]

_LOAD_ITERATIONS = 30
_UNKNOWN_FARAD_PER_KM = 5e-9  # about an overhead line's c0
_CAPACITANCE_DOUBT = 0.1  # of a c0 that is given
_MEASUREMENT_DOUBT = 1e-4  # of the current


@record
class Evidence:
    """Each array is [volts or amperes, sequence], from the fault's special phase."""

    kind: FaultType
    during: Phasors
    before: Phasors | None

    def load_siemens(self) -> complex:
        """Before the fault; or else in the mode that the fault leaves alone."""
        (v1, v2, _), (i1, i2, i0) = self.during
        if self.before is not None:
            volts, amperes = self.before[:, 0]
        else:
            modes = {"3ph": (1, 0), "1ph": (v1 - v2, i1 - i2)}
            volts, amperes = modes.get(self.kind, (v1 + v2, i1 + i2 + i0))
        return complex(amperes / volts) if abs(volts) >= 1 else 0j


def radial_judge(
    feeder: Feeder, evidence: Evidence, z_per_km: Phasors, place: LoadPlace, earthed_load: bool
) -> Judge:
    unknown = 2j * pi * feeder.site.study.frequency_hz * _UNKNOWN_FARAD_PER_KM
    given, seen = feeder.y_per_km[:, 2], evidence.load_siemens()
    if abs(seen) < 3 * abs((unknown + given) @ feeder.length_km):
        place = "spread"  # it is the lines' own charging, which c0 does not give exactly
    model, load = _loaded(feeder, seen, z_per_km, place, np.array([1, 1, earthed_load]))
    near = model.carried(evidence.during)
    unbalance = np.zeros(3, dtype=np.complex128)
    if evidence.before is not None:
        unbalance[1:] = (evidence.before[1] - model.admittance * evidence.before[0])[1:]
    charging = np.where(given == 0, unknown, _CAPACITANCE_DOUBT * given) @ feeder.length_km
    noise_a = _MEASUREMENT_DOUBT * np.abs(evidence.during[1]).sum()
    near_before = model.carried(evidence.before) if earthed_load and evidence.before is not None else None

    def before(ranks: Indices, fractions: Floats) -> tuple[Floats, float] | None:
        if near_before is None:
            return None
        at_load_pu = abs(near_before[0, 0, 0] * seen / load) / phase_volts(feeder.site.kv)
        return np.abs(model.arriving(near_before, ranks, fractions)[0][..., 0]), at_load_pu

    def judge(ranks: Indices, fractions: Floats) -> Trial:
        volts, amperes = model.at_fault(near, ranks, fractions)
        amperes = amperes - unbalance
        doubt = np.zeros(fractions.shape)
        if evidence.kind == "1ph" and earthed_load:
            beyond = model.beyond(ranks, fractions)
            amperes[..., 2], doubt = without_star_load(amperes, volts, beyond, load, before(ranks, fractions))
        elif evidence.kind == "1ph":
            doubt = _reconcile(amperes, charging * volts[..., 2], load * volts[..., 1], noise_a)
        return Trial(*resistive(evidence.kind, volts, amperes), doubt)

    return judge


def _loaded(
    feeder: Feeder, seen: complex, z_per_km: Phasors, place: LoadPlace, sequences: Floats
) -> tuple[Model, complex]:
    """The model whose load makes the device see the admittance `seen`, and that load."""
    load = 0j
    for _ in range(_LOAD_ITERATIONS):
        total, nothing = (load * sequences).astype(np.complex128), np.zeros(3, dtype=np.complex128)
        model = Model(feeder, z_per_km, *((total, nothing) if place == "spread" else (nothing, total)))
        shortfall = seen - model.admittance[0]
        if abs(shortfall) <= 1e-7 * abs(seen) + 1e-12:
            break
        load += shortfall
    return model, load


def _reconcile(amperes: Phasors, charging: Phasors, load: Phasors, noise_a: float) -> Floats:
    """Corrects I0 of a 1ph fault, in which I0 and I2 must be equal.

    Their difference is shared, by least squares, between more or less `charging` current in I0, a load
    that draws more or less of I2 than a fixed impedance would, and noise. Returns the sum of squares.
    """
    gap = amperes[..., 2] - amperes[..., 1]
    causes = np.stack([charging, load], axis=-1)
    even = noise_a**2 + np.abs(0.05 * load) ** 2
    # The causes' covariance acts on a complex number x as mean·x + skew·conj(x).
    mean, skew = even + (np.abs(causes) ** 2).sum(axis=-1) / 2, (causes**2).sum(axis=-1) / 2
    weight = (mean * gap - skew * gap.conj()) / (mean**2 - np.abs(skew) ** 2)
    amperes[..., 2] -= charging * (charging.conj() * weight).real
    squares: Floats = (gap.conj() * weight).real
    return squares


def meshed_judge(feeder: Feeder, evidence: Evidence, z_per_km: Phasors) -> Judge:
    """The study's network tells what part of the fault's current came through the device."""
    nothing = np.zeros(3, dtype=np.complex128)
    model = Model(feeder, z_per_km, nothing, nothing)
    near = model.carried(evidence.during)
    i1, i2, _ = evidence.during[1] - (0 if evidence.before is None else evidence.before[1])
    if evidence.before is None and evidence.kind == "2ph":
        i1 = -i2
    added = np.array([i2, i2, i2] if evidence.kind == "1ph" else [i1, i2, -i1 - i2])

    def judge(ranks: Indices, fractions: Floats) -> Trial:
        volts, _ = model.arriving(near, ranks, fractions)
        amperes = added / feeder.shares(ranks, fractions)[..., None]
        return Trial(*resistive(evidence.kind, volts, amperes), np.zeros(fractions.shape))

    return judge

"""The fault's place from the phasors at both ends, whose clocks need not agree."""

import numpy as np

from settingsaudit.locate.feeder import Feeder
from settingsaudit.locate.fitting import Judge, Trial, resistive
from settingsaudit.locate.one_ended import Evidence
from settingsaudit.locate.twoports import Model
from settingsaudit.network.faults import Floats, Indices, Phasors


def two_ended_judge(
    feeder: Feeder, evidence: Evidence, z_per_km: Phasors, way: list[int], far_end: Phasors
) -> Judge:
    """At the fault, both ends give one voltage. The negative sequence needs neither Z0 nor the load.

    The doubt is the part of the fault's current that its type forbids, which swapped phases make large.
    """
    nothing = np.zeros(3, dtype=np.complex128)
    model = Model(feeder, z_per_km, nothing, nothing)
    near, far = model.carried(evidence.during), model.carried_back(way, far_end)
    used = 0 if evidence.kind == "3ph" else 1

    def judge(ranks: Indices, fractions: Floats) -> Trial:
        volts, amperes = model.arriving(near, ranks, fractions)
        far_volts, far_amperes = model.arriving(far, ranks, 1 - fractions)
        clock = np.exp(1j * np.angle((volts * far_volts.conj()).sum(axis=-1, keepdims=True)))
        drawn = amperes + clock * far_amperes
        misfit_ohm, resistance_ohm = resistive(evidence.kind, volts, drawn)
        gap_ohm = np.abs(np.abs(volts) - np.abs(far_volts))[..., used] / np.abs(drawn[..., used])
        i1, i2, i0 = np.moveaxis(drawn, -1, 0)
        forbidden = {"3ph": i2, "1ph": i1 - i2}.get(evidence.kind, i1 + i2 + i0)
        if evidence.kind == "3ph":  # equal magnitudes alone have two solutions there
            gap_ohm = np.hypot(gap_ohm, misfit_ohm)
        return Trial(gap_ohm, resistance_ohm, np.abs(forbidden / i1))

    return judge

"""Symmetrical components: how each type of fault joins the three sequence networks."""

from math import sqrt

import numpy as np

from settingsaudit.network.faults import ONE_PHASE, THREE_PHASE, Floats, Indices, Phasors


def sequence_currents(fault_type: Indices, z1: Phasors, z2: Phasors, earth_admittance: Phasors) -> Phasors:
    """[I1, I2, I0] into each fault, for a unit voltage.

    `earth_admittance` is 1 / (Z0 + 3·Rf), and 0 for a phase fault or where nothing is earthed.
    """
    loop = z1 + z2
    to_earth = z2 * earth_admittance
    currents = np.empty((3, len(z1)), dtype=np.complex128)
    currents[1] = -1 / (loop + z1 * to_earth)
    currents[2] = currents[1] * to_earth
    currents[0] = -currents[1] - currents[2]
    np.copyto(currents, earth_admittance / (1 + loop * earth_admittance), where=fault_type == ONE_PHASE)
    balanced = fault_type == THREE_PHASE
    np.divide(1, z1, out=currents[0], where=balanced)
    currents[1, balanced] = 0
    return currents


def largest_phase(positive: Phasors, negative: Phasors, zero: Phasors) -> Floats:
    both = positive + negative
    common = zero - 0.5 * both
    apart = (positive - negative) * (0.5j * sqrt(3))
    largest: Floats = np.maximum(
        np.abs(zero + both), np.maximum(np.abs(common + apart), np.abs(common - apart))
    )
    return largest

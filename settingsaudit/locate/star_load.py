"""Tells an earth fault's current from that of a load from phase to neutral, which varies with voltage."""

import numpy as np

from settingsaudit.locate.phasors import TO_PHASES
from settingsaudit.network.faults import Floats, Phasors

_LOAD_DOUBT = 0.5
_POWER_FACTOR_DOUBT = 0.005  # radians
_HOLDS_POWER_PU = (0.95, 1.05)
_PASSIVE_BELOW_PU = 0.5
_LEAST_TELLING = 1e-6  # a square of the change that the sound phases' load could show


def without_star_load(
    amperes: Phasors, volts: Phasors, beyond: Phasors, load: complex, before: tuple[Floats, float] | None
) -> tuple[Phasors, Floats]:
    """I0 of a 1ph fault at each point, and a sum of squares of what is left unexplained.

    `amperes` is what a load of fixed impedance leaves over there, and `beyond` the admittance past the point.
    `before` holds the voltage before the fault: in volts at each point, and in per unit at the load.
    """
    # The part of each sequence that reaches the load, against the positive one.
    reach = np.divide(beyond, beyond[..., :1], out=np.ones_like(beyond), where=beyond[..., :1] != 0)
    at_load = (volts * reach) @ TO_PHASES.T
    left_over, of_fault = ((each / reach) @ TO_PHASES.T for each in (amperes, 1))
    fault = left_over[..., 0] / of_fault[..., 0]
    excess = ((left_over - fault[..., None] * of_fault) / (load * at_load))[..., 1:]
    if before is not None:
        change = _faulted_phase_change(np.abs(at_load) / before[0][..., None], before[1], excess.real)
        fault = fault - change * beyond[..., 0] * at_load[..., 0] / of_fault[..., 0]
    # A sound phase's load may draw more or less as its voltage moves, but at one power factor.
    return fault, ((excess.real / _LOAD_DOUBT) ** 2 + (excess.imag / _POWER_FACTOR_DOUBT) ** 2).sum(axis=-1)


def _faulted_phase_change(voltage_ratios: Floats, before_pu: float, sound_changes: Floats) -> Floats:
    """The relative change in its load's admittance. The sound phases show how much of it holds its power."""
    changes = _admittance_pu(voltage_ratios * before_pu) / _admittance_pu(np.array(before_pu)) - 1
    sound = changes[..., 1:]
    share = (sound * sound_changes).sum(axis=-1) / ((sound**2).sum(axis=-1) + _LEAST_TELLING)
    change: Floats = np.clip(share, 0, 1) * changes[..., 0]
    return change


def _admittance_pu(voltage_pu: Floats) -> Floats:
    """Of a load that holds its power near nominal voltage, and is its nominal impedance in a deep sag."""
    low, high = _HOLDS_POWER_PU
    bounded = np.clip(voltage_pu, _PASSIVE_BELOW_PU, high)
    current = np.where(
        bounded < low, np.interp(bounded, (_PASSIVE_BELOW_PU, low), (_PASSIVE_BELOW_PU, 1 / low)), 1 / bounded
    )
    admittance: Floats = current / bounded
    return admittance

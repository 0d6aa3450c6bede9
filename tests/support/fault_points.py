"""One fault at a named place, for tests of the engine."""

from typing import NamedTuple

import numpy as np

from settingsaudit.network.faults import Faults
from settingsaudit.protection.sequence import Panel
from settingsaudit.protection.table import times_in_turn
from settingsaudit.study.model import CASES, FAULT_TYPES


class Seen(NamedTuple):
    fault_a: float
    phase_a: dict
    earth_a: dict


def one_fault(network, element, kind, km=None, case="max", ohm=0.0):
    span, fraction = network.locate(element, km)
    columns = (span, fraction, FAULT_TYPES.index(kind), CASES.index(case), float(ohm))
    return Faults(*(np.array([value]) for value in columns))


def fault_at(network, element, kind, km=None, *, case="max", ohm=0.0, opened=()):
    gates = network.graph.gate_of
    currents = network.currents(
        one_fault(network, element, kind, km, case, ohm),
        list(gates.values()),
        frozenset(gates[device] for device in opened),
    )
    by_device = (
        dict(zip(gates, rows[:, 0].tolist(), strict=True)) for rows in (currents.phase_a, currents.earth_a)
    )
    return Seen(float(currents.fault_a[0]), *by_device)


def respond(study, scheme, faults, gates=None):
    """Each fault's current, and the response of each gate (by default, of all)."""
    panel = Panel(scheme, study.devices, range(len(scheme.graph.gates)) if gates is None else gates)
    first = panel.state(faults)
    return first.fault_a, times_in_turn(panel, faults, first)

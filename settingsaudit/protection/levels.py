"""The bolted fault levels at a study's buses, in the normal state."""

import numpy as np

from settingsaudit.network.faults import Faults, Floats, Mask
from settingsaudit.protection.system import System
from settingsaudit.study.model import CASES, FAULT_TYPES
from settingsaudit.text.records import record


@record
class BusLevels:
    """The arrays are [bus, case, fault type]. A current that the study cannot give is NaN."""

    buses: list[str]
    currents_a: Floats
    stated: Mask


def bus_levels(system: System) -> BusLevels:
    scheme = system.normal
    buses = [name for name in system.study.buses if scheme.graph.spans_of.get(name)]
    shape = (len(buses), len(CASES), len(FAULT_TYPES))
    if not buses:
        return BusLevels([], np.zeros(shape), np.zeros(shape, dtype=bool))
    bus, case, kind = (index.ravel() for index in np.indices(shape))
    spans = np.array([scheme.graph.spans_of[name][0] for name in buses])
    currents, uncomputed = scheme.currents(Faults.bolted(spans[bus], 0.0, kind, case), [])
    stated = uncomputed & ~np.isnan(currents.fault_a)
    return BusLevels(buses, currents.fault_a.reshape(shape), stated.reshape(shape))

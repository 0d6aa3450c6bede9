"""Each device's time for chosen faults, as the fault table and the sequence of operation give it."""

from dataclasses import replace

import numpy as np

from settingsaudit.network.faults import Faults, Floats
from settingsaudit.protection.response import Response
from settingsaudit.protection.sequence import Panel, State


def times_in_turn(panel: Panel, faults: Faults, first: State) -> list[Response]:
    """The time at which each device operates if the fault stays on it.

    Where a fault is fed by several of its own breakers, the others open in turn. A device further
    back is given its earliest time with any one of those breakers stuck.
    """
    scheme, steady = panel.scheme, panel.run(faults, first, ())
    regions, times_s = scheme.regions.of_span[faults.span], first.timers_s.copy()
    for region in np.unique(regions).tolist():
        openers = [gate for gate in scheme.zones.openers(region) if gate in panel.gates]
        if len(openers) > 1:
            chosen = np.flatnonzero(regions == region)
            times_s[:, chosen] = _shared_times_s(panel, faults[chosen], openers)
    run = replace(steady, timers_s=times_s)
    return [panel.response(run, device.name) for device in panel.devices]


def _shared_times_s(panel: Panel, faults: Faults, openers: list[int]) -> Floats:
    first = panel.state(faults)
    runs = [panel.run(faults, first, [gate for gate in openers if gate != stuck]) for stuck in openers]
    times_s: Floats = np.min([run.timers_s for run in runs], axis=0)
    for stuck, run in zip(openers, runs, strict=True):
        own = panel.timers[panel.gates.index(stuck)]
        times_s[own] = run.timers_s[own]
    return times_s

"""The fewest changes that leave a small substation with no error, from every value that its relays can take.

The relays are MCGG 82s with one phase stage. Since the network is a tree, dynamic programming from the
far ends covers every combination of 48 pickups and 96 TMS values in each relay.
"""

import random

import numpy as np

from tests.support import brute_force
from tests.support.random_feeders import random_substation

RULES = ("grading-margin", "pickup-below-load", "pickup-sensitivity")
MARGIN_S = 0.2
_TMS = np.arange(5, 101) / 100


def small_substation(seed):
    rng, station = random.Random(seed), random_substation(seed, feeders=1 + seed % 2)
    station.fault_resistance_ohm = 0
    for relay in station.relays.values():
        step = relay.ct_a // 20
        pickup_a = step * min(round(relay.stages["I>"]["pickup"] / step), 48)
        curve = rng.choice(("SI", "SI", "VI"))
        relay.stages = {"I>": {"pickup": pickup_a, "curve": curve, "tms": rng.randrange(5, 30) / 100}}
        relay.extra = "model: GEC MCGG 82" + ("\nlocked: true" if rng.random() < 0.1 else "")
    return station


def fewest_changes(station):
    """Infinity where no settings clear every error."""
    return _costs(station, station.relays["Incomer"])[1].min()


def _costs(station, relay):
    """The relay's pickups, and the fewest changes in and beyond it for each [pickup, TMS]."""
    stage, faults = relay.stages["I>"], _faults(station, relay)
    pickups_a = np.arange(1, 49) * (relay.ct_a // 20)
    costs = (pickups_a != stage["pickup"])[:, None] + 1.0 * (abs(_TMS - stage["tms"]) > 1e-9)
    if "locked" in relay.extra:
        costs[costs > 0] = np.inf
    costs[(pickups_a <= relay.load_a) | (pickups_a >= faults.phase[faults.type == "2ph"].min())] = np.inf
    for primary in brute_force.zone(station, relay)[1]:
        costs += _onward_costs(station, stage["curve"], pickups_a, primary)
    return pickups_a, costs


def _onward_costs(station, curve, pickups_a, primary):
    own_pickups_a, costs = _costs(station, primary)
    currents_a = np.unique(_faults(station, primary).phase)
    currents_a = currents_a[np.linspace(0, len(currents_a) - 1, 60).astype(int)]
    rows, columns = np.nonzero(costs < np.inf)
    own_s = _TMS[columns, None] * _unit_s(primary.stages["I>"]["curve"], own_pickups_a[rows], currents_a)
    needed_s = np.maximum(own_s, brute_force.MINIMUM_S) + MARGIN_S
    best = np.full((len(pickups_a), len(_TMS)), np.inf)
    for row, unit_s in enumerate(_unit_s(curve, pickups_a, currents_a)):
        operates = unit_s < np.inf
        least_tms = (needed_s[:, operates] / unit_s[operates]).max(axis=1, initial=0)
        fits = _TMS[:, None] >= least_tms - 1e-9
        best[row] = np.where(fits, costs[rows, columns], np.inf).min(axis=1, initial=np.inf)
    return best


def _unit_s(curve, pickups_a, currents_a):
    a, b, p = brute_force.CURVES[curve]
    multiple = currents_a / pickups_a[:, None]
    return np.where(multiple > 1, a / (np.maximum(multiple, 1 + 1e-12) ** p - 1) + b, np.inf)


def _faults(station, relay):
    return brute_force.grid(station, relay, 0.1, 2)

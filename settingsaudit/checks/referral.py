"""Refers a backup's pickup to the current of the device that it backs up."""

import numpy as np

from settingsaudit.checks.supply_tree import supply_tree
from settingsaudit.network.faults import ONE_PHASE, THREE_PHASE, Floats, Mask
from settingsaudit.protection.zone import Pair, Part
from settingsaudit.study.devices import Protection
from settingsaudit.text.records import record


@record
class Referral:
    """`factor` is the most amperes in the backup for each ampere in the device."""

    factor: float
    unknown: Mask  # the faults for which it is assumed that the backup carries the whole current
    certain: bool  # False where the factor rests on that assumption, and parallel paths may lower it


def referral(pair: Pair, protection: Protection) -> Referral | None:
    """None where the backup carries none of the device's current."""
    zone, backup = pair.zone, pair.other.device
    among = zone.concerns(backup, protection)
    among &= zone.types == (ONE_PHASE if protection == "earth" else THREE_PHASE)
    own_a = zone.own.initial_a(protection)
    with np.errstate(divide="ignore", invalid="ignore"):
        measured = pair.other.initial_a(protection) / own_a
    whole, most, sole = zone.gather(lambda part: _by_topology(part, backup.name)).T
    unknown = among & np.isnan(measured) & (own_a != 0)
    factors = np.where(unknown, whole, np.minimum(measured, most))
    among &= own_a != 0
    factor = float(factors[among].max(initial=0.0))
    known = float(factors[among & (~unknown | (sole == 1))].max(initial=0.0))
    # Rounded, so that two devices in series have a factor of exactly 1.
    return Referral(float(f"{factor:.10g}"), unknown, known == factor) if factor else None


def _by_topology(part: Part, backup: str) -> Floats:
    """[fault]: the factor by nominal voltages, the most that counts, and 1 where nothing else feeds it."""
    graph, zones = part.scheme.graph, part.scheme.zones
    gate = graph.gate_of[backup]
    whole = graph.node_kv[graph.gates[part.post.gate].back] / graph.node_kv[graph.gates[gate].back]
    # What the backup sends down a parallel path is not this device's current.
    most = np.inf if len(zones.guards[part.sweep.region]) == 1 and whole != 1 else whole
    tree = supply_tree(part.scheme)
    sole = any(tree.fed_only_by(*tree.ends_of(post)[:2]) for post in zones.posts[gate])
    return np.broadcast_to([whole, most, float(sole)], (len(part.faults), 3))

from collections.abc import Iterator
from math import ceil

import numpy as np

from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.results import Result
from settingsaudit.checks.search import covered, highest, unfed
from settingsaudit.checks.supply_tree import faults_at, per_scheme, supply_tree
from settingsaudit.network.faults import MAX_CASE, Fault
from settingsaudit.protection.scheme import Scheme
from settingsaudit.study.devices import Device
from settingsaudit.study.model import FAULT_TYPES
from settingsaudit.text.messages import message


def check_device(context: Context, device: Device) -> Iterator[Result]:
    if device.breaker_rating_ka is not None or not device.fuse:
        yield _judge(context, device)


def _judge(context: Context, device: Device) -> Result:
    zone, rating_ka, limit = context.system.zone(device), device.breaker_rating_ka, context["error_above"]
    path = ("devices", device.name, "breaker", "rating")
    duties = [duty for scheme in context.system.schemes for duty in _either_side(scheme, device.name)]
    currents_a = zone.own.largest_a("phase") if zone else np.zeros(0)
    everywhere = np.ones(currents_a.shape, dtype=bool)
    if zone and (worst := highest(currents_a, everywhere)) is not None:
        duties.insert(0, (float(currents_a[worst]), zone.fault(worst)))
    current_a, fault = max(duties, key=lambda duty: duty[0], default=(0.0, None))
    if rating_ka is None:
        partly = np.isnan(currents_a).any()
        bound = context.say("least" if partly else "bound", current=ceil(current_a / limit / 10) / 100)
        return context.unchecked([path], device=device.name, bound=bound if fault else None)
    if fault is None:
        return (
            context.unchecked(zone.missing(everywhere), device=device.name)
            if zone
            else unfed(context, device)
        )
    current_ka = current_a / 1000
    over = exceeds(current_ka, limit * rating_ka)
    result = context.result(
        "error" if over else None,
        context.say("error" if over else "pass", device=device.name, rating=rating_ka, current=current_ka),
        device=device.name,
        value=current_ka / rating_ka,
        limit=limit,
        fault=fault,
        remarks=(message("check.fault", fault=fault.describe(), current=fault.current_a or 0.0),),
        path=path,
        advice=context.say("advice", current=current_ka / limit),
    )
    return covered(result, zone, currents_a, everywhere) if zone else result


@per_scheme
def _either_side(scheme: Scheme, device: str) -> list[tuple[float, Fault]]:
    """The largest current for a fault at either terminal, where a source lies on both sides."""
    gate, tree = scheme.graph.gate_of.get(device), supply_tree(scheme)
    if gate is None:
        return []
    posts = scheme.zones.posts[gate]
    if posts and tree.fed_only_by(*tree.ends_of(posts[0])[:2]):
        return []
    faults = faults_at(scheme, list(scheme.regions.nodes(gate, 1)), list(range(len(FAULT_TYPES))), [MAX_CASE])
    currents = scheme.network.currents(faults, [gate])
    currents_a = np.abs(currents.phase_a[0])
    worst = highest(currents_a, currents_a > 0)
    if worst is None:
        return []
    return [(float(currents_a[worst]), scheme.network.fault(faults, worst, float(currents.fault_a[worst])))]

from collections.abc import Iterator

import numpy as np

from settingsaudit.checks.context import Context, Fields, exceeds
from settingsaudit.checks.results import Result, most_serious
from settingsaudit.checks.search import covered, fault_and_times, finite, label, lead_s, lowest, trip, unknown
from settingsaudit.checks.speed import later, sooner
from settingsaudit.checks.supply_tree import per_scheme
from settingsaudit.protection.scheme import Scheme
from settingsaudit.protection.zone import Pair, Zone
from settingsaudit.study.devices import PROTECTIONS, Device, Stage

_TOGETHER_S = 0.0005


def check_device(context: Context, device: Device) -> Iterator[Result]:
    undirected = [stage for stage in device.stages if stage.direction is None]
    pairs = list(_zones_behind(context, device)) if undirected else []
    for protection in PROTECTIONS:
        stages = [stage for stage in undirected if stage.protection == protection]
        if results := [result for pair in pairs if stages for result in _judge(context, pair, stages)]:
            yield most_serious(results)


def _zones_behind(context: Context, device: Device) -> Iterator[Pair]:
    """The zones of other devices whose faults this one can feed backwards."""
    system = context.system
    owners = {name: None for scheme in system.schemes for name in _fed(scheme).get(device.name, ())}
    for zone in filter(None, (system.zone(context.study.devices[name]) for name in owners)):
        parts = [
            part
            for part in zone.parts
            if part.sweep.region in _fed(part.scheme).get(device.name, {}).get(zone.device.name, ())
        ]
        if parts:
            shared = zone if len(parts) == len(zone.parts) else Zone(zone.device, parts)
            yield Pair(shared, shared.response(device.name))


@per_scheme
def _fed(scheme: Scheme) -> dict[str, dict[str, set[int]]]:
    """By bystander, and by the device whose turn it is: the regions."""
    gates, found = scheme.graph.gates, dict[str, dict[str, set[int]]]()
    for region, guards in enumerate(scheme.zones.guards):
        for guard in guards:
            for post in scheme.zones.bystanders(guard, region):
                found.setdefault(gates[post.gate].device, {}).setdefault(gates[guard.gate].device, set()).add(
                    region
                )
    return found


def _judge(context: Context, pair: Pair, stages: list[Stage]) -> Iterator[Result]:
    zone, device, protection = pair.zone, pair.other.device, stages[0].protection
    among = zone.duty & (pair.other.largest_a(protection) != 0)
    fields: Fields = {"device": device.name, "protection": protection}
    times_s = np.array([pair.other.stage_s(stage) for stage in stages])
    margins_s = lead_s(times_s.min(axis=0), zone.own.trip_s)
    worst = lowest(margins_s, among)
    if worst is None:
        yield from [unknown(context, zone, among, **fields)] if among.any() else []
        return
    margin_s, limit_s = float(margins_s[worst]), context["error_below"]
    stage, early = stages[times_s[:, worst].argmin()], exceeds(limit_s, margin_s)
    fields |= {"value": finite(margin_s), "limit": limit_s, "path": ("devices", device.name, stage.name)}
    if margin_s < np.inf:
        times = trip(zone.own, worst), trip(pair.other, worst, protection)
        fields |= {
            "fault": zone.fault(worst),
            "remarks": (fault_and_times(zone, worst, *times),),
            "advice": context.say("advice"),
            "cures": lambda _: [
                *later(pair.other, stages, zone.own.trip_s + limit_s, among),
                *sooner(zone.own, times_s.min(axis=0) - limit_s, among & (margins_s < limit_s)),
            ],
        }
    failure = "close" if margin_s >= _TOGETHER_S else "error"
    text = context.say(
        failure if early else "pass" if margin_s < np.inf else "never",
        stage=label(device, stage),
        proper=zone.device.name,
        margin=margin_s,
        limit=limit_s,
    )
    yield covered(context.result("error" if early else None, text, **fields), zone, margins_s, among)

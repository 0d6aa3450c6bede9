from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from settingsaudit.checks.context import Context, Fields
from settingsaudit.checks.cures import JUST_ABOVE, pickup_at_most
from settingsaudit.checks.fuse_sizes import clearing_within
from settingsaudit.checks.results import Cure, Result
from settingsaudit.checks.search import covered, describe, fault_and_times, lowest, pickup_path, unknown
from settingsaudit.checks.supply_tree import upstream_gates
from settingsaudit.network.faults import ONE_PHASE, TWO_PHASE_EARTH, Faults, Floats, Indices, Mask
from settingsaudit.network.graph import Graph
from settingsaudit.protection.sequence import Panel
from settingsaudit.protection.stretches import find_stretches
from settingsaudit.protection.zone import Part, Zone
from settingsaudit.study.devices import PROTECTIONS, Device, Protection

_HALVINGS = 12


def check_device(context: Context, device: Device) -> Iterator[Result]:
    zone = context.system.zone(device)
    if zone is None:
        return
    left = zone.gather(lambda part: _left_on(context, part))
    for protection in PROTECTIONS:
        among = (zone.types == ONE_PHASE) == (protection == "earth")
        # An earth fault on an unearthed network may draw nothing, and still it stays on.
        among &= zone.fault_a != 0 if protection == "phase" else True
        # Whatever sees a two-phase fault sees it with earth too, so z0 is not needed for that.
        among &= ~((zone.types == TWO_PHASE_EARTH) & np.isnan(left))
        if among.any():
            yield _judge(context, zone, protection, left, among)


def _left_on(context: Context, part: Part) -> Floats:
    """For each fault: 1 where no device operates, 0 where one does, NaN where that is not known."""
    left = _none_of(part.of(part.run.timers_s.T).T)
    rest = np.flatnonzero(left != 0)
    if len(rest) and (panel := _wider_panel(context, part)):
        # No breaker has opened, so the first currents are the only ones.
        left[rest] = _none_of(panel.state(part.faults[rest]).timers_s)
    return left


def _wider_panel(context: Context, part: Part) -> Panel | None:
    """The watched devices and all others upstream; None where there are no others."""
    watched = part.sweep.panel.gates
    gates = list(dict.fromkeys([*watched, *upstream_gates(part.scheme, part.sweep.region)]))
    return Panel(part.scheme, context.study.devices, gates) if len(gates) > len(watched) else None


def _places(context: Context, part: Part, stays: Mask) -> tuple[Graph, Faults, Indices, Mask]:
    """The zone's samples miss where a device further upstream drops out, so those edges are found here."""
    trace = part.of(part.sweep.samples.trace)
    panel = _wider_panel(context, part) if stays.any() else None
    if panel is None:
        return part.scheme.graph, part.faults, trace, stays
    faults = part.faults
    edges = np.flatnonzero((stays[1:] != stays[:-1]) & (trace[1:] == trace[:-1]))
    inside, outside = edges + stays[edges + 1], edges + stays[edges]
    near, far = faults.fraction[inside], faults.fraction[outside]
    for _ in range(_HALVINGS if len(edges) else 0):
        middle = (near + far) / 2
        left = _none_of(panel.state(replace(faults[inside], fraction=middle)).timers_s) == 1
        near, far = np.where(left, middle, near), np.where(left, far, middle)
    # Each edge takes the place of the sample just outside it.
    fraction, chosen = faults.fraction.copy(), stays.copy()
    fraction[outside], chosen[outside] = near, True
    return part.scheme.graph, replace(faults, fraction=fraction), trace, chosen


def _none_of(timers_s: Floats) -> Floats:
    return np.where(
        (timers_s < np.inf).any(axis=0), 0.0, np.where(np.isnan(timers_s).any(axis=0), np.nan, 1.0)
    )


def _meets_earth_stage(context: Context, part: Part) -> Mask:
    met = np.zeros(len(part.faults), dtype=bool)
    for gate in {part.post.gate, *upstream_gates(part.scheme, part.sweep.region)}:
        device = context.study.devices[part.scheme.graph.gates[gate].device]
        if device.stages_of("earth"):
            met |= part.in_island(device.name)
    return met


def _judge(context: Context, zone: Zone, protection: Protection, left: Floats, among: Mask) -> Result:
    device, stays = zone.device, among & (left == 1)
    fields: Fields = {"device": device.name, "protection": protection, "limit": 0.0}
    others = _others(context, zone) if np.isnan(left[among]).any() else []
    if np.isnan(left[among]).all():
        return unknown(context, zone, among, *others, **fields)
    if protection == "earth" and stays.any():
        unmet = stays & ~zone.gather(lambda part: _meets_earth_stage(context, part))
        stays &= ~unmet
        if not stays.any():
            return _no_earth_stage(context, zone, unmet, fields)
    if not stays.any():
        text = context.say(f"pass_{protection}", device=device.name)
        fields |= {"value": 0.0, "path": ("devices", device.name)}
        return covered(context.result(None, text, **fields), zone, left, among, *others)
    stretches = find_stretches(_places(context, part, mask) for part, mask in zone.split(stays))
    stages = device.stages_of(protection)
    worst = lowest(np.nan_to_num(zone.fault_a), stays) or 0
    fields |= {
        "value": float(sum(stretch.length_km for stretch in stretches)),
        "fault": zone.fault(worst, weakest=True),
        "remarks": (fault_and_times(zone, worst, weakest=True),),
        "path": pickup_path(device, stages[0]) if stages else ("devices", device.name),
        "advice": context.say("advice"),
        "cures": lambda _: _cures(zone, protection, stays),
    }
    text = context.say(f"error_{protection}", stretches=describe(stretches))
    return covered(context.result("error", text, **fields), zone, left, among, *others)


def _no_earth_stage(context: Context, zone: Zone, unmet: Mask, fields: Fields) -> Result:
    """An earth stage is asked of the device only where it could have one that sees those faults."""
    device = zone.device
    beside = (unmet & zone.gather(lambda part: part.in_island(device.name))).any()
    text = context.say(
        "no_earth_stage" if beside else "beyond_transformer",
        device=device.name,
        stretches=describe(zone.stretches(unmet)),
    )
    missing = [("devices", device.name, "Io>")] if beside and not device.fuse else []
    return context.unchecked(missing, text, **(fields | {"path": ("devices", device.name)}))


def _others(context: Context, zone: Zone) -> list[Device]:
    """The devices whose missing curve or stages may be why it is not known."""
    panels = (_wider_panel(context, part) or part.sweep.panel for part in zone.parts)
    found = {device.name: device for panel in panels for device in panel.devices}
    return [device for name, device in found.items() if name != zone.device.name]


def _cures(zone: Zone, protection: Protection, stays: Mask) -> list[Cure]:
    """Bring a pickup, or the fuse's size, down to the smallest of those faults."""
    device, own = zone.device, zone.own
    if device.fuse:
        return clearing_within(device, own.largest_a("phase")[stays], np.full(1, np.inf))
    least_a = {stage: float(own.seen_a(stage)[stays].min()) for stage in device.stages_of(protection)}
    return [(pickup_at_most(device, stage, a / JUST_ABOVE),) for stage, a in least_a.items() if a > 0]

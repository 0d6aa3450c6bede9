"""The core rules for a radial substation, by series impedances on a dense grid, with none of our code."""

from dataclasses import dataclass
from math import sqrt

import numpy as np

VOLTS = 20_000 / sqrt(3)
ROTATION = np.exp(2j * np.pi / 3)
MINIMUM_S = 0.04
CURVES = {
    "SI": (0.14, 0, 0.02),
    "VI": (13.5, 0, 1),
    "EI": (80, 0, 2),
    "IEEE MI": (0.0515, 0.114, 0.02),
    "IEEE VI": (19.61, 0.491, 2),
}
KINDS = {"phase": "I>", "earth": "Io>"}


@dataclass
class Grid:
    """One entry for each fault. `km` is the length of line that a fault stands for."""

    phase: np.ndarray
    earth: np.ndarray
    type: np.ndarray
    strong: np.ndarray
    place: np.ndarray
    km: np.ndarray


def impedances(station, name, km):
    """Z1 and Z0 of the conductors from the busbar to places on a line."""
    line = station.lines[name]
    z1, z0 = impedances(station, line.parent, station.lines[line.parent].km) if line.parent else (0, 0)
    start = 0
    for length, per_km1, per_km0 in line.sections:
        inside = np.clip(km - start, 0, length)
        z1, z0, start = z1 + inside * per_km1, z0 + inside * per_km0, start + length
    return z1, z0


def currents(station, mva, z1, z0, kind, resistance):
    """The largest phase current and the residual current."""
    transformer = 1j * station.impedance_percent / 100 * 400 / station.rating_mva
    z1 = z1 + transformer + 400j / mva
    z0 = z0 + transformer + 3 * station.neutral_ohm + 3 * resistance
    if kind == "1ph":
        return (abs(3 * VOLTS / (2 * z1 + z0)),) * 2
    if kind == "2ph-earth":
        common = sqrt(3) * VOLTS / abs(z1 * z1 + 2 * z1 * z0)
        phase = np.maximum(abs(z0 - ROTATION * z1), abs(z0 - ROTATION**2 * z1))
        return common * phase, 3 * VOLTS / abs(z1 + 2 * z0)
    current = VOLTS / abs(z1) * (1 if kind == "3ph" else sqrt(3) / 2)
    return current, 0 * current


def zone(station, relay):
    """The pieces of line, as (line, from, to), that a relay protects, and the next relays."""
    pieces, following = [], []

    def walk(name, start):
        beyond = [r for r in station.relays.values() if r.line == name and r is not relay and r.km >= start]
        nearest = min(beyond, key=lambda r: r.km, default=None)
        pieces.append((name, start, nearest.km if nearest else station.lines[name].km))
        following.extend([nearest] if nearest else [])
        for child in [] if nearest else children(name):
            walk(child, 0)

    def children(name):
        return [line.name for line in station.lines.values() if line.parent == name]

    for name, start in [(relay.line, relay.km)] if relay.line else [(name, 0) for name in children(None)]:
        walk(name, start)
    return pieces, following


def grid(station, relay, step_km, resistances):
    """Every `step_km` bolted; through resistance, on fine steps at the ends and a coarser grid between."""
    z1, z0, km = [], [], []
    for name, start, end in zone(station, relay)[0]:
        places = np.linspace(start, end, int((end - start) / step_km) + 2)
        for column, values in zip((z1, z0), impedances(station, name, places), strict=True):
            column.append(values)
        km.append(np.full(len(places), (end - start) / len(places)))
    ends = np.unique(
        [index for stop in np.cumsum([len(k) for k in km]) for index in (stop - 1, stop % sum(map(len, km)))]
    )
    z1, z0, km = map(np.concatenate, (z1, z0, km))
    everywhere = np.arange(len(km))
    batches = [
        (mva, kind, everywhere, 0)
        for mva in (station.max_mva, station.min_mva)
        for kind in ("3ph", "2ph", "1ph", "2ph-earth")
    ]
    for places, count in ((ends, resistances), (everywhere[:: len(km) // 60 + 1], 60)):
        where, ohms = np.meshgrid(places, np.linspace(0, 1, count) ** 2 * station.fault_resistance_ohm)
        earth_kinds = ("1ph", "2ph-earth") if station.fault_resistance_ohm else ()
        batches += [(station.min_mva, kind, where.ravel(), ohms.ravel()) for kind in earth_kinds]
    columns = [
        (
            *currents(station, mva, z1[places], z0[places], kind, ohms),
            np.full(len(places), kind),
            np.full(len(places), number < 4),
            places,
        )
        for number, (mva, kind, places, ohms) in enumerate(batches)
    ]
    return Grid(*map(np.concatenate, zip(*columns, strict=True)), km)


def stage_time(stage, current):
    multiple = current / stage["pickup"]
    if "delay" in stage:
        return np.where(multiple >= 1, max(stage["delay"], MINIMUM_S), np.inf)
    a, b, p = CURVES[stage["curve"]]
    time = stage["tms"] * (a / (np.maximum(multiple, 1 + 1e-12) ** p - 1) + b)
    return np.where(multiple > 1, np.maximum(time, MINIMUM_S), np.inf)


def stages(relay, kind):
    return {name: stage for name, stage in relay.stages.items() if name.startswith(KINDS[kind])}


def trip_time(relay, faults, kinds=tuple(KINDS)):
    times = [stage_time(s, getattr(faults, kind)) for kind in kinds for s in stages(relay, kind).values()]
    return np.min(times, axis=0)


def least_lead(later, earlier):
    operates = later < np.inf
    return (later[operates] - earlier[operates]).min(initial=np.inf)


def sensitivity(relay, faults, kind):
    smallest = getattr(faults, kind)[faults.type == ("2ph" if kind == "phase" else "1ph")].min()
    return min(stage["pickup"] for stage in stages(relay, kind).values()) / smallest


def grade(error, warning):
    return "error" if error else "warning" if warning else "pass"


def audit(station, step_km=0.001, resistances=20001):
    """{(rule, device, backup, protection): (value, verdict)} under the thresholds of pln-distribution."""
    grids = {name: grid(station, relay, step_km, resistances) for name, relay in station.relays.items()}
    found = {}
    for name, relay in station.relays.items():
        found |= _own_rules(relay, grids[name])
        following = zone(station, relay)[1]
        for primary in following:
            found |= _pair_rules(primary, relay, grids[primary.name])
        for kind in KINDS:
            if following and (stage := relay.stages.get(KINDS[kind] + ">")):
                reaches = [_overreach(stage, kind, primary, grids[primary.name]) for primary in following]
                order = ("error", "warning", "pass")
                found["instantaneous-overreach", name, None, kind] = min(
                    reaches, key=lambda r: (order.index(r[1]), r[0])
                )
    return found


def _own_rules(relay, faults):
    name, found = relay.name, {}
    ratio = min(stage["pickup"] for stage in stages(relay, "phase").values()) / relay.load_a
    found["pickup-below-load", name, None, "phase"] = ratio, grade(ratio <= 1, ratio < 1.05 - 1e-9)
    limit = relay.ct_a * relay.accuracy_limit_factor
    ratio = faults.phase.max() / limit
    beyond = any(stage["pickup"] > limit for stage in relay.stages.values())
    found["ct-accuracy-limit", name, None, "phase"] = ratio, grade(beyond, ratio > 1)
    for kind, types in (("phase", ["3ph", "2ph"]), ("earth", ["1ph"])):
        ratio = sensitivity(relay, faults, kind)
        found["pickup-sensitivity", name, None, kind] = ratio, grade(ratio >= 1, ratio > 0.8)
        if relay.line:
            slowest = trip_time(relay, faults)[np.isin(faults.type, types)].max()
            found["operating-time", name, None, kind] = slowest, grade(False, slowest > 0.4)
        if stage := relay.stages.get(KINDS[kind] + ">"):
            places = np.unique(faults.place[faults.strong & (getattr(faults, kind) >= stage["pickup"])])
            found["instantaneous-reach", name, None, kind] = (
                faults.km[places].sum(),
                grade(False, not len(places)),
            )
    return found


def _pair_rules(relay, backup, faults):
    found = {}
    for kind in KINDS:
        ratio = sensitivity(backup, faults, kind)
        found["backup-sensitivity", relay.name, backup.name, kind] = ratio, grade(False, ratio >= 1)
        margin = least_lead(trip_time(backup, faults, [kind]), trip_time(relay, faults))
        found["grading-margin", relay.name, backup.name, kind] = (
            margin,
            grade(margin < 0.2 - 1e-9, margin < 0.4 - 1e-9),
        )
    return found


def _overreach(stage, kind, primary, faults):
    current = getattr(faults, kind)
    ratio = stage["pickup"] / current.max()
    reached = current >= min(stage["pickup"], current.max())
    delayed = max(stage["delay"], MINIMUM_S) - trip_time(primary, faults)[reached].max() >= 0.2 - 1e-9
    return ratio, "pass" if delayed else grade(ratio <= 1, ratio < 1.2)

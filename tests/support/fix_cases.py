"""Substations for testing `fix`: set soundly by a plain procedure of their own, and then disturbed."""

import random
from copy import deepcopy
from itertools import pairwise
from math import ceil

import numpy as np

from tests.support import brute_force
from tests.support.random_feeders import random_substation

# name: (step of a first-stage pickup for a CT's primary, least and most TMS), from the makers' figures.
MODELS = {
    None: (lambda ct_a: 1, 0.05, 1),
    "Schneider ADVC": (lambda ct_a: 1, 0.05, 2),
    "GEC MCGG 82": (lambda ct_a: ct_a // 20, 0.05, 1),
    "MiCOM P123": (lambda ct_a: 1, 0.03, 1.5),
}
_SOUND_MARGIN_S = 0.24


def swept(station):
    """The brute-force audit on a 50 m grid."""
    return brute_force.audit(station, step_km=0.05, resistances=201)


def errors_of(station):
    return {key for key, (_, verdict) in swept(station).items() if verdict == "error"}


def sound_substation(seed, feeders=2, *, station=None):
    """One in which the brute-force sweep finds no error, or None where this procedure cannot set it."""
    rng, station = random.Random(seed), station or random_substation(seed, feeders)
    grids = {name: brute_force.grid(station, relay, 0.05, 201) for name, relay in station.relays.items()}
    for relay in reversed(station.relays.values()):
        iec = all("IEEE" not in stage.get("curve", "") for stage in relay.stages.values())
        model = rng.choice([name for name in MODELS if iec or name != "GEC MCGG 82"]) if relay.line else None
        relay.extra = f"model: {model}" if model else ""
        if not _set_soundly(station, relay, grids, *MODELS[model]):
            return None
    return None if errors_of(station) else station


def _set_soundly(station, relay, grids, step_of, least_tms, most_tms):
    primaries, faults, step = brute_force.zone(station, relay)[1], grids[relay.name], step_of(relay.ct_a)
    for kind, name in brute_force.KINDS.items():
        smallest_a = getattr(faults, kind)[faults.type == ("2ph" if kind == "phase" else "1ph")].min()
        least_a = 1.15 * max((primary.stages[name]["pickup"] for primary in primaries), default=15)
        most_a = min(relay.stages[name]["pickup"], 0.6 * smallest_a, relay.ct_a * (1 if relay.line else 0.3))
        relay.stages[name]["pickup"] = step * ceil(max(least_a, most_a) / step)
        if highset := relay.stages.get(name + ">"):
            onward_a = max((getattr(grids[primary.name], kind).max() for primary in primaries), default=0)
            highset["pickup"] = ceil(max(1.25 * onward_a, 3 * relay.stages[name]["pickup"], relay.ct_a / 2))
            if highset["pickup"] > min(getattr(faults, kind).max(), 10 * relay.ct_a, 30 * least_a):
                del relay.stages[name + ">"]
        if not _grade(relay.stages[name], kind, primaries, grids, least_tms, most_tms):
            return False
    relay.load_a = round(relay.stages["I>"]["pickup"] / 1.3)
    return True


def _grade(stage, kind, primaries, grids, least_tms, most_tms):
    key, least, most = ("tms", least_tms, most_tms) if "tms" in stage else ("delay", 0.05, 2)
    for hundredths in range(round(100 * least) + 2, round(100 * most)):
        stage[key] = hundredths / 100
        leads_s = [
            brute_force.least_lead(brute_force.stage_time(stage, getattr(faults, kind)), times_s)
            for primary in primaries
            for faults in [grids[primary.name]]
            for times_s in [brute_force.trip_time(primary, faults)]
        ]
        if min(leads_s, default=np.inf) >= _SOUND_MARGIN_S:
            return True
    return False


def disturbed(sound, seed, count=4, locked_share=0.25):
    """A copy with `count` settings spoilt, and some of the untouched devices locked."""
    rng, station = random.Random(seed), deepcopy(sound)
    places = [
        (relay, stage, key)
        for relay in station.relays.values()
        for stage in relay.stages.values()
        for key in stage
        if key != "curve"
    ]
    spoilt = rng.sample(places, min(count, len(places)))
    for _, stage, key in spoilt:
        value = stage[key] * rng.choice((0.25, 0.4, 0.6, 1.7, 2.5, 4)) or 0.5
        stage[key] = max(round(value), 1) if key == "pickup" else max(round(value, 2), 0.01)
    for relay in station.relays.values():
        if all(relay is not other for other, _, _ in spoilt) and rng.random() < locked_share:
            relay.extra += "\nlocked: true"
    return station


def with_changes(station, changes):
    """The substation with a plan's new values."""
    station = deepcopy(station)
    for change in changes:
        setting = change.setting
        station.relays[setting.device].stages[setting.stage][setting.field] = change.new
    return station


def ring(seed, buses=3):
    """A ring from one busbar, with a directional relay at each end of each line, and random TMS values."""
    rng = random.Random(seed)
    names = ["Bus", *(f"B{number}" for number in range(1, buses + 1)), "Bus"]
    lines, devices = "", ""
    for number, ends in enumerate(pairwise(names), start=1):
        lines += (
            f"  L{number}: {{from: {ends[0]}, to: {ends[1]}, length: {rng.randrange(2, 7)} km, "
            "conductor: AAAC 150}\n"
        )
        for letter, bus in zip("AB", ends, strict=True):
            stage = f"pickup: 240 A, curve: SI, tms: {rng.randrange(5, 25) / 100}, direction: forward"
            place = f"element: L{number}, at: {bus}, load: 150 A"
            devices += f"  R{number}{letter}: {{{place}, ct: {{ratio: 400/5}}, I>: {{{stage}}}}}\n"
    return (
        "settingsaudit: 1\nbuses:\n"
        + "".join(f"  {name}: {{voltage: 20 kV}}\n" for name in names[:-1])
        + f"sources:\n  Grid: {{bus: Bus, fault_level: 250 MVA}}\nlines:\n{lines}devices:\n{devices}"
    )

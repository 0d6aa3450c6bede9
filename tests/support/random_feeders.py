"""Seeded radial substations as plain data, which a test can both write as a study and work by brute force."""

import random
from dataclasses import dataclass, field

CURVES = ("SI", "SI", "SI", "VI", "EI", "IEEE MI", "IEEE VI")


@dataclass
class Line:
    name: str
    parent: str | None  # the line at whose end it starts; None at the busbar
    sections: list  # (km, z1, z0), in ohm/km

    @property
    def km(self):
        return sum(section[0] for section in self.sections)


@dataclass
class Relay:
    name: str
    line: str | None  # None: the incomer
    km: float
    stages: dict  # name: {"pickup": A, and "curve" with "tms", or "delay"}
    load_a: float
    ct_a: float
    accuracy_limit_factor: int
    extra: str = ""  # further fields, as YAML


@dataclass
class Substation:
    max_mva: float
    min_mva: float
    rating_mva: float
    impedance_percent: float
    neutral_ohm: float
    fault_resistance_ohm: float
    lines: dict = field(default_factory=dict)
    relays: dict = field(default_factory=dict)

    def text(self):
        lines = "".join(_line_text(line) for line in self.lines.values())
        ends = "".join(f"  {name} end: {{voltage: 20 kV}}\n" for name in self.lines)
        return (
            f"settingsaudit: 1\nfault_resistance: {self.fault_resistance_ohm} ohm\n"
            f"buses:\n  HV: {{voltage: 150 kV}}\n  MV: {{voltage: 20 kV}}\n{ends}"
            f"sources:\n  Grid: {{bus: HV, fault_level: {self.max_mva} MVA, "
            f"min_fault_level: {self.min_mva} MVA}}\n"
            f"transformers:\n  T: {{hv: HV, lv: MV, rating: {self.rating_mva} MVA, "
            f"impedance: {self.impedance_percent} %, vector_group: Dyn11, neutral: {self.neutral_ohm} ohm}}\n"
            f"lines:\n{lines}devices:\n{''.join(_relay_text(relay) for relay in self.relays.values())}"
        )


def _line_text(line):
    sections = "".join(
        f"      - {{length: {km} km, z1: {z1.real}+j{z1.imag} ohm/km, z0: {z0.real}+j{z0.imag} ohm/km}}\n"
        for km, z1, z0 in line.sections
    )
    start = f"{line.parent} end" if line.parent else "MV"
    return f"  {line.name}:\n    from: {start}\n    to: {line.name} end\n    sections:\n{sections}"


def _relay_text(relay):
    place = f"element: {relay.line}\n    at: {relay.km} km" if relay.line else "element: T\n    at: MV"
    stages = "".join(
        f"    {name}: {{pickup: {stage['pickup']} A, "
        + (
            f"delay: {stage['delay']} s}}\n"
            if "delay" in stage
            else f"curve: {stage['curve']}, tms: {stage['tms']}}}\n"
        )
        for name, stage in relay.stages.items()
    )
    return (
        f"  {relay.name}:\n    {place}\n    load: {relay.load_a} A\n"
        f"    ct: {{ratio: {relay.ct_a}/5, class: 5P{relay.accuracy_limit_factor}}}\n{stages}"
        + "".join(f"    {line}\n" for line in relay.extra.splitlines())
    )


def random_substation(seed, feeders=2):
    """Settings are plausible but uncoordinated, so that every core rule both passes and fails."""
    rng = random.Random(seed)
    max_mva = rng.randrange(1500, 6000, 100)
    station = Substation(
        max_mva=max_mva,
        min_mva=round(max_mva * rng.choice((1, 0.7, 0.4))),
        rating_mva=rng.choice((20, 30, 60)),
        impedance_percent=round(rng.uniform(10, 14), 1),
        neutral_ohm=rng.choice((0, 0, 12, 40)),
        fault_resistance_ohm=rng.choice((0, 0, 10, 35)),
    )
    station.relays["Incomer"] = _random_relay(rng, station, "Incomer", None, 0, depth=0)
    for number in range(1, feeders + 1):
        trunk = _add_line(rng, station, f"F{number}", None)
        places = [(trunk, 0)]
        if rng.random() < 0.7:
            places.append((trunk, round(trunk.km * rng.uniform(0.3, 0.8), 2)))
        for lateral_number in range(rng.choice((0, 0, 2))):
            lateral = _add_line(rng, station, f"F{number}L{lateral_number}", trunk.name)
            if rng.random() < 0.6:
                places.append((lateral, 0))
        for depth, (line, km) in enumerate(places, start=1):
            name = f"R{number}{depth}"
            station.relays[name] = _random_relay(rng, station, name, line.name, km, min(depth, 3))
    return station


def _add_line(rng, station, name, parent):
    sections = []
    for _ in range(rng.choice((1, 1, 2, 3))):
        r, x = round(rng.uniform(0.13, 0.65), 4), round(rng.uniform(0.1, 0.38), 4)
        sections.append(
            (round(rng.uniform(1, 9), 2), complex(r, x), complex(round(r + 0.148, 4), round(x + 1.2875, 4)))
        )
    station.lines[name] = Line(name, parent, sections)
    return station.lines[name]


def _random_relay(rng, station, name, line, km, depth):
    pickup_a = round((1100, 480, 320, 200)[depth] * rng.uniform(0.6, 1.7))
    earth_a = round((220, 140, 90, 60)[depth] * rng.uniform(0.6, 1.5) * (0.5 if station.neutral_ohm else 1))
    if rng.random() < 0.15:  # high enough to miss faults that its backup sees
        pickup_a, earth_a = 2 * pickup_a, 3 * earth_a
    stages = {"I>": _timed(rng, pickup_a, depth)}
    if rng.random() < 0.7:
        stages["I>>"] = {
            "pickup": round(pickup_a * rng.uniform(3, 9)),
            "delay": rng.choice((0, 0, 0.1, 0.35)),
        }
    stages["Io>"] = _timed(rng, earth_a, depth)
    if rng.random() < 0.5:
        stages["Io>>"] = {"pickup": round(earth_a * rng.uniform(3, 10)), "delay": rng.choice((0, 0, 0.3))}
    ct_a = (2000, 600, 400, 300)[depth]
    return Relay(name, line, km, stages, round(pickup_a * rng.uniform(0.5, 1.05)), ct_a, rng.choice((10, 20)))


def _timed(rng, pickup_a, depth):
    slowness = (0.3, 0.17, 0.1, 0.06)[depth] * rng.uniform(0.7, 1.5)
    if rng.random() < 0.15:
        return {"pickup": pickup_a, "delay": round(4 * slowness, 2)}
    curve = rng.choice(CURVES)
    return {"pickup": pickup_a, "curve": curve, "tms": round(slowness * (3 if "IEEE" in curve else 1), 2)}

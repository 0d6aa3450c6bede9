"""Seeded, invented studies of any size. Their data is complete, and some of their settings are wrong."""

import random

_HEAD = """\
settingsaudit: 1
name: {name}
buses:
  150kV: {{voltage: 150 kV}}
  20kV: {{voltage: 20 kV}}
{buses}sources:
  Grid: {{bus: 150kV, fault_level: {mva} MVA, min_fault_level: {min_mva} MVA}}
transformers:
  Trafo: {{hv: 150kV, lv: 20kV, rating: 60 MVA, impedance: 12.5 %, vector_group: YNyn0+d, neutral: 12 ohm}}
lines:
{lines}devices:
  Incomer:
    element: Trafo
    at: 20kV
    ct: {{ratio: 2000/5, class: 5P20}}
    breaker: {{rating: 25 kA, time: 60 ms}}
    I>: {{pickup: 1900 A, curve: SI, tms: 0.25}}
    Io>: {{pickup: 100 A, curve: SI, tms: 0.45}}
{devices}"""

_DEVICE = """\
  {name}:
    type: {type}
    element: {line}
    at: {at}
    ct: {{ratio: 600/5, class: 5P20}}
    breaker: {{rating: 16 kA, time: 60 ms}}
    load: {load_a} A
    I>: {{pickup: {pickup_a} A, curve: SI, tms: {tms:.2f}}}
    I>>: {{pickup: {highset_a} A, delay: instant}}
    Io>: {{pickup: {earth_a} A, curve: SI, tms: {earth_tms:.2f}}}
"""


def _device(rng: random.Random, name: str, line: str, at: str, depth: int) -> str:
    pickup_a = round(440 * 0.75**depth * rng.uniform(0.85, 1.1))
    return _DEVICE.format(
        name=name,
        type="recloser" if depth else "relay",
        line=line,
        at=at,
        load_a=round(pickup_a * rng.uniform(0.5, 0.97)),
        pickup_a=pickup_a,
        tms=max(0.05, 0.18 * 0.55**depth * rng.uniform(0.7, 1.3)),
        highset_a=round(3900 * 0.55**depth * rng.uniform(0.85, 1.05), -1),
        earth_a=round(70 * 0.75**depth),
        earth_tms=max(0.05, 0.25 * 0.55**depth * rng.uniform(0.7, 1.3)),
    )


def _line(rng: random.Random, name: str, ends: str, km: float) -> str:
    conductor = f"conductor: AAAC {rng.choice((150, 185, 240))}, ampacity: 500 A, c0: 5 nF/km"
    return f"  {name}: {{{ends}, length: {km:.2f} km, {conductor}}}\n"


def _study(rng: random.Random, name: str, buses: list[str], lines: list[str], devices: list[str]) -> str:
    mva = rng.randrange(2500, 6000, 100)
    parts = {"buses": "".join(buses), "lines": "".join(lines), "devices": "".join(devices)}
    return _HEAD.format(name=name, mva=mva, min_mva=round(0.7 * mva), **parts)


def substation(seed: int, feeders: int = 10, devices_per_feeder: int = 2) -> str:
    """An incomer and its feeders, each with a relay and then reclosers."""
    rng = random.Random(seed)
    lines, devices = [], []
    for feeder in range(1, feeders + 1):
        lines.append(_line(rng, f"F{feeder}", "from: 20kV", rng.uniform(12, 30)))
        for depth in range(devices_per_feeder):
            at = f"{100 * depth // devices_per_feeder} %"
            devices.append(_device(rng, f"F{feeder} R{depth}", f"F{feeder}", at, depth))
    return _study(rng, f"Substation {seed}", [], lines, devices)


def branched_network(bus_count: int, device_count: int) -> str:
    """Ten random trees on one busbar, with a device at the head of each and on lines along them."""
    rng = random.Random(bus_count)
    buses, lines, devices = [], [], []
    heads, depths = min(10, device_count // 2), {"20kV": 0}
    spacing = (bus_count - heads) // (device_count - heads)
    for index in range(bus_count):
        # Bus i lies in tree i mod heads, and hangs from one of that tree's last few buses.
        back = rng.randint(1, max(1, min(12, index // heads)))
        parent = "20kV" if index < heads else f"B{index - back * heads}"
        buses.append(f"  B{index}: {{voltage: 20 kV}}\n")
        lines.append(_line(rng, f"L{index}", f"from: {parent}, to: B{index}", rng.uniform(0.1, 0.4)))
        protected = index < heads or (
            len(devices) < device_count and (index - heads) % spacing == len(devices) % heads
        )
        if protected:
            devices.append(_device(rng, f"R{index}", f"L{index}", parent, min(depths[parent], 3)))
        depths[f"B{index}"] = depths[parent] + protected
    return _study(rng, f"{bus_count} buses", buses, lines, devices)

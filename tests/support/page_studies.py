"""Invented studies that try the report's layout: wide, deep, huge and awkwardly named."""

import json

_HEAD = """\
settingsaudit: 1
name: {name}
sources:
  Grid: {{bus: HV, fault_level: 2500 MVA}}
transformers:
  T: {{hv: HV, lv: B0, rating: 60 MVA, impedance: 12 %, vector_group: YNyn0+d, neutral: 12 ohm}}
"""
_INCOMER = "element: T, at: B0"


def _relay(place, pickup_a, tms):
    phase, earth = f"{pickup_a} A, curve: SI, tms: {tms:.2f}", f"{pickup_a // 8} A, curve: SI, tms: {tms:.2f}"
    return f"{{{place}, ct: {{ratio: 2000/5}}, I>: {{pickup: {phase}}}, Io>: {{pickup: {earth}}}}}"


def _line(start, end, km):
    return f"{{from: {json.dumps(start)}, to: {json.dumps(end)}, length: {km} km, conductor: AAAC 150}}"


def _study(name, buses, lines, devices):
    sections = {
        "buses": {"HV": "{voltage: 150 kV}"} | dict.fromkeys(("B0", *buses), "{voltage: 20 kV}"),
        "lines": lines,
        "devices": {"Incomer": _relay(_INCOMER, 1900, 0.3)} | devices,
    }
    body = (
        f"{section}:\n" + "".join(f"  {json.dumps(key)}: {value}\n" for key, value in entries.items())
        for section, entries in sections.items()
    )
    return _HEAD.format(name=json.dumps(name)) + "".join(body)


def substation(feeders, title="A substation"):
    """Each named feeder has a breaker, a recloser and a bus at its end. Settings come in three kinds."""
    lines, devices = {}, {}
    for index, name in enumerate(feeders):
        lines[name] = _line("B0", f"GH {name}", 8 + 2 * index)
        on_it = f"element: {json.dumps(name)}"
        devices[f"PMT {name}"] = _relay(f"{on_it}, at: 0 km", 400, 0.12 + 0.05 * (index % 3))
        devices[f"REC {name}"] = _relay(f"type: recloser, {on_it}, at: 50 %", 240, 0.05)
    return _study(title, [f"GH {name}" for name in feeders], lines, devices)


def branching(buses, device_every, fan=1):
    """A tree of short lines in which each bus feeds `fan` more; with 1, a chain."""
    lines = {f"L{n}": _line(f"B{(n - 1) // fan}", f"B{n}", 0.02) for n in range(1, buses)}
    devices = {
        f"R{n}": _relay(f"element: L{n}, at: 0 km", 800 - 500 * n // buses, 0.25 - 0.2 * n / buses)
        for n in range(1, buses, device_every)
    }
    return _study(f"{buses} buses", [f"B{n}" for n in range(1, buses)], lines, devices)


def many_reclosers(count):
    """One line, too crowded for one row of the diagram."""
    devices = {
        f"Recloser {n}": _relay(f"type: recloser, element: L, at: {2 * n} km", 600 - 20 * n, 0.3 - 0.01 * n)
        for n in range(count)
    }
    return _study("One long line", ["End"], {"L": _line("B0", "End", 2 * count)}, devices)


def tangle(rng):
    """Random lines, with loops, parallels, islands, open points and long names."""
    buses = [f"B{n} {'Gardu Hubung ' * rng.randrange(4)}".strip() for n in range(1, rng.randint(3, 14))]
    lines, devices = {}, {}
    for n in range(rng.randint(2, 2 * len(buses))):
        name, ends = f"L{n} {'Saluran ' * rng.randrange(6)}".strip(), rng.sample(["B0", *buses], 2)
        lines[name] = _line(*ends, 10).replace("}", f", in_service: {rng.choice(['true'] * 4 + ['false'])}}}")
        for place in rng.sample([*ends, "2 km", "4 km", "6 km"], rng.choice([0, 1, 1, 2, 5])):
            device = f"R{len(devices)} {'Pemutus Tenaga ' * rng.randrange(4)}".strip()
            devices[device] = _relay(f"element: {name}, at: {place}", 400, 0.1)
    return _study("A tangle", buses, lines, devices)


TEN_FEEDERS = [
    "Junrejo",
    "Pujon",
    "Karang Ploso",
    "Wastra Indah",
    "Batu",
    "Selecta",
    "Dinoyo",
    "Ngijo",
    "Tegalgondo",
    "Penyulang Ekspres Kawasan Industri Singosari Utara",
]
AWKWARD_NAMES = [
    "<script>alert(1)</script>",
    "[/bold] =1+1",
    r"$\frac{a$ {{ 7*7 }} &amp;",
    '" id="x" onload="alert(1)',
    "W" * 120,
    "変電所の配電線",
]

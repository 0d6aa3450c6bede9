"""Substations that are easy to work by hand. Like `feeder`, each has 2 ohm behind its 20 kV bus."""

from math import sqrt
from textwrap import dedent, indent

RATED_A = 30_000 / (sqrt(3) * 20)
LINE = "z1: j0.4 ohm/km, z0: j1.6 ohm/km"


def transformer(name="T", lv="Bus", rating="30 MVA", impedance="14.25 %", more=""):
    """By default 1.9 ohm at 20 kV, to which the source adds 0.1 ohm."""
    size = f"rating: {rating}, impedance: {impedance}"
    return f"{name}: {{hv: HV, lv: {lv}, {size}, vector_group: Dyn11{', ' if more else ''}{more}}}"


def substation(devices, *, transformers=None, lines=None, buses=(), top=""):
    """By default one transformer T, and one line L of 20 km at 0.4 ohm/km."""

    def section(entries):
        return indent("\n".join(entries), "  ")

    return f"""\
settingsaudit: 1
buses:
{section(["HV: {voltage: 150 kV}", *(f"{bus}: {{voltage: 20 kV}}" for bus in ("Bus", *buses))])}
sources:
  Grid: {{bus: HV, fault_level: 4000 MVA}}
transformers:
{section(transformers or [transformer()])}
lines:
{section(lines or [f"L: {{from: Bus, length: 20 km, {LINE}}}"])}
{dedent(top)}
devices:
{indent(dedent(devices), "  ")}
"""


def in_parallel(devices, top=""):
    """Two transformers T and U of 30 MVA and 3.8 ohm on one bus."""
    pair = [transformer(name, impedance="28.5 %") for name in "TU"]
    return substation(devices, transformers=pair, top=top)


def double_circuit(devices):
    """Lines A and B, each of 10 km at 0.4 ohm/km, from Bus to Far."""
    lines = [f"{name}: {{from: Bus, to: Far, length: 10 km, {LINE}}}" for name in "AB"]
    return substation(devices, lines=lines, buses=["Far"])


def unsourced(source):
    """The same study with no source, so that no current can be computed."""
    return "\n".join(line for line in source.splitlines() if not line.startswith(("sources:", "  Grid:")))

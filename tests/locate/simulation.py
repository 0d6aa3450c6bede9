"""Faults simulated in OpenDSS, as the phasors and the COMTRADE records that a relay would give."""

import struct
from dataclasses import replace

import numpy as np

from settingsaudit.locate.phasors import Measurement, Snapshot
from settingsaudit.locate.results import Site
from settingsaudit.protection.system import System
from settingsaudit.study.elements import VectorGroup
from settingsaudit.study.reader import parse_study
from tests.support.opendss import OpenDss
from tests.support.studies import FIXTURES

LAWANG = (FIXTURES / "gi_lawang.yaml").read_text(encoding="utf-8")
FEEDER, LENGTH_KM = "Sumberwuni", 17.753
ONE_LINE = "  Sumberwuni: {from: 20kV, length: 17.753 km, conductor: AAAC 150}\n"
BRANCHED = """
  Sumberwuni: {from: 20kV, to: Tee, length: 5 km, conductor: AAAC 240}
  North:
    from: Tee
    to: End
    sections:
      - {length: 2 km, z1: 0.125+j0.097 ohm/km, z0: 0.275+j0.29 ohm/km, c0: 300 nF/km}
      - {length: 8 km, conductor: AAAC 150, c0: 5 nF/km}
  South: {from: Village, to: Tee, length: 4 km, conductor: AAAC 70}
"""
NAMES = ("VA", "VB", "VC", "IA", "IB", "IC")


def lawang(neutral="500 ohm", lines=None, extra="", c0=None):
    text = LAWANG.replace("neutral: 500 ohm", f"neutral: {neutral}")
    if c0:
        text = text.replace("AAAC 150}", f"AAAC 150, c0: {c0}}}")
    if lines:
        buses = "".join(f"  {name}: {{voltage: 20 kV}}\n" for name in ("Tee", "End", "Village"))
        text = text.replace(ONE_LINE, lines).replace("buses:\n", f"buses:\n{buses}")
    return text + extra


def site_of(text, device=FEEDER):
    return Site(System(parse_study(text)), device, None)


def _behind_deltas(study):
    """From the LV side, a YNyn0+d with X0 = 3·X1 is a Dyn with 2/3 of X1 more in its neutral."""
    transformers = {}
    for name, t in study.transformers.items():
        extra_ohm = 2j / 3 * t.impedance_pu * t.lv_voltage_kv**2 / t.rating_mva
        neutral_ohm = None if t.neutral_ohm is None else t.neutral_ohm + extra_ohm
        transformers[name] = replace(t, vector_group=VectorGroup("D", "YN", 1), neutral_ohm=neutral_ohm)
    return replace(study, transformers=transformers)


def simulate(text, place, kind="1ph", ohm=0.0, *, phase=0, loads=(), device=FEEDER, far=None, **load_options):
    """`loads` holds (place, MW). `far` is the device that measures at the far end."""
    cuts = [each for each in (place, *(where for where, _ in loads)) if each[1] is not None]
    circuit = OpenDss(_behind_deltas(parse_study(text)), cuts=cuts, live=True, c1_over_c0=1.5)
    for where, mw in loads:
        circuit.add_load(where, mw, **load_options)

    def snapshot(name):
        return Snapshot(circuit.voltages(name), circuit.currents(name))

    circuit.solve()
    before = snapshot(device)
    circuit.solve(place, kind, ohm, first_phase=phase)
    return Measurement(path="simulated", fault=snapshot(device), before=before, far_end=far and snapshot(far))


def end_load(mw=3):
    return [((FEEDER, LENGTH_KM), mw)]


def spread_load(mw=3):
    return [((FEEDER, LENGTH_KM * (index + 0.5) / 10), mw / 10) for index in range(10)]


def sample(measurement, *, start_s=0.0633, end_s=0.16, length_s=0.2, rate_hz=1600, hz=50.0, decay_s=0.03):
    """[channel, sample]. A decaying offset keeps the currents continuous; the breaker opens at `end_s`."""
    time_s = np.arange(round(length_s * rate_hz)) / rate_hz
    before, fault = (
        np.array([*s.volts, *s.amperes])[:, None] for s in (measurement.before, measurement.fault)
    )

    def wave(phasors, at_s):
        return np.sqrt(2) * (phasors * np.exp(2j * np.pi * hz * at_s)).real

    offset = wave(before - fault, start_s) * np.exp(-np.maximum(time_s - start_s, 0) / decay_s)
    offset[:3] = 0
    values = np.where(time_s < start_s, wave(before, time_s), wave(fault, time_s) + offset)
    opened = wave(before, time_s) * np.array([[1], [1], [1], [0], [0], [0]])
    return np.where(time_s < end_s, values, opened)


def write_record(path, values, *, rate_hz=1600, form="ASCII", names=NAMES, phases="ABCABC", secondary=False):
    """16-bit samples, on a scale that each channel's own peak sets."""
    steps = np.maximum(np.abs(values).max(axis=1), 1) / 32000
    counts = np.round(values / steps[:, None]).astype(int)
    lines = ["GI Lawang,simulated in OpenDSS,1999", f"{len(names)},{len(names)}A,0D"]
    for index, name in enumerate(names):
        unit, ratings = ("V", (20000, 100)) if name[0] in "VU" else ("A", (400, 5))
        step = steps[index] / (ratings[0] / ratings[1] if secondary else 1)
        scale = f"{step:.9g},0,0,-32767,32767,{ratings[0]},{ratings[1]},{'S' if secondary else 'P'}"
        lines.append(f"{index + 1},{name},{phases[index : index + 1]},,{unit},{scale}")
    stamp = "01/01/2000,00:00:00.000000"
    lines += ["50", "1", f"{rate_hz},{counts.shape[1]}", stamp, stamp, form, "1"]
    path.write_bytes("\n".join([*lines, ""]).encode())
    rows = [(index + 1, round(index * 1e6 / rate_hz), *row) for index, row in enumerate(counts.T.tolist())]
    if form == "ASCII":
        data = "".join(",".join(map(str, row)) + "\n" for row in rows).encode()
    else:
        code = {"BINARY": "h", "BINARY32": "i", "FLOAT32": "f"}[form]
        data = b"".join(struct.pack(f"<II{len(names)}{code}", *row) for row in rows)
    path.with_suffix(".dat").write_bytes(data)
    return path

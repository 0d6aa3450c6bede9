"""A study as a three-phase OpenDSS circuit: a reference that shares no code with our engine.

Transformers are banks of single-phase units, so their phase shifts come from their wiring alone.
"""

from cmath import phase
from itertools import accumulate, pairwise, product
from math import ceil, degrees, hypot, sqrt

import numpy as np
import opendssdirect as dss

_NO_PATH_OHM = 1e8
_TINY_OHM = 2e-6
_PIECE_KM = 1.5  # of a line with capacitance


def _pair(z):
    return f"[{z.real:.15g}, {z.imag:.15g}]"


def _angled(size, x_over_r):
    return size * (complex(1, x_over_r) / hypot(1, x_over_r) if x_over_r else 1j)


def _phasors(values):
    return np.array(values).view(complex)


class OpenDss:
    """`cuts` are the (line, km) at which a fault or a load can be put.

    With `live`, the study's one source has its voltage. Without it, every source is dead and the fault
    is driven by its bus's nominal voltage, which is the classical method's equivalent source.
    """

    def __init__(self, study, case="max", cuts=(), *, live=False, c1_over_c0=0.0):
        self.study, self.live = study, live
        self.script = []
        self.terminals = {}  # by device: the OpenDSS element and its terminal
        self.buses = {(name, None): f"bus{index}" for index, name in enumerate(study.buses)}
        self.kv = {self.buses[name, None]: bus.voltage_kv for name, bus in study.buses.items()}
        for source in study.sources.values():
            self._source(source, case)
        for generator in study.generators.values():
            self._generator(generator)
        for motor in study.motors.values() if case == "max" else ():
            z = _angled(self._kv(motor.bus) * 1000 / sqrt(3) / motor.locked_rotor_current_a, motor.x_over_r)
            self._infeed(motor, z, z, _NO_PATH_OHM)
        for transformer in study.transformers.values():
            self._transformer(transformer)
        for coupler in study.couplers.values():
            ends = self.buses[coupler.from_bus, None], self.buses[coupler.to_bus, None]
            name = self._new("reactor", f"bus1={ends[0]} bus2={ends[1]} r={_TINY_OHM} x={_TINY_OHM}")
            for device in self._devices_on(coupler):
                self.terminals[device.name] = name, 1 if device.at_bus == coupler.from_bus else 2
        for line in study.lines.values():
            self._line(line, [km for name, km in cuts if name == line.name], c1_over_c0)

    def _kv(self, bus):
        return self.study.buses[bus].voltage_kv

    def _devices_on(self, element):
        return [device for device in self.study.devices.values() if device.element == element.name]

    def _new(self, kind, fields):
        name = f"{kind}.e{len(self.script)}"
        self.script.append(f"new {name} {fields}")
        return name

    def _measured(self, element, bus):
        """The element's own bus, behind a short link where a device measures."""
        near = self.buses[bus, None]
        for device in self._devices_on(element):
            if device.at_bus == bus:
                far = f"t{len(self.script)}"
                link = self._new("reactor", f"bus1={near} bus2={far} r=0 x={_TINY_OHM}")
                self.terminals[device.name], near = (link, 1), far
        return near

    def _infeed(self, element, z1, z2, z0):
        fields = f"bus1={self._measured(element, element.bus)} basekv={self._kv(element.bus)} pu={+self.live}"
        self._new("vsource", f"{fields} z1={_pair(z1)} z2={_pair(z2)} z0={_pair(z0)}")

    def _source(self, source, case):
        kv_squared = self._kv(source.bus) ** 2
        z1 = _angled(kv_squared / source.fault_level_mva, source.x_over_r)
        loop = 3 * kv_squared / (source.earth_fault_level_mva or source.fault_level_mva)
        z0 = _angled(loop, source.x_over_r) - 2 * z1
        weaker = source.fault_level_mva / (source.min_fault_level_mva or source.fault_level_mva)
        scale = weaker if case == "min" else 1
        self._infeed(source, z1 * scale, z1 * scale, z0 * scale)

    def _generator(self, generator):
        base_ohm = self._kv(generator.bus) ** 2 / generator.rating_mva
        resistance = generator.xd_pu / generator.x_over_r
        z1, z2, z0 = (
            base_ohm * complex(resistance, x) for x in (generator.xd_pu, generator.x2_pu, generator.x0_pu)
        )
        neutral = generator.neutral_ohm
        self._infeed(generator, z1, z2, _NO_PATH_OHM if neutral is None else z0 + 3 * neutral)

    def _transformer(self, transformer):
        group = transformer.vector_group
        assert (group.hv == "D") != (group.lv == "D"), "only a delta and a star are modelled"
        hv, lv = self._measured(transformer, transformer.hv), self._measured(transformer, transformer.lv)
        neutral = transformer.neutral_ohm if group.hv == "D" else transformer.hv_neutral_ohm
        star_bus = lv if group.hv == "D" else hv
        node = 10 + len(self.script)
        star = 0 if neutral == 0 and "YN" in (group.hv, group.lv) else node
        if neutral and "YN" in (group.hv, group.lv):
            self._new("reactor", f"phases=1 bus1={star_bus}.{star} r={neutral.real} x={neutral.imag}")
        z = _angled(100 * transformer.impedance_pu, transformer.x_over_r)
        kvs = [
            kv if winding == "D" else kv / sqrt(3)
            for kv, winding in ((transformer.hv_voltage_kv, group.hv), (transformer.lv_voltage_kv, group.lv))
        ]
        kva = transformer.rating_mva * 1000 / 3
        for upper, lower in _coils(group):
            hv_nodes, lv_nodes = (".".join(str(n or star) for n in coil) for coil in (upper, lower))
            self._new(
                "transformer",
                f"phases=1 buses=[{hv}.{hv_nodes} {lv}.{lv_nodes}] kvs={kvs} kvas={[kva, kva]} "
                f"xhl={z.imag} %loadloss={z.real} ppm_antifloat=0.01",
            )

    def _line(self, line, cuts, c1_over_c0):
        ends = list(accumulate(section.length_km for section in line.sections))
        devices = self._devices_on(line)
        stops = sorted({0.0, *ends, *cuts, *(device.at_km for device in devices)})
        stops = [km for km, after in pairwise([*stops, np.inf]) if after - km > 1e-9]
        near = self.buses[line.from_bus, None]
        self.buses[line.name, 0.0] = near
        for from_km, to_km in pairwise(stops):
            section = line.sections[np.searchsorted(ends, (from_km + to_km) / 2)]
            z1, z0, c0_nf = section.z1_ohm_per_km, section.z0_ohm_per_km, (section.c0_farad_per_km or 0) * 1e9
            count = ceil((to_km - from_km) / _PIECE_KM) if c0_nf else 1
            pieces = []
            for index in range(count):
                last = to_km == stops[-1] and index == count - 1 and line.to_bus
                far = self.buses[line.to_bus, None] if last else f"n{len(self.script)}"
                pieces.append(
                    self._new(
                        "line",
                        f"bus1={near} bus2={far} r1={z1.real} x1={z1.imag} r0={z0.real} x0={z0.imag} "
                        f"c1={c1_over_c0 * c0_nf} c0={c0_nf} length={(to_km - from_km) / count}",
                    )
                )
                near = far
            self.kv[near] = self._kv(line.from_bus)
            self.buses |= {(line.name, km): near for km in cuts if abs(km - to_km) <= 1e-9}
            for device in devices:
                if abs(device.at_km - from_km) <= 1e-9:
                    self.terminals[device.name] = pieces[0], 1
                elif to_km == stops[-1] and abs(device.at_km - to_km) <= 1e-9:
                    self.terminals[device.name] = pieces[-1], 2

    def add_load(self, place, mw, model=2, connection="delta"):
        """A balanced load at power factor 0.9. Model 2 is a constant impedance, and 1 a constant power."""
        bus = self.buses[place]
        fields = f"bus1={bus} conn={connection} kv={self.kv[bus]} kw={1000 * mw} pf=0.9 model={model}"
        self._new("load", fields)

    def solve(self, place=None, kind=None, resistance_ohm=0.0, *, opened=(), first_phase=0):
        """The currents into a fault at (element, km). `first_phase` is faulted in 1ph, and sound in 2ph."""
        script = [
            "clear",
            f"set defaultbasefrequency={self.study.frequency_hz}",
            "new circuit.reference bus1=unused",
            *self.script,
        ]
        offsets = {None: (), "3ph": (0, 1, 2), "1ph": (0,)}.get(kind, (1, 2))
        phases = [(first_phase + offset) % 3 for offset in offsets]
        for index in phases:
            bus = self.buses[place]
            script.append(
                f"new vsource.fault{index} phases=1 bus1={bus}.{index + 1} bus2=fault.1 "
                f"pu={+(not self.live)} basekv={self.kv[bus] / sqrt(3)} angle={-120 * index} "
                f"r1={_TINY_OHM} x1=0 r0={_TINY_OHM} x0=0"
            )
        if kind in ("1ph", "2ph-earth"):
            script.append(f"new reactor.earth phases=1 bus1=fault.1 r={resistance_ohm + _TINY_OHM} x=0")
        script += ["open {} {}".format(*self.terminals[device]) for device in opened]
        dss.Text.Commands([*script, "set tolerance=1e-7 maxiterations=50", "solve"])
        return np.array(
            [self._read(f"vsource.fault{index}", 1, dss.CktElement.Currents)[0] for index in phases]
        )

    def currents(self, device):
        """The three phases' currents, forward."""
        return self._read(*self.terminals[device], dss.CktElement.Currents)

    def voltages(self, device):
        return self._read(*self.terminals[device], dss.CktElement.Voltages)

    @staticmethod
    def _read(name, terminal, quantity):
        dss.Circuit.SetActiveElement(name)
        return _phasors(quantity()).reshape(2, -1)[terminal - 1]


def _coils(group):
    """Each limb's HV and LV nodes (0 is the star point), wired so that the LV side lags by the clock."""
    volts = np.array([0, *np.exp(-2j * np.pi * np.arange(3) / 3)])

    def coil(winding, limb):
        return limb % 3 + 1, (limb + 1) % 3 + 1 if winding == "D" else 0

    for turn, polarity in product(range(3), (1, -1)):
        limbs = [(coil(group.hv, limb), coil(group.lv, limb + turn)[::polarity]) for limb in range(3)]
        upper, lower = (volts[first] - volts[second] for first, second in limbs[0])
        if round(degrees(phase(lower / upper)) / 30) % 12 == group.clock:
            return limbs
    raise ValueError(group)

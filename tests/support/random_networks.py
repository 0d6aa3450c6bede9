"""Seeded random meshed networks at three voltages, with devices that have positions but no settings."""

from dataclasses import replace
from random import Random

from settingsaudit.study.devices import Device
from settingsaudit.study.elements import (
    Bus,
    Coupler,
    Generator,
    Line,
    Motor,
    Section,
    Source,
    Transformer,
    VectorGroup,
)
from settingsaudit.study.model import Study


def random_network(seed, *, method="classical", capacitance=False, off_nominal=False, machines=True):
    rng = Random(seed)
    levels = {kv: [f"b{kv}_{i}" for i in range(count)] for kv, count in ((150, 3), (20, 6), (6, 3))}
    buses = [Bus(name=name, voltage_kv=kv) for kv, names in levels.items() for name in names]
    lines, couplers = [], []
    for names in levels.values():
        pairs = [(rng.choice(names[:index]), name) for index, name in enumerate(names) if index]
        pairs += [rng.sample(names, 2) for _ in range(rng.randrange(len(names) // 2 + 1))]
        for pair in pairs:
            near, far = rng.sample(pair, 2)
            if rng.random() < 0.15:
                couplers.append(Coupler(name=f"c{len(couplers)}", from_bus=near, to_bus=far))
            else:
                lines.append(_line(rng, f"l{len(lines)}", near, far, capacitance))
        lines.append(_line(rng, f"l{len(lines)}", rng.choice(names), None, capacitance))
    transformers = [
        *_transformers(rng, levels, 150, 20, off_nominal),
        *_transformers(rng, levels, 20, 6, off_nominal),
    ]
    fed = rng.sample(levels[150], rng.randint(1, 2))
    study = Study(
        method=method,
        buses=_by_name(buses),
        sources=_by_name(_source(rng, bus) for bus in fed),
        transformers=_by_name(transformers),
        lines=_by_name(lines),
        couplers=_by_name(couplers),
        generators=_by_name(_generator(rng, bus) for bus in rng.sample(levels[20] + levels[6], 2 * machines)),
        motors=_by_name(_motor(rng, bus) for bus in rng.sample(levels[6], 2 * machines)),
    )
    return replace(study, devices=_by_name(_devices(rng, study)))


def _by_name(items):
    return {item.name: item for item in items}


def _line(rng, name, near, far, capacitance):
    sections = tuple(
        Section(
            length_km=rng.uniform(0.5, 8),
            z1_ohm_per_km=complex(rng.uniform(0.05, 0.7), rng.uniform(0.1, 0.4)),
            z0_ohm_per_km=complex(rng.uniform(0.2, 0.9), rng.uniform(0.3, 1.7)),
            c0_farad_per_km=rng.choice([None, 5e-9, 2e-7]) if capacitance else None,
        )
        for _ in range(rng.randint(1, 2))
    )
    return Line(name=name, from_bus=near, to_bus=far, sections=sections)


def _transformers(rng, levels, hv_kv, lv_kv, off_nominal):
    clock = rng.choice([1, 5, 11])
    for index in range(rng.randint(1, 3)):
        windings = ("YN", "D") if rng.random() < 0.15 else ("D", "YN")
        yield Transformer(
            name=f"t{hv_kv}_{index}",
            hv=rng.choice(levels[hv_kv][:2]),
            lv=rng.choice(levels[lv_kv][:2]),
            rating_mva=rng.uniform(0.2, 0.4) * hv_kv,
            impedance_pu=rng.uniform(0.06, 0.14),
            vector_group=VectorGroup(*windings, clock),
            hv_voltage_kv=hv_kv * (rng.uniform(0.95, 1.05) if off_nominal else 1),
            lv_voltage_kv=lv_kv * (rng.uniform(1.0, 1.1) if off_nominal else 1),
            neutral_ohm=rng.choice([0j, 0j, 12 + 0j, 40 + 0j, 500 + 0j, 5j, None]),
            hv_neutral_ohm=rng.choice([0j, 20j]),
            x_over_r=rng.uniform(8, 40),
        )


def _source(rng, bus):
    level_mva = rng.uniform(1000, 6000)
    return Source(
        name=f"s_{bus}",
        bus=bus,
        fault_level_mva=level_mva,
        min_fault_level_mva=level_mva * rng.uniform(0.5, 1),
        earth_fault_level_mva=level_mva * rng.uniform(0.6, 1.2),
        x_over_r=rng.uniform(5, 20),
    )


def _generator(rng, bus):
    return Generator(
        name=f"g_{bus}",
        bus=bus,
        rating_mva=rng.uniform(2, 15),
        xd_pu=rng.uniform(0.12, 0.25),
        x2_pu=rng.uniform(0.12, 0.25),
        x0_pu=rng.uniform(0.04, 0.1),
        x_over_r=rng.uniform(10, 40),
        power_factor=rng.uniform(0.8, 0.9),
        neutral_ohm=rng.choice([None, None, 0j, 30 + 0j]),
    )


def _motor(rng, bus):
    load_a = rng.uniform(30, 200)
    return Motor(
        name=f"m_{bus}",
        bus=bus,
        full_load_current_a=load_a,
        locked_rotor_current_a=load_a * rng.uniform(5, 7),
        x_over_r=rng.uniform(5, 12),
    )


def _devices(rng, study):
    places = [(t.name, bus, None) for t in study.transformers.values() for bus in (t.hv, t.lv)]
    places += [(c.name, rng.choice([c.from_bus, c.to_bus]), None) for c in study.couplers.values()]
    places += [(m.name, m.bus, None) for m in (*study.generators.values(), *study.motors.values())]
    for line in study.lines.values():
        places.append((line.name, line.from_bus, 0.0))
        places.append((line.name, None, rng.uniform(0.1, 0.9) * line.length_km))
        places.append((line.name, line.to_bus, line.length_km))
    for index, (element, bus, km) in enumerate(places):
        if rng.random() < 0.7 and (bus or km != study.lines[element].length_km):
            yield Device(name=f"d{index}", element=element, at_bus=bus, at_km=km)

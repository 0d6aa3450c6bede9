"""Under iec60909, every bus's fault level agrees with pandapower within 0.1 %."""

from dataclasses import replace

import pytest

from settingsaudit.network.engine import Network
from settingsaudit.study.model import CASES
from tests.support.fault_points import fault_at
from tests.support.pandapower_reference import bus_levels
from tests.support.random_networks import random_network


def comparable(seed):
    """pandapower's generators have X2 = X1 and no neutral, and its unearthed parts are singular."""
    study = random_network(seed, method="iec60909", off_nominal=seed % 2)
    generators = {name: replace(g, x2_pu=None, neutral_ohm=None) for name, g in study.generators.items()}
    transformers = {
        name: replace(t, neutral_ohm=t.neutral_ohm or 0j) for name, t in study.transformers.items()
    }
    if any({c.from_bus, c.to_bus} == {g.bus for g in generators.values()} for c in study.couplers.values()):
        generators.popitem()  # it keeps one K_G for each bus
    study = replace(study, generators=generators, transformers=transformers)
    return at_low_voltage(study) if seed % 3 == 2 else study


def at_low_voltage(study):
    buses = {name: replace(b, voltage_kv=0.69) if b.voltage_kv == 6 else b for name, b in study.buses.items()}
    transformers = {
        name: replace(t, lv_voltage_kv=0.72) if t.lv_voltage_kv < 10 else t
        for name, t in study.transformers.items()
    }
    # pandapower earths each generator through 1000 per unit, which is little at this voltage.
    generators = {name: g for name, g in study.generators.items() if buses[g.bus].voltage_kv > 1}
    return replace(study, buses=buses, transformers=transformers, generators=generators)


def pairs(study):
    network, levels = Network(study), bus_levels(study)
    for case in CASES:
        for kind in ("3ph", "2ph", "1ph"):
            for bus, theirs in levels(kind, case).items():
                if kind != "1ph" or network.is_earthed(network.graph.node_of[bus]):
                    yield (bus, kind, case), fault_at(network, bus, kind, case=case).fault_a, theirs


@pytest.mark.parametrize("seed", range(6))
def test_meshed_networks_with_generators_and_motors(seed):
    compared = list(pairs(comparable(seed)))
    assert len(compared) >= 54
    assert [row for row in compared if row[1] != pytest.approx(row[2], rel=1e-3)] == []

"""The graph, directions, and networks that are dead, looped or switched."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from settingsaudit.network.engine import Network
from settingsaudit.network.faults import Fault, Faults
from settingsaudit.study.model import FAULT_TYPES
from tests.support.fault_points import fault_at
from tests.support.random_networks import random_network

E = 20_000 / sqrt(3)
Z = "z1: 0+j0.4 ohm/km, z0: 0+j1.2 ohm/km"
DOUBLE = f"""
lines:
  L: {{from: MV, to: A, length: 10 km, {Z}}}
  M: {{from: MV, to: A, length: 10 km, {Z}}}
devices:
  L1: {{element: L, at: MV}}
  L2: {{element: L, at: A}}
  M1: {{element: M, at: 0 km}}
  M2: {{element: M, at: 100 %}}
"""


def signs(currents):
    return {device: np.sign(current) for device, current in currents.items()}


def test_forward_is_into_the_element_or_away_from_the_start(substation):
    seen = fault_at(substation(DOUBLE), "L", "3ph", 5)
    total = E / (2 + 2 * 6 / 8)
    assert seen.phase_a == approx({"L1": 0.75 * total, "L2": total / 4, "M1": total / 4, "M2": total / 4})
    seen = fault_at(substation(DOUBLE), "M", "1ph", 5)
    assert signs(seen.phase_a) == signs(seen.earth_a) == {"L1": 1, "L2": -1, "M1": 1, "M2": -1}


def test_a_fault_at_a_device_is_on_its_protected_side(substation):
    network = substation(DOUBLE)
    for line, km, device in (("L", 0, "L1"), ("L", 10, "L2"), ("M", 0, "M1"), ("M", 10, "M2")):
        assert fault_at(network, line, "3ph", km).phase_a[device] > 0


def test_an_opened_gate_moves_the_current(substation):
    seen = fault_at(substation(DOUBLE), "L", "3ph", 5, opened=["L1"])
    assert seen.phase_a == approx({"L1": 0, "L2": E / 8, "M1": E / 8, "M2": E / 8})


def test_lines_are_cut_at_sections_and_devices(substation):
    network = substation(f"""
lines:
  L: {{from: MV, {Z}, sections: [{{length: 0.1 km}}, {{length: 0.2 km}}, {{length: 0.7 km}}]}}
devices:
  Last: {{element: L, at: 100 %}}
  First: {{element: L, at: 30 %}}
  Second: {{element: L, at: 0.3 km}}
  Inside: {{element: L, at: 0.5 km}}
""")
    graph = network.graph
    spans = [graph.spans[index] for index in graph.spans_of["L"]]
    assert [span.kind for span in spans] == ["line", "line", "terminal", "line", "line", "terminal"]
    assert [span.to_km for span in spans] == approx([0.1, 0.3, 0.3, 0.5, 1, 1])
    assert graph.gates[graph.gate_of["First"]].front == graph.gates[graph.gate_of["Second"]].back
    assert fault_at(network, "L", "3ph", 1).phase_a["Last"] == approx(E / 2.4)


@pytest.mark.parametrize("seed", range(5))
def test_every_node_lies_on_a_span(seed):
    graph = Network(random_network(seed)).graph
    assert {node for span in graph.spans for node in (span.start, span.end)} == set(range(len(graph.node_kv)))
    assert all(span.to_km > span.from_km for span in graph.spans if span.kind == "line")


def test_a_bus_out_of_service_takes_its_elements(substation):
    graph = substation(DOUBLE + "scenarios: {Work: {open: [A]}}", scenario="Work").graph
    assert not graph.gates
    assert not {"A", "L", "M"} & graph.spans_of.keys()


@pytest.mark.parametrize("kind", FAULT_TYPES)
def test_a_dead_island_draws_nothing_even_with_a_motor(substation, kind):
    network = substation("""
lines: {L: {from: A, to: B, length: 1 km, c0: 200 nF/km}}
motors: {Mill: {bus: B, full_load_current: 30 A, locked_rotor_current: 200 A}}
devices: {R: {element: Mill}}
""")
    assert fault_at(network, "L", kind, 0.5) == (0, {"R": 0}, {"R": 0})
    assert network.missing(network.locate("L")[0], earth=True) == ()


def test_a_study_whose_source_is_switched_off_is_dead(substation):
    network = substation(DOUBLE, source="in_service: false")
    assert fault_at(network, "MV", "3ph").fault_a == 0
    assert not network.variation().any()


def test_a_motor_feeds_the_max_case_only(substation):
    network = substation("""
motors: {Mill: {bus: MV, full_load_current: 30 A, locked_rotor_current: 200 A}}
devices: {R: {element: Mill}}
""")
    assert network.cases_differ()
    assert not substation().cases_differ()
    assert fault_at(network, "MV", "3ph")[:2] == (approx(E / 2 + 200), approx({"R": -200}))
    assert fault_at(network, "MV", "3ph", case="min")[:2] == (approx(E / 2), {"R": 0})
    assert fault_at(network, "Mill", "3ph").phase_a == approx({"R": E / 2})


@pytest.mark.parametrize(("kind", "total"), [("3ph", E / 2), ("1ph", 3 * E / 5.8)])
def test_a_loop_of_couplers_shares_by_their_number(substation, kind, total):
    network = substation("""
couplers: {X: {from: MV, to: A}, Y: {from: MV, to: B}, Z: {from: B, to: A}}
devices: {X1: {element: X, at: MV}, X2: {element: X, at: A}, Y1: {element: Y, at: MV}}
""")
    seen = fault_at(network, "A", kind)
    assert seen.fault_a == approx(total)
    assert seen.phase_a == approx({"X1": 2 / 3 * total, "X2": -2 / 3 * total, "Y1": total / 3})
    assert fault_at(network, "MV", kind).phase_a == {"X1": 0, "X2": 0, "Y1": 0}


def test_a_line_beside_a_closed_coupler_carries_nothing(substation):
    seen = fault_at(substation(DOUBLE + "couplers: {Tie: {from: MV, to: A}}"), "A", "2ph-earth")
    assert set(seen.phase_a.values()) == set(seen.earth_a.values()) == {0}


CABLES = f"""
lines:
  Faulted: {{from: MV, length: 1 km, c0: 200 nF/km, {Z}}}
  Healthy: {{from: MV, length: 3 km, c0: 200 nF/km, {Z}}}
  Ring1: {{from: MV, to: A, length: 1 km, c0: 200 nF/km, {Z}}}
  Ring2: {{from: MV, to: A, length: 1 km, c0: 200 nF/km, {Z}}}
devices:
  F: {{element: Faulted, at: MV}}
  H: {{element: Healthy, at: MV}}
  R: {{element: Ring1, at: MV}}
"""


@pytest.mark.parametrize("neutral", ["isolated", "500 ohm", "12 ohm", "solid", "0+j800 ohm"])
def test_charging_current_is_reverse_on_healthy_feeders(substation, neutral):
    seen = fault_at(substation(CABLES, transformer=f"neutral: {neutral}"), "Faulted", "1ph", 0.5)
    assert signs(seen.earth_a) == signs(seen.phase_a) == {"F": 1, "H": -1, "R": -1}


def test_an_isolated_system_draws_its_charging_current(substation):
    network = substation(CABLES, transformer="neutral: isolated")
    seen, per_km = fault_at(network, "Faulted", "1ph", 0.5), 3 * E * 100 * pi * 200e-9
    assert seen.fault_a == approx(6 * per_km, rel=0.005)
    assert seen.earth_a == approx({"F": 5 * per_km, "H": -3 * per_km, "R": -per_km}, rel=0.005)
    assert not network.is_earthed(network.graph.node_of["MV"])


def test_variation_follows_the_impedance_and_the_shares(substation):
    radial = substation(f"lines: {{L: {{from: MV, length: 1 km, {Z}}}}}")
    assert radial.variation().tolist() == approx([0, 0, 0, 0, 1.2 / 5.8])
    short = substation(DOUBLE.replace("10 km", "10 m"))
    assert short.variation()[short.locate("L")[0]] == approx(0.5)


def test_a_fault_is_reported_at_its_distance(substation):
    network = substation(DOUBLE)
    faults = Faults(*(np.array([value]) for value in (*network.locate("M", 2.5), 2, 1, 20.0)))
    assert network.fault(faults, 0, 80.0) == Fault("M", 2.5, "1ph", "min", None, 80.0, 20.0)
    assert network.currents(faults[np.array([False])], [0, 1]).phase_a.shape == (2, 0)
    assert network.currents(faults, []).earth_a.shape == (0, 1)


def test_a_large_network_solves_its_gates_on_demand(substation):
    count = 400
    lines = "\n".join(f"  L{n}: {{from: MV, length: {n + 1} km, {Z}}}" for n in range(count))
    devices = "\n".join(f"  R{n}: {{element: L{n}, at: MV}}" for n in range(count))
    network = substation(f"lines:\n{lines}\ndevices:\n{devices}")
    for n in range(count):
        faults = Faults(*(np.array([value]) for value in (*network.locate(f"L{n}", n + 1), 0, 0, 0.0)))
        assert network.currents(faults, [n, (n + 1) % count]).phase_a[:, 0] == approx(
            [E / (2.4 + 0.4 * n), 0]
        )

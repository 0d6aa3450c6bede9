"""The mistakes that other fault solvers have made, each against a hand calculation."""

from math import sqrt

import pytest
from pytest import approx

from settingsaudit.study.model import FAULT_TYPES
from settingsaudit.text.problems import InputError
from tests.support.fault_points import fault_at

E = 20_000 / sqrt(3)
K_T = 0.95 * 1.1 / (1 + 0.6 * 0.09)
IEC = "method: iec60909"
FEEDER = """
lines:
  L: {from: MV, to: A, length: 10 km, z1: 0.1+j0.3 ohm/km, z0: 0.3+j1.5 ohm/km}
devices:
  R: {element: L, at: MV}
"""


def test_c_is_inside_the_source_impedance(substation):
    network = substation(IEC)
    for case in ("max", "min"):
        assert fault_at(network, "HV", "3ph", case=case).fault_a == approx(2e6 / sqrt(3) / 150)


def test_k_t_belongs_to_the_max_case(substation):
    network = substation(IEC, source="x_over_r: 10")
    grid = 0.2 * (1 + 10j) / sqrt(101)
    assert fault_at(network, "MV", "3ph").fault_a == approx(1.1 * E / abs(1.1 * grid + K_T * 1.8j))
    assert fault_at(network, "MV", "3ph", case="min").fault_a == approx(E / abs(grid + 1.8j))


def test_the_neutral_is_added_after_k_t(substation):
    network = substation(IEC, source="x_over_r: 10", transformer="neutral: 12 ohm")
    loop = 2 * 1.1 * 0.2 * (1 + 10j) / sqrt(101) + 3 * K_T * 1.8j + 36
    assert fault_at(network, "MV", "1ph").fault_a == approx(3 * 1.1 * E / abs(loop))


def test_a_rated_voltage_differs_from_its_bus(substation):
    network = substation("devices: {H: {element: T, at: HV}}", transformer="lv_voltage: 22 kV")
    seen = fault_at(network, "MV", "3ph")
    assert seen.fault_a == approx(E / (2.0 * 1.1**2))
    assert seen.phase_a["H"] == approx(seen.fault_a * 22 / 150)


def test_an_unearthed_part_draws_no_earth_current(substation):
    network = substation(FEEDER, transformer="neutral: isolated")
    assert fault_at(network, "L", "1ph", 4) == (0, {"R": 0}, {"R": 0})
    assert fault_at(network, "L", "2ph-earth", 4) == fault_at(network, "L", "2ph", 4)
    assert fault_at(network, "HV", "1ph").fault_a == approx(2e6 / sqrt(3) / 150)


def test_an_earth_fault_has_branch_currents(substation):
    seen = fault_at(substation(FEEDER), "A", "1ph")
    expected = 3 * E / abs(2 * (1 + 5j) + 3 + 16.8j)
    assert (seen.fault_a, seen.phase_a["R"], seen.earth_a["R"]) == approx((expected,) * 3)


@pytest.mark.parametrize("kind", FAULT_TYPES)
def test_no_current_flows_through_an_open_switch(substation, kind):
    text = FEEDER + "couplers: {Tie: {from: MV, to: A, in_service: false}}"
    assert fault_at(substation(text), "A", kind) == fault_at(substation(FEEDER), "A", kind)
    assert fault_at(substation(text), "A", kind, opened=["R"]) == (0, {"R": 0}, {"R": 0})


@pytest.mark.parametrize("kind", ["1ph", "2ph-earth"])
def test_earth_current_falls_with_fault_resistance(substation, kind):
    currents = [fault_at(substation(FEEDER), "A", kind, ohm=ohm).earth_a["R"] for ohm in (0, 1, 10, 1000)]
    assert currents == sorted(set(currents), reverse=True)


def test_fault_resistance_lies_in_the_path_to_earth(substation):
    network = substation()
    assert fault_at(network, "MV", "1ph", ohm=10).fault_a == approx(3 * E / abs(5.8j + 30))
    assert fault_at(network, "MV", "2ph", ohm=10).fault_a == approx(20_000 / 4)


def test_lines_of_near_zero_impedance(substation):
    line = "{from: MV, to: A, length: 0.001 km, z1: 0+j0.000000001 ohm/km, z0: 0+j0.000000001 ohm/km}"
    network = substation(f"lines: {{L: {line}, M: {line}}}\ndevices: {{R: {{element: L, at: MV}}}}")
    seen = fault_at(network, "A", "3ph")
    assert (seen.fault_a, seen.phase_a["R"]) == approx((E / 2, E / 4))


def test_a_line_cannot_join_two_voltages(substation):
    with pytest.raises(InputError, match=r"study.yaml:\d+:\d+: .*two voltages"):
        substation("lines: {L: {from: HV, to: MV, length: 1 km, conductor: AAAC 150}}")

"""Currents through transformers, by vector group, against hand calculations."""

from math import sqrt

import pytest
from pytest import approx

from settingsaudit.text.problems import InputError
from tests.support.fault_points import fault_at

E = 20_000 / sqrt(3)
RATIO = 20 / 150
ENDS = "devices: {H: {element: T, at: HV}, M: {element: T, at: MV}}"


@pytest.mark.parametrize("group", ["Dyn1", "Dyn5", "Dyn11", "YNd1", "Yzn11"])
def test_two_phase_fault_is_2_1_1_behind_an_odd_shift(substation, group):
    seen = fault_at(substation(ENDS, group=group), "MV", "2ph")
    assert seen.phase_a == approx({"M": -5000, "H": 2 / sqrt(3) * 5000 * RATIO})


@pytest.mark.parametrize("group", ["YNyn0", "YNyn6", "Dd0", "Dzn0"])
def test_two_phase_fault_keeps_its_shape_behind_an_even_shift(substation, group):
    assert fault_at(substation(ENDS, group=group), "MV", "2ph").phase_a["H"] == approx(5000 * RATIO)


def test_earth_fault_behind_dyn_has_no_residual_on_the_supply_side(substation):
    seen = fault_at(substation(ENDS), "MV", "1ph")
    assert seen.earth_a == {"H": 0, "M": approx(-3 * E / 5.8)}
    assert seen.phase_a["H"] == approx(3 * E / 5.8 * RATIO / sqrt(3))


@pytest.mark.parametrize(
    ("group", "given", "x0_over_x1"),
    [
        ("Dyn11", "", 1),
        ("YNyn0+d", "", 3),
        ("YNyn0", "", 10),
        ("YNyn6", "", 10),
        ("Yyn0", "", 10),
        ("Yzn11", "", 1),
        ("YNyn0", "x0_over_x1: 4", 4),
    ],
)
def test_x0_over_x1_is_the_total_from_the_lv_side(substation, group, given, x0_over_x1):
    network = substation(group=group, transformer=f"neutral: 2 ohm, {given}")
    assert fault_at(network, "MV", "1ph").fault_a == approx(3 * E / abs(4j + x0_over_x1 * 1.8j + 6))


def test_x0_over_x1_leaves_the_resistance_alone(substation):
    network = substation(group="YNyn0", transformer="x_over_r: 2")
    own = 1.8 * (1 + 2j) / sqrt(5)
    loop = 2 * (0.2j + own) + complex(own.real, 10 * own.imag)
    assert fault_at(network, "MV", "1ph").fault_a == approx(3 * E / abs(loop))


@pytest.mark.parametrize(("group", "own_ohm"), [("YNyn0", 18), ("YNyn6", 18), ("YNyn0+d", 5.4)])
def test_two_earthed_stars_pass_residual_current_to_the_grid(substation, group, own_ohm):
    seen = fault_at(substation(ENDS, group=group), "MV", "1ph")
    passed = own_ohm / (own_ohm + 0.2)
    assert seen.earth_a["H"] == approx(passed * seen.fault_a * RATIO)
    assert seen.phase_a["H"] == approx((2 + passed) / 3 * seen.fault_a * RATIO)


def test_an_isolated_hv_star_passes_none(substation):
    network = substation(ENDS, group="YNyn0+d", transformer="hv_neutral: isolated")
    assert fault_at(network, "MV", "1ph").earth_a["H"] == 0


def test_residual_current_passes_a_chain_of_earthed_stars(substation):
    second = "U: {hv: MV, lv: LV, rating: 5 MVA, impedance: 5 %, vector_group: YNyn0}"
    network = substation(ENDS, group="YNyn0", second=second, buses="LV: {voltage: 6 kV}")
    seen = fault_at(network, "LV", "1ph")
    at_mv = seen.fault_a * 6 / 20 * 40 / (40 + 18)
    assert seen.earth_a == approx({"M": -at_mv, "H": at_mv * RATIO * 18 / 18.2})


@pytest.mark.parametrize(("group", "own_ohm"), [("YNd1", 1.8), ("ZNd0", 1.8), ("YNyn0+d", 5.4)])
def test_an_earthed_hv_winding_feeds_an_hv_earth_fault(substation, group, own_ohm):
    seen = fault_at(substation(ENDS, group=group), "HV", "1ph")
    total = 3 * E / (0.4 + 0.2 * own_ohm / (0.2 + own_ohm)) * RATIO
    residual = total * 0.2 / (0.2 + own_ohm)
    assert seen.fault_a == approx(total)
    assert seen.earth_a == approx({"H": -residual, "M": 0})
    assert seen.phase_a == approx({"H": -residual / 3, "M": 0})


def test_a_zigzag_transformer_earths_a_delta_system(substation):
    second = "Z: {hv: MV, lv: LV, rating: 1 MVA, impedance: 4 %, vector_group: ZNyn11, hv_neutral: 10 ohm}"
    network = substation(group="YNd1", second=second, buses="LV: {voltage: 0.4 kV}")
    assert fault_at(network, "MV", "1ph").fault_a == approx(3 * E / abs(4j + 16j + 30))
    assert network.is_earthed(network.graph.node_of["MV"])


@pytest.mark.parametrize(
    ("group", "shared", "earthed"), [("Dyn11", False, True), ("YNyn0", True, True), ("YNd1", False, False)]
)
def test_earthing_islands(substation, group, shared, earthed):
    network = substation(group=group)
    hv, mv = network.graph.node_of["HV"], network.graph.node_of["MV"]
    assert (network.earthing_island()[hv] == network.earthing_island()[mv]) == shared
    assert network.is_earthed(mv) == earthed


def test_parallel_paths_must_have_one_phase_shift(substation):
    second = "U: {hv: HV, lv: A, rating: 20 MVA, impedance: 9 %, vector_group: Dyn1}"
    text = "couplers: {Tie: {from: MV, to: A, in_service: false}}\nscenarios: {Tied: {close: [Tie]}}"
    substation(text, second=second)
    with pytest.raises(InputError, match=r"study.yaml:8:\d+: In scenario Tied, .* T and U .* 60 degrees"):
        substation(text, second=second, scenario="Tied")

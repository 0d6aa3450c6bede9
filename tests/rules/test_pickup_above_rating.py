import pytest
from pytest import approx

from tests.support.studies import after_cure, feeder, result_of, verdict, wording
from tests.support.substations import LINE, RATED_A, substation, transformer

RULE = "pickup-above-rating"


def relay(pickup, ct="ct: {ratio: 600/5}, "):
    return f"R: {{element: L, at: 0 km, {ct}I>: {{pickup: {pickup} A, delay: 0.3 s}}}}"


@pytest.mark.parametrize(("pickup", "expected"), [(360, "pass"), (390, "pass"), (391, "error")])
def test_against_the_conductor(pickup, expected):
    result = result_of(feeder(relay(pickup), "ampacity: 300 A"), RULE)
    assert (verdict(result), result.value) == (expected, approx(pickup / 300))
    assert "the conductor of L" in wording(result)


def test_the_cure_comes_down_to_the_limit():
    result = after_cure(feeder(relay(500), "ampacity: 300 A"), RULE)
    assert (verdict(result), result.value) == ("pass", approx(1.3))


def test_the_ct_fails_it_even_where_the_ampacity_is_missing():
    result = result_of(feeder(relay(800)), RULE)
    assert (verdict(result), result.value) == ("error", approx(800 / 600))


def test_a_missing_ampacity_or_ct_is_unchecked():
    result = result_of(feeder(relay(390)), RULE)
    assert result.missing == (("lines", "L", "ampacity"),)
    assert "at least 300 A" in wording(result)
    assert result_of(feeder(relay(390, ""), "ampacity: 300 A"), RULE).missing == (("devices", "R", "ct"),)


@pytest.mark.parametrize(("laterals", "rating_a"), [("M", 100), ("MN", 300)])
def test_a_thin_line_counts_in_series_but_not_past_a_fork(laterals, rating_a):
    lines = [f"L: {{from: Bus, to: Far, length: 5 km, {LINE}, ampacity: 300 A}}"]
    lines += [f"{name}: {{from: Far, length: 1 km, {LINE}, ampacity: 100 A}}" for name in laterals]
    assert result_of(substation(relay(360), lines=lines, buses=["Far"]), RULE).value == approx(360 / rating_a)


@pytest.mark.parametrize("place", ["element: T, at: LV", "element: Tail, at: LV", "element: Tail, at: Bus"])
def test_an_incomer_has_its_transformer_even_on_a_cable(place):
    source = substation(
        f"R: {{{place}, ct: {{ratio: 2000/5}}, I>: {{pickup: 1200 A, delay: 1 s}}}}",
        transformers=[transformer(lv="LV")],
        lines=[f"Tail: {{from: LV, to: Bus, length: 50 m, {LINE}, ampacity: 1500 A}}"],
        buses=["LV"],
    )
    result = result_of(source, RULE)
    assert (verdict(result), result.value) == ("error", approx(1200 / RATED_A))


def test_a_feeder_is_held_to_the_transformer_that_alone_supplies_it():
    lines = [f"L: {{from: Bus, length: 5 km, {LINE}, ampacity: 1250 A}}"]
    device = relay(1200, "ct: {ratio: 2000/5}, ")
    result = result_of(substation(device, lines=lines), RULE)
    assert (verdict(result), result.value) == ("error", approx(1200 / RATED_A))
    generator = "generators: {G: {bus: Bus, rating: 20 MVA, xd: 15 %}}"
    assert result_of(substation(device, lines=lines, top=generator), RULE).value == approx(1200 / 1250)

import pytest
from pytest import approx

from tests.support.studies import feeder, result_of, results_of, three_phase_a, verdict, wording
from tests.support.substations import unsourced

RULE = "breaker-rating"


def breaker(rating_ka):
    return feeder(f"R: {{element: L, at: 5 km, breaker: {{rating: {rating_ka:.12f} kA}}}}")


@pytest.mark.parametrize(("ratio", "expected"), [(0.5, "pass"), (1, "pass"), (1.001, "error")])
def test_against_the_current_at_the_breaker(ratio, expected):
    result = result_of(breaker(three_phase_a(5) / 1000 / ratio), RULE)
    assert (verdict(result), result.value, result.cures) == (expected, approx(ratio), None)
    assert "2.89 kA" in wording(result)


def test_a_generators_breaker_also_carries_what_the_grid_sends():
    source = feeder(
        "R: {element: G, breaker: {rating: 4 kA}}",
        top="generators: {G: {bus: Bus, rating: 5 MVA, xd: 20 %, neutral: isolated}}",
    )
    result = result_of(source, RULE)
    assert (verdict(result), result.fault.element) == ("error", "G")
    assert result.value == approx(three_phase_a(0) / 4000, rel=0.01)


def test_a_missing_rating_is_unchecked_with_its_bound():
    result = result_of(feeder("R: {element: L, at: 5 km}"), RULE)
    assert result.missing == (("devices", "R", "breaker", "rating"),)
    assert "passes if the rating is at least 2.89 kA" in wording(result)


def test_without_a_source_it_is_unchecked():
    assert result_of(unsourced(breaker(25)), RULE).missing == (("sources",),)


def test_a_fuse_has_no_breaker():
    assert results_of(feeder("R: {type: fuse, element: L, at: 5 km, rating: 40 A}"), RULE) == []

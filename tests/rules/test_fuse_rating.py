from math import sqrt

import pytest
from pytest import approx

from tests.support.studies import after_cure, feeder, result_of, results_of, verdict, wording

RULE = "fuse-rating"

FULL_LOAD_A = 1000 / (sqrt(3) * 20)


def fused(rating_a, place="element: T, at: Far", size="1000 kVA"):
    return f"""
        settingsaudit: 1
        buses: {{Bus: {{voltage: 20 kV}}, Far: {{voltage: 20 kV}}, LV: {{voltage: 400 V}}}}
        lines: {{L: {{from: Bus, to: Far, length: 1 km}}}}
        transformers: {{T: {{hv: Far, lv: LV, rating: {size}, impedance: 5 %, vector_group: Dyn5}}}}
        devices: {{R: {{type: fuse, {place}, rating: {rating_a:.10f} A}}}}
    """


@pytest.mark.parametrize(
    ("ratio", "expected"), [(0.99, "error"), (1, "pass"), (2, "pass"), (3, "pass"), (3.01, "error")]
)
def test_the_band_needs_no_curve_or_fault_level(ratio, expected):
    result = result_of(fused(ratio * FULL_LOAD_A), RULE)
    assert (verdict(result), result.value) == (expected, approx(ratio))
    assert "28.9 A" in wording(result)


@pytest.mark.parametrize("rating_a", [10, 200])
def test_the_cure_is_the_size_next_above_the_usual_multiple(rating_a):
    """1.75 × 28.9 A is 50.5 A."""
    assert "Fit a 65 A fuse" in wording(result_of(fused(rating_a), RULE))
    cured = after_cure(fused(rating_a), RULE)
    assert (verdict(cured), cured.value) == ("pass", approx(65 / FULL_LOAD_A))


def test_a_fuse_on_the_lv_side_is_larger_than_any_listed_size():
    result = result_of(fused(1000, "element: T, at: LV"), RULE)
    assert result.value == approx(1000 / (50 * FULL_LOAD_A))
    assert "about 2526 A" in wording(result)


def test_a_fuse_on_the_transformers_own_cable():
    assert result_of(fused(200, "element: L, at: Bus"), RULE).value == approx(200 / FULL_LOAD_A)


def test_a_fuse_with_no_transformer_gives_no_result():
    assert results_of(feeder("R: {type: fuse, element: L, at: 5 km, rating: 40 A}"), RULE) == []

import pytest

from tests.support.studies import after_cure, feeder, result_of, results_of, verdict, wording

RULE = "pickup-below-load"


def study(pickup_a, load="load: 400 A"):
    return feeder(f"R: {{element: L, at: 0 km, I>: {{pickup: {pickup_a} A, curve: SI, tms: 0.1}}, {load}}}")


@pytest.mark.parametrize(
    ("pickup_a", "expected"),
    [(480, "pass"), (420, "pass"), (419, "warning"), (401, "warning"), (400, "error"), (300, "error")],
)
def test_thresholds(pickup_a, expected):
    result = result_of(study(pickup_a), RULE)
    assert (verdict(result), result.value) == (expected, pytest.approx(pickup_a / 400))
    assert f"{pickup_a} A" in wording(result)


def test_a_setting_of_exactly_the_margin_survives_rounding():
    assert verdict(result_of(study(106.05, "load: 101 A"), RULE)) == "pass"


def test_without_a_load_it_gives_the_bound():
    result = result_of(study(480, "x-load: unknown"), RULE)
    assert (verdict(result), result.missing) == ("unchecked", (("devices", "R", "load"),))
    assert "passes if the load is at most 457 A" in wording(result)


def test_a_highset_typed_below_the_load_counts_too():
    result = result_of(study(480, "load: 400 A, I>>: {pickup: 348 A, delay: instant}"), RULE)
    assert (verdict(result), result.path[2]) == ("error", "I>>")


def test_an_earth_relay_has_no_result():
    assert results_of(feeder("R: {element: L, at: 0 km, Io>: {pickup: 40 A, delay: 1 s}}"), RULE) == []


def test_the_cure_clears_it():
    assert verdict(after_cure(study(300), RULE)) == "pass"

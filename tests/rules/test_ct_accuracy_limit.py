import pytest

from tests.support.studies import after_cure, feeder, result_of, results_of, verdict, wording

RULE = "ct-accuracy-limit"


def study(ct, highset_a=1500, more=""):
    """A source of 6 kA, so that the largest current is a round one."""
    device = (
        f"R: {{element: L, at: 0 km, ct: {{{ct}}}, I>>: {{pickup: {highset_a} A, delay: instant}}, {more}}}"
    )
    return feeder(device).replace("200 MVA", "6 kA")


@pytest.mark.parametrize(("primary_a", "expected"), [(800, "pass"), (600, "pass"), (599, "warning")])
def test_thresholds(primary_a, expected):
    result = result_of(study(f"ratio: {primary_a}/5, class: 5P10"), RULE)
    assert (verdict(result), result.value) == (expected, pytest.approx(600 / primary_a))


def test_it_names_the_stretch_and_the_ct_that_would_do():
    # 3 kA is twice the source's 1.9245 ohm, 4.81 km out.
    text = wording(result_of(study("ratio: 300/5, class: 5P10"), RULE))
    assert "from 0.00 km to 4.81 km" in text
    assert "factor of 20" in text


@pytest.mark.parametrize(("highset_a", "expected"), [(3000, "warning"), (3001, "error")])
def test_a_pickup_above_the_limit_is_an_error(highset_a, expected):
    assert verdict(result_of(study("ratio: 300/5, class: 5P10", highset_a), RULE)) == expected


def test_a_light_burden_raises_the_limit():
    # Si = 5² × 0.2 = 5 VA, so the factor is 10 × (5 + 15) ÷ (5 + 3) = 25.
    ct = "ratio: 300/5, class: 5P10, rated_burden: 15 VA, burden: 3 VA, resistance: 0.2 ohm"
    assert result_of(study(ct), RULE).value == pytest.approx(6000 / 7500)


def test_a_ct_loaded_past_its_rating_does_not_pass_on_its_rated_factor():
    result = result_of(study("ratio: 800/5, class: 5P10, rated_burden: 10 VA, burden: 30 VA"), RULE)
    assert (verdict(result), result.missing[0][-1]) == ("unchecked", "resistance")


def test_without_a_class_it_gives_the_bound():
    result = result_of(study("ratio: 700/5"), RULE)
    assert verdict(result) == "unchecked"
    assert "passes if the accuracy limit factor is at least 8.6" in wording(result)


def test_an_earth_ct_has_its_own_result():
    more = "earth_ct: {ratio: 50/1, class: 5P10}, Io>: {pickup: 20 A, delay: 0.2 s}"
    results = results_of(study("ratio: 800/5, class: 5P10", more=more), RULE)
    assert [(r.protection, verdict(r)) for r in results] == [("phase", "pass"), ("earth", "warning")]


def test_the_cure_clears_the_error():
    assert verdict(after_cure(study("ratio: 800/5, class: 5P10", 9000), RULE)) == "pass"

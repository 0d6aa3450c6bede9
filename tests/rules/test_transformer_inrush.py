import pytest
from pytest import approx

from tests.support.studies import after_cure, result_of, results_of, study_of, verdict, with_values, wording
from tests.support.substations import RATED_A, in_parallel, substation, transformer, unsourced

RULE = "transformer-inrush"

INRUSH_A = 12 * RATED_A / 7.5


def relay(pickup_a, delay="instant", at="HV", more=""):
    device = f"R: {{element: T, at: {at}, I>>: {{pickup: {pickup_a} A, delay: {delay}}}}}"
    return substation(device, transformers=[transformer(more=more)])


@pytest.mark.parametrize(
    ("pickup_a", "delay", "expected"),
    [
        (1385, "instant", "error"),
        (1386, "instant", "pass"),
        (1000, "0.1 s", "error"),
        (1000, "0.11 s", "pass"),
    ],
)
def test_twelve_times_rated_current_for_a_tenth_of_a_second(pickup_a, delay, expected):
    result = result_of(relay(pickup_a, delay), RULE)
    assert (verdict(result), result.limit) == (expected, 0.1)
    assert "1386 A" in wording(result)


def test_the_transformers_own_figure_counts():
    assert verdict(result_of(relay(1000, more="inrush: 8 x"), RULE)) == "pass"


def test_each_cure():
    study = study_of(relay(1000))
    (higher,), (slower,) = result_of(study, RULE).cures("note")
    assert higher.value == approx(INRUSH_A, rel=1e-3)
    for bound in (higher, slower):
        assert verdict(result_of(with_values(study, [(bound.setting, bound.value)]), RULE)) == "pass"


def test_the_lv_side_carries_no_inrush_even_in_parallel():
    assert results_of(relay(1000, at="Bus"), RULE) == []
    source = in_parallel("""
        R: {element: T, at: HV, I>>: {pickup: 1000 A, delay: instant}}
        LV: {element: T, at: Bus, I>>: {pickup: 1000 A, delay: instant}}
    """)
    assert [(result.device, verdict(result)) for result in results_of(source, RULE)] == [("R", "error")]


def test_a_fuse_and_its_cure():
    source = substation("R: {type: fuse, element: T, at: HV, rating: 100 A, curve: K}")
    result = result_of(source, RULE)
    # 13.9 × the rating lies between the K link's points (6, 0.41 s) and (30, 0.02 s).
    assert (verdict(result), result.value) == ("error", approx(0.41 * (INRUSH_A / 600) ** -1.8767, rel=1e-3))
    assert "larger or slower fuse" in wording(result)
    assert verdict(after_cure(source, RULE)) == "pass"


def test_a_fuse_with_no_curve_is_unchecked_but_no_fault_level_is_needed():
    source = substation("R: {type: fuse, element: T, at: HV, rating: 100 A}")
    assert result_of(source, RULE).missing == (("devices", "R", "curve"),)
    assert verdict(result_of(unsourced(relay(1000)), RULE)) == "error"

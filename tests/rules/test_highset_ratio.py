import pytest
from pytest import approx

from tests.support.studies import result_of, results_of, study_of, verdict, with_values, wording
from tests.support.substations import in_parallel, substation, unsourced

RULE = "highset-ratio"


def devices(pickup_a):
    return f"""
        Incomer: {{element: T, at: Bus, I>>: {{pickup: 2500 A, delay: 0.4 s}}}}
        F: {{element: L, at: 0 km, I>>: {{pickup: {pickup_a} A, delay: instant}}}}
    """


@pytest.mark.parametrize(("pickup_a", "expected"), [(1500, "pass"), (2000, "pass"), (2001, "warning")])
def test_a_feeder_against_its_incomer(pickup_a, expected):
    result = result_of(substation(devices(pickup_a)), RULE, device="F", backup="Incomer")
    assert (verdict(result), result.value) == (expected, approx(pickup_a / 2500))
    assert "2500 A" in wording(result)


def test_both_cures():
    study = study_of(substation(devices(2400)))
    (lower,), (higher,) = result_of(study, RULE).cures("note")
    assert (lower.value, higher.value) == (approx(2000), approx(3000))
    for bound in (lower, higher):
        assert verdict(result_of(with_values(study, [(bound.setting, bound.value)]), RULE)) == "pass"


def test_an_incomer_in_parallel_sees_half():
    result = result_of(in_parallel(devices(2400)), RULE)
    assert (verdict(result), result.value) == ("pass", approx(2400 / 5000))
    assert "only part of the current" in wording(result)


def test_an_unknown_share_is_unchecked():
    assert verdict(result_of(unsourced(in_parallel(devices(2400))), RULE)) == "unchecked"


def test_an_incomer_with_no_highset_gives_no_result():
    assert results_of(substation(devices(2400).replace("I>>", "I>", 1)), RULE) == []

import pytest
from pytest import approx

from tests.support.studies import after_cure, feeder, result_of, verdict, wording
from tests.support.substations import unsourced

RULE = "highset-sensitivity"


def relay(pickup_a):
    return feeder(f"R: {{element: L, at: 5 km, I>>: {{pickup: {pickup_a} A, delay: instant}}}}")


@pytest.mark.parametrize(("pickup_a", "expected"), [(1500, "pass"), (2000, "pass"), (2001, "warning")])
def test_against_the_two_phase_current_at_the_device(pickup_a, expected):
    result = result_of(relay(pickup_a), RULE)
    assert (verdict(result), result.value) == (expected, approx(pickup_a / 2500))
    assert (result.fault.km, result.fault.type) == (5, "2ph")
    assert "2500 A" in wording(result)


def test_the_weakest_source_counts():
    source = relay(2000).replace("200 MVA", "200 MVA, min_fault_level: 100 MVA")
    assert result_of(source, RULE).value == approx(2000 / (10_000 / 6))


def test_the_cure():
    result = after_cure(relay(3000), RULE)
    assert (verdict(result), result.value) == ("pass", approx(0.8))


def test_without_a_source_it_is_unchecked():
    assert result_of(unsourced(relay(3000)), RULE).missing == (("sources",),)

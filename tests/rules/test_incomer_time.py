import pytest
from pytest import approx

from tests.support.studies import after_cure, result_of, standard_inverse_s, verdict, wording
from tests.support.substations import substation, unsourced

RULE = "incomer-time"


def incomer(stages, at="Bus"):
    return substation(f"""
        R: {{element: T, at: {at}, {stages}}}
        F: {{element: L, at: 0 km, I>: {{pickup: 300 A, delay: 0.3 s}}}}
    """)


@pytest.mark.parametrize(("delay", "expected"), [(0.7, "pass"), (1, "pass"), (1.01, "warning")])
def test_a_definite_time(delay, expected):
    result = result_of(incomer(f"I>: {{pickup: 1000 A, delay: {delay} s}}"), RULE)
    assert (verdict(result), result.value, result.fault.element) == (expected, approx(delay), "Bus")
    assert "bus fault" in wording(result)


def test_the_two_phase_fault_is_the_slowest_and_the_cure_meets_the_limit():
    source = incomer("I>: {pickup: 1000 A, curve: SI, tms: 0.3}")
    assert result_of(source, RULE).value == approx(standard_inverse_s(0.3, 5000, 1000))
    cured = after_cure(source, RULE)
    assert (verdict(cured), cured.value) == ("pass", approx(1))


def test_a_bus_fault_that_stays_on_is_an_error():
    result = result_of(incomer("I>: {pickup: 5500 A, delay: 0.5 s}"), RULE)
    assert (verdict(result), result.value) == ("error", None)
    assert "does not trip" in wording(result)


def test_earth_stages_have_their_own_result():
    source = incomer("I>: {pickup: 7000 A, delay: 0.5 s}, Io>: {pickup: 100 A, delay: 1.5 s}")
    assert result_of(source, RULE, protection="earth").value == approx(1.5)


def test_with_no_incomer_the_hv_relay_is_judged():
    assert result_of(incomer("I>: {pickup: 150 A, delay: 1.2 s}", at="HV"), RULE).value == approx(1.2)


def test_missing_stages_or_currents_are_unchecked():
    assert result_of(incomer("load: 100 A"), RULE).missing == (("devices", "R", "I>"),)
    assert verdict(result_of(unsourced(incomer("I>: {pickup: 1000 A, delay: 0.5 s}")), RULE)) == "unchecked"

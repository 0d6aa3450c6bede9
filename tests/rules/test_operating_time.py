import pytest

from tests.support.studies import (
    after_cure,
    feeder,
    one_phase_a,
    result_of,
    standard_inverse_s,
    verdict,
    wording,
)
from tests.support.substations import substation

RULE = "operating-time"
INVERSE = "I>: {pickup: 400 A, curve: SI, tms: 0.1}, Io>: {pickup: 100 A, curve: SI, tms: 0.1}"


def study(stages):
    return feeder(f"R: {{element: L, at: 0 km, {stages}}}")


@pytest.mark.parametrize(("delay_s", "expected"), [(0.2, "pass"), (0.4, "pass"), (0.401, "warning")])
def test_thresholds(delay_s, expected):
    result = result_of(study(f"I>: {{pickup: 400 A, delay: {delay_s} s}}"), RULE)
    assert (verdict(result), result.value) == (expected, delay_s)
    assert f"{delay_s:.3f} s" in wording(result)


def test_the_slowest_trip_is_at_the_end():
    phase, earth = (result_of(study(INVERSE), RULE, protection=kind) for kind in ("phase", "earth"))
    assert phase.value == pytest.approx(standard_inverse_s(0.1, 1000, 400))
    assert earth.value == pytest.approx(standard_inverse_s(0.1, one_phase_a(20), 100))


def test_a_fault_that_is_not_seen_gives_no_time():
    result = result_of(study("I>: {pickup: 1100 A, curve: SI, tms: 0.05}"), RULE)
    assert (verdict(result), result.value) == ("warning", None)


def test_without_impedances_it_is_unchecked():
    text = study("I>: {pickup: 400 A, delay: 0.2 s}").replace(", z1: j0.4 ohm/km, z0: j1.6 ohm/km", "")
    result = result_of(text, RULE)
    assert (verdict(result), result.missing[0][-1]) == ("unchecked", "z1")


def test_the_cure_clears_it():
    assert verdict(after_cure(study(INVERSE), RULE, protection="phase")) == "pass"


def test_a_recloser_counts_wherever_it_stands():
    source = substation("R: {type: recloser, element: T, at: Bus, I>: {pickup: 300 A, delay: 0.5 s}}")
    assert verdict(result_of(source, RULE)) == "warning"

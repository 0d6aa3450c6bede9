import pytest
from pytest import approx

from tests.support.studies import (
    after_cure,
    feeder,
    one_phase_a,
    result_of,
    results_of,
    standard_inverse_s,
    two_phase_a,
    verdict,
    wording,
)
from tests.support.substations import double_circuit, unsourced

RULE = "line-backup-time"


def relay(timing, stage="I>"):
    return feeder(f"R: {{element: L, at: Bus, {stage}: {{pickup: 300 A, {timing}}}}}")


@pytest.mark.parametrize(
    ("delay", "expected"), [(1, "pass"), (1.1, "pass"), (1.11, "warning"), (0.9, "pass"), (0.89, "warning")]
)
def test_the_band(delay, expected):
    result = result_of(relay(f"delay: {delay} s"), RULE)
    assert (verdict(result), result.value) == (expected, approx(100 * abs(delay - 1)))
    assert "close-in" in wording(result)


@pytest.mark.parametrize(("stage", "current_a"), [("I>", two_phase_a(2)), ("Io>", one_phase_a(2))])
def test_the_fault_is_two_phase_or_one_phase_at_a_tenth(stage, current_a):
    source = relay("curve: SI, tms: 0.1", stage)
    assert result_of(source, RULE).value == approx(100 * (1 - standard_inverse_s(0.1, current_a, 300)))
    assert after_cure(source, RULE).value == approx(0, abs=1e-6)


def test_the_tenth_is_counted_from_the_devices_own_end():
    source = double_circuit("""
        Near: {element: A, at: Bus, I>: {pickup: 300 A, delay: 1 s}}
        Remote: {element: A, at: Far, I>: {pickup: 300 A, delay: 1 s, direction: forward}}
    """)
    assert [result.fault.km for result in results_of(source, RULE)] == [approx(1), approx(9)]


def test_a_stage_that_does_not_operate():
    result = result_of(relay("delay: 1 s").replace("300 A", "9000 A"), RULE)
    assert (verdict(result), result.value, result.cures("note")) == ("warning", None, [])
    assert "does not operate" in wording(result)


def test_without_a_source_it_is_unchecked():
    assert result_of(unsourced(relay("delay: 1 s")), RULE).missing == (("sources",),)

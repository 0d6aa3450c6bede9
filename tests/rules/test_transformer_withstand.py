import pytest
from pytest import approx

from tests.support.studies import after_cure, result_of, verdict, wording
from tests.support.substations import RATED_A, in_parallel, substation

RULE = "transformer-withstand"


def incomer(stages, breaker="breaker: {time: 100 ms}, ", at="Bus"):
    """A bus fault is 6.67 pu."""
    return substation(f"""
        R: {{element: T, at: {at}, {breaker}{stages}}}
        F: {{element: L, at: 0 km, breaker: {{time: 50 ms}}, I>: {{pickup: 300 A, delay: 0.3 s}}}}
    """)


def definite(delay):
    return f"I>: {{pickup: 150 A, delay: {delay} s}}"


@pytest.mark.parametrize("at", ["Bus", "HV"])
@pytest.mark.parametrize(("delay", "expected"), [(0.7, "pass"), (1.9, "pass"), (1.91, "error")])
def test_two_seconds_at_the_largest_fault(delay, expected, at):
    result = result_of(incomer(definite(delay), at=at), RULE, device="R")
    assert (verdict(result), result.value) == (expected, approx((delay + 0.1) / 2))
    assert "2.000 s" in wording(result)


def test_the_cure_leaves_time_for_the_breaker():
    assert after_cure(incomer(definite(3)), RULE, device="R").value == approx(1)


def test_the_curve_is_worst_just_past_the_highset():
    stages = "I>: {pickup: 300 A, delay: 60 s}, I>>: {pickup: 4500 A, delay: instant}"
    source = substation(f"F: {{element: L, at: 0 km, breaker: {{time: 100 ms}}, {stages}}}")
    result = result_of(source, RULE, device="F")
    assert (verdict(result), result.value) == ("error", approx(60.1 * (4500 / RATED_A) ** 2 / 1250, rel=1e-3))


def test_shots_add_up():
    source = incomer(definite(1)).replace("F: {", "F: {shots: 4, ")
    result = result_of(source, RULE, device="F")
    assert result.value == approx(4 * 0.35 / 2)
    assert "4 shots" in wording(result)


def test_the_backup_ends_a_fault_that_it_sees_first():
    source = incomer(definite(1)).replace("delay: 0.3 s", "delay: 5 s")
    assert result_of(source, RULE, device="F").value == approx(1.1 / 2)


def test_transformers_in_parallel_each_carry_half():
    source = in_parallel("F: {element: L, at: 0 km, breaker: {time: 0.1 s}, I>: {pickup: 300 A, delay: 1 s}}")
    result = result_of(source.replace("Dyn11", "Dd0"), RULE, device="F")
    assert result.value == approx(1.1 / 2)
    assert "3.33 × its rated" in wording(result)


@pytest.mark.parametrize(("delay", "room"), [(0.7, "1.300 s"), (1.75, "0.250 s")])
def test_a_missing_breaker_time_does_not_matter_with_room_for_any_breaker(delay, room):
    result = result_of(incomer(definite(delay), ""), RULE, device="R")
    assert (verdict(result), result.value) == ("pass", approx(delay / 2))
    assert f"room for {room}" in wording(result)


def test_a_missing_breaker_time_is_otherwise_unchecked_unless_it_already_fails():
    result = result_of(incomer(definite(1.875), ""), RULE, device="R")
    assert result.missing == (("devices", "R", "breaker", "time"),)
    assert "at most 0.125 s" in wording(result)
    assert verdict(result_of(incomer(definite(2.1), ""), RULE, device="R")) == "error"


def test_a_bus_with_no_device_is_unchecked():
    result = result_of(substation(f"F: {{element: L, at: 0 km, {definite(0.3)}}}"), RULE, element="T")
    assert verdict(result) == "unchecked"
    assert "no device that clears a fault on Bus" in wording(result)


def test_a_fuse_that_is_too_large_and_its_cure():
    source = substation(
        "R: {type: fuse, element: T, at: HV, rating: 200 A, curve: T}\nF: {element: L, at: 0 km}"
    )
    assert verdict(result_of(source, RULE, device="R")) == "error"
    assert verdict(after_cure(source, RULE, device="R")) == "pass"

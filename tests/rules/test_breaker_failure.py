import pytest
from pytest import approx

from tests.support.studies import after_cure, result_of, verdict, wording
from tests.support.substations import substation

RULE = "breaker-failure"


def scheme(timer_ms, breaker="breaker: {time: 60 ms}, "):
    timer = f"breaker_failure: {{delay: {timer_ms} ms, trips: In}}"
    return substation(f"""
        In: {{element: T, at: Bus, I>: {{pickup: 1000 A, delay: 0.7 s}}}}
        F: {{element: L, at: 0 km, {breaker}{timer}, I>: {{pickup: 300 A, delay: 0.3 s}}}}
    """)


@pytest.mark.parametrize(("timer_ms", "expected"), [(100, "pass"), (60, "pass"), (59, "error")])
def test_against_the_breakers_own_time(timer_ms, expected):
    result = result_of(scheme(timer_ms), RULE, backup=None)
    assert (verdict(result), result.value) == (expected, approx((timer_ms - 60) / 1000))
    assert "0.060 s" in wording(result)


@pytest.mark.parametrize(("timer_ms", "expected"), [(100, "pass"), (399, "pass"), (400, "warning")])
def test_against_the_ordinary_backup(timer_ms, expected):
    result = result_of(scheme(timer_ms), RULE, backup="In")
    assert (verdict(result), result.value) == (expected, approx(0.4 - timer_ms / 1000))
    assert "In's own stages" in wording(result)


def test_the_cure_slows_the_backup():
    assert verdict(after_cure(scheme(500), RULE, backup="In")) == "pass"


def test_a_missing_breaker_time_is_unchecked():
    result = result_of(scheme(100, ""), RULE, backup=None)
    assert result.missing == (("devices", "F", "breaker", "time"),)
    assert "at most 0.100 s" in wording(result)


def test_a_timer_that_trips_nothing_upstream():
    source = scheme(100).replace("trips: In", "trips: Next") + "  Next: {element: L, at: 5 km}"
    result = result_of(source, RULE, backup="In")
    assert (verdict(result), result.value) == ("warning", None)
    assert "does not stop the current from In" in wording(result)

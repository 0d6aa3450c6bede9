import pytest

from tests.support.studies import after_cure, feeder, result_of, results_of, verdict, wording

RULE = "instantaneous-overreach"


def study(pickup_a, timing="delay: instant"):
    """The line doubles the source's impedance by the next device, where a fault draws 2 kA."""
    text = feeder(f"""
        Up: {{element: L, at: 0 km, I>>: {{pickup: {pickup_a} A, {timing}}}}}
        Down: {{element: L, at: 10 km, I>>: {{pickup: 300 A, delay: 0.1 s}}}}
    """)
    return text.replace("200 MVA", "4 kA").replace("j0.4 ohm", f"j{0.5 / 3**0.5:.15f} ohm")


@pytest.mark.parametrize(
    ("pickup_a", "expected"),
    [(3000, "pass"), (2400, "pass"), (2399, "warning"), (2001, "warning"), (2000, "error"), (1500, "error")],
)
def test_thresholds(pickup_a, expected):
    result = result_of(study(pickup_a), RULE)
    assert (verdict(result), result.value) == (expected, pytest.approx(pickup_a / 2000))
    assert "Down" in wording(result)


@pytest.mark.parametrize(
    ("timing", "expected"),
    [("delay: 0.3 s", "pass"), ("delay: 0.299 s", "error"), ("delay: 80 ms, blocked_by: Down", "pass")],
)
def test_a_stage_that_is_delayed_or_blocked_may_reach(timing, expected):
    result = result_of(study(1500, timing), RULE)
    assert (verdict(result), result.value) == (expected, pytest.approx(0.75))
    assert wording(result)


def test_the_last_device_has_no_result():
    assert results_of(study(3000), RULE, device="Down") == []


def test_without_a_source_it_is_unchecked():
    text = study(3000).replace("sources:\n  Grid: {bus: Bus, fault_level: 4 kA}\n", "")
    assert (verdict(result := result_of(text, RULE)), result.missing) == ("unchecked", (("sources",),))


def test_the_cure_clears_it():
    assert verdict(after_cure(study(1500), RULE)) == "pass"

import pytest
from pytest import approx

from tests.support.studies import after_cure, feeder, one_phase_a, result_of, verdict, wording
from tests.support.substations import substation, transformer

RULE = "unprotected"


def relay(pickup_a, name="R", at="0 km", stage="I>"):
    return f"{name}: {{element: L, at: {at}, {stage}: {{pickup: {pickup_a} A, delay: 0.3 s}}}}\n"


@pytest.mark.parametrize(
    ("pickup_a", "expected", "km"), [(500, "pass", 0), (999.9, "pass", 0), (1250, "error", 5)]
)
def test_the_far_end_draws_1000_a(pickup_a, expected, km):
    result = result_of(feeder(relay(pickup_a)), RULE, protection="phase")
    assert (verdict(result), result.value) == (expected, approx(km, abs=0.01))
    assert "phase fault" in wording(result)


def test_the_cure():
    assert verdict(after_cure(feeder(relay(1250)), RULE, protection="phase")) == "pass"


def test_a_device_far_upstream_counts():
    source = feeder(relay(500) + relay(9000, "Middle", "5 km") + relay(9000, "Last", "10 km"))
    assert verdict(result_of(source, RULE, device="Last", protection="phase")) == "pass"
    blind = source.replace("500 A", "1250 A")
    assert result_of(blind, RULE, device="Last", protection="phase").value == approx(5, abs=0.01)


def test_an_earth_stage_that_is_set_too_high():
    result = result_of(feeder(relay(one_phase_a(15), stage="Io>")), RULE, protection="earth")
    assert (verdict(result), result.value) == ("error", approx(5, abs=0.01))
    assert "L from 15.00 km to 20.00 km" in wording(result)


def test_an_earth_fault_that_meets_no_earth_stage_is_unchecked_unless_a_phase_stage_sees_it():
    result = result_of(feeder(relay(900)), RULE, protection="earth")
    assert result.missing == (("devices", "R", "Io>"),)
    assert "no earth stage" in wording(result)
    assert verdict(result_of(feeder(relay(500)), RULE, protection="earth")) == "pass"


def test_a_fuse_and_its_cure():
    source = feeder("R: {type: fuse, element: L, at: 0 km, rating: 625 A, curve: K}")
    assert result_of(source, RULE, protection="phase").value == approx(5, abs=0.01)
    assert verdict(after_cure(source, RULE, protection="phase")) == "pass"


def test_a_fuse_with_no_curve_is_unchecked_unless_another_device_operates():
    fuse = "Link: {type: fuse, element: L, at: 10 km, rating: 40 A}\n"
    assert result_of(feeder(fuse), RULE, protection="phase").missing == (("devices", "Link", "curve"),)
    assert verdict(result_of(feeder(relay(500) + fuse), RULE, device="Link", protection="phase")) == "pass"


def test_a_supply_side_relay_is_not_asked_for_an_earth_stage_that_could_not_help():
    stages = "I>: {pickup: 140 A, delay: 1 s}, Io>: {pickup: 20 A, delay: 0.1 s}"
    source = substation(
        f"R: {{element: T, at: HV, {stages}}}", transformers=[transformer(more="neutral: 40 ohm")]
    )
    result = result_of(source, RULE, protection="earth")
    assert (verdict(result), result.missing) == ("unchecked", ())
    assert "on the transformer's far side" in wording(result)

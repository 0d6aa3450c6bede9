import pytest
from pytest import approx

from tests.support.studies import after_cure, feeder, result_of, three_phase_a, verdict, wording
from tests.support.substations import LINE, substation

RULE = "conductor-withstand"

# k·S of XLPE Cu 25 is 143 × 25. Each type of fault at the bus draws 5774 A.
STRENGTH = (143 * 25) ** 2
AT_BUS_S = STRENGTH / three_phase_a(0) ** 2
THIN = "conductor: XLPE Cu 25"


def relay(delay, more="breaker: {time: 50 ms}, ", at="0 km", name="R"):
    return f"{name}: {{element: L, at: {at}, {more}I>: {{pickup: 200 A, delay: {delay:.12f} s}}}}\n"


@pytest.mark.parametrize(
    ("delay", "expected"), [(0.1, "pass"), (AT_BUS_S - 0.05, "pass"), (AT_BUS_S - 0.049, "error")]
)
def test_the_breakers_time_counts(delay, expected):
    result = result_of(feeder(relay(delay), THIN), RULE)
    assert (verdict(result), result.value) == (expected, approx((delay + 0.05) / AT_BUS_S))
    assert "XLPE Cu 25 of L carries 5774 A" in wording(result)


def test_shots_add_up_and_the_cure_allows_for_them():
    source = feeder(relay(0.1, "shots: 3, breaker: {time: 50 ms}, "), THIN)
    assert result_of(source, RULE).value == approx(0.45 / AT_BUS_S)
    assert after_cure(source, RULE).value == approx(1)


def test_the_worst_point_is_just_past_the_highset():
    source = feeder(relay(2, "breaker: {time: 50 ms}, I>>: {pickup: 3000 A, delay: instant}, "), THIN)
    assert result_of(source, RULE).value == approx(3000**2 * 2.05 / STRENGTH, rel=1e-3)


def sections(first, second):
    parts = ", ".join(f"{{length: 10 km, conductor: XLPE Cu {area}}}" for area in (first, second))
    return f"L: {{from: Bus, {LINE}, sections: [{parts}]}}"


def test_a_section_carries_only_the_faults_at_or_beyond_it():
    result = result_of(substation(relay(1), lines=[sections(240, 25)]), RULE)
    assert result.value == approx(three_phase_a(10) ** 2 * 1.05 / STRENGTH)
    assert result.fault.km == approx(10)


def test_a_thin_section_upstream_counts_for_the_device_beyond_it():
    source = substation(relay(2) + relay(1, at="10 km", name="Next"), lines=[sections(25, 240)])
    assert result_of(source, RULE, device="Next").value == approx(three_phase_a(10) ** 2 * 1.05 / STRENGTH)


def test_a_fault_that_stays_on_harms_only_above_the_ampacity():
    blind = relay(0.1).replace("200 A", "700 A")
    result = result_of(feeder(blind, THIN), RULE)
    assert (verdict(result), result.value) == ("error", None)
    assert "not cleared" in wording(result)
    assert verdict(after_cure(feeder(blind, THIN), RULE)) == "pass"
    assert verdict(result_of(feeder(blind, f"{THIN}, ampacity: 700 A"), RULE)) == "pass"


def test_a_missing_breaker_time_is_unchecked_unless_it_already_fails():
    result = result_of(feeder(relay(0.1, ""), THIN), RULE)
    assert result.missing == (("devices", "R", "breaker", "time"),)
    assert f"at most {AT_BUS_S - 0.1:.3f} s" in wording(result)
    assert verdict(result_of(feeder(relay(0.5, ""), THIN), RULE)) == "error"


def test_a_missing_conductor_or_fuse_curve_is_unchecked():
    assert result_of(feeder(relay(0.1)), RULE).missing == (("lines", "L", "conductor"),)
    fuse = "R: {type: fuse, element: L, at: 0 km, rating: 40 A}"
    assert result_of(feeder(fuse, THIN), RULE).missing == (("devices", "R", "curve"),)

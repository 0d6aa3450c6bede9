import pytest
from pytest import approx

from tests.support.studies import after_cure, feeder, result_of, results_of, verdict, wording

RULE = "pickup-unit"


def relay(pickup, ct="ct: {ratio: 4000/5}, ", stage="I>"):
    return feeder(f"R: {{element: L, at: 0 km, {ct}{stage}: {{pickup: {pickup}, delay: 0.3 s}}}}")


def test_a_multiple_typed_as_amperes_gets_both_readings():
    result = result_of(relay("0.95 A"), RULE)
    assert (verdict(result), result.value) == ("error", approx(0.95 / 4000))
    assert "Was 0.95 In (3800 A) or 0.95 A sec (760 A) meant?" in wording(result)
    assert result.path == ("devices", "R", "I>", "pickup")


@pytest.mark.parametrize("pickup", ["480 In", "480 A sec", "480 kA"])
def test_primary_amperes_typed_in_another_unit(pickup):
    result = result_of(relay(pickup, "ct: {ratio: 600/5}, "), RULE)
    assert verdict(result) == "error"
    assert "Was 480 A primary meant?" in wording(result)


@pytest.mark.parametrize(
    ("pickup", "expected"), [("0.8 In", "pass"), ("5 A", "pass"), ("4.9 A", "warning"), ("2.4 A", "error")]
)
def test_the_usual_range_starts_at_a_twentieth(pickup, expected):
    assert verdict(result_of(relay(pickup, "ct: {ratio: 100/5}, "), RULE)) == expected


def test_a_highset_is_judged_by_its_own_range():
    assert "12.6 In (12600 A)" in wording(result_of(relay("12.6 A", "ct: {ratio: 1000/5}, ", "I>>"), RULE))
    assert verdict(result_of(relay("12.6 In", "ct: {ratio: 1000/5}, ", "I>>"), RULE)) == "pass"


def test_small_pickups_that_are_meant():
    assert results_of(relay("2 A", stage="Io>"), RULE) == []
    assert verdict(result_of(relay("20 A", "ct: {ratio: 1000/1}, "), RULE)) == "pass"
    assert verdict(result_of(relay("20 A", "ct: {ratio: 1000/5}, load: 12 A, "), RULE)) == "pass"


def test_without_a_ct_only_a_small_number_is_unchecked():
    assert result_of(relay("0.95 A", ""), RULE).missing == (("devices", "R", "ct"),)
    assert results_of(relay("480 A", ""), RULE) == []


def test_the_cure_is_the_first_reading():
    result = after_cure(relay("0.95 A"), RULE)
    assert (verdict(result), result.value) == ("pass", approx(0.95))

import pytest

from tests.support.studies import PHASE_VOLTS, after_cure, feeder, result_of, verdict, wording

RULE = "instantaneous-reach"


def study(pickup_a):
    return feeder(f"R: {{element: L, at: 0 km, I>>: {{pickup: {pickup_a} A, delay: instant}}}}")


# A fault at the bus draws 5773.5 A.
@pytest.mark.parametrize("pickup_a", [1500, 3000, 5773])
def test_the_reach_ends_where_a_three_phase_fault_draws_the_pickup(pickup_a):
    result = result_of(study(pickup_a), RULE)
    reach_km = (PHASE_VOLTS / pickup_a - 2) / 0.4
    assert (verdict(result), result.value) == ("pass", pytest.approx(reach_km, abs=0.001))


def test_the_reach_stops_at_the_end_of_the_zone():
    assert result_of(study(500), RULE).value == pytest.approx(20)


@pytest.mark.parametrize("pickup_a", [5774, 9000])
def test_a_stage_above_every_fault_never_operates(pickup_a):
    result = result_of(study(pickup_a), RULE)
    assert (verdict(result), result.value) == ("warning", 0)
    assert "never operates" in wording(result)


def test_without_impedances_it_is_unchecked():
    text = study(3000).replace(", z1: j0.4 ohm/km, z0: j1.6 ohm/km", "")
    assert verdict(result_of(text, RULE)) == "unchecked"


def test_the_cure_clears_it():
    assert verdict(after_cure(study(9000), RULE)) == "pass"

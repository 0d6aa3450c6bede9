import pytest
from pytest import approx

from tests.support.studies import (
    after_cure,
    result_of,
    results_of,
    standard_inverse_s,
    three_phase_a,
    verdict,
    wording,
)
from tests.support.substations import substation, unsourced

RULE = "inrush-time"

UNIT_S = standard_inverse_s(1, three_phase_a(0), 300)


def relay(time_s, at="0 km"):
    stages = (
        f"I>: {{pickup: 300 A, curve: SI, tms: {time_s / UNIT_S}}}, I>>: {{pickup: 2000 A, delay: instant}}"
    )
    return substation(f"R: {{element: L, at: {at}, model: SPAJ 140C, {stages}}}")


@pytest.mark.parametrize(("time_s", "expected"), [(0.4, "pass"), (0.3, "pass"), (0.299, "note")])
def test_the_inverse_stage_alone_at_a_bus_fault(time_s, expected):
    result = result_of(relay(time_s), RULE)
    assert (verdict(result), result.value) == (expected, approx(time_s))
    assert f"{time_s:.3f} s" in wording(result)


def test_the_cure():
    assert after_cure(relay(0.12), RULE).value == approx(0.3)


def test_only_a_feeders_inverse_stage_is_judged():
    assert results_of(relay(0.1, at="5 km"), RULE) == []
    assert results_of(substation("R: {element: L, at: 0 km, I>: {pickup: 300 A, delay: 0.1 s}}"), RULE) == []


def test_without_a_source_it_is_unchecked():
    assert result_of(unsourced(relay(0.1)), RULE).missing == (("sources",),)

from math import pi

import pytest
from pytest import approx

from tests.support.studies import PHASE_VOLTS, after_cure, result_of, results_of, verdict, wording
from tests.support.substations import LINE, substation, transformer

RULE = "sympathetic-trip"

# 2 km at 0.3 µF/km, with almost the whole phase voltage on the neutral.
CHARGING_A = 3 * 100 * pi * 0.6e-6 * PHASE_VOLTS


def cable(pickup_a, line=f"{LINE}, c0: 0.3 uF/km", stage=""):
    return substation(
        f"F: {{element: L, at: Bus, Io>: {{pickup: {pickup_a} A, delay: 0.3 s{stage}}}}}",
        transformers=[transformer(more="neutral: 500 ohm")],
        lines=[f"L: {{from: Bus, length: 2 km, {line}}}"],
    )


@pytest.mark.parametrize(
    ("pickup_a", "expected"), [(2, "error"), (6.5, "error"), (6.6, "pass"), (20, "pass")]
)
def test_against_the_feeders_own_charging_current(pickup_a, expected):
    result = result_of(cable(pickup_a), RULE)
    assert (verdict(result), result.value) == (expected, approx(pickup_a / CHARGING_A, rel=0.003))
    assert "charging current" in wording(result)


def test_the_cure():
    assert verdict(after_cure(cable(2), RULE)) == "pass"


def test_a_directional_stage_gives_no_result():
    assert results_of(cable(2, stage=", direction: forward"), RULE) == []


def test_a_missing_c0_is_unchecked_with_its_bound():
    result = result_of(cable(2, LINE), RULE)
    assert result.missing == (("lines", "L", "c0"),)
    # 0.3 µF/km × 2 A ÷ 6.53 A, rounded down.
    assert "at most 0.0918 µF/km" in wording(result)


def test_a_missing_c0_that_cannot_matter_gives_no_result():
    assert results_of(cable(200, LINE), RULE) == []
    assert results_of(cable(2, "conductor: AAAC 150").replace("500 ohm", "12 ohm"), RULE) == []


def test_with_a_high_resistance_neutral_even_a_bare_line_needs_its_c0():
    assert result_of(cable(2, "conductor: AAAC 150"), RULE).missing == (("lines", "L", "c0"),)


def test_lines_beyond_the_next_device_count_and_other_feeders_do_not():
    data = f"length: 1 km, {LINE}, c0: 0.3 uF/km"
    source = substation(
        """
        F: {element: L, at: Bus, Io>: {pickup: 5 A, delay: 0.6 s}}
        Next: {element: M, at: Far, Io>: {pickup: 5 A, delay: 0.3 s}}
        """,
        transformers=[transformer(more="neutral: 500 ohm")],
        lines=[
            f"L: {{from: Bus, to: Far, {data}}}",
            f"M: {{from: Far, {data}}}",
            f"N: {{from: Bus, {data}}}",
        ],
        buses=["Far"],
    )
    assert [result.value for result in results_of(source, RULE)] == approx(
        [5 / CHARGING_A, 10 / CHARGING_A], rel=0.005
    )

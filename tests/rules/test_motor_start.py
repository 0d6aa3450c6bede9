import pytest
from pytest import approx

from tests.support.studies import after_cure, result_of, standard_inverse_s, verdict, wording
from tests.support.substations import LINE, double_circuit, substation, unsourced

RULE = "motor-start"


def motor(bus="Bus", start=", start_time: 5 s"):
    return f"motors: {{M: {{bus: {bus}, full_load_current: 100 A, locked_rotor_current: 600 A{start}}}}}"


def starter(stages, start=", start_time: 5 s"):
    return substation(f"R: {{element: M, {stages}}}", top=motor(start=start))


@pytest.mark.parametrize(("delay", "expected"), [(3, "error"), (5, "error"), (5.01, "pass")])
def test_the_stage_must_outlast_the_start(delay, expected):
    result = result_of(starter(f"I>: {{pickup: 120 A, delay: {delay} s}}"), RULE)
    assert (verdict(result), result.value, result.limit) == (expected, approx(delay), 5)
    assert "600 A" in wording(result)


def test_the_cure_slows_the_curve_and_raises_the_highset():
    source = starter("I>: {pickup: 120 A, curve: SI, tms: 0.2}, I>>: {pickup: 500 A, delay: instant}")
    assert [bound.setting.field for bound in result_of(source, RULE).cures("note")[0]] == ["tms", "pickup"]
    cured = after_cure(source, RULE)
    assert (verdict(cured), cured.value) == ("pass", approx(5, rel=1e-3))


def test_the_current_is_referred_through_a_transformer_and_other_feeders_carry_none():
    source = substation(
        """
        HV: {element: T, at: HV, I>: {pickup: 40 A, curve: SI, tms: 0.1}}
        F: {element: L, at: Bus, I>: {pickup: 40 A, curve: SI, tms: 0.1}}
    """,
        top=motor(),
    )
    for study in (source, unsourced(source)):
        result = result_of(study, RULE)
        assert (result.device, result.value) == ("HV", approx(standard_inverse_s(0.1, 80, 40)))


@pytest.mark.parametrize(("pickup_a", "expected"), [(299, "error"), (301, "pass")])
def test_parallel_lines_share_it(pickup_a, expected):
    source = double_circuit(f"R: {{element: A, at: Bus, I>: {{pickup: {pickup_a} A, delay: 1 s}}}}") + motor(
        "Far"
    )
    assert verdict(result_of(source, RULE)) == expected
    assert verdict(result_of(source.replace(", " + LINE, ""), RULE)) == "unchecked"


def test_a_missing_start_time_is_unchecked_only_where_the_stage_starts():
    result = result_of(starter("I>: {pickup: 120 A, delay: 3 s}", start=""), RULE)
    assert result.missing == (("motors", "M", "start_time"),)
    assert "starts in less than 3.000 s" in wording(result)
    never = result_of(starter("I>: {pickup: 700 A, delay: 3 s}", start=""), RULE)
    assert (verdict(never), never.value) == ("pass", None)
    assert "does not operate" in wording(never)

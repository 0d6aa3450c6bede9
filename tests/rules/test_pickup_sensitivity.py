import pytest

from tests.support.studies import after_cure, feeder, one_phase_a, result_of, verdict, wording

RULE = "pickup-sensitivity"


def study(stage, **changes):
    return feeder(f"R: {{element: L, at: 0 km, {stage}}}", **changes)


def phase(pickup_a, more=""):
    return f"I>: {{pickup: {pickup_a} A, curve: SI, tms: 0.1, {more}}}"


EARTH = "Io>: {pickup: 250 A, curve: SI, tms: 0.1}"


# A two-phase fault at the end draws 20 kV ÷ (2 × 10 ohm) = 1000 A.
@pytest.mark.parametrize(
    ("pickup_a", "expected"),
    [(400, "pass"), (800, "pass"), (801, "warning"), (999, "warning"), (1000, "error"), (1250, "error")],
)
def test_thresholds(pickup_a, expected):
    result = result_of(study(phase(pickup_a)), RULE)
    assert (verdict(result), result.value) == (expected, pytest.approx(pickup_a / 1000))
    assert (result.fault.km, result.fault.type, result.fault.case) == (20, "2ph", "min")


def test_it_names_the_stretch_that_is_missed():
    # 1250 A is 8 ohm from the source, 15 km out.
    assert "from 15.00 km to 20.00 km" in wording(result_of(study(phase(1250)), RULE))


def test_earth_stages_must_see_through_the_fault_resistance():
    result = result_of(study(EARTH, top="fault_resistance: 40 ohm"), RULE)
    assert (verdict(result), result.value) == ("warning", pytest.approx(250 / one_phase_a(20, 40)))
    assert result.fault.resistance_ohm == 40


def test_a_stage_that_looks_the_wrong_way_is_an_error():
    result = result_of(study(phase(400, "direction: reverse")), RULE)
    assert (verdict(result), result.value, result.path[-1]) == ("error", None, "direction")


def test_without_a_zero_sequence_impedance_earth_is_unchecked_and_phase_is_not():
    text = study(f"{phase(400)}, {EARTH}").replace(", z0: j1.6 ohm/km", "")
    earth = result_of(text, RULE, protection="earth")
    assert (verdict(earth), earth.missing[0][-1]) == ("unchecked", "z0")
    assert verdict(result_of(text, RULE, protection="phase")) == "pass"


def test_the_cure_clears_it():
    assert verdict(after_cure(study(phase(1250)), RULE)) == "pass"


def test_of_equal_faults_it_names_the_min_case_and_the_line():
    # The motor adds to a fault at the far bus, but not to the relay's current.
    source = feeder(
        "R: {element: L, at: 0 km, I>: {pickup: 500 A, delay: 0.3 s}}",
        "to: Far",
        "motors: {M: {bus: Far, full_load_current: 100 A, locked_rotor_current: 600 A}}",
    ).replace("buses:", "buses:\n  Far: {voltage: 20 kV}")
    result = result_of(source, RULE)
    assert (result.value, result.fault.case, result.fault.km) == (
        pytest.approx(0.5),
        "min",
        pytest.approx(20),
    )

import pytest

from tests.support.studies import (
    PHASE_VOLTS,
    after_cure,
    feeder,
    result_of,
    results_of,
    standard_inverse_s,
    three_phase_a,
    verdict,
    wording,
)
from tests.support.substations import substation

RULE = "grading-margin"


def study(up, down):
    return feeder(f"Up: {{element: L, at: 0 km, {up}}}\nDown: {{element: L, at: 10 km, {down}}}")


def definite(delay_s, pickup_a=300, stage="I>"):
    return f"{stage}: {{pickup: {pickup_a} A, delay: {delay_s} s}}"


def inverse(pickup_a, tms):
    return f"I>: {{pickup: {pickup_a} A, curve: SI, tms: {tms}}}"


@pytest.mark.parametrize(
    ("backup_s", "expected"),
    [(1, "pass"), (0.7, "pass"), (0.699, "warning"), (0.5, "warning"), (0.499, "error"), (0.1, "error")],
)
def test_thresholds(backup_s, expected):
    result = result_of(study(definite(backup_s), definite(0.3)), RULE)
    assert (verdict(result), result.value) == (expected, pytest.approx(backup_s - 0.3))
    assert result.path == ("devices", "Up", "I>", "delay")
    assert wording(result)


def test_inverse_curves_are_closest_at_the_downstream_device():
    result = result_of(study(inverse(400, 0.2), inverse(300, 0.1)), RULE)
    current_a = three_phase_a(10)
    margin_s = standard_inverse_s(0.2, current_a, 400) - standard_inverse_s(0.1, current_a, 300)
    assert (result.value, result.fault.km) == (pytest.approx(margin_s), 10)


def test_the_worst_point_is_where_the_highset_drops_out():
    result = result_of(study(inverse(400, 0.2), f"{inverse(300, 0.1)}, {definite(0, 1700, 'I>>')}"), RULE)
    margin_s = standard_inverse_s(0.2, 1700, 400) - standard_inverse_s(0.1, 1700, 300)
    assert result.value == pytest.approx(margin_s, abs=1e-4)
    assert (result.fault.type, result.fault.km) == (
        "3ph",
        pytest.approx((PHASE_VOLTS / 1700 - 2) / 0.4, abs=0.01),
    )


def test_a_backup_that_operates_alone_is_an_error_with_no_value():
    result = result_of(study(definite(2), definite(0.1, 1100)), RULE)
    assert (verdict(result), result.value) == ("error", None)
    assert "Down does not operate" in wording(result)


def test_a_backups_earth_stage_is_compared_with_a_phase_stage():
    result = result_of(study(definite(0.4, 50, "Io>"), definite(0.3)), RULE)
    assert (result.protection, result.value) == ("earth", pytest.approx(0.1))


def test_an_earth_stage_is_graded_past_a_device_that_has_none():
    text = feeder(f"""
        Up: {{element: L, at: 0 km, {definite(1.2)}, {definite(0.9, 50, "Io>")}}}
        Middle: {{element: L, at: 5 km, {definite(0.5, 600)}}}
        Down: {{element: L, at: 10 km, {definite(0.1, 700)}, {definite(0.8, 40, "Io>")}}}
    """)
    result = result_of(text, RULE, device="Down", protection="earth")
    assert (result.backup, result.value) == ("Up", pytest.approx(0.1))


def test_a_fuse_counts_by_clearing_as_primary_and_by_melting_as_backup():
    points = "{melting: [[100 A, 1 s], [9 kA, 0.9999 s]], clearing: [[100 A, 1.5 s], [9 kA, 1.4999 s]]}"
    fuse = f"type: fuse, rating: 50 A, points: {points}"
    assert result_of(study(definite(2), fuse), RULE).value == pytest.approx(0.5, abs=1e-3)
    assert result_of(study(fuse, definite(0.3)), RULE).value == pytest.approx(0.7, abs=1e-3)


def test_a_fuse_with_no_curve_is_unchecked():
    result = result_of(study(definite(2), "type: fuse, rating: 50 A"), RULE)
    assert (verdict(result), result.missing) == ("unchecked", (("devices", "Down", "curve"),))


def test_unknown_earth_faults_stop_a_pass_but_not_a_failure():
    def without_z0(backup_s):
        return study(definite(backup_s), definite(0.3)).replace(", z0: j1.6 ohm/km", "")

    assert [verdict(result_of(without_z0(s), RULE)) for s in (1, 0.4)] == ["unchecked", "error"]


def test_the_first_device_has_no_result():
    assert results_of(study(definite(1), definite(0.3)), RULE, device="Up") == []


@pytest.mark.parametrize(
    "up", [definite(0.4), inverse(400, 0.1), f"{inverse(400, 0.4)}, {definite(0, 1500, 'I>>')}"]
)
def test_the_cure_clears_it(up):
    text = study(up, inverse(300, 0.1))
    assert (verdict(result_of(text, RULE)), verdict(after_cure(text, RULE))) == ("error", "pass")


def test_a_line_with_no_impedance_is_not_said_to_use_stated_levels():
    source = substation(
        """
        In: {element: T, at: Bus, Io>: {pickup: 90 A, delay: 1 s}}
        F: {element: L, at: Bus, Io>: {pickup: 40 A, delay: 0.3 s}}
        """,
        lines=["L: {from: Bus, length: 10 km}"],
    )
    result = result_of(source, RULE)
    assert verdict(result) == "unchecked"
    assert "stated" not in wording(result)

import pytest

from tests.support.studies import after_cure, feeder, result_of, verdict, wording

RULE = "backup-sensitivity"


def study(backup_a, more=""):
    return feeder(f"""
        Up: {{element: L, at: 0 km, I>: {{pickup: {backup_a} A, curve: SI, tms: 0.3}}}}
        Down: {{element: L, at: 10 km, I>: {{pickup: 300 A, curve: SI, tms: 0.1}}, {more}}}
    """)


# A two-phase fault at the end draws 1000 A.
@pytest.mark.parametrize(
    ("backup_a", "expected"), [(500, "pass"), (999, "pass"), (1000, "warning"), (1250, "warning")]
)
def test_thresholds(backup_a, expected):
    result = result_of(study(backup_a), RULE)
    assert (result.device, result.backup) == ("Down", "Up")
    assert (verdict(result), result.value) == (expected, pytest.approx(backup_a / 1000))


def test_it_names_the_stretch_without_backup():
    assert "from 15.00 km to 20.00 km" in wording(result_of(study(1250), RULE))


def test_a_backup_with_no_earth_stage_given_is_unchecked():
    result = result_of(study(500, "Io>: {pickup: 50 A, delay: 0.2 s}"), RULE, protection="earth")
    assert (verdict(result), result.missing) == ("unchecked", (("devices", "Up", "Io>"),))


def test_without_impedances_it_is_unchecked():
    text = study(500).replace(", z1: j0.4 ohm/km, z0: j1.6 ohm/km", "")
    assert verdict(result_of(text, RULE)) == "unchecked"


def test_the_cure_clears_it():
    assert verdict(after_cure(study(1250), RULE)) == "pass"

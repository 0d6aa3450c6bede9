import pytest
from pytest import approx

from tests.support.studies import after_cure, feeder, result_of, verdict, wording

RULE = "line-backup-pickup"


def relay(pickup_a, stage="I>", line="ampacity: 1000 A"):
    return feeder(f"R: {{element: L, at: Bus, {stage}: {{pickup: {pickup_a} A, delay: 1 s}}}}", line)


@pytest.mark.parametrize(
    ("pickup_a", "expected"),
    [(1200, "pass"), (1320, "pass"), (1321, "warning"), (1080, "pass"), (1079, "warning")],
)
def test_the_phase_pickup(pickup_a, expected):
    result = result_of(relay(pickup_a), RULE)
    assert (verdict(result), result.value) == (expected, approx(abs(pickup_a - 1200) / 12))
    assert "1.2 ×" in wording(result)


def test_the_earth_pickup():
    result = result_of(relay(250, "Io>"), RULE, protection="earth")
    assert (verdict(result), result.value) == ("warning", approx(25))


@pytest.mark.parametrize("pickup_a", [660, 2000])
def test_the_cure_is_the_usual_value(pickup_a):
    assert after_cure(relay(pickup_a), RULE).value == approx(0)


def test_a_missing_ampacity_is_unchecked():
    result = result_of(relay(1200, line=""), RULE)
    assert result.missing == (("lines", "L", "ampacity"),)
    assert "from 910 A to 1111 A" in wording(result)

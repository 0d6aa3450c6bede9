import pytest
from pytest import approx

from tests.support.studies import result_of, results_of, verdict, wording
from tests.support.substations import LINE, substation

RULE = "conductor-data"


def line(fields):
    return substation("R: {element: L, at: 0 km}", lines=[f"L: {{from: Bus, {fields}}}"])


def strung(impedance):
    return line(f"length: 5 km, conductor: AAAC 240, {impedance} ohm/km")


@pytest.mark.parametrize(
    ("z1", "percent", "expected"),
    [
        ("0.1344+j0.3158", 0, "pass"),
        ("0.14112+j0.3158", 5, "pass"),
        ("0.1413+j0.3158", 5.134, "warning"),
        ("0.1344+j0.2842", 10.006, "warning"),
    ],
)
def test_r_and_x_are_each_compared(z1, percent, expected):
    result = result_of(strung(f"z1: {z1}"), RULE, element="L", detail="z1")
    assert (verdict(result), result.value) == (expected, approx(percent, abs=1e-3))
    assert "AAAC 240" in wording(result)


def test_another_conductors_value_is_named():
    result = result_of(strung("z0: 0.3631+j1.618"), RULE, detail="z0")
    assert result.value == approx(100 * (0.3631 / 0.2824 - 1))
    assert "That is the z0 of AAAC 150." in wording(result)


def test_it_points_at_the_worst_section():
    sections = (
        "{length: 1 km, conductor: AAAC 240}, {length: 1 km, conductor: AAAC 70, z1: 0.2+j0.3572 ohm/km}"
    )
    assert result_of(line(f"sections: [{sections}]"), RULE, detail="z1").path == (
        "lines",
        "L",
        "sections",
        1,
        "z1",
    )


@pytest.mark.parametrize("conductor", ["", "conductor: XLPE Al 240, ", "conductor: Our own, "])
def test_with_nothing_to_compare_there_is_no_result(conductor):
    assert results_of(line(f"length: 5 km, {conductor}{LINE}"), RULE) == []

"""Stated fault levels stand in for a network that cannot be computed."""

import pytest

from tests.support.studies import result_of, standard_inverse_s, verdict, wording

LEVELS = [("bus: Bus", 6000), ("element: L, at: 50 %", 3000), ("element: L, at: 100 %", 2000)]


def study(levels=LEVELS, source=""):
    stated = "".join(f"  - {{{at}, 3ph: {a} A, 2ph: {a * 0.8} A, 1ph: {a * 0.5} A}}\n" for at, a in levels)
    return f"""
settingsaudit: 1
buses: {{Bus: {{voltage: 20 kV}}}}
{source}
lines: {{L: {{from: Bus, length: 20 km}}}}
devices:
  Up: {{element: L, at: Bus, I>: {{pickup: 400 A, curve: SI, tms: 0.2}}, I>>: {{pickup: 4500 A, delay: 0 s}}}}
  Down: {{element: L, at: 15 km, I>: {{pickup: 400 A, curve: SI, tms: 0.05}}}}
stated_faults:
{stated}"""


@pytest.mark.parametrize("source", ["", "sources: {Grid: {bus: Bus, fault_level: 6 kA}}"])
def test_a_radial_feeder_is_audited_from_its_totals(source):
    result = result_of(study(source=source), "grading-margin")
    assert (verdict(result), result.value) == ("pass", pytest.approx(standard_inverse_s(0.15, 2500, 400)))
    assert "stated fault levels" in wording(result)
    assert result_of(study(source=source), "instantaneous-reach").value == pytest.approx(5, abs=0.01)


def test_nothing_is_extrapolated():
    short = study([*LEVELS[:2], ("element: L, at: 90 %", 2200)])
    result = result_of(short, "pickup-sensitivity", device="Down")
    assert (verdict(result), result.value) == ("unchecked", pytest.approx(400 / 1760))
    assert "L from 18.00 km to 20.00 km" in wording(result)
    assert verdict(result_of(short, "pickup-sensitivity", device="Up")) == "pass"


def test_a_computable_network_ignores_them():
    text = study(source="sources: {Grid: {bus: Bus, fault_level: 200 MVA}}")
    text = text.replace("length: 20 km", "length: 20 km, z1: j0.4 ohm/km, z0: j1.6 ohm/km")
    result = result_of(text, "pickup-sensitivity", device="Down")
    assert result.value == pytest.approx(0.4)
    assert "stated" not in wording(result)

"""The fault currents that the published studies print."""

import csv
from pathlib import Path

import pytest
from pytest import approx

from settingsaudit.network.engine import Network
from settingsaudit.study.reader import load_study, parse_study
from tests.support.fault_points import fault_at

COLUMNS = {"three_phase_a": "3ph", "current_a": "3ph", "two_phase_a": "2ph", "one_phase_a": "1ph"}
SENGKALING = Path("fixtures/gi_sengkaling.yaml")


def compared(study, table):
    """(percent, fault type, our current, the printed one)."""
    network, (line,) = Network(study), study.lines.values()
    with Path("tests/data", table).open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) >= 10
    for row in rows:
        percent = float(row["percent"])
        for column in COLUMNS.keys() & row.keys():
            ours = fault_at(network, line.name, COLUMNS[column], line.length_km * percent / 100).fault_a
            yield percent, COLUMNS[column], ours, float(row[column])


def test_majenang():
    for percent, kind, ours, printed in compared(load_study("fixtures/gi_majenang.yaml"), "majenang.csv"):
        tolerance = 0.0025 if kind != "1ph" else 0.024 if percent in (40, 70, 90) else 0.0035
        assert printed == approx(ours, rel=tolerance), (percent, kind)


def test_sengkaling():
    for percent, _, ours, printed in compared(load_study(SENGKALING), "sengkaling_three_phase.csv"):
        assert ours == approx(printed, rel=0.0003), percent


def test_sengkaling_with_the_utilitys_own_data():
    text = SENGKALING.read_text(encoding="utf-8")
    for old, new in (("9.73581 kA", "2300.53 MVA"), ("12.5 %", "12 %"), ("23.085 km", "23 km")):
        text = text.replace(old, new)
    for percent, kind, ours, printed in compared(parse_study(text), "sengkaling_utility_sheet.csv"):
        assert ours == approx(printed, rel=0.0001), (percent, kind)


@pytest.mark.parametrize(("kind", "km", "expected"), [("2ph", 0, 5480), ("2ph", 23.085, 935), ("1ph", 0, 23)])
def test_sengkaling_recomputed(kind, km, expected):
    assert round(fault_at(Network(load_study(SENGKALING)), "Junrejo", kind, km).fault_a) == expected

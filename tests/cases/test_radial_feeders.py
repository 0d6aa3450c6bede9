"""Majenang and Sengkaling, against their printed times and the independently recomputed figures."""

import csv

import pytest

from settingsaudit.checks.performance import performance_index
from tests.support.fault_points import one_fault, respond
from tests.support.studies import DATA, FIXTURES, audit_of, matching, verdict, wording


@pytest.fixture(scope="module")
def majenang():
    return audit_of(FIXTURES / "gi_majenang.yaml")


@pytest.fixture(scope="module")
def sengkaling():
    return audit_of(FIXTURES / "gi_sengkaling.yaml")


def printed(name):
    return list(csv.DictReader((DATA / name).read_text().splitlines()))


def responses(audit, line, kind, percent):
    scheme, km = audit.system.normal, audit.study.lines[line].length_km * float(percent) / 100
    _, found = respond(audit.study, scheme, one_fault(scheme.network, line, kind, km))
    return {response.device.name: response for response in found}


def values(audit, rule, protection):
    return [result.value for result in matching(audit, rule, protection=protection)]


@pytest.mark.parametrize(
    ("kind", "column", "stage"),
    [("3ph", "three_phase_s", "I>"), ("2ph", "two_phase_s", "I>"), ("1ph", "one_phase_s", "Io>")],
)
def test_majenangs_printed_times_are_the_pmts_inverse_stages(majenang, kind, column, stage):
    for row in printed("majenang.csv")[:3]:
        pmt = responses(majenang, "MJN 08", kind, row["percent"])["PMT"]
        assert pmt.stage_s(pmt.device.stage(stage))[0] == pytest.approx(float(row[column]), abs=0.002)


@pytest.mark.parametrize(
    ("rule", "protection", "expected", "tolerance"),
    [
        ("grading-margin", "phase", [0.336, 0.205], 0.001),
        ("grading-margin", "earth", [0.789, 0.181], 0.001),
        ("operating-time", "phase", [0.708, 0.498, 0.421], 0.001),
        ("operating-time", "earth", [1.205, 0.563, 0.510], 0.001),
        ("instantaneous-reach", "phase", [7.12, 0, 2.56], 0.01),
        ("instantaneous-reach", "earth", [0, 1.59], 0.01),
    ],
)
def test_majenangs_recomputed_figures(majenang, rule, protection, expected, tolerance):
    assert values(majenang, rule, protection) == pytest.approx(expected, abs=tolerance)


def test_majenangs_verdicts(majenang):
    errors = [(r.rule, r.device, r.backup, r.protection) for r in majenang.results if verdict(r) == "error"]
    assert errors == [("grading-margin", "Recloser 2", "Recloser 1", "earth")]
    assert {verdict(result) for result in matching(majenang, "operating-time")} == {"warning"}
    lacking = matching(majenang, "pickup-below-load") + matching(majenang, "ct-accuracy-limit")
    assert [(verdict(result), "passes if" in wording(result)) for result in lacking] == [
        ("unchecked", True)
    ] * 6


def test_sengkalings_printed_times(sengkaling):
    for row in printed("sengkaling_three_phase.csv"):
        found = responses(sengkaling, "Junrejo", "3ph", row["percent"])
        for device, column in (("Incomer", "installed_incomer_s"), ("Junrejo", "installed_feeder_s")):
            time_s = 0.04 if row[column] == "instant" else float(row[column])
            assert found[device].trip_s[0] == pytest.approx(time_s, rel=3e-4)


def test_sengkalings_recomputed_figures(sengkaling):
    assert "error" not in map(verdict, sengkaling.results)
    (ct,) = matching(sengkaling, "ct-accuracy-limit", device="Junrejo")
    assert (verdict(ct), "from 0.00 km to 2.99 km" in wording(ct)) == ("warning", True)
    (backup,) = matching(sengkaling, "backup-sensitivity", protection="phase")
    assert (verdict(backup), "from 21.33 km" in wording(backup)) == ("warning", True)
    assert values(sengkaling, "instantaneous-reach", "phase") == pytest.approx([10.53], abs=0.01)
    assert values(sengkaling, "grading-margin", "phase") == pytest.approx([0.705], abs=0.001)
    assert matching(sengkaling, "pickup-sensitivity", protection="earth")[0].fault.current_a == pytest.approx(
        23, abs=0.5
    )


def test_sengkalings_index_counts_the_points_past_the_cts_limit(sengkaling):
    # 13 three-phase and 9 two-phase points; behind 500 ohm, two-phase-to-earth is much like two-phase.
    feeder = performance_index(sengkaling).feeders["Junrejo"]
    assert feeder.failures == {"not_cleared": 0, "not_selective": 0, "ct_saturated": 13 + 9 + 9}
    assert feeder.share == pytest.approx(373 / 404)

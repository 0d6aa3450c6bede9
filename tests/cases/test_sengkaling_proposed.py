"""Sengkaling's non-cascade scheme, against the thesis's printed times and claims."""

import csv

import pytest
from pytest import approx

from settingsaudit.checks.performance import performance_index
from settingsaudit.protection.timeline import timeline
from tests.support.fault_points import one_fault, respond
from tests.support.studies import DATA, FIXTURES, audit_of, matching, result_of, verdict, wording

PROPOSED, INSTALLED = FIXTURES / "gi_sengkaling_proposed.yaml", FIXTURES / "gi_sengkaling.yaml"
LENGTH_KM = 23.085
ROWS = list(csv.DictReader((DATA / "sengkaling_three_phase.csv").read_text().splitlines()))


@pytest.fixture(scope="module")
def audit():
    return audit_of(PROPOSED)


def edited(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    return text.replace(old, new)


def sequence(audit, element, km=None):
    scheme = audit.system.normal
    return timeline(audit.study, scheme, one_fault(scheme.network, element, "3ph", km))


def test_the_printed_times(audit):
    scheme = audit.system.normal
    for row in ROWS:
        fault = one_fault(scheme.network, "Junrejo", "3ph", LENGTH_KM * float(row["percent"]) / 100)
        incomer, feeder = respond(audit.study, scheme, fault)[1]
        printed = row["proposed_feeder_s"]
        assert feeder.trip_s[0] == approx(0.04 if printed == "instant" else float(printed), rel=3e-4)
        if row["proposed_incomer_s"] == "instant":
            # The thesis prints the high-set's start; the feeder blocks it.
            assert incomer.initial_a("phase")[0] > 3500.93
            assert incomer.stage_s(incomer.device.stage("I>>"))[0] == float("inf")
        else:
            assert incomer.trip_s[0] == approx(float(row["proposed_incomer_s"]), rel=3e-4)


def test_a_bus_fault_clears_in_80_ms_against_745(audit):
    (proposed,) = sequence(audit, "20kV").clearing.trips
    (installed,) = sequence(audit_of(INSTALLED, "incomer-time"), "20kV").clearing.trips
    assert (proposed.device, proposed.stage, proposed.time_s) == ("Incomer", "I>>", approx(0.08))
    assert (installed.device, installed.time_s) == ("Incomer", approx(0.745, abs=0.001))


def test_a_stuck_breaker_is_cleared_by_the_timer(audit):
    row = min(ROWS, key=lambda row: abs(float(row["current_a"]) - 3569))
    km = LENGTH_KM * float(row["percent"]) / 100
    proposed = sequence(audit, "Junrejo", km)
    assert proposed.fault.current_a == approx(3569, abs=1)
    assert [(trip.device, trip.time_s) for trip in proposed.clearing.trips] == [("Junrejo", approx(0.04))]
    (trip,) = proposed.if_stuck[0].trips
    assert (trip.device, trip.time_s, trip.by_breaker_failure) == ("Incomer", approx(0.14), True)
    (trip,) = sequence(audit_of(INSTALLED, "incomer-time"), "Junrejo", km).if_stuck[0].trips
    assert (trip.device, trip.time_s) == ("Incomer", approx(1.086, abs=0.001))


def test_it_has_no_error_but_both_highsets_are_just_above_the_thesiss_own_limits(audit):
    assert "error" not in map(verdict, audit.results)
    assert {verdict(result) for result in matching(audit, "blocking-scheme")} == {"pass"}
    assert [verdict(result) for result in matching(audit, "inrush-time")] == ["pass"]
    limits = [(verdict(result), result.value) for result in matching(audit, "highset-limit")]
    assert limits == [("warning", approx(3500.93 / 866.025)), ("warning", approx(2084 / 866.025))]


def test_without_the_blocking_it_fails():
    unblocked = audit_of(edited(PROPOSED, ", blocked_by: [Junrejo]", ""))
    errors = {result.rule: result for result in unblocked.results if verdict(result) == "error"}
    assert set(errors) == {"grading-margin", "instantaneous-overreach"}
    assert errors["grading-margin"].value == approx(0.08 - 0.04)


def test_the_installed_relay_cannot_take_the_proposed_pickup():
    source = edited(PROPOSED, "    load: 629 A\n", "    load: 629 A\n    model: GEC MCGG 82\n")
    result = result_of(source, "setting-range", device="Incomer", detail="I> pickup")
    assert (verdict(result), result.limit) == ("error", approx(900))


def test_the_index_fails_only_the_points_past_the_cts_limit(audit):
    feeder = performance_index(audit).feeders["Junrejo"]
    assert feeder.failures == {"not_cleared": 0, "not_selective": 0, "ct_saturated": 13 + 9 + 9}


def test_the_thesiss_two_phase_figure_is_caught():
    source = INSTALLED.read_text(encoding="utf-8") + "stated_faults: [{bus: 20kV, 2ph: 3164 A}]"
    result = result_of(source, "stated-fault-mismatch")
    assert (verdict(result), result.fault.current_a) == ("warning", approx(5480, abs=1))
    assert "√3" in wording(result)

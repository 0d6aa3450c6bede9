"""Indocement plant 12, whose 200 A fuses stand on transformers of 9 to 18 A."""

from math import sqrt

import pytest
from pytest import approx

from settingsaudit.protection.timeline import timeline
from tests.support.fault_points import one_fault
from tests.support.studies import FIXTURES, audit_of, matching, verdict, wording

PATH = FIXTURES / "indocement.yaml"
SIZES_KVA = (507, 681, 1025, 805, 546)


@pytest.fixture(scope="module")
def audit():
    return audit_of(PATH)


def test_every_fuse_is_far_too_large(audit):
    results = matching(audit, "fuse-rating")
    assert [verdict(result) for result in results] == ["error"] * 5
    assert [result.value for result in results] == approx([200 * sqrt(3) * 33 / kva for kva in SIZES_KVA])
    # 1.75 × full load is 15.5, 20.9, 31.4, 24.6 and 16.7 A.
    assert [result.cures("note")[0][0].value for result in results] == [20, 25, 40, 25, 20]


@pytest.mark.parametrize("curve", ["T", "K"])
def test_no_fuse_grades_with_relay_4_whichever_link_is_assumed(curve):
    source = PATH.read_text(encoding="utf-8").replace("curve: T", f"curve: {curve}")
    results = matching(audit_of(source, "grading-margin"), "grading-margin", backup="Relay 4")
    assert [verdict(result) for result in results] == ["error"] * 5


def test_relay_4_trips_before_the_fuses(audit):
    results = matching(audit, "grading-margin", backup="Relay 4")
    assert all(result.value is None or result.value < 0 for result in results)
    assert "before Fuse S1" in wording(results[0])
    scheme = audit.system.normal
    sequence = timeline(audit.study, scheme, one_fault(scheme.network, "S1", "3ph", case="min"))
    assert [(trip.device, trip.time_s) for trip in sequence.clearing.trips] == [("Relay 4", approx(0.45))]


def test_the_generator_bus_by_hand(audit):
    """Two-phase, min case: c = 1, and K_G = 1.1 ÷ (1 + 0.19 × 0.6), with R = 0.07 X."""
    ohm = 0.19 * 11**2 / 62.5 * 1.1 / (1 + 0.19 * 0.6) * abs(0.07 + 1j)
    (result,) = matching(audit, "stated-fault-mismatch", element="Generator bus", detail="2ph min")
    assert result.fault.current_a == approx(11_000 / (2 * ohm))


def test_etaps_levels_are_all_above_what_the_chapters_data_give(audit):
    results = matching(audit, "stated-fault-mismatch")
    assert [(verdict(result), "above" in wording(result)) for result in results] == [("warning", True)] * 6


def test_the_pickups_as_printed_in_amperes_are_questioned():
    printed = PATH.read_text(encoding="utf-8").replace(" In,", " A,")
    results = matching(audit_of(printed, "pickup-unit"), "pickup-unit")
    assert len(results) == 13
    assert {result.status for result in results} == {"fail"}
    assert "Was 0.95 In (3800 A) or 0.95 A sec (760 A) meant?" in wording(results[0])

"""Kapal – Pemecutan Kelod, which has stated fault levels and no impedances."""

import pytest
from pytest import approx

from tests.support.fault_points import one_fault, respond
from tests.support.studies import FIXTURES, audit_of, matching, verdict, wording


@pytest.fixture(scope="module")
def audit():
    return audit_of(FIXTURES / "gi_kapal.yaml")


def time_s(audit, relay, kind, percent):
    """For a fault at that part of the line from the relay's own end."""
    device, scheme = audit.study.devices[relay], audit.system.normal
    fault = one_fault(scheme.network, device.element, kind, abs(device.at_km - 11.2 * percent / 100))
    return respond(audit.study, scheme, fault, [scheme.graph.gate_of[relay]])[1][0].trip_s[0]


# R2's one-phase time is printed as 0.992 s, and recomputes as 0.987 s.
@pytest.mark.parametrize(
    ("relay", "two_phase_s", "one_phase_s"),
    [("R1", 0.992, 0.993), ("R2", 0.987, 0.987), ("R3", 0.984, 0.984), ("R4", 0.981, 0.975)],
)
def test_the_printed_times_at_a_tenth(audit, relay, two_phase_s, one_phase_s):
    printed_s = [two_phase_s, one_phase_s]
    assert [time_s(audit, relay, kind, 10) for kind in ("2ph", "1ph")] == approx(printed_s, abs=0.001)
    results = matching(audit, "line-backup-time", device=relay)
    assert [result.value for result in results] == approx([100 * (1 - t) for t in printed_s], abs=0.1)


def test_one_tms_cannot_give_a_second_everywhere(audit):
    assert time_s(audit, "R1", "2ph", 90) == approx(4.23, abs=0.005)
    assert time_s(audit, "R2", "2ph", 90) == approx(12.4, abs=0.05)


@pytest.mark.parametrize("rule", ["line-backup-pickup", "line-backup-time"])
def test_the_printed_settings_follow_the_papers_method(audit, rule):
    assert [verdict(result) for result in matching(audit, rule)] == ["pass"] * 8


def test_the_only_finding_is_the_thin_sensitivity_of_r2(audit):
    (result,) = (result for result in audit.results if result.status == "fail")
    assert (result.rule, result.device, result.severity) == ("pickup-sensitivity", "R2", "warning")
    assert result.value == approx(1500 / 1698)
    assert "stated fault levels" in wording(result)
    assert "ACCC from 0.00 km to 1.12 km" in wording(result)


def test_the_others_do_not_pass_for_the_stretch_that_is_not_known(audit):
    others = [result for result in matching(audit, "pickup-sensitivity") if result.status != "fail"]
    assert [verdict(result) for result in others] == ["unchecked"] * 7


def test_the_pickups_from_before_restringing_are_caught():
    source = (FIXTURES / "gi_kapal.yaml").read_text(encoding="utf-8").replace("1500 A", "660 A")
    failed = matching(audit_of(source, "line-backup-pickup"), "line-backup-pickup", status="fail")
    assert [(result.device, result.value) for result in failed] == [("R1", approx(56)), ("R2", approx(56))]

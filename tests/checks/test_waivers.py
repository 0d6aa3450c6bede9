from datetime import date

import pytest

from settingsaudit.checks.audit import audit_study
from settingsaudit.checks.profile_reader import load_profile, narrowed
from tests.support.studies import feeder, matching, study_of, verdict, wording

# Each margin is 0.15 s, which is an error.
DEVICES = """
    A: {element: L, at: 0 km, I>: {pickup: 480 A, delay: 0.4 s}}
    Middle: {element: L, at: 5 km, I>: {pickup: 400 A, delay: 0.25 s}}
    C: {element: L, at: 10 km, I>: {pickup: 300 A, delay: 0.1 s}}
"""
RULES = ("grading-margin", "pickup-sensitivity", "pickup-below-load", "stale-waiver")


def audit_with(*waivers, today=date(2027, 6, 30), ignore=()):
    listed = ", ".join(f"{{reason: Planned, {waiver}}}" for waiver in waivers)
    study = study_of(feeder(DEVICES, top=f"waivers: [{listed}]"))
    return audit_study(study, narrowed(load_profile(), RULES, ignore), today)


def margins(audit):
    return {result.device: result for result in matching(audit, "grading-margin", protection="phase")}


def stale(audit):
    return [wording(result) for result in matching(audit, "stale-waiver", status="fail", severity="warning")]


@pytest.mark.parametrize(
    ("fields", "waived"),
    [
        ("", ["Middle", "C"]),
        (", device: middle", ["Middle"]),
        (", backup: Middle", ["C"]),
        (", device: C, backup: Middle, protection: phase, element: L", ["C"]),
    ],
)
def test_each_field_narrows_a_waiver(fields, waived):
    audit = audit_with(f"rule: Grading-Margin{fields}")
    assert [name for name, result in margins(audit).items() if result.status == "waived"] == waived
    assert stale(audit) == []


def test_a_waiver_that_names_the_backup_as_its_device_hides_nothing_and_says_so():
    result = margins(audit_with("rule: grading-margin, device: Middle"))["C"]
    assert verdict(result) == "error"
    assert "one with `device: C` would" in wording(result)


def test_a_waiver_holds_through_its_last_day_and_then_the_finding_fails_again():
    waiver = "rule: grading-margin, device: C, until: 2027-06-30"
    last_day, day_after = audit_with(waiver), audit_with(waiver, today=date(2027, 7, 1))
    assert (verdict(margins(last_day)["C"]), stale(last_day)) == ("waived", [])
    assert verdict(margins(day_after)["C"]) == "error"
    assert "Its waiver expired on 2027-06-30." in wording(margins(day_after)["C"])
    assert "expired on 2027-06-30" in stale(day_after)[0]


def test_a_renewed_waiver_holds_and_the_old_one_is_reported():
    audit = audit_with("rule: grading-margin, until: 2026-01-01", "rule: grading-margin, until: 2028-01-01")
    assert (verdict(margins(audit)["C"]), len(stale(audit))) == ("waived", 1)


@pytest.mark.parametrize(
    ("waiver", "words"),
    [
        ("rule: pickup-sensitivity", "matches no finding"),
        ("rule: grading-margin, device: C, backup: A", "matches no finding"),
        ("rule: grading-margn", "Did you mean grading-margin?"),
        ("rule: grading-margin, device: Midle", "Did you mean Middle?"),
        ("rule: grading-margin, element: Gone", "Gone, which the study does not have"),
        ("rule: stale-waiver, device: A", "matches no finding"),
    ],
)
def test_a_waiver_that_matches_nothing_is_reported(waiver, words):
    audit = audit_with(waiver)
    (report,) = matching(audit, "stale-waiver")
    assert words in wording(report)
    assert {verdict(result) for result in margins(audit).values()} == {"error"}


def test_leaving_a_rule_out_does_not_make_its_waiver_stale():
    assert stale(audit_with("rule: grading-margin", ignore=["grading-margin"])) == []


def test_missing_data_can_be_waived_and_a_pass_stays_a_pass():
    audit = audit_with("rule: pickup-below-load, device: A", "rule: pickup-sensitivity")
    assert [r.status for r in matching(audit, "pickup-below-load")] == ["waived", "unchecked", "unchecked"]
    assert {r.status for r in matching(audit, "pickup-sensitivity")} == {"pass"}

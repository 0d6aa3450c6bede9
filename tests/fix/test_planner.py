"""Hand-worked cases. With definite-time stages, each expected delay is a sum of margins."""

import pytest

from settingsaudit.fix.planner import plan_fix
from tests.support.fix_cases import ring
from tests.support.fix_checks import assert_sound, assert_suggestions_agree, new_values, plan_of, reasons
from tests.support.studies import FIXTURES, audit_of, feeder, matching, two_phase_a, verdict

GRADING = "grading-margin"


def chain(*delays, locked=(), top=""):
    """Relays A, B, C... along one line, with pickups that fall away from the source."""
    return feeder(
        "".join(
            f"{name}: {{element: L, at: {4 * place} km, locked: {name in locked}, "
            f"I>: {{pickup: {500 - 50 * place} A, delay: {delay} s}}}}\n"
            for place, (name, delay) in enumerate(zip("ABCDE", delays, strict=False))
        ),
        top=top,
    )


def single(stage, more="", ct="400/5"):
    return feeder(f"A:\n  element: L\n  at: 0 km\n  ct: {{ratio: {ct}}}\n  {more}\n  I>: {{{stage}}}\n")


def test_of_two_single_changes_it_takes_the_faster():
    assert new_values(plan_of(chain(0.7, 0.6), GRADING)) == {"B I> delay": "0.3 s"}


def test_raising_one_backup_pushes_the_next():
    plan = plan_of(chain(0.9, 0.5, 0.1, 0.1), GRADING)
    assert new_values(plan) == {"A I> delay": "1.3 s", "B I> delay": "0.9 s", "C I> delay": "0.5 s"}
    assert reasons(plan.steps[0]).startswith(
        "Needed with the other changes, to keep grading-margin for B under A"
    )
    assert reasons(plan.steps[2]).startswith("Clears grading-margin for D under C")


def test_one_change_in_the_middle_is_preferred_to_a_chain():
    assert new_values(plan_of(chain(1.3, 0.5, 0.5, 0.1), GRADING)) == {"B I> delay": "0.9 s"}


def test_a_margin_is_split_where_a_locked_neighbour_stops_the_backup():
    plan = plan_of(chain(1.3, 0.7, 0.7, 0.1, locked="AD"), GRADING)
    assert new_values(plan) == {"B I> delay": "0.9 s", "C I> delay": "0.5 s"}


def test_an_error_is_brought_down_to_a_warning_where_no_more_is_possible():
    plan = plan_of(chain(0.7, 0.15, 0.1, locked="AC"), GRADING)
    assert new_values(plan) == {"B I> delay": "0.3 s"}
    (remaining,) = plan.remaining
    assert (remaining.result.severity, remaining.result.device, plan.has_errors) == ("warning", "C", False)
    assert "B I> delay 0.5 s would meet it, but conflicts with grading-margin for B under A" in reasons(
        remaining
    )
    assert [(other.device, other.backup) for other in remaining.conflicts] == [("B", "A")]
    assert remaining.locked == ("A",)


def test_locked_devices_keep_their_error():
    plan = plan_of(chain(0.5, 0.4, locked="AB"), GRADING)
    assert plan.changes == () and plan.has_errors
    assert "A I> delay 0.6 s would meet it, but A is locked." in reasons(plan.remaining[0])


def test_a_warning_is_not_cleared_at_the_price_of_another():
    plan = plan_of(chain(0.4, 0.1), GRADING, "operating-time")
    assert plan.changes == ()
    assert "conflicts with operating-time for A" in reasons(plan.remaining[0])


def test_an_error_is_cleared_at_the_price_of_a_warning():
    plan = plan_of(chain(0.4, 0.3, locked="B"), GRADING, "operating-time")
    assert new_values(plan) == {"A I> delay": "0.7 s"}
    assert [each.result.rule for each in plan.remaining] == ["operating-time"]


def test_a_remaining_error_is_not_made_worse():
    assert plan_of(chain(0.4, 0.3, 0.2, locked="AC"), GRADING).changes == ()


@pytest.mark.parametrize(("first", "delay"), [(GRADING, "0.7 s"), ("operating-time", "0.4 s")])
def test_the_profile_decides_which_warning_wins(tmp_path, first, delay):
    (tmp_path / "own.yaml").write_text(
        f"fix_order: [{first}]\nrules:\n  {GRADING}: {{error_below: 0.05 s}}\n"
    )
    text = chain(0.55, 0.3, locked="B", top=f"profile: '{tmp_path / 'own.yaml'}'")
    assert new_values(plan_of(text, GRADING, "operating-time")) == {"A I> delay": delay}


def test_a_waived_finding_is_left_alone():
    waiver = f"waivers: [{{rule: {GRADING}, device: B, reason: accepted}}]"
    plan = plan_of(chain(0.7, 0.6, top=waiver), GRADING)
    assert plan.changes == () and not plan.has_errors


def test_an_expired_waiver_is_not():
    waiver = f"waivers: [{{rule: {GRADING}, device: B, reason: accepted, until: 2020-01-01}}]"
    assert new_values(plan_of(chain(0.7, 0.6, top=waiver), GRADING)) == {"B I> delay": "0.3 s"}


@pytest.mark.parametrize(
    ("pickup", "more", "ct", "expected"),
    [
        ("200 A", "", "400/5", "319 A"),  # 1.05 × 303 A is 318.15 A
        ("0.2 kA", "", "400/5", "0.319 kA"),
        ("0.5 In", "", "400/5", "0.8 In"),
        ("2.5 A sec", "", "400/5", "3.98 A sec"),
        ("200 A", "model: GEC MCGG 82", "400/5", "320 A"),
        ("0.4 In", "model: Schneider ADVC", "600/5", "0.535 In"),  # 319 A and 320 A are not round in In
    ],
)
def test_a_pickup_is_rounded_up_to_a_step_in_the_unit_written(pickup, more, ct, expected):
    text = single(f"pickup: {pickup}, curve: SI, tms: 0.1", f"load: 303 A\n  {more}", ct)
    assert new_values(plan_of(text, "pickup-below-load")) == {"A I> pickup": expected}


def test_a_time_at_ten_times_pickup_stays_one():
    text = single("pickup: 100 A, curve: VI, t10: 1 s", "model: Sepam 20")
    # 0.4 s at 10 × pickup, which is the two-phase current at the end of the line.
    assert two_phase_a(20) == pytest.approx(1000)
    plan = plan_of(text, "operating-time", "setting-range")
    assert new_values(plan) == {"A I> tms": "0.4 s"}
    assert b"t10: 0.4 s" in plan.new_data and plan.remaining == ()


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ("", "nothing below 0.05 is proposed"),
        ("model: GEC MCGG 82", "the GEC MCGG 82 goes no lower than 0.05"),
    ],
)
def test_a_range_is_not_left(more, words):
    plan = plan_of(single("pickup: 500 A, curve: SI, tms: 0.1", more), "operating-time")
    assert plan.changes == ()
    assert f"A I> TMS would have to be 0.0399, but {words}" in reasons(plan.remaining[0])


def test_a_known_range_goes_below_the_default_floor():
    plan = plan_of(single("pickup: 500 A, curve: SI, tms: 0.1", "model: MiCOM P123"), "operating-time")
    assert new_values(plan) == {"A I> tms": "0.03"}


def test_a_pickup_that_comes_down_with_no_load_given_carries_a_caution():
    plan = plan_of(single("pickup: 1200 A, curve: SI, tms: 0.1"), "pickup-sensitivity")
    assert new_values(plan) == {"A I> pickup": "800 A"}
    assert "make sure that it is at most 761 A" in reasons(plan.steps[0])


def fused(fuse):
    relay = "A: {element: L, at: 0 km, locked: true, I>: {pickup: 300 A, delay: 0.4 s}}"
    return feeder(f"{relay}\nF: {{type: fuse, element: L, at: 10 km, {fuse}}}")


def test_a_fuse_gets_a_size_from_its_series():
    # A K link takes 0.2 s at 8.8 × its rating, so the 641 A earth fault needs one of at most 73 A.
    plan = plan_of(fused("rating: 200 A, curve: K"), GRADING)
    assert new_values(plan) == {"F rating": "65 A"}
    assert b"rating: 65 A" in plan.new_data and not plan.has_errors


def test_a_fuse_with_its_own_points_gets_advice_only():
    plan = plan_of(fused("rating: 200 A, points: [[400 A, 300 s], [6000 A, 0.02 s]]"), GRADING)
    assert plan.changes == () and plan.has_errors


def test_hardware_is_left_to_the_engineer():
    plan = plan_of((FIXTURES / "gi_sengkaling.yaml").read_text(encoding="utf-8"), "ct-accuracy-limit")
    assert [reasons(each) for each in plan.remaining] == ["No pickup, TMS or delay cures it."]


def test_majenang_ends_with_no_error_and_names_its_conflict():
    plan = plan_of((FIXTURES / "gi_majenang.yaml").read_text(encoding="utf-8"))
    assert not plan.has_errors
    assert all(result.value >= 0.4 for result in matching(plan.after, GRADING))
    slow = [each for each in plan.remaining if each.result.device == "PMT"]
    assert [each.result.rule for each in slow] == ["operating-time"] * 2
    assert all("conflicts with grading-margin for Recloser 1 under PMT" in reasons(each) for each in slow)


@pytest.mark.parametrize("name", ["gi_majenang", "gi_sengkaling", "gi_kapal", "indocement", "well_set"])
def test_the_plans_for_the_fixtures_are_sound(name):
    plan = plan_fix(audit_of(FIXTURES / f"{name}.yaml"))
    assert_sound(plan)
    if name != "indocement":
        assert_suggestions_agree(plan)


@pytest.mark.parametrize("seed", [1, 2])
def test_a_ring_is_graded_in_both_directions(seed):
    plan = plan_of(ring(seed), GRADING)
    assert "error" in map(verdict, plan.before.results)
    assert set(map(verdict, plan.after.results)) == {"pass"}
    assert_sound(plan)


def test_indocements_fuses_are_resized_although_that_leaves_motor_starts_unchecked():
    plan = plan_fix(audit_of(FIXTURES / "indocement.yaml"))
    assert [verdict(result) for result in matching(plan.after, "fuse-rating")] == ["pass"] * 5
    assert {verdict(result) for result in matching(plan.after, "motor-start", device="Fuse S1")} == {
        "unchecked"
    }

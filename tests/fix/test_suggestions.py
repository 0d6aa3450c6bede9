from settingsaudit.fix.planner import plan_fix
from settingsaudit.fix.suggest import with_suggestions
from tests.support.fix_cases import disturbed, sound_substation
from tests.support.fix_checks import assert_suggestions_agree
from tests.support.studies import FIXTURES, audit_of, feeder, matching, wording

MAJENANG = FIXTURES / "gi_majenang.yaml"


def suggested(result):
    return {" ".join(change.setting.path[1:]): change.new_text for change in result.changes}


def test_majenang():
    audit = with_suggestions(audit_of(MAJENANG))
    (margin,) = matching(audit, "grading-margin", severity="error")
    # 0.13 × (0.407 s + 0.4 s) ÷ (0.407 s + 0.181 s) is 0.178.
    assert suggested(margin) == {"Recloser 1 Io> tms": "0.18"}
    (slow,) = matching(audit, "operating-time", device="PMT", protection="phase")
    # 0.15 × 0.4 s ÷ 0.708 s is 0.085.
    assert slow.changes == ()
    assert "TMS 0.08 would meet it, but conflicts with grading-margin for Recloser 1 under PMT" in wording(
        slow
    )


def test_a_suggestion_brings_the_backups_that_it_pushes():
    (margin,) = matching(
        with_suggestions(audit_of(MAJENANG)), "grading-margin", device="Recloser 2", protection="phase"
    )
    assert list(suggested(margin)) == ["Recloser 1 I> tms", "PMT I> tms"]


def test_an_audit_with_no_finding_is_handed_back():
    audit = audit_of(FIXTURES / "well_set.yaml")
    assert with_suggestions(audit) is audit


def test_a_note_is_not_cured_against_the_plan():
    text = feeder("A: {element: L, at: 0 km, I>: {pickup: 100 A, curve: SI, tms: 0.15}}")
    (note,) = matching(with_suggestions(audit_of(text, "inrush-time")), "inrush-time")
    # 0.3 s at 57.7 × pickup needs a TMS of 0.181.
    assert suggested(note) == {"A I> tms": "0.19"}
    (note,) = matching(with_suggestions(audit_of(text, "inrush-time", "operating-time")), "inrush-time")
    assert note.changes == () and "another finding needs that setting moved the other way" in wording(note)


def test_past_the_limit_of_work_only_the_sole_cure_of_an_error_is_given():
    text = feeder("""
        A: {element: L, at: 0 km, load: 500 A, I>: {pickup: 400 A, delay: 0.5 s}}
        B: {element: L, at: 5 km, load: 100 A, I>: {pickup: 200 A, delay: 0.45 s}}
    """)
    audit = with_suggestions(audit_of(text, "pickup-below-load", "grading-margin"), most_work=1)
    assert suggested(*matching(audit, "pickup-below-load", device="A")) == {"A I> pickup": "525 A"}
    (margin,) = matching(audit, "grading-margin")
    assert margin.changes == () and "Taken alone it needs about A I> delay 0.85 s" in wording(margin)


def test_suggestions_agree_with_the_plan_on_random_substations():
    stations = [(seed, sound_substation(seed, 1)) for seed in range(1000, 1010)]
    plans = [plan_fix(audit_of(disturbed(sound, seed, 6).text())) for seed, sound in stations if sound]
    assert sum(len(plan.changes) for plan in plans) > 20
    for plan in plans:
        assert_suggestions_agree(plan)

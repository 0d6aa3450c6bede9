import pytest
from pytest import approx

from tests.support.studies import after_cure, result_of, results_of, verdict, wording
from tests.support.substations import LINE, substation, unsourced

RULE = "blocking-scheme"

WAITS, REACHES = "I>> waits for F", "I>> reaches past F"


def scheme(delay_ms=80, highset_a=2000, blockers="F"):
    lines = [f"{name}: {{from: Bus, length: 20 km, {LINE}}}" for name in "LM"]
    stages = "I>: {pickup: 300 A, delay: 0.3 s}, I>>: {pickup: %s A, delay: instant}"
    return substation(
        f"""
        In: {{element: T, at: Bus, I>>: {{pickup: 3000 A, delay: {delay_ms} ms, blocked_by: [{blockers}]}}}}
        F: {{element: L, at: 0 km, {stages % highset_a}}}
        G: {{element: M, at: 0 km, {stages % 2000}}}
    """,
        lines=lines,
    )


@pytest.mark.parametrize(("delay_ms", "expected"), [(80, "pass"), (41, "pass"), (40, "error")])
def test_the_stage_must_be_slower_than_the_blockers_start(delay_ms, expected):
    result = result_of(scheme(delay_ms), RULE, detail=WAITS)
    assert (verdict(result), result.value) == (expected, approx((delay_ms - 40) / 1000))
    assert "0.040 s" in wording(result)


def test_the_cure_of_a_race_is_the_published_margin():
    assert after_cure(scheme(40), RULE, detail=WAITS).value == approx(0.04)


def test_a_feeder_that_is_not_wired():
    result = result_of(scheme(), RULE, detail="I>> reaches past G")
    assert (verdict(result), result.value) == ("error", approx(0.04))
    assert "which does not block it" in wording(result)
    assert verdict(after_cure(scheme(), RULE, detail="I>> reaches past G")) == "pass"
    assert {verdict(result) for result in results_of(scheme(blockers="F, G"), RULE)} == {"pass"}


def test_it_is_only_a_warning_where_the_stage_grades_anyway():
    assert verdict(result_of(scheme(240), RULE, detail="I>> reaches past G")) == "warning"


def test_a_highset_above_the_incomers_leaves_a_gap():
    result = result_of(scheme(highset_a=3500), RULE, detail=REACHES)
    assert (verdict(result), result.value) == ("error", approx(0.08 - 0.3))
    assert 3000 <= result.fault.current_a < 3500
    assert "no high-set of F starts" in wording(result)
    assert verdict(after_cure(scheme(highset_a=3500), RULE, detail=REACHES)) == "pass"


def test_without_currents_only_the_race_is_judged():
    assert verdict(result_of(unsourced(scheme()), RULE, detail=WAITS)) == "pass"
    assert verdict(result_of(unsourced(scheme()), RULE, detail=REACHES)) == "unchecked"


def test_no_blocking_gives_no_result():
    assert results_of(scheme().replace(", blocked_by: [F]", ""), RULE) == []

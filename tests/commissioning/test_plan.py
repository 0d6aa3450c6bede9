"""The injection points, against hand calculations."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.checklists import STUDY, checklist_of


def steps_of(text):
    return {step.key: step for each in checklist_of(text).devices for step in each.steps}


def switched_off(step):
    return [name for remark in step.remarks for name in remark.arguments.get("stages", ())]


def standard_inverse_s(tms, multiple):
    return tms * 0.14 / (multiple**0.02 - 1)


STEPS = steps_of(STUDY)


@pytest.mark.parametrize(
    ("key", "secondary_a", "expects", "time_s"),
    [
        ("I> below @ Feeder", 3.8, "no_trip", None),
        ("I> above @ Feeder", 4.2, "trip", None),
        ("I> x2 @ Feeder", 8, "time", 1.0029),  # SI at TMS 1 takes 10.029 s at 2 × and 2.971 s at 10 ×
        ("Io> x2 @ Feeder", 1, "time", 3.0087),
        ("I>> below @ Feeder", 23.75, "time", standard_inverse_s(0.1, 1900 / 320)),
        ("I>> above @ Feeder", 26.25, "time", 0.04),
        ("Io> opposite @ Feeder", 1, "no_trip", None),
        ("I>> x2 @ Incomer", 17, "time", 0.08),
        ("I>> blocked by Feeder @ Incomer", 17, "time", standard_inverse_s(0.25, 6.8)),
        ("breaker failure to Incomer @ Feeder", 8, "time", 0.15),
        ("breaker failure reset @ Feeder", 8, "no_trip", None),
        ("rating @ Branch", None, "rating", None),
    ],
)
def test_step(key, secondary_a, expects, time_s):
    step = STEPS[key]
    assert step.expects == expects
    assert step.secondary_a == (secondary_a and pytest.approx(secondary_a))
    assert step.time_s == (time_s and pytest.approx(time_s, rel=1e-4))


def test_a_time_passes_within_the_larger_tolerance():
    assert STEPS["Io> x2 @ Feeder"].window_s == (2.783, 3.234)  # 7.5 %
    assert STEPS["I>> x2 @ Incomer"].window_s == (0.04, 0.12)  # 40 ms


def test_no_multiple_starts_the_high_set():
    assert [key for key in STEPS if key.startswith("I> x")] == [
        *("I> x2 @ Incomer", "I> x3 @ Incomer", "I> x2 @ Feeder", "I> x5 @ Feeder")
    ]


def test_an_earth_point_avoids_a_faster_phase_stage_unless_it_has_its_own_ct():
    study = STUDY.replace("pickup: 40 A", "pickup: 150 A")  # at 5 ×, I> takes 0.81 s and Io> 1.28 s
    assert "Io> x5 @ Feeder" not in steps_of(study)
    step = steps_of(study.replace("    breaker_failure", "    earth_ct: {ratio: 50/1}\n    breaker_failure"))[
        "Io> x10 @ Feeder"
    ]
    assert (step.secondary_a, step.time_s) == pytest.approx((30, 0.3 * 2.971), rel=1e-3)


def test_a_stage_that_another_hides_is_tested_with_that_one_off():
    steps = steps_of(STUDY.replace("2000 A, delay: instant", "2000 A, delay: 0.6 s"))
    below, timed = steps["I>> below @ Feeder"], steps["I>> x2 @ Feeder"]
    assert (below.expects, switched_off(below)) == ("no_trip", ["I>"])
    assert (timed.time_s, switched_off(timed)) == (0.6, ["I>"])


def test_a_high_set_that_blocks_the_inverse_stage_needs_nothing_off():
    study = STUDY.replace("2000 A, delay: instant}", "2000 A, delay: 0.6 s}\n    model: ABB SPAJ 140C")
    step = steps_of(study)["I>> x2 @ Feeder"]
    assert (step.time_s, switched_off(step)) == (0.6, [])


def test_flat_above_and_the_minimum_time_count():
    flat = steps_of(STUDY.replace("tms: 0.3,", "tms: 0.3, flat_above: 2,"))
    assert flat["Io> x5 @ Feeder"].time_s == pytest.approx(3.0087, rel=1e-4)
    slow = steps_of(STUDY.replace("at: 0 km", "at: 0 km\n    minimum_time: 90 ms"))
    assert slow["I>> x2 @ Feeder"].time_s == 0.09


def fingerprints(text):
    return [each.fingerprint for each in checklist_of(text).devices]


def test_the_fingerprint_follows_values_not_spelling():
    respelled = STUDY.replace("320 A", "0.8 In").replace("80 ms", "0.08 s").replace("20 km", "21 km")
    assert fingerprints(f"# a comment\n{respelled}") == fingerprints(STUDY)
    changed = fingerprints(STUDY.replace("tms: 0.1}", "tms: 0.11}"))
    assert [new != old for new, old in zip(changed, fingerprints(STUDY), strict=True)] == [False, True, False]


SETTING = st.tuples(st.integers(20, 3000), st.sampled_from([0.05, 0.1, 0.3, 0.8]), st.booleans())


@settings(derandomize=True, database=None, deadline=None, max_examples=30)
@given(st.fixed_dictionaries(dict.fromkeys(("I>", "I>>", "Io>", "Io>>"), SETTING)))
def test_each_step_holds_on_a_relay_that_is_worked_out_by_hand(stages):
    def time_s(name, current_a):
        pickup_a, value, inverse = stages[name]
        return max(standard_inverse_s(value, current_a / pickup_a) if inverse else value, 0.04)

    typed = "".join(
        f"    {name}: {{pickup: {pickup} A, "
        + (f"curve: SI, tms: {value}}}\n" if inverse else f"delay: {value} s}}\n")
        for name, (pickup, value, inverse) in stages.items()
    )
    study = STUDY.partition("  Incomer:")[0] + "  R:\n    element: L1\n    at: 0 km\n" + typed
    for step in steps_of(study).values():
        fed = [name for name in stages if step.stage.startswith("Io") or not name.startswith("Io")]
        started = [
            name for name in fed if name not in switched_off(step) and step.primary_a > stages[name][0]
        ]
        times_s = {name: time_s(name, step.primary_a) for name in started}
        if step.expects != "time":
            assert started == ([step.stage] if step.expects == "trip" else [])
            continue
        assert min(times_s.values()) == pytest.approx(step.time_s)
        if times_s.pop(step.stage, None):  # were this stage dead, the step would fail
            assert all(other_s > step.window_s[1] for other_s in times_s.values())

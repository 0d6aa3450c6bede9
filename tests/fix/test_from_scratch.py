import re

import pytest

from tests.support.fix_cases import disturbed, errors_of, ring, sound_substation, with_changes
from tests.support.fix_checks import plan_of, reasons
from tests.support.studies import FIXTURES, feeder


def fixture(name):
    return (FIXTURES / f"{name}.yaml").read_text(encoding="utf-8")


def from_scratch(text):
    return plan_of(text, from_scratch=True)


def by_name(entries):
    return {" ".join(setting.path[1:]): entry for setting, entry in entries.items()}


def stage_values(plan, device, name):
    stage = plan.after.study.devices[device].stage(name)
    return stage.pickup_a, stage.tms


def test_sengkaling_as_putra_prints_it():
    plan = from_scratch(fixture("gi_sengkaling"))
    exact = {name: entry.exact for name, entry in by_name(plan.derivation.derived).items()}
    assert (exact["Junrejo I> pickup"], exact["Incomer I> pickup"]) == pytest.approx(
        (106.05, 909.33), abs=0.005
    )
    assert (exact["Junrejo I> tms"], exact["Incomer I> tms"]) == pytest.approx((0.1826, 0.1978), abs=0.00005)
    assert exact["Junrejo I>> pickup"] == pytest.approx(2.4 * 866.03, abs=0.05)
    assert stage_values(plan, "Junrejo", "I>") == (107, 0.19)
    assert stage_values(plan, "Incomer", "I>") == (1000, 0.2)  # the MCGG's step is 100 A on this CT


def test_the_blocked_high_set_of_the_proposed_scheme_waits_80_ms():
    derived = by_name(from_scratch(fixture("gi_sengkaling_proposed")).derivation.derived)
    assert derived["Incomer I>> pickup"].exact == pytest.approx(4 * 866.03, abs=0.05)
    assert derived["Incomer I>> delay"].value == 0.08


def test_kapal_as_laksana_prints_it():
    spoilt = re.sub(
        r"pickup: [\d.]+ A, curve: SI, tms: [\d.]+", "pickup: 700 A, curve: SI, tms: 0.9", fixture("gi_kapal")
    )
    plan = from_scratch(spoilt)
    assert stage_values(plan, "R1", "I>") == (1500, 0.24)
    assert stage_values(plan, "R1", "Io>") == (250, 0.42)


def test_it_says_what_it_could_not_derive():
    plan = from_scratch(fixture("gi_majenang"))
    underived = by_name(plan.derivation.underived)
    assert underived["PMT I> pickup"].text() == "the study gives no `load`."
    assert all(reason.text("id") for reason in underived.values())
    assert stage_values(plan, "PMT", "I>")[0] == 480
    assert not plan.has_errors and all(map(reasons, plan.steps))


def test_a_locked_device_is_graded_over_and_left_alone():
    text = feeder("""
        A: {element: L, at: 0 km, load: 300 A, I>: {pickup: 1 A, delay: 9 s}}
        B: {element: L, at: 5 km, load: 100 A, locked: true, I>: {pickup: 200 A, delay: 0.25 s}}
    """)
    assert {change.new_text for change in from_scratch(text).changes} == {"315 A", "0.65 s"}


def test_the_industrial_method_sizes_fuses_at_one_and_three_quarter_full_load():
    plan = from_scratch(fixture("indocement"))
    fuse = by_name(plan.derivation.derived)["Fuse S3 rating"]
    assert (fuse.exact, fuse.value) == pytest.approx((1.75 * 1025 / 33 / 3**0.5, 40))
    assert all(map(reasons, plan.steps))


@pytest.mark.parametrize("seed", [3, 4, 7, 8])
def test_the_result_does_not_depend_on_the_values_that_it_replaces(seed):
    sound = sound_substation(seed, 1)
    for relay in sound.relays.values():  # the method has no rule for some high-sets
        relay.stages = {name: stage for name, stage in relay.stages.items() if not name.endswith(">>")}
    stations = [sound, disturbed(sound, seed, count=99)]
    first, second = (with_changes(each, from_scratch(each.text()).changes) for each in stations)
    assert first == second
    assert errors_of(first) == set()


def test_nor_does_it_in_a_ring():
    one = ring(1)
    other = re.sub(r"pickup: 240 A, curve: SI, tms: [\d.]+", "pickup: 900 A, curve: SI, tms: 0.77", one)
    plan = from_scratch(one)
    assert plan.new_data == from_scratch(other).new_data and not plan.has_errors

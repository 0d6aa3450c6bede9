import pytest
from pytest import approx

from tests.support.studies import after_cure, feeder, result_of, results_of, verdict, wording
from tests.support.substations import double_circuit, in_parallel, substation, unsourced

RULE = "pickup-order"


def pair(upper, lower=400):
    return feeder(f"""
        Head: {{element: L, at: 0 km, I>: {{pickup: {upper} A, delay: 1 s}}}}
        Next: {{element: L, at: 10 km, I>: {{pickup: {lower} A, delay: 0.3 s}}}}
    """)


@pytest.mark.parametrize(("upper", "expected"), [(500, "pass"), (400, "pass"), (399, "warning")])
def test_the_backup_must_not_pick_up_below_its_primary(upper, expected):
    result = result_of(pair(upper), RULE, device="Next", backup="Head", protection="phase")
    assert (verdict(result), result.value) == (expected, approx(upper / 400))
    assert f"{upper} A" in wording(result)


def test_the_cure_raises_the_backup():
    assert after_cure(pair(300), RULE).value == approx(1)


def test_pickups_are_referred_through_a_transformer_and_earth_stages_are_not():
    result = result_of(
        substation("""
        HV: {element: T, at: HV, I>: {pickup: 120 A, delay: 1 s}, Io>: {pickup: 1 A, delay: 1 s}}
        LV: {element: T, at: Bus, I>: {pickup: 1000 A, delay: 0.5 s}, Io>: {pickup: 90 A, delay: 1 s}}
    """),
        RULE,
    )
    assert (verdict(result), result.value) == ("warning", approx(120 * 7.5 / 1000))
    assert "Its own setting is 120 A" in wording(result)


PARALLEL = in_parallel("""
    One: {element: T, at: Bus, I>: {pickup: 300 A, delay: 1 s}}
    Two: {element: U, at: Bus, I>: {pickup: 300 A, delay: 1 s}}
    F: {element: L, at: Bus, I>: {pickup: 400 A, delay: 0.3 s}}
""")


def test_parallel_backups_share_the_current_until_a_scenario_takes_one_out():
    shared = result_of(PARALLEL, RULE, device="F", backup="One")
    assert (verdict(shared), shared.value) == ("pass", approx(600 / 400))
    alone = result_of(PARALLEL + "scenarios: {Outage: {open: [U]}}", RULE, device="F", backup="One")
    assert (verdict(alone), alone.value) == ("warning", approx(300 / 400))


def test_devices_that_face_each_other_on_a_ring_are_not_compared():
    results = results_of(
        double_circuit("""
        A1: {element: A, at: Bus, I>: {pickup: 600 A, delay: 0.5 s}}
        B1: {element: B, at: Bus, I>: {pickup: 600 A, delay: 0.5 s}}
        A2: {element: A, at: Far, I>: {pickup: 100 A, delay: 0.1 s, direction: forward}}
        B2: {element: B, at: Far, I>: {pickup: 100 A, delay: 0.1 s, direction: forward}}
    """),
        RULE,
    )
    assert {(r.device, r.backup, verdict(r)) for r in results} == {("A2", "B1", "pass"), ("B2", "A1", "pass")}


def test_a_fuse_counts_by_its_rating():
    source = feeder("""
        Head: {element: L, at: 0 km, I>: {pickup: 80 A, delay: 1 s}}
        Link: {type: fuse, element: L, at: 10 km, rating: 100 A}
    """)
    assert (verdict(result_of(source, RULE)), result_of(source, RULE).value) == ("warning", approx(0.8))


def test_without_currents_only_parallel_backups_are_unchecked():
    assert verdict(result_of(unsourced(pair(300)), RULE)) == "warning"
    assert result_of(unsourced(PARALLEL), RULE, device="F", backup="One").missing == (("sources",),)

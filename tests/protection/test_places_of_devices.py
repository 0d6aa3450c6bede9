"""A device's role depends on where it stands and looks, not on how the study spells that."""

import pytest
from pytest import approx

from tests.support.studies import audit_of, result_of, verdict
from tests.support.substations import LINE, RATED_A, double_circuit, substation, transformer

SPELLINGS = [("Far", "forward", "reverse"), ("100 %", "reverse", "forward")]


def circuits(at, first, second):
    """`first` and `second` are the directions at the receiving ends, if any."""
    first, second = (f", direction: {way}" if way else "" for way in (first, second))
    return double_circuit(f"""
        A1: {{element: A, at: Bus, I>: {{pickup: 300 A, delay: 0.6 s}}}}
        B1: {{element: B, at: Bus, I>: {{pickup: 300 A, delay: 0.6 s}}}}
        A2: {{element: A, at: {at}, I>: {{pickup: 200 A, delay: 0.1 s{first}}}}}
        B2: {{element: B, at: {at}, I>: {{pickup: 200 A, delay: 0.1 s{second}}}}}
    """)


@pytest.mark.parametrize(("at", "inward", "outward"), SPELLINGS)
def test_the_sending_end_answers_for_the_remote_bus(at, inward, outward):
    spur = circuits(at, inward, inward).replace(
        "lines:", f"lines:\n  S: {{from: Far, length: 10 km, {LINE}}}"
    )
    # Half of 20 kV ÷ (2 × (2 + 2 + 4 ohm)).
    assert result_of(spur, "pickup-sensitivity", device="A1").value == approx(300 / 625)


@pytest.mark.parametrize("at", ["Far", "100 %"])
def test_receiving_ends_need_a_direction(at):
    result = result_of(circuits(at, None, None), "direction-needed", device="A2")
    assert (verdict(result), result.value) == ("error", approx(0))


@pytest.mark.parametrize(("at", "inward", "outward"), SPELLINGS)
def test_a_receiving_end_that_looks_out_of_its_line_is_an_error(at, inward, outward):
    source = circuits(at, outward, inward)
    assert verdict(result_of(source, "pickup-sensitivity", device="A2")) == "error"
    margin = result_of(source, "grading-margin", device="A2", backup="B1")
    assert (verdict(margin), margin.value) == ("error", None)
    assert verdict(result_of(source, "pickup-sensitivity", device="B2")) == "pass"


def test_a_second_relay_at_that_end_may_look_the_other_way():
    outward = "  Out: {element: A, at: Far, I>: {pickup: 300 A, delay: 0.3 s, direction: reverse}}\n"
    source = circuits("Far", "forward", "forward") + outward
    assert verdict(result_of(source, "pickup-sensitivity", device="Out")) == "pass"


def test_a_feeder_written_against_the_flow_is_still_a_feeder():
    source = substation(
        "F: {element: L, at: 100 %, I>>: {pickup: 3000 A, delay: instant}}",
        lines=[f"L: {{from: Far, to: Bus, length: 20 km, {LINE}}}"],
        buses=["Far"],
    )
    result = result_of(source, "highset-limit")
    assert (verdict(result), result.value) == ("warning", approx(3000 / RATED_A))


def test_a_recloser_in_a_loop_is_graded_both_ways():
    source = double_circuit("""
        A1: {element: A, at: Bus, I>: {pickup: 300 A, delay: 0.9 s}}
        B1: {element: B, at: Bus, I>: {pickup: 300 A, delay: 0.4 s}}
        R: {element: A, at: 9 km, I>: {pickup: 10 A, delay: 0.3 s}}
    """)
    margins = {r.backup: r.value for r in audit_of(source, "grading-margin").results if r.device == "R"}
    assert margins == approx({"A1": 0.6, "B1": 0.1})


def test_a_relay_that_is_sensitive_enough_only_once_its_twin_opens_passes():
    # For a two-phase fault at Far each line carries 1250 A, and one alone 20 kV ÷ (2 × 6 ohm).
    source = circuits("Far", "forward", "forward").replace("300 A", "1300 A", 1)
    result = result_of(source, "pickup-sensitivity", device="A1")
    assert (verdict(result), result.value) == ("pass", approx(1300 / (20_000 / 12)))


@pytest.mark.parametrize("ends", ["from: Bus, to: Far", "from: Far, to: Bus"])
def test_an_incomer_with_an_unlisted_twin_answers_for_a_spur_written_either_way(ends):
    source = substation(
        "In: {element: T, at: Bus, I>: {pickup: 400 A, delay: 0.5 s}}",
        transformers=[transformer(name, impedance="28.5 %") for name in "TU"],
        lines=[f"L: {{{ends}, length: 20 km, {LINE}}}"],
        buses=["Far"],
    )
    # Half of 20 kV ÷ (2 × 10 ohm).
    assert result_of(source, "pickup-sensitivity").value == approx(400 / 500)

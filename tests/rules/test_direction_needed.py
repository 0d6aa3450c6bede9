import pytest
from pytest import approx

from tests.support.studies import after_cure, result_of, results_of, verdict, wording
from tests.support.substations import LINE, double_circuit, substation

RULE = "direction-needed"


def circuits(delay=0.1, more=""):
    """A fault on B near Far is also fed along A, backwards through A2."""
    return double_circuit(f"""
        A1: {{element: A, at: Bus, I>: {{pickup: 300 A, delay: 1 s}}}}
        B1: {{element: B, at: Bus, I>: {{pickup: 300 A, delay: 1 s}}}}
        A2: {{element: A, at: Far, I>: {{pickup: 300 A, delay: {delay} s{more}}}}}
        B2: {{element: B, at: Far, I>: {{pickup: 300 A, delay: 0.1 s, direction: forward}}}}
    """)


@pytest.mark.parametrize(
    ("delay", "expected"), [(0.1, "error"), (0.29, "error"), (0.3, "pass"), (0.6, "pass")]
)
def test_the_far_end_of_a_double_circuit(delay, expected):
    result = result_of(circuits(delay), RULE, device="A2")
    assert (verdict(result), result.value) == (expected, approx(delay - 0.1))
    assert result.fault.element == "B"
    assert "B2" in wording(result)


def test_a_direction_ends_it():
    assert results_of(circuits(more=", direction: forward"), RULE, device="A2") == []


def test_the_cure_delays_the_stage():
    assert after_cure(circuits(), RULE, device="A2").value == approx(0.2)


@pytest.mark.parametrize(("pickup_a", "expected"), [(500, "error"), (600, "pass")])
def test_a_generator_feeds_a_bus_fault_through_its_feeder(pickup_a, expected):
    """16 ohm of generator and 4 ohm of line give 577 A."""
    source = substation(
        f"""
        F: {{element: L, at: Bus, I>: {{pickup: {pickup_a} A, delay: 0.3 s}}}}
        G: {{element: M, at: Bus, I>: {{pickup: 300 A, delay: 0.3 s}}}}
        """,
        lines=[
            f"L: {{from: Bus, to: Far, length: 10 km, {LINE}}}",
            f"M: {{from: Bus, length: 9 km, {LINE}}}",
        ],
        buses=["Far"],
        top="generators: {DG: {bus: Far, rating: 5 MVA, xd: 20 %, neutral: isolated}}",
    )
    result = result_of(source, RULE, device="F")
    assert verdict(result) == expected
    assert "behind it" in wording(result)


def test_a_radial_feeder_gives_no_result():
    assert results_of(substation("F: {element: L, at: Bus, I>: {pickup: 300 A, delay: 0.3 s}}"), RULE) == []


def test_missing_impedances_are_unchecked():
    result = result_of(circuits().replace(", " + LINE, ""), RULE, device="A2")
    assert verdict(result) == "unchecked"
    assert ("lines", "A") in {path[:2] for path in result.missing}


def test_a_stage_that_is_later_but_too_close_is_not_said_to_be_first():
    assert "only 0.150 s after B2" in wording(result_of(circuits(0.25), RULE, device="A2"))

import pytest
from pytest import approx

from tests.support.studies import feeder, result_of, results_of, verdict, wording
from tests.support.substations import double_circuit, unsourced

RULE = "stated-fault-mismatch"


def stating(*statements):
    return feeder("R: {element: L, at: 0 km}", top=f"stated_faults: [{', '.join(statements)}]")


@pytest.mark.parametrize(
    ("stated_a", "expected"),
    [(5000, "pass"), (5250, "pass"), (5251, "warning"), (4750, "pass"), (4749, "warning")],
)
def test_five_per_cent_either_way(stated_a, expected):
    result = result_of(stating(f"{{bus: Bus, 2ph: {stated_a} A}}"), RULE)
    assert (verdict(result), result.value) == (expected, approx(abs(stated_a - 5000) / 50, abs=1e-6))
    assert result.path == ("stated_faults", 0, "2ph")
    assert "recomputed 5000 A" in wording(result)


@pytest.mark.parametrize(
    ("case", "expected"), [("", "pass"), (", case: min", "pass"), (", case: max", "warning")]
)
def test_a_statement_with_no_case_may_match_either(case, expected):
    source = stating(f"{{bus: Bus, 2ph: 2500 A{case}}}").replace(
        "200 MVA", "200 MVA, min_fault_level: 100 MVA"
    )
    assert verdict(result_of(source, RULE)) == expected


def test_a_devices_own_share():
    """At Far the two lines in parallel add 2 ohm, and each carries half."""
    source = (
        double_circuit("R: {element: A, at: Bus}") + "stated_faults: [{bus: Far, seen_by: R, 2ph: 1250 A}]"
    )
    result = result_of(source, RULE, device="R")
    assert result.value == approx(0, abs=1e-6)
    assert "through R" in wording(result)


def test_a_lost_root_three_is_named():
    assert "√3" in wording(result_of(stating("{bus: Bus, 2ph: 2887 A}"), RULE))


def test_repeated_statements_have_their_own_keys():
    results = results_of(stating(*["{element: L, at: 5 km, 2ph: 2500 A, 3ph: 2887 A}"] * 2), RULE)
    assert len({result.key for result in results}) == 4


def test_what_cannot_be_recomputed():
    source = stating("{element: L, at: 5 km, 1ph: 2000 A}")
    assert results_of(unsourced(source), RULE) == []
    (missing,) = result_of(source.replace(", z0: j1.6 ohm/km", ""), RULE).missing
    assert (missing[1], missing[-1]) == ("L", "z0")

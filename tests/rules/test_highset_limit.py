import pytest
from pytest import approx

from tests.support.studies import after_cure, feeder, result_of, results_of, verdict, wording
from tests.support.substations import RATED_A, in_parallel, substation, transformer, unsourced

RULE = "highset-limit"


def relay(pickup_a, place="element: L, at: 0 km"):
    return f"R: {{{place}, I>>: {{pickup: {pickup_a:.7f} A, delay: instant}}}}"


@pytest.mark.parametrize(("multiple", "expected"), [(2.3, "pass"), (2.4, "pass"), (2.401, "warning")])
def test_a_feeder_of_a_30_mva_transformer(multiple, expected):
    result = result_of(substation(relay(multiple * RATED_A)), RULE)
    assert (verdict(result), result.value, result.limit) == (expected, approx(multiple), approx(2.4))
    assert "2078 A" in wording(result)


def test_the_cure():
    result = after_cure(substation(relay(3000)), RULE)
    assert (verdict(result), result.value) == ("pass", approx(2.4))


@pytest.mark.parametrize(
    ("size", "limit", "said"), [(40, 2.3, "interpolated"), (5, 3.2, "outside"), (100, 2.0, "outside")]
)
def test_sizes_that_are_not_in_the_table(size, limit, said):
    result = result_of(substation(relay(1000), transformers=[transformer(rating=f"{size} MVA")]), RULE)
    assert result.limit == approx(limit)
    assert said in wording(result)


def test_an_incomer_is_held_to_its_own_transformer():
    result = result_of(in_parallel(relay(3500.93, "element: T, at: Bus")), RULE)
    assert (verdict(result), result.value, result.limit) == ("warning", approx(3500.93 / RATED_A), 4)


def test_transformers_add_up_across_a_coupler_until_it_opens():
    def study(top=""):
        return substation(
            relay(3000),
            transformers=[transformer(), transformer("U", lv="Other")],
            buses=["Other"],
            top="couplers: {Tie: {from: Bus, to: Other}}\n" + top,
        )

    assert result_of(study(), RULE).value == approx(3000 / (2 * RATED_A))
    assert result_of(study("scenarios: {Apart: {open: [Tie]}}"), RULE).value == approx(3000 / RATED_A)


def test_it_needs_a_transformer_and_a_feeder_but_no_fault_level():
    assert results_of(feeder(relay(9000)), RULE) == []
    assert results_of(substation(relay(9000, "element: L, at: 5 km")), RULE) == []
    assert verdict(result_of(unsourced(substation(relay(9000))), RULE)) == "warning"

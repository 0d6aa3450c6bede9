import pytest
from pytest import approx

from tests.support.studies import feeder, result_of, results_of, study_of, verdict, with_values, wording

RULE = "setting-range"


def relay(model, stages, ct="ct: {ratio: 2000/5}, "):
    return feeder(f"R: {{element: L, at: 0 km, model: {model}, {ct}{stages}}}")


def inverse(pickup="0.5 In", timing="curve: SI, tms: 0.2"):
    return f"I>: {{pickup: {pickup}, {timing}}}"


@pytest.mark.parametrize(
    ("pickup", "nearest_a", "said"),
    [
        ("0.05 In", [], "can take"),
        ("2.4 In", [], "can take"),
        ("700 A", [], "can take"),
        ("0.04 In", [100], "no lower than 0.05 In"),
        ("2.45 In", [4800], "no higher than 2.4 In"),
        ("909.33 A", [900, 1000], "steps of 0.05 In (100 A)"),
    ],
)
def test_range_and_step(pickup, nearest_a, said):
    study = study_of(relay("MCGG 82", inverse(pickup)))
    result = result_of(study, RULE, detail="I> pickup")
    assert verdict(result) == ("error" if nearest_a else "pass")
    assert said in wording(result)
    bounds = [bound for (bound,) in (result.cures("note") if result.cures else ())]
    assert [bound.value for bound in bounds] == approx(nearest_a)
    for bound in bounds:
        assert (
            verdict(result_of(with_values(study, [(bound.setting, bound.value)]), RULE, detail="I> pickup"))
            == "pass"
        )


def test_a_curve_that_the_model_lacks():
    result = result_of(relay("MCGG 82", inverse(timing="curve: U1, tms: 1")), RULE, detail="I> curve")
    assert verdict(result) == "error"
    assert "It has SI, VI, EI, LTI, DT." in wording(result)


@pytest.mark.parametrize(("timing", "expected"), [("curve: SI, tms: 1", "error"), ("delay: 1 s", "pass")])
def test_a_range_that_depends_on_the_curve(timing, expected):
    assert (
        verdict(result_of(relay("SPAJ 140C", inverse("3 In", timing)), RULE, detail="I> pickup")) == expected
    )


def test_a_delay_and_instant():
    short = result_of(relay("SPAJ 140C", "I>>: {pickup: 4 In, delay: 30 ms}"), RULE, detail="I>> delay")
    assert "no lower than 0.04 s" in wording(short)
    assert (
        results_of(relay("SPAJ 140C", "I>>: {pickup: 4 In, delay: instant}"), RULE, detail="I>> delay") == []
    )


@pytest.mark.parametrize(
    ("timing", "expected"),
    [("t10: 0.8 s", "pass"), ("t10: 0.805 s", "error"), ("tms: 0.27", "pass"), ("tms: 0.03", "error")],
)
def test_sepams_t(timing, expected):
    result = result_of(relay("Sepam 20", inverse(timing=f"curve: SI, {timing}")), RULE, detail="I> tms")
    assert verdict(result) == expected
    assert "T = " in wording(result)


def test_a_highset_as_a_multiple_of_the_first_stage():
    source = relay("ADVC", inverse("100 A") + ", I>>: {pickup: 3100 A, delay: instant}")
    result = result_of(source, RULE, detail="I>> pickup")
    assert (verdict(result), result.limit) == ("error", 3000)
    assert "31 × the first stage" in wording(result)


def test_secondary_amperes_hold_only_on_their_own_input():
    assert "0.25 A sec" in wording(
        result_of(relay("SEL-751", inverse("0.2 A sec")), RULE, detail="I> pickup")
    )
    assert (
        results_of(relay("SEL-751", inverse("0.2 A sec"), "ct: {ratio: 400/1}, "), RULE, detail="I> pickup")
        == []
    )


def test_what_is_not_known():
    assert "is not in the catalogue" in wording(
        result_of(relay("MiCOM P127", inverse()), RULE, status="unchecked")
    )
    assert "has no range" in wording(
        result_of(relay("SEL-751", inverse(timing="delay: 1 s")), RULE, status="unchecked")
    )
    no_ct = result_of(relay("MCGG 82", inverse("500 A"), ""), RULE, detail="I> pickup")
    assert no_ct.missing == (("devices", "R", "ct"),)
    assert results_of(feeder("R: {element: L, at: 0 km, I>: {pickup: 300 A, delay: 1 s}}"), RULE) == []

from tests.support.studies import FIXTURES, results_of, wording


def test_the_papers_zero_sequence_impedance_is_caught():
    (result,) = results_of(FIXTURES / "gi_majenang.yaml", "conductor-data", status="fail")
    assert (result.element, result.detail, result.severity) == ("MJN 08", "z0", "warning")
    assert "That is the z0 of AAAC 150." in wording(result)

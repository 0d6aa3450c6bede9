"""What a relay on the supply side of a transformer answers for."""

import pytest

from tests.support.studies import audit_of, matching, verdict


def audit(vector_group, neutral, earth_delay_s=1.5):
    return audit_of(f"""
        settingsaudit: 1
        buses: {{HV: {{voltage: 150 kV}}, MV: {{voltage: 20 kV}}}}
        sources: {{Grid: {{bus: HV, fault_level: 3000 MVA}}}}
        transformers:
          T: {{hv: HV, lv: MV, rating: 30 MVA, impedance: 12.5 %,
              vector_group: {vector_group}, neutral: {neutral}}}
        devices:
          High: {{element: T, at: HV, I>: {{pickup: 150 A, delay: 1.2 s}},
                 Io>: {{pickup: 50 A, delay: {earth_delay_s} s}}}}
          Incomer: {{element: T, at: MV, I>: {{pickup: 1000 A, delay: 0.7 s}},
                    Io>: {{pickup: 5 A, delay: 0.7 s}}}}
    """)


@pytest.mark.parametrize("vector_group", ["Dyn11", "YNyn0+d", "YNyn0"])
def test_its_earth_stage_is_not_asked_to_see_faults_on_the_other_side(vector_group):
    found = audit(vector_group, "500 ohm")
    assert [verdict(r) for r in matching(found, "pickup-sensitivity", device="High")] == ["pass", "pass"]
    assert matching(found, "backup-sensitivity", protection="earth") == []


def test_a_two_phase_fault_behind_a_delta_gives_it_the_three_phase_current():
    (result,) = matching(audit("Dyn11", "500 ohm"), "backup-sensitivity")
    assert result.value == pytest.approx(150 / (150_000 / 3**0.5 / (7.5 + 93.75)))


def test_an_earth_stage_that_does_see_through_must_grade():
    (result,) = matching(audit("YNyn0", "solid", 0.8), "grading-margin", protection="earth")
    assert (verdict(result), result.value) == ("error", pytest.approx(0.1))

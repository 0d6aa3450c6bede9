from settingsaudit.checks.performance import performance_index
from tests.support.studies import audit_of, feeder

CT = "ct: {ratio: 600/5, class: 5P20}"


def index(up, down, ct=CT):
    text = feeder(f"""
        Up: {{element: L, at: 0 km, {ct}, I>: {{{up}}}}}
        Down: {{element: L, at: 50 %, {ct}, I>: {{{down}}}}}
    """)
    return performance_index(audit_of(text, "grading-margin"))


def test_a_well_set_feeder_scores_in_full():
    found = index("pickup: 400 A, delay: 0.6 s", "pickup: 300 A, delay: 0.2 s")
    assert list(found.feeders) == ["L"]
    assert (found.study.faults, found.study.share) == (404, 1)


def test_every_fault_from_the_recloser_on_is_unselective_without_a_margin():
    found = index("pickup: 400 A, delay: 0.3 s", "pickup: 300 A, delay: 0.2 s").study
    assert found.failures == {"not_cleared": 0, "not_selective": 51 * 4, "ct_saturated": 0}


def test_faults_that_the_device_misses_are_not_cleared():
    # A one-phase fault draws less than 700 A beyond 18.12 km, which leaves 91 % to 100 %.
    found = index("pickup: 800 A, delay: 0.6 s", "pickup: 700 A, delay: 0.2 s").study
    assert found.failures == {"not_cleared": 10, "not_selective": 0, "ct_saturated": 0}


def test_without_a_ct_class_there_is_only_an_upper_bound():
    found = index("pickup: 400 A, delay: 0.3 s", "pickup: 300 A, delay: 0.2 s", "ct: {ratio: 600/5}").study
    assert (found.share, found.share_at_most) == (None, 200 / 404)

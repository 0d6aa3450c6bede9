"""An invented substation on which the whole library has nothing to say."""

import pytest

from settingsaudit.checks.performance import performance_index
from tests.support.studies import FIXTURES, audit_of, wording

PATH = FIXTURES / "well_set.yaml"


@pytest.fixture(scope="module")
def audit():
    return audit_of(PATH)


def test_nothing_fails_and_nothing_is_unchecked(audit):
    assert [wording(result) for result in audit.results if result.status != "pass"] == []


def test_every_rule_that_can_apply_has_judged_it(audit):
    """A further rule need not be listed: it may be about something that this substation lacks."""
    applicable = """
        backup-sensitivity blocking-scheme breaker-rating conductor-data conductor-withstand ct-accuracy-limit
        grading-margin highset-limit incomer-time inrush-time instantaneous-overreach instantaneous-reach
        operating-time pickup-above-rating pickup-below-load pickup-order pickup-sensitivity pickup-unit
        setting-range sympathetic-trip transformer-withstand unprotected
    """
    no_such_thing = {"motor-start", "fuse-rating", "transformer-inrush", "breaker-failure"}
    no_such_thing |= {"highset-ratio", "direction-needed", "stated-fault-mismatch", "stale-waiver"}
    judged = {result.rule for result in audit.results}
    assert judged >= set(applicable.split())
    assert judged.isdisjoint(no_such_thing)


def test_every_fault_is_cleared_properly(audit):
    assert performance_index(audit).study.share == 1


def test_it_holds_only_with_the_reclosers_block():
    source = PATH.read_text(encoding="utf-8").replace(", blocked_by: [Hill recloser]", "")
    errors = {result.rule for result in audit_of(source).results if result.severity == "error"}
    assert errors == {"grading-margin", "instantaneous-overreach"}

"""Every core rule on random feeders, against a sweep that shares no code with the product."""

from math import inf, isfinite

import pytest

from tests.support import brute_force
from tests.support.random_feeders import random_substation
from tests.support.studies import audit_of, verdict

# 1 ms and 10 m; ratios come from the same extreme faults, so they agree far more closely.
TOLERANCES = {
    "pickup-below-load": 1e-9,
    "pickup-sensitivity": 1e-6,
    "backup-sensitivity": 1e-6,
    "grading-margin": 1e-3,
    "operating-time": 1e-3,
    "ct-accuracy-limit": 1e-6,
    "instantaneous-overreach": 1e-6,
    "instantaneous-reach": 0.01,
}


def compare(seed):
    station = random_substation(seed)
    expected = brute_force.audit(station)
    results = audit_of(station.text(), *TOLERANCES).results
    found = {(r.rule, r.device, r.backup, r.protection): r for r in results}
    assert found.keys() == expected.keys()
    for key, (value, expected_verdict) in expected.items():
        assert verdict(found[key]) == expected_verdict, key
        wanted = pytest.approx(value, abs=TOLERANCES[key[0]]) if isfinite(value) else None
        assert found[key].value == wanted, key


@pytest.mark.parametrize("seed", range(40))
def test_values_and_verdicts_agree(seed):
    compare(seed)


def test_the_random_feeders_make_each_rule_both_pass_and_fail():
    results = [
        item for seed in range(40) for item in brute_force.audit(random_substation(seed), 0.1, 11).items()
    ]
    assert any(key[0] == "grading-margin" and value == -inf for key, (value, _) in results)
    verdicts = {(key[0], found == "pass") for key, (_, found) in results}
    assert verdicts == {(rule, passed) for rule in TOLERANCES for passed in (True, False)}

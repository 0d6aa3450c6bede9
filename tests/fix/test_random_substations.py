"""Judged by the brute-force sweep and the exhaustive search, which share no code with the planner."""

from itertools import count

import numpy as np
import pytest

from settingsaudit.checks.audit import device_rules, rule_results
from settingsaudit.fix.planner import plan_fix
from tests.support.fix_cases import MODELS, disturbed, errors_of, sound_substation, with_changes
from tests.support.fix_checks import assert_sound, errors_only, plan_of
from tests.support.fix_exhaustive import RULES, fewest_changes, small_substation
from tests.support.studies import FIXTURES, audit_of


def spoilt_substation(number):
    """One that has errors, and that had none before its settings were disturbed."""
    sound = ((seed, sound_substation(seed, feeders=1 + (number % 5 == 0))) for seed in count(100 * number))
    return next(filter(errors_of, (disturbed(station, seed) for seed, station in sound if station)))


@pytest.mark.parametrize("number", range(200))
def test_no_curable_error_is_left_and_a_second_fix_changes_nothing(number):
    station = spoilt_substation(number)
    plan = plan_of(station.text())
    assert errors_of(with_changes(station, plan.changes)) == set()
    assert not plan.has_errors
    assert_sound(plan)
    for change in plan.changes:
        relay, setting = station.relays[change.setting.device], change.setting
        step_of, least_tms, most_tms = next(
            MODELS[name] for name in reversed(MODELS) if (name or "") in relay.extra
        )
        if setting.field == "pickup" and "MCGG" in relay.extra and setting.stage in ("I>", "Io>"):
            assert change.new % step_of(relay.ct_a) == 0
        if setting.field == "tms" and "model" in relay.extra:
            assert least_tms - 0.005 <= change.new <= most_tms


def test_an_exhaustive_search_seldom_finds_fewer_changes():
    excess = []
    for station in map(small_substation, range(30)):
        fewest, plan = fewest_changes(station), plan_fix(errors_only(audit_of(station.text(), *RULES)))
        assert plan.has_errors == (fewest == np.inf)
        excess += [len(plan.changes) - fewest] if 0 < fewest < np.inf else []
    assert len(excess) >= 20 and set(excess) <= {0, 1} and sum(excess) <= 1


@pytest.mark.parametrize("name", ["indocement", "gi_sengkaling_proposed", "gi_kapal"])
def test_each_result_is_filed_under_the_device_whose_check_gave_it(name):
    """The planner finds a result again by its device and its rule."""
    audit = audit_of(FIXTURES / f"{name}.yaml")
    rules = device_rules(audit.profile)
    filed = [
        (result.device, result.key) for result in audit.results if result.rule in rules and result.device
    ]
    given = [
        (device, result.key)
        for device in audit.study.devices
        for rule in rules
        for result in rule_results(audit.system, audit.profile, rule, device)
    ]
    assert filed == given

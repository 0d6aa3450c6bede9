"""Gives each finding the new values that cure it."""

from dataclasses import replace
from math import ceil, floor

from settingsaudit.checks.audit import Audit, device_results
from settingsaudit.checks.results import Change, Result
from settingsaudit.fix.settings import change_of, with_values
from settingsaudit.text.numbers import tidy

_STEPS = {"pickup": 1.0, "tms": 0.01, "delay": 0.01}
_LOWEST = {"pickup": 1.0, "tms": 0.05, "delay": 0.0}


def with_suggestions(audit: Audit) -> Audit:
    return replace(audit, results=tuple(replace(r, changes=_changes(audit, r)) for r in audit.results))


def _changes(audit: Audit, result: Result) -> tuple[Change, ...]:
    devices = audit.study.devices
    for cure in result.cures("note") if result.cures and result.status == "fail" else ():
        if any(b.setting.field not in _STEPS or devices[b.setting.device].locked for b in cure):
            continue
        values = {
            b.setting: tidy((ceil if b.side == "at_least" else floor)(b.value / step) * step)
            for b in cure
            for step in [_STEPS[b.setting.field]]
        }
        if any(value < _LOWEST[setting.field] for setting, value in values.items()):
            continue
        system = audit.system.with_settings(with_values(devices, values).values())
        again = device_results(system, audit.profile, [result.device] if result.device else [])
        if not any(other.key == result.key and other.status == "fail" for other in again):
            return tuple(change_of(devices[s.device], s, value) for s, value in values.items())
    return ()

"""Runs a profile's rules on a study."""

from collections.abc import Callable, Iterable
from dataclasses import field, replace
from datetime import date
from functools import cache
from importlib import import_module

from settingsaudit.checks.context import Context
from settingsaudit.checks.library import describe_rule
from settingsaudit.checks.profile import Profile
from settingsaudit.checks.results import Result
from settingsaudit.checks.waivers import apply_waivers
from settingsaudit.protection.system import System
from settingsaudit.study.model import Study
from settingsaudit.text.records import record


@record
class Audit:
    system: System = field(repr=False)
    profile: Profile
    results: tuple[Result, ...]  # each device's in the file's order, then those about the study

    @property
    def study(self) -> Study:
        return self.system.study


def audit_study(study: Study, profile: Profile, today: date | None = None) -> Audit:
    """`today` decides which waivers have expired."""
    return audit_system(System(study), profile, today)


def audit_system(system: System, profile: Profile, today: date | None = None) -> Audit:
    results = _device_results(system, profile)
    for context, check in _checks(system, profile, "check_study"):
        results += (_with_profile_severity(result, profile) for result in check(context))
    return Audit(system, profile, tuple(apply_waivers(results, system.study, profile, today or date.today())))


def _device_results(system: System, profile: Profile) -> list[Result]:
    """The results that the devices' own checks give, before waivers."""
    devices = system.study.devices.values()
    # Doing one kind of work for all devices before the next keeps its code in the processor's cache.
    for device in devices:
        system.zone(device)
    found: list[list[Result]] = [[] for _ in devices]
    for context, check in _checks(system, profile, "check_device"):
        for own, device in zip(found, devices, strict=True):
            own += check(context, device)
    return [_with_profile_severity(result, profile) for own in found for result in own]


def device_rules(profile: Profile) -> list[str]:
    """The profile's rules whose results can change with a setting."""
    return [rule for rule in profile.rules if _function_of(rule, "check_device")]


def rule_results(system: System, profile: Profile, rule: str, name: str) -> list[Result]:
    """What one of the `device_rules` gives for one device, before waivers."""
    check = _function_of(rule, "check_device")
    results = (
        check(Context(system, profile, describe_rule(rule)), system.study.devices[name]) if check else ()
    )
    return [_with_profile_severity(result, profile) for result in results]


_Check = Callable[..., Iterable[Result]]


def _checks(system: System, profile: Profile, function: str) -> list[tuple[Context, _Check]]:
    found = ((rule, _function_of(rule, function)) for rule in profile.rules)
    return [(Context(system, profile, describe_rule(rule)), check) for rule, check in found if check]


@cache
def _function_of(rule: str, function: str) -> _Check | None:
    return getattr(import_module(f"settingsaudit.checks.rules.{rule.replace('-', '_')}"), function, None)


def _with_profile_severity(result: Result, profile: Profile) -> Result:
    severity, cures = profile.rules[result.rule].severity, result.cures
    if severity is None or result.status != "fail":
        return result
    # With one severity for every failure, only a full pass is an improvement.
    return replace(result, severity=severity, cures=(lambda _: cures("note")) if cures else None)

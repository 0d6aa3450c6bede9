"""Applies a study's waivers, and reports those that have expired or match nothing."""

from dataclasses import replace
from datetime import date
from difflib import get_close_matches

from settingsaudit.checks.library import rule_names
from settingsaudit.checks.profile import Profile
from settingsaudit.checks.results import Result
from settingsaudit.study.model import Study, Waiver
from settingsaudit.text.messages import Message, message

STALE_WAIVER = "stale-waiver"


class BaselineWaiver(Waiver):
    """Accepts a finding because the repository's baseline holds it, and not because the study says so."""


def covers(waiver: Waiver, result: Result) -> bool:
    """A waiver's `device` may be either device of a pair, since the finding's setting can lie in either."""
    return (
        waiver.rule.strip().casefold() == result.rule
        and (
            waiver.device in (None, result.device)
            or (waiver.backup is None and waiver.device == result.backup)
        )
        and waiver.backup in (None, result.backup)
        and waiver.element in (None, result.element, result.fault.element if result.fault else None)
        and waiver.protection in (None, result.protection)
    )


def in_force(waiver: Waiver, today: date) -> bool:
    return waiver.until is None or today <= waiver.until


def apply_waivers(results: list[Result], study: Study, profile: Profile, today: date) -> list[Result]:
    if not study.waivers:
        return results
    results = results + _stale(results, study, profile, today)
    return [_waived(result, study, today) if result.status != "pass" else result for result in results]


def _waived(result: Result, study: Study, today: date) -> Result:
    waivers = [waiver for waiver in study.waivers if covers(waiver, result)]
    if waiver := next((waiver for waiver in waivers if in_force(waiver, today)), None):
        return replace(result, status="waived", waiver=waiver)
    lapsed = tuple(message(f"{STALE_WAIVER}.lapsed", until=waiver.until) for waiver in waivers)
    return replace(result, remarks=result.remarks + lapsed) if lapsed else result


def _stale(results: list[Result], study: Study, profile: Profile, today: date) -> list[Result]:
    if STALE_WAIVER not in profile.rules:
        return []
    findings = [result for result in results if result.status != "pass"]
    stale = []
    for index, waiver in enumerate(study.waivers):
        if text := _why_stale(waiver, findings, profile, today):
            subject = (waiver.rule, waiver.backup, waiver.element, waiver.protection, waiver.reason)
            stale.append(
                Result(
                    rule=STALE_WAIVER,
                    status="fail",
                    severity=profile.rules[STALE_WAIVER].severity or "warning",
                    device=waiver.device,
                    detail=" ".join(filter(None, subject)),
                    message=text,
                    advice=message(f"{STALE_WAIVER}.advice"),
                    path=("waivers", index, "rule"),
                )
            )
    return stale


def _why_stale(waiver: Waiver, findings: list[Result], profile: Profile, today: date) -> Message | None:
    rule = waiver.rule.strip().casefold()
    if rule not in rule_names():
        nearest = get_close_matches(rule, rule_names(), n=1, cutoff=0)[0]
        return message(f"{STALE_WAIVER}.unknown_rule", rule=waiver.rule, nearest=nearest)
    if rule not in profile.rules:
        return None
    if not any(covers(waiver, finding) for finding in findings):
        return message(f"{STALE_WAIVER}.unused", rule=rule)
    return (
        None if in_force(waiver, today) else message(f"{STALE_WAIVER}.expired", rule=rule, until=waiver.until)
    )

"""Applies a study's waivers, and reports those that have expired or match nothing."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from datetime import date

from settingsaudit.checks.library import rule_names
from settingsaudit.checks.profile import Profile
from settingsaudit.checks.results import Result
from settingsaudit.study.model import ELEMENT_SECTIONS, Study, Waiver
from settingsaudit.text.messages import Message, message
from settingsaudit.text.names import nearest

STALE_WAIVER = "stale-waiver"


class BaselineWaiver(Waiver):
    """Accepts a finding because the repository's baseline holds it, and not because the study says so."""


def apply_waivers(results: list[Result], study: Study, profile: Profile, today: date) -> list[Result]:
    if not study.waivers:
        return results
    if STALE_WAIVER in profile.rules:
        results = results + _stale(results, study, profile, today)
    return [_waived(result, study, today) if result.status != "pass" else result for result in results]


def covers(waiver: Waiver, result: Result) -> bool:
    """`device` never stands for the backup: accepting one margin of a device must not hide its other."""
    return (
        waiver.rule == result.rule
        and waiver.device in (None, result.device)
        and waiver.backup in (None, result.backup)
        and waiver.element in (None, result.element, result.fault.element if result.fault else None)
        and waiver.protection in (None, result.protection)
    )


def in_force(waiver: Waiver, today: date) -> bool:
    return waiver.until is None or today <= waiver.until


def _waived(result: Result, study: Study, today: date) -> Result:
    waivers = [waiver for waiver in study.waivers if covers(waiver, result)]
    if waiver := next((waiver for waiver in waivers if in_force(waiver, today)), None):
        return replace(result, status="waived", waiver=waiver)
    if waivers:
        remark = message(f"{STALE_WAIVER}.lapsed", until=max(waiver.until or today for waiver in waivers))
    elif result.backup and any(_meant_for_backup(waiver, result) for waiver in study.waivers):
        remark = message(f"{STALE_WAIVER}.other_pair", device=result.device, backup=result.backup)
    else:
        return result
    return replace(result, remarks=(*result.remarks, remark))


def _meant_for_backup(waiver: Waiver, result: Result) -> bool:
    names_backup = waiver.device == result.backup and waiver.backup is None
    return result.status == "fail" and names_backup and covers(replace(waiver, device=None), result)


def _stale(results: list[Result], study: Study, profile: Profile, today: date) -> list[Result]:
    stale: dict[tuple[str | None, ...], Result] = {}
    # A waiver of this very rule is judged last, against the others' findings.
    for index, waiver in sorted(enumerate(study.waivers), key=lambda each: each[1].rule == STALE_WAIVER):
        texts = _misspelt(waiver, study) or _outlived(waiver, [*results, *stale.values()], profile, today)
        if texts:
            device = waiver.device if waiver.device in study.devices else None
            unknown = None if device else waiver.device
            subject = (waiver.rule, unknown, waiver.backup, waiver.element, waiver.protection, waiver.reason)
            result = Result(
                rule=STALE_WAIVER,
                status="fail",
                severity=profile.rules[STALE_WAIVER].severity or "warning",
                device=device,
                detail=" ".join(filter(None, subject)),
                message=texts[0],
                remarks=texts[1:],
                advice=message(f"{STALE_WAIVER}.advice"),
                path=("waivers", index, "rule"),
            )
            stale.setdefault(result.key, result)
    return list(stale.values())


def _misspelt(waiver: Waiver, study: Study) -> tuple[Message, ...]:
    if waiver.rule not in rule_names():
        return message(f"{STALE_WAIVER}.unknown_rule", rule=waiver.rule), *_suggested(
            waiver.rule, rule_names()
        )
    elements = [name for section in ELEMENT_SECTIONS for name in getattr(study, section) if waiver.element]
    named = ((waiver.device, study.devices), (waiver.backup, study.devices), (waiver.element, elements))
    for name, known in named:
        if name is not None and name not in known:
            return message(f"{STALE_WAIVER}.unknown_name", rule=waiver.rule, name=name), *_suggested(
                name, known
            )
    return ()


def _suggested(name: str, known: Collection[str]) -> list[Message]:
    meant = nearest(name, list(known))
    return [message(f"{STALE_WAIVER}.nearest", name=meant)] if meant else []


def _outlived(
    waiver: Waiver, results: Sequence[Result], profile: Profile, today: date
) -> tuple[Message, ...]:
    if waiver.rule not in profile.rules:
        return ()
    if not any(result.status != "pass" and covers(waiver, result) for result in results):
        return (message(f"{STALE_WAIVER}.unused", rule=waiver.rule),)
    expired = message(f"{STALE_WAIVER}.expired", rule=waiver.rule, until=waiver.until)
    return () if in_force(waiver, today) else (expired,)

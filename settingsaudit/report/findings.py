"""How every report orders, groups and words an audit's results."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from typing import Literal

from settingsaudit.checks.context import field_name
from settingsaudit.checks.results import SEVERITIES, Change, Result
from settingsaudit.study.devices import STAGE_NAMES
from settingsaudit.study.model import Study
from settingsaudit.text.messages import Language, Message, message
from settingsaudit.text.problems import KeyPath
from settingsaudit.text.records import record

Level = Literal["error", "warning", "note", "unchecked", "waived", "pass"]
LEVELS: tuple[Level, ...] = (*SEVERITIES, "unchecked", "waived", "pass")
_VERDICT_ORDER: tuple[Level, ...] = ("error", "warning", "unchecked", "waived", "note", "pass")
_WITHOUT_SUBJECT = ("check.lacking", "check.unknown")


def level(result: Result) -> Level:
    """A failure's severity, or else the status."""
    return (result.severity or "error") if result.status == "fail" else result.status


def level_word(kind: Level) -> Message:
    return message(f"findings.{kind}")


def ordered(results: Iterable[Result]) -> list[Result]:
    """By level, errors first; within a level, as they came."""
    return sorted(results, key=lambda result: LEVELS.index(level(result)))


def by_cause(results: Iterable[Result]) -> list[list[Result]]:
    """The failures by `cause_of`. The groups come in the order of their most serious members."""
    groups: dict[Hashable, list[Result]] = {}
    for result in ordered(result for result in results if result.status == "fail"):
        groups.setdefault(cause_of(result) or result.key, []).append(result)
    return list(groups.values())


def cause_of(result: Result) -> KeyPath:
    """The one stage or entry in which a change cures the finding, or else the one that it points at."""
    cured_in = {_entry_of(change.setting.path) for change in result.changes}
    return cured_in.pop() if len(cured_in) == 1 else _entry_of(result.path)


def cause_name(result: Result) -> str:
    """Such as "Recloser 1 Io>"."""
    cause = cause_of(result)
    keys = ["CT" if index and key == "ct" else str(key) for index, key in enumerate(cause[1:] or cause)]
    return " ".join(keys) or subject_of(result)


def pull_apart(group: Sequence[Result]) -> bool:
    """Whether one finding wants a setting raised that another wants lowered."""
    moves = {(change.setting, change.new > change.old) for result in group for change in result.changes}
    return len(moves) > len({setting for setting, _ in moves})


def _entry_of(path: KeyPath) -> KeyPath:
    if path[:1] == ("devices",) and path[2:3] and path[2] in (*STAGE_NAMES, "ct", "earth_ct"):
        return path[:3]
    return path[:1] if path[1:2] and isinstance(path[1], int) else path[:2]


def by_missing_field(results: Iterable[Result]) -> dict[tuple[str, ...], list[Result]]:
    """The unchecked results by the fields that they need, such as ("ct.class",); () where none would help."""
    groups: dict[tuple[str, ...], list[Result]] = {}
    for result in results:
        if result.status == "unchecked":
            groups.setdefault(tuple(dict.fromkeys(map(field_name, result.missing))), []).append(result)
    return groups


def sentences(result: Result) -> tuple[Message, ...]:
    """What is wrong, then the numbers behind it, then the bound that would decide it."""
    bound = (message("findings.bound", bound=result.bound),) if result.bound else ()
    headline = result.message
    if headline.key in _WITHOUT_SUBJECT and (subject := subject_of(result)):
        named = {path[1] for path in result.missing if len(path) > 1}
        if subject not in named:
            headline = message("findings.about", subject=subject, sentence=headline)
    return (headline, *result.remarks, *bound)


def subject_of(result: Result) -> str:
    """Such as "PMT", or "Recloser 2 / Recloser 1" for a device and its backup."""
    return " / ".join(filter(None, (result.device or result.element, result.backup)))


def full_text(result: Result, language: Language = "en") -> str:
    return " ".join(sentence.text(language) for sentence in sentences(result))


def change_in_words(change: Change) -> Message:
    """A phrase such as "raise Recloser 1 Io> TMS from 0.13 to 0.19"."""
    setting = change.setting
    # A relay that is set by its time at 10 × pickup has a unit on its "TMS".
    field = "t10" if setting.field == "tms" and change.new_text.endswith("s") else setting.field
    return message(
        "findings.raise" if change.new > change.old else "findings.lower",
        stage=f"{setting.device} {setting.stage}" if setting.stage else setting.device,
        field=message(f"findings.{field}"),
        old=change.old_text,
        new=change.new_text,
    )


def fix_in_words(result: Result) -> Message | None:
    """A sentence that starts with "Fix:" and gives values to type, or else one with the rule's advice."""
    if result.changes:
        return message("findings.fix", changes=tuple(map(change_in_words, result.changes)))
    return message("findings.advice", advice=result.advice) if result.advice else None


def waiver_in_words(result: Result) -> Message | None:
    if result.waiver is None:
        return None
    key = "findings.waiver_until" if result.waiver.until else "findings.waiver"
    return message(key, reason=result.waiver.reason, until=result.waiver.until)


def stage_of(result: Result) -> str | None:
    """The stage whose setting the result points at. In a pair, it may be the backup's."""
    key = result.path[2] if len(result.path) > 2 and result.path[0] == "devices" else None
    return str(key) if key in STAGE_NAMES else None


def notes_of(study: Study, results: Iterable[Result]) -> list[tuple[str, str]]:
    """(name, note) for each entry that the results involve and that has a note, once."""
    entries = (entry for result in results for entry in _entries(study, result))
    return list(dict.fromkeys((name, note) for name, note in entries if note))


def _entries(study: Study, result: Result) -> Iterable[tuple[str, str | None]]:
    section, key = (*result.path, None, None)[:2]
    devices = [result.device, result.backup, str(key) if section == "devices" else None]
    involved = [study.devices[name] for name in filter(None, devices) if name in study.devices]
    yield from ((device.name, device.note) for device in involved)
    elements = [result.element, result.fault.element if result.fault else None]
    for name in filter(None, (*elements, *(device.element for device in involved))):
        yield name, study.element(name).note
    if result.fault and result.fault.scenario is not None:
        yield result.fault.scenario, study.scenarios[result.fault.scenario].note
    if section == "stated_faults" and isinstance(key, int):
        yield study.stated_faults[key].element, study.stated_faults[key].note


@record
class Verdict:
    """`level` is the worst that is present; only "pass" means that everything was checked and holds."""

    level: Level
    headline: Message
    counts: Message  # "1 error, 9 warnings, 6 unchecked, 31 passed"


def tally(results: Iterable[Result]) -> Counter[Level]:
    return Counter(map(level, results))


def verdict(counts: Counter[Level]) -> Verdict:
    """The counts may be one study's `tally`, or the sum of many."""
    present: Sequence[Level] = [kind for kind in LEVELS if counts[kind]]
    words = tuple(count_in_words(kind, counts[kind]) for kind in present)
    if not present:
        return Verdict("unchecked", message("findings.verdict_empty"), count_in_words("pass", 0))
    worst = min(present, key=_VERDICT_ORDER.index)
    partly = worst == "warning" and counts["unchecked"]
    headline = message(f"findings.verdict_{'warning_unchecked' if partly else worst}")
    return Verdict(worst, headline, message("findings.counts", counts=words))


def count_in_words(kind: Level, count: int) -> Message:
    plural = kind in SEVERITIES and count != 1
    return message(f"findings.count_{kind}{'s' if plural else ''}", count=count)

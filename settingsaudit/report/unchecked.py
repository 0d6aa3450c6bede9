"""The console report's unchecked results, gathered by the field that they need."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile

from settingsaudit.checks.context import few, lacking
from settingsaudit.checks.results import Result
from settingsaudit.report.findings import by_missing_field, subject_of
from settingsaudit.report.terminal import Terminal
from settingsaudit.text.messages import Language, Message, message

_MOST_LINES, _MOST_NAMES = 10, 12


def add_unchecked(terminal: Terminal, results: Iterable[Result], style: str, *, show_all: bool) -> None:
    groups = by_missing_field(results)
    if groups:
        terminal.blank()
    for fields, group in sorted(groups.items(), key=lambda item: not item[0]):
        missing = [path for result in group for path in result.missing]
        terminal.line((lacking(missing) if fields else message("console.unchecked"), style), hang=4)
        wording = _each_in_full if show_all else _gathered
        lines = list(dict.fromkeys(wording(group, terminal.language)))
        shown = lines if show_all or len(lines) <= _MOST_LINES + 1 else lines[:_MOST_LINES]
        for text, rules in shown:
            terminal.line(text, " ", (f"[{rules}]", "dim"), indent=2, hang=2)
        if len(shown) < len(lines):
            terminal.line(_more(len(lines) - len(shown)), indent=2)


def _each_in_full(group: Sequence[Result], language: Language) -> Iterator[tuple[str, str]]:
    for result in group:
        yield _about(subject_of(result), _own_words(result, result.remarks, language)), result.rule


def _gathered(group: Sequence[Result], language: Language) -> Iterator[tuple[str, str]]:
    """(text, rules). Bounds of one kind share a line, and so do results that say the same."""
    bounds: dict[tuple[str, str], dict[tuple[str, str], None]] = {}
    subjects: dict[tuple[str, str], dict[str, None]] = {}
    for result in group:
        subject = result.device or subject_of(result)
        if result.bound and not result.remarks and result.message.key == "check.lacking":
            bounds.setdefault((result.rule, result.bound.key), {})[subject, result.bound.text(language)] = (
                None
            )
        else:
            words = _own_words(result, _short_remarks(result), language)
            subjects.setdefault((result.rule, words), {})[subject] = None
    for (rule, _), each in bounds.items():
        yield _bounds_in_one(list(each), language), rule
    rules: dict[str, list[str]] = {}
    for (rule, words), names in subjects.items():
        listed = message("console.names", names=few(list(names), _MOST_NAMES)).text(language)
        rules.setdefault(_about(listed, words), []).append(rule)
    yield from ((text, ", ".join(names)) for text, names in rules.items())


def _bounds_in_one(bounds: Sequence[tuple[str, str]], language: Language) -> str:
    """Such as "passes if the load is at most 457 A for PMT; 380 A for Recloser 1"."""
    owners: dict[str, list[str]] = {}
    for subject, text in bounds:
        owners.setdefault(text, []).append(subject)
    texts = [text.split(" ") for text in owners]
    columns = zip(*texts, strict=False)
    shared = len(list(takewhile(lambda words: len(set(words)) == 1 and not words[0][:1].isdigit(), columns)))
    parts = [
        message("console.bound_for", bound=" ".join(words[shared:]), subject=few(names, _MOST_NAMES))
        for words, names in zip(texts, owners.values(), strict=True)
    ]
    listed = "; ".join(part.text(language).strip() for part in parts[:_MOST_NAMES])
    hidden = sum(map(len, list(owners.values())[_MOST_NAMES:]))
    rest = f" {_more(hidden).text(language)}" if hidden else ""
    return f"{' '.join(texts[0][:shared])} {listed}.{rest}"


def _short_remarks(result: Result) -> Sequence[Message]:
    """A result that passes where it could be checked names only the stretch that could not."""
    if not any(remark.key == "check.where_known" for remark in result.remarks):
        return result.remarks
    gaps = [remark for remark in result.remarks if remark.key == "check.not_covered"]
    return [message("console.passes_where_known"), *gaps]


def _own_words(result: Result, remarks: Sequence[Message], language: Language) -> str:
    """What the heading has not said already."""
    opening = message("console.unchecked_opening").text(language)
    words = [f"{result.bound.text(language)}."] if result.bound else []
    if result.message.key != "check.lacking":
        words.append(result.message.text(language).removeprefix(opening))
    return " ".join((*words, *(remark.text(language) for remark in remarks)))


def _about(subject: str, words: str) -> str:
    named = subject and re.search(rf"(?<!\w){re.escape(subject)}(?!\w)", words) and words[:1].isupper()
    return words if named else ": ".join(filter(None, (subject, words)))


def _more(count: int) -> Message:
    return message("console.more_unchecked", count=count)

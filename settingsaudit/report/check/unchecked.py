"""The console report's unchecked results, gathered by the field that they need."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile

from settingsaudit.checks.context import lacking
from settingsaudit.checks.results import Result
from settingsaudit.report.findings import by_missing_field, subject_of
from settingsaudit.report.terminal import Part, Terminal
from settingsaudit.text.messages import Language, Message, few, message

_MOST_LINES, _MOST_NAMES = 10, 12


def add_unchecked(terminal: Terminal, results: Iterable[Result], style: str, *, show_all: bool) -> None:
    groups = by_missing_field(results)
    if groups:
        terminal.heading(message("console.unchecked"), style)
    wording = _each_in_full if show_all else _gathered
    for fields, group in sorted(groups.items(), key=lambda item: not item[0]):
        lines = list(dict.fromkeys(wording(group, terminal.language)))
        shown = lines if show_all or len(lines) <= _MOST_LINES + 1 else lines[:_MOST_LINES]
        paragraphs: list[list[Part]] = [[text, " ", (f"[{rules}]", "dim")] for text, rules in shown]
        if len(shown) < len(lines):
            paragraphs.append([_more(len(lines) - len(shown))])
        if fields:
            needs = _needs(group, fields, lines[0][0] if len(lines) == 1 else "")
            terminal.line(
                (needs, "bold"), *((" ", *paragraphs.pop()) if len(lines) == 1 else ()), indent=2, hang=2
            )
        for parts in paragraphs:
            terminal.line(*parts, indent=4 if fields else 2, hang=2)


def _needs(group: Sequence[Result], fields: tuple[str, ...], beside: str) -> Message:
    """The missing fields, with the entries that lack them unless the text `beside` names those."""
    missing = [path for result in group for path in result.missing]
    named = len(fields) == 1 and all(_names(beside, str(path[1])) for path in missing if path[1:])
    return message("console.needs", fields=fields if named else lacking(missing).arguments["fields"])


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
    shared = len(list(takewhile(_is_common_word, columns)))
    parts = [
        message("console.bound_for", bound=" ".join(words[shared:]), subject=few(names, _MOST_NAMES))
        for words, names in zip(texts, owners.values(), strict=True)
    ]
    listed = "; ".join(part.text(language).strip() for part in parts[:_MOST_NAMES])
    hidden = sum(map(len, list(owners.values())[_MOST_NAMES:]))
    rest = f" {_more(hidden).text(language)}" if hidden else ""
    return f"{' '.join(texts[0][:shared])} {listed}.{rest}"


def _is_common_word(words: Sequence[str]) -> bool:
    """The same in each text, and neither a number nor the start of a name."""
    return len(set(words)) == 1 and not words[0][:1].isdigit() and not words[0].istitle()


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
    named = subject and _names(words, subject) and words[:1].isupper()
    return words if named else ": ".join(filter(None, (subject, words)))


def _names(words: str, name: str) -> bool:
    return name in words and re.search(rf"(?<!\w){re.escape(name)}(?!\w)", words) is not None


def _more(count: int) -> Message:
    return message("console.more_unchecked", count=count)

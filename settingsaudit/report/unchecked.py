"""The console report's unchecked results, gathered by the field that they need."""

from collections.abc import Iterable, Iterator, Sequence

from settingsaudit.checks.context import few, lacking
from settingsaudit.checks.results import Result
from settingsaudit.report.findings import by_missing_field, subject_of
from settingsaudit.report.terminal import Terminal
from settingsaudit.text.messages import Message, message

_MOST_LINES = 10


def add_unchecked(terminal: Terminal, results: Iterable[Result], style: str, *, show_all: bool) -> None:
    groups = by_missing_field(results)
    if groups:
        terminal.blank()
    for fields, group in groups.items():
        missing = [path for result in group for path in result.missing]
        terminal.line((lacking(missing) if fields else message("console.unchecked"), style), hang=4)
        lines = list(dict.fromkeys(line.text(terminal.language) for line in _lines(group, show_all)))
        shown = lines if show_all or len(lines) <= _MOST_LINES + 1 else lines[:_MOST_LINES]
        for line in shown:
            terminal.line(line, indent=2, hang=2)
        if len(shown) < len(lines):
            terminal.line((message("console.more_unchecked", count=len(lines) - len(shown)), "dim"), indent=2)


def _lines(group: Sequence[Result], show_all: bool) -> Iterator[Message]:
    """A line for each result that has something of its own to say; the rest share one for each rule."""
    sharing: dict[str, tuple[tuple[Message, ...], dict[str, dict[str, None]]]] = {}
    for result in group:
        own = _own_words(result, show_all)
        owner = f"{result.device or subject_of(result)}\n{[*map(str, own)]}" if own else result.rule
        subject = (result.device or subject_of(result)) if own or not show_all else subject_of(result)
        sharing.setdefault(owner, (own, {}))[1].setdefault(result.rule, {})[subject] = None
    for own, subjects_by_rule in sharing.values():
        rules = tuple(subjects_by_rule)
        subjects = [name for name in subjects_by_rule[rules[0]] if name]
        if own:
            yield message("console.unchecked_one", subject=tuple(subjects), rules=rules, words=_joined(own))
        else:
            names = tuple(subjects) if show_all else few(subjects, 8)
            yield message("console.unchecked_many", subjects=names, rules=rules)


def _own_words(result: Result, show_all: bool) -> tuple[Message, ...]:
    """In short, a result that passes where it could be checked names only the stretch that could not."""
    words = [] if result.message.key == "check.lacking" else [result.message]
    remarks = list(result.remarks)
    if not show_all and any(remark.key == "check.where_known" for remark in remarks):
        gaps = [remark for remark in remarks if remark.key == "check.not_covered"]
        remarks = [message("console.passes_where_known"), *gaps]
    bound = [message("console.bound", bound=result.bound)] if result.bound else []
    return (*bound, *words, *remarks)


def _joined(words: Sequence[Message]) -> Message:
    first, *rest = words
    return message("console.then", first=first, rest=_joined(rest)) if rest else first

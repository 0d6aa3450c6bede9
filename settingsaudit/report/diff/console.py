"""The console report of `diff`."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby

from settingsaudit.checks.results import Result
from settingsaudit.report.console_parts import STYLES, add_headline
from settingsaudit.report.findings import (
    Level,
    fix_in_words,
    full_text,
    level,
    level_word,
    tally,
    waiver_in_words,
)
from settingsaudit.report.terminal import Part, Screen, Terminal
from settingsaudit.repository.diff.comparison import TRENDS, Comparison, FindingChange
from settingsaudit.repository.diff.differences import Difference
from settingsaudit.repository.diff.moved_levels import MovedLevel
from settingsaudit.repository.diff.values import Value
from settingsaudit.study.model import FAULT_TYPES
from settingsaudit.text.messages import Language, format_number, message, with_decimal_mark
from settingsaudit.text.numbers import number_text

_MOST_LEVEL_ROWS = 12
_MAIN_TYPES = ("3ph", "2ph", "1ph")


def render_diff(comparison: Comparison, screen: Screen, language: Language, *, show_all: bool) -> str:
    terminal, old, new = Terminal(screen, language), comparison.old, comparison.new.study
    terminal.line((new.name, "bold"))
    terminal.line(
        message("diff.title" if old else "diff.title_new", old=old and old.study.path, new=new.path)
    )
    _add_differences(terminal, comparison.differences)
    if old:
        _add_levels(terminal, comparison.levels, show_all)
    for trend, findings in groupby(comparison.findings, lambda finding: finding.trend):
        terminal.heading(message(f"diff.{trend}"))
        for finding in findings:
            _add_finding(terminal, comparison, finding)
    _add_verdict(terminal, comparison)
    return terminal.text()


def _add_differences(terminal: Terminal, differences: Sequence[Difference]) -> None:
    if not differences:
        terminal.heading(message("diff.no_differences"), "")
    for heading, of_devices in (("diff.settings", True), ("diff.network", False)):
        if chosen := [each for each in differences if (each.section == "devices") == of_devices]:
            terminal.heading(message(heading))
        for difference in chosen:
            section = None if of_devices else difference.section
            subject = " ".join(filter(None, (section and difference.name and f"{section}:", difference.name)))
            subject = " ".join(filter(None, (subject or section, difference.stage)))
            terminal.line((subject, "bold"), *_what_changed(difference, terminal.language), indent=2, hang=2)


def _what_changed(difference: Difference, language: Language) -> list[Part]:
    if difference.kind == "changed":
        moves = (f"{f.field} {_text(f.old, language)} → {_text(f.new, language)}" for f in difference.fields)
        return ["  ", "; ".join(moves)]
    added = difference.kind == "added"
    values = "; ".join(f"{f.field} {_text(f.new if added else f.old, language)}" for f in difference.fields)
    return ["  ", (message(f"diff.{difference.kind}"), "green" if added else "red"), values and f": {values}"]


def _text(value: Value, language: Language) -> str:
    """With every digit that was typed: a rounded value could hide the change."""
    if value.plain is None:
        return message("diff.not_given").text(language)
    if isinstance(value.plain, bool):
        return str(value.plain).lower()
    text = value.plain if isinstance(value.plain, str) else number_text(value.plain, 8)
    if value.unit or not isinstance(value.plain, str):
        text = with_decimal_mark(text, language)
    return f"{text} {value.unit}" if value.unit else text


def _add_levels(terminal: Terminal, levels: Sequence[MovedLevel], show_all: bool) -> None:
    if not levels:
        terminal.heading(message("diff.no_levels"), "")
        return
    terminal.heading(message("diff.levels"))
    rows = _distinct_rows(levels)
    largest = sorted(range(len(rows)), key=lambda row: -abs(_largest_share(rows[row])))
    shown = [rows[row] for row in sorted(largest if show_all else largest[:_MOST_LEVEL_ROWS])]
    crowded = not show_all and all(any(each.new.type in _MAIN_TYPES for each in row) for row in shown)
    moved = {each.new.type for row in shown for each in row}
    types = [kind for kind in FAULT_TYPES if kind in moved and (kind in _MAIN_TYPES or not crowded)]
    headers: list[Part] = [message("diff.place"), *types, message("diff.most")]
    terminal.table(
        headers, [_level_cells(row, types, terminal.language) for row in shown], range(1, len(headers))
    )
    if len(shown) < len(rows):
        terminal.line(message("diff.more_levels", count=len(rows) - len(shown)), indent=2)


def _distinct_rows(levels: Iterable[MovedLevel]) -> list[list[MovedLevel]]:
    """A row for each place, case and scenario, but none that repeats an earlier row of its place."""
    rows: dict[object, list[MovedLevel]] = {}
    for _, group in groupby(levels, lambda each: (each.new.element, each.new.scenario, each.new.case)):
        row = list(group)
        figures = ((each.new.type, _amperes(each, "en")) for each in row)
        rows.setdefault((row[0].new.element, *figures), row)
    return list(rows.values())


def _largest_share(row: Iterable[MovedLevel]) -> float:
    return max((each.share for each in row), key=abs)


def _level_cells(row: Sequence[MovedLevel], types: Sequence[str], language: Language) -> list[Part]:
    first, cells = row[0].new, {str(each.new.type): _amperes(each, language) for each in row}
    place = first.element if first.km is None else message("diff.line_end", line=first.element).text(language)
    conditions = [message("fault.min").text(language) if first.case == "min" else None, first.scenario]
    share = _largest_share(each for each in row if each.new.type in types)
    percent = "" if share == float("inf") else "+" * (share > 0) + format_number(100 * share, "%", language)
    return [", ".join(filter(None, (place, *conditions))), *(cells.get(kind, "") for kind in types), percent]


def _amperes(moved: MovedLevel, language: Language) -> str:
    currents_a = (moved.old.current_a, moved.new.current_a)
    return " → ".join(
        "?" if a is None else format_number(a, "A", language).removesuffix(" A") for a in currents_a
    )


def _add_finding(terminal: Terminal, comparison: Comparison, finding: FindingChange) -> None:
    result, cleared, language = finding.result, finding.trend == "cleared", terminal.language
    kind, study = level(result), (comparison.old if cleared and comparison.old else comparison.new).study
    word = (level_word(kind), "dim" if cleared else STYLES[kind])
    terminal.line(word, ": ", full_text(result, language), indent=2, hang=2)
    if cleared:
        now = (
            message("diff.now", state=_state(finding.new, language)) if finding.new else message("diff.gone")
        )
        terminal.line(now, indent=4, hang=2)
    elif finding.old:
        terminal.line(message("diff.before", state=_state(finding.old, language)), indent=4, hang=2)
    if not cleared and (ending := waiver_in_words(result) or fix_in_words(result)):
        terminal.line((ending, "green" if result.changes else ""), indent=4, hang=2)
    terminal.unwrapped((f"{study.path}:{study.position(result.path).line}  [{result.rule}]", "dim"), indent=4)


def _state(result: Result, language: Language) -> str:
    word = level_word(level(result)).text(language)
    if result.value is None or result.status == "unchecked":
        return word
    return f"{word}, {format_number(result.value, result.unit or 'ratio', language)}"


def _add_verdict(terminal: Terminal, comparison: Comparison) -> None:
    trends = Counter(finding.trend for finding in comparison.findings)
    terminal.blank()
    terminal.line(message("diff.counts", unchanged=comparison.unchanged, **{t: trends[t] for t in TRENDS}))
    counts = tally(comparison.new.results)
    kind: Level
    if comparison.new_errors:
        verdict, kind = message("diff.verdict_errors", count=comparison.new_errors), "error"
    elif counts["error"]:
        verdict, kind = message("diff.verdict_remaining", count=counts["error"]), "warning"
    elif counts["unchecked"]:
        verdict, kind = message("diff.verdict_unchecked"), "unchecked"
    else:
        verdict, kind = message("diff.verdict_clean"), "pass"
    add_headline(terminal, verdict, kind)

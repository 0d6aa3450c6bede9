"""The console report of one audit."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from settingsaudit.checks.audit import Audit
from settingsaudit.checks.library import describe_rule
from settingsaudit.checks.results import Result
from settingsaudit.report.check import overview
from settingsaudit.report.check.baselined import add_baselined, is_baselined
from settingsaudit.report.check.unchecked import add_unchecked
from settingsaudit.report.console_parts import STYLES, add_assumptions, add_headline
from settingsaudit.report.findings import (
    Level,
    by_cause,
    cause_name,
    cause_of,
    fix_in_words,
    level,
    level_word,
    notes_of,
    pull_apart,
    sentences,
    tally,
    verdict,
    waiver_in_words,
)
from settingsaudit.report.terminal import Part, Screen, Terminal
from settingsaudit.study.model import Study
from settingsaudit.text.messages import Language, Message, few, message
from settingsaudit.text.problems import KeyPath


def render_audit(audit: Audit, screen: Screen, language: Language = "en", *, show_all: bool = False) -> str:
    """Pass an audit through `fix.suggest.with_suggestions` first, or its findings give advice alone."""
    terminal = Terminal(screen, language)
    overview.add_title(terminal, audit)
    overview.add_fault_levels(terminal, audit)
    groups = by_cause(audit.results)
    writer = _FindingWriter(terminal, audit.study, groups)
    for group in groups:
        writer.add_group(group)
    for result in audit.results:
        if result.status == "waived" and not is_baselined(result):
            writer.add_group([result])
    add_baselined(terminal, audit.results, STYLES["waived"])
    add_unchecked(terminal, audit.results, STYLES["unchecked"], show_all=show_all)
    writer.add_notes([result for result in audit.results if result.status == "unchecked"])
    if show_all:
        _add_passes(terminal, [result for result in audit.results if result.status == "pass"])
    add_assumptions(terminal, audit.study)
    overview.add_performance(terminal, audit)
    erring = [cause_name(group[0]) for group in groups if level(group[0]) == "error"]
    _add_verdict(terminal, tally(audit.results), erring)
    return terminal.text()


def _add_verdict(terminal: Terminal, counts: Counter[Level], erring: Sequence[str]) -> None:
    """`erring` names the entries with errors again, since by now they have left the screen."""
    found = verdict(counts)
    terminal.blank()
    where = (". ", message("console.erring", names=few(erring, 8)), ".") if erring else ()
    terminal.line(found.counts, *where, hang=2)
    add_headline(terminal, found.headline, found.level)


class _FindingWriter:
    """Remembers the notes, advice and sources that it has shown, so that each stands once."""

    def __init__(self, terminal: Terminal, study: Study, groups: Sequence[Sequence[Result]]) -> None:
        self._terminal, self._study = terminal, study
        self._noted: set[tuple[str, str]] = set()
        self._advised: set[str] = set()
        self._to_come = {cause_of(group[0]) for group in groups}

    def add_group(self, group: Sequence[Result]) -> None:
        terminal, cause = self._terminal, cause_of(group[0])
        place = self._place(group[0].path if group[0].path[: len(cause)] == cause else cause)
        terminal.blank()
        terminal.line((cause_name(group[0]) or self._study.name, "bold"), "  ", (place, "dim"), hang=2)
        endings: set[str] = set()
        for result in group:
            self._add_finding(result, place, endings)
        if pull_apart(group):
            terminal.line(message("console.conflict"), indent=2, hang=2)
        self._to_come.discard(cause)
        self.add_notes(group, cause)

    def add_notes(self, results: Sequence[Result], cause: KeyPath = ()) -> None:
        owners: dict[str, list[str]] = {}
        for name, note in notes_of(self._study, results):
            # A note that names a stage waits for that stage's findings.
            stages = {("devices", name, word.rstrip(".,;:")) for word in note.split()}
            if (name, note) not in self._noted and (cause in stages or not stages & self._to_come):
                self._noted.add((name, note))
                owners.setdefault(note, []).append(name)
        for note, names in owners.items():
            words = message("console.note", name=few(names), note=note)
            self._terminal.line((words, "dim"), indent=2, hang=2)

    def _add_finding(self, result: Result, group_place: str, endings: set[str]) -> None:
        terminal, kind = self._terminal, level(result)
        paragraphs: list[list[Part]] = [[(level_word(kind), STYLES[kind]), ":", *_spaced(sentences(result))]]
        ending = waiver_in_words(result) or fix_in_words(result)
        if ending and (text := ending.text(terminal.language)) not in endings:
            endings.add(text)
            if result.waiver or result.changes:
                paragraphs.append([(text, "" if result.waiver else "green")])
            else:
                paragraphs.append([self._without_repeat(text)])
        place = "" if self._place(result.path) == group_place else f" {self._place(result.path)}"
        source = describe_rule(result.rule).source[terminal.language]
        paragraphs.append([(f"[{result.rule}] {source}{place and ','}{place}", "dim")])
        for number, parts in enumerate(paragraphs):
            terminal.line(*parts, indent=4 if number else 2, hang=2)

    def _without_repeat(self, advice: str) -> str:
        """After a sentence on this finding comes the rule's general advice, which is worth reading once."""
        particular, _, general = advice.rpartition(". ")
        repeated = particular and general in self._advised
        self._advised.add(general)
        return f"{particular}." if repeated else advice

    def _place(self, path: KeyPath) -> str:
        return f"{self._study.path}:{self._study.position(path).line}"


def _spaced(words: Sequence[Message]) -> list[Part]:
    return [part for sentence in words for part in (" ", sentence)]


def _add_passes(terminal: Terminal, passes: Sequence[Result]) -> None:
    if passes:
        terminal.heading(message("console.passed"), STYLES["pass"])
    for rule, results in groupby(sorted(passes, key=lambda result: result.rule), lambda result: result.rule):
        terminal.line((rule, "bold"), indent=2)
        for result in results:
            terminal.line(*_spaced(sentences(result))[1:], indent=4, hang=2)

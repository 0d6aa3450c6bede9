"""The summary that ends a check of many studies: by substation and by rule."""

from collections import Counter
from collections.abc import Iterable, Sequence

from settingsaudit.report.console_parts import STYLES, add_headline
from settingsaudit.report.findings import LEVELS, Level, verdict
from settingsaudit.report.tallies import StudyCounts, worst_first
from settingsaudit.report.terminal import Part, Screen, Terminal
from settingsaudit.text.messages import Language, Message, message
from settingsaudit.text.problems import Problem


class Summary:
    def __init__(self) -> None:
        self._studies: list[tuple[str, str, Counter[Level]]] = []
        self._rules: dict[str, Counter[Level]] = {}
        self._studies_failing: Counter[str] = Counter()  # by rule
        self._total: Counter[Level] = Counter()

    def add(self, study: StudyCounts) -> None:
        own: Counter[Level] = Counter()
        for (rule, kind), count in study.counts.items():
            own[kind] += count
            self._rules.setdefault(rule, Counter())[kind] += count
        self._studies_failing.update({rule for rule, kind in study.counts if kind != "pass"})
        self._studies.append((study.path, study.name, own))
        self._total += own

    def render(self, problems: Sequence[Problem], screen: Screen, language: Language) -> str:
        terminal = Terminal(screen, language)
        kinds = [kind for kind in LEVELS[:-1] if self._total[kind] or kind in ("error", "warning")]
        if self._studies:
            self._add_substations(terminal, kinds)
            self._add_rules(terminal, kinds)
        if problems:
            terminal.heading(message("repository.unusable"), STYLES["error"])
        for path in dict.fromkeys(problem.path for problem in problems):
            terminal.unwrapped(path, indent=2)
        terminal.blank()
        terminal.line(self.totals(language))
        if problems:
            headline = message("repository.verdict_unusable")
            add_headline(terminal, headline, "error")
        else:
            found = verdict(self._total)
            add_headline(terminal, found.headline, found.level)
        return terminal.text()

    def totals(self, language: Language) -> str:
        failing = sum(bool(counts["error"]) for _, _, counts in self._studies)
        studies = message("repository.totals", count=len(self._studies), failing=failing)
        return f"{studies.text(language)} {verdict(self._total).counts.text(language)}."

    def _add_substations(self, terminal: Terminal, kinds: Sequence[Level]) -> None:
        """Not a table, which would cut a long path in two."""
        terminal.heading(message("repository.by_substation"))
        headers = [f"{header.text(terminal.language)}  " for header in _headers(kinds)]
        terminal.unwrapped(("".join(headers), "dim"), (message("repository.study"), "dim"), indent=2)
        hang = min(len("".join(headers)), terminal.screen.width // 2)
        for path, name, counts in sorted(self._studies, key=lambda study: worst_first(study[2])):
            cells = zip(_cells(counts, kinds), headers, strict=True)
            padded = ((f"{count}  ".rjust(len(header)), style) for (count, style), header in cells)
            terminal.line(*padded, name, indent=2, hang=hang)
            terminal.unwrapped((path, "dim"), indent=2 + hang)

    def _add_rules(self, terminal: Terminal, kinds: Sequence[Level]) -> None:
        rules = sorted(self._studies_failing, key=lambda rule: (worst_first(self._rules[rule]), rule))
        if rules:
            terminal.heading(message("repository.by_rule"))
            headers = [message("repository.rule"), *_headers(kinds), message("repository.studies")]
            rows: list[list[Part]] = [
                [r, *_cells(self._rules[r], kinds), str(self._studies_failing[r])] for r in rules
            ]
            terminal.table(headers, rows, range(1, len(headers)))


def _headers(kinds: Iterable[Level]) -> list[Message]:
    return [message(f"repository.column_{kind}") for kind in kinds]


def _cells(counts: Counter[Level], kinds: Iterable[Level]) -> list[tuple[str, str]]:
    return [(str(counts[kind]), STYLES[kind] if counts[kind] else "dim") for kind in kinds]

"""The formats of `check`. Each words a study in its worker, then joins the parts as they arrive."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from settingsaudit.checks.audit import Audit
from settingsaudit.report.check.summary import Summary
from settingsaudit.report.tallies import StudyCounts, study_counts
from settingsaudit.report.terminal import Screen, harmless
from settingsaudit.repository.config import FailOn
from settingsaudit.text.messages import Language
from settingsaudit.text.problems import Problem
from settingsaudit.text.records import record

FORMATS = ("rich", "concise", "json", "sarif", "junit", "github")


@record
class StudyPart:
    text: str
    counts: StudyCounts


@record(kw_only=True)
class CheckReport:
    """A format's module is imported only when it is asked for."""

    format: str
    screen: Screen
    language: Language
    fail_on: FailOn
    show_all: bool
    many: bool  # whether a summary is wanted
    to_file: bool  # whoever reads a file does not see standard error

    def part(self, audit: Audit) -> StudyPart:
        return StudyPart(self._text(audit), study_counts(audit))

    def document(self, texts: Iterable[str], summary: Summary, problems: Sequence[Problem]) -> Iterator[str]:
        """`summary` and `problems` are read only once `texts` is exhausted."""
        if self.format == "json":
            from settingsaudit.report.check import json

            return json.render_document(texts, problems)
        if self.format == "sarif":
            from settingsaudit.report.check import sarif

            return sarif.render_document(texts, problems, self.language)
        if self.format == "junit":
            from settingsaudit.report.check import junit

            return junit.render_document(texts, problems)
        if self.format == "github":
            from settingsaudit.report.check import github

            return chain(texts, map(github.render_problem, problems))
        return self._for_people(texts, summary, problems)

    def _text(self, audit: Audit) -> str:
        if self.format == "rich":
            from settingsaudit.report.check.console import render_audit

            text = render_audit(audit, self.screen, self.language, show_all=self.show_all)
            return f"{text}\n{'=' * self.screen.width}\n" if self.many else text
        if self.format == "concise":
            from settingsaudit.report.check.concise import render_concise

            return render_concise(audit, self.language, show_all=self.show_all)
        if self.format == "json":
            from settingsaudit.report.check import json

            return json.render_study(audit)
        if self.format == "junit":
            from settingsaudit.report.check import junit

            return junit.render_study(audit, self.language, self.fail_on)
        from settingsaudit.report.check import github, sarif

        render = sarif.render_study if self.format == "sarif" else github.render_study
        return render(audit, self.language, show_all=self.show_all)

    def _for_people(
        self, texts: Iterable[str], summary: Summary, problems: Sequence[Problem]
    ) -> Iterator[str]:
        yield from texts
        if self.to_file:
            yield from (f"{harmless(str(problem))}\n" for problem in problems)
        if self.many and self.format == "rich":
            yield summary.render(problems, self.screen, self.language)

"""The whole report: one study's pages, or a fleet summary and then each study's."""

from collections import Counter
from collections.abc import Sequence

from settingsaudit.checks.library import describe_rule
from settingsaudit.report import findings
from settingsaudit.report.findings import LEVELS, Level
from settingsaudit.report.page.study_page import StudyPage
from settingsaudit.report.page.templating import render_template
from settingsaudit.text.messages import Language
from settingsaudit.text.problems import Problem


def render_report(pages: Sequence[StudyPage], problems: Sequence[Problem], language: Language) -> str:
    """`problems` says why files could not be audited."""
    by_study: list[Counter[Level]] = [Counter() for _ in pages]
    by_rule: dict[str, Counter[Level]] = {}
    for page, counts in zip(pages, by_study, strict=True):
        for (rule, kind), count in page.counts.counts.items():
            counts[kind] += count
            by_rule.setdefault(rule, Counter())[kind] += count

    def worst_first(entry: tuple[object, Counter[Level]]) -> list[int]:
        return [-entry[1][kind] for kind in LEVELS[:-1]]

    return render_template(
        "report.html",
        language,
        pages=pages,
        problems=problems,
        findings=findings,
        describe_rule=describe_rule,
        by_study=sorted(zip(pages, by_study, strict=True), key=worst_first),
        by_rule=sorted(sorted(by_rule.items()), key=worst_first),
        total=sum(by_study, Counter()),
    )

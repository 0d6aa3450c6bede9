"""The whole report: one study's pages, or a fleet summary and then each study's."""

from collections import Counter
from collections.abc import Sequence

from settingsaudit.checks.library import describe_rule
from settingsaudit.report import findings
from settingsaudit.report.findings import Level
from settingsaudit.report.page.study_page import StudyPage
from settingsaudit.report.page.templating import render_template
from settingsaudit.report.tallies import by_rule, worst_first
from settingsaudit.text.messages import Language
from settingsaudit.text.problems import Problem


def render_report(pages: Sequence[StudyPage], problems: Sequence[Problem], language: Language) -> str:
    """`problems` says why files could not be audited."""
    by_study = [(page, sum(by_rule([page.counts]).values(), Counter[Level]())) for page in pages]
    return render_template(
        "report.html",
        language,
        pages=pages,
        problems=problems,
        findings=findings,
        describe_rule=describe_rule,
        by_study=sorted(by_study, key=lambda entry: worst_first(entry[1])),
        by_rule=by_rule(page.counts for page in pages),
        total=sum((counts for _, counts in by_study), Counter[Level]()),
    )

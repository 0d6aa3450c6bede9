"""One study's part of the report."""

from markupsafe import Markup

from settingsaudit.checks.audit import Audit
from settingsaudit.checks.library import describe_rule, rule_names
from settingsaudit.fix.budget import TooMuchWorkError
from settingsaudit.fix.planner import FixPlan, plan_fix
from settingsaudit.fix.suggest import with_suggestions
from settingsaudit.network.assumptions import assumptions
from settingsaudit.report import findings
from settingsaudit.report.page import digests
from settingsaudit.report.page.diagram.sheets import draw_diagram
from settingsaudit.report.page.fault_rows import fault_table
from settingsaudit.report.page.figures import Figures, curve_figures, feeder_figures
from settingsaudit.report.page.templating import render_template
from settingsaudit.report.tallies import StudyCounts, by_rule, study_counts
from settingsaudit.study import spelling
from settingsaudit.text.messages import Language, few
from settingsaudit.text.records import record

_FEWEST_CURVES, _MOST_CURVES = 2, 24  # for one study
_CURVES_IN_ALL = 240
_MOST_WORK = 30_000  # on proposed settings. A hard mesh would otherwise hold the report up for minutes


@record
class StudyPage:
    identity: str
    sha256: str
    counts: StudyCounts
    html: Markup


@record
class PageWriter:
    """It can be sent to a worker process. `paths` holds every study of the report."""

    language: Language
    paths: tuple[str, ...]

    def __call__(self, audit: Audit) -> StudyPage:
        study, language = audit.study, self.language
        audit, plan = with_suggestions(audit), _plan_within_reason(audit)
        identity, counts = f"s{self.paths.index(study.path) + 1}", study_counts(audit)
        most = min(max(_CURVES_IN_ALL // len(self.paths), _FEWEST_CURVES), _MOST_CURVES)
        html = render_template(
            "study.html",
            language,
            findings=findings,
            digests=digests,
            spelling=spelling,
            describe_rule=describe_rule,
            few=few,
            identity=identity,
            audit=audit,
            study=study,
            plan=plan,
            diagram=draw_diagram(study, digests.device_levels(audit.results), language),
            curves=curve_figures(audit, most, f"{identity}c", language),
            feeders=feeder_figures(audit, most // 2, f"{identity}f", language),
            proposed_curves=self._proposed_curves(plan, most // 3, f"{identity}p"),
            faults=fault_table(audit.system),
            assumptions=assumptions(study),
            by_rule=by_rule([counts]),
            not_run=tuple(rule for rule in rule_names() if rule not in audit.profile.rules),
        )
        return StudyPage(identity, study.sha256, counts, Markup(html))

    def _proposed_curves(self, plan: FixPlan | None, most: int, identity: str) -> Figures | None:
        if not (plan and plan.steps and most):
            return None
        changed = {change.setting.device for change in plan.changes}
        return curve_figures(plan.after, most, identity, self.language, changed)


def _plan_within_reason(audit: Audit) -> FixPlan | None:
    try:
        return plan_fix(audit, most_work=_MOST_WORK)
    except TooMuchWorkError:
        return None

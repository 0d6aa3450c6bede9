"""One study's part of the report."""

from collections import Counter
from dataclasses import dataclass

from markupsafe import Markup

from settingsaudit.checks.audit import Audit
from settingsaudit.checks.context import few, lacking
from settingsaudit.checks.library import describe_rule, rule_names
from settingsaudit.checks.results import Result
from settingsaudit.fix.planner import plan_fix
from settingsaudit.network.assumptions import assumptions
from settingsaudit.report import findings
from settingsaudit.report.console import _cause_name, _pull_apart
from settingsaudit.report.findings import LEVELS, Level
from settingsaudit.report.page.diagram.sheets import draw_diagram
from settingsaudit.report.page.fault_rows import fault_table
from settingsaudit.report.page.figures import curve_figures, feeder_figures
from settingsaudit.report.page.templating import render_template
from settingsaudit.report.summary import StudyCounts, study_counts
from settingsaudit.study import spelling
from settingsaudit.text.messages import Language, Message

_MOST_CURVES = 24
_FEWEST_CURVES = 2
_CURVES_IN_ALL = 240
_MOST_DEVICES_PLANNED = 200  # beyond it, the search for settings would hold the report up for minutes


@dataclass(frozen=True, slots=True)
class StudyPage:
    identity: str
    sha256: str
    counts: StudyCounts
    html: Markup


@dataclass(frozen=True, slots=True)
class PageWriter:
    """It can be sent to a worker process. `paths` holds every study of the report."""

    language: Language
    paths: tuple[str, ...]

    def __call__(self, audit: Audit) -> StudyPage:
        study, language = audit.study, self.language
        identity = f"s{self.paths.index(study.path) + 1}"
        most = min(max(_CURVES_IN_ALL // len(self.paths), _FEWEST_CURVES), _MOST_CURVES)
        plan = plan_fix(audit) if len(study.devices) <= _MOST_DEVICES_PLANNED else None
        changed = {change.setting.device for change in plan.changes} if plan else set()
        html = render_template(
            "study.html",
            language,
            identity=identity,
            audit=audit,
            study=study,
            findings=findings,
            cause_name=_cause_name,
            pull_apart=_pull_apart,
            few=few,
            notes=findings.notes_of(study, [result for result in audit.results if result.status != "fail"]),
            not_run=tuple(rule for rule in rule_names() if rule not in audit.profile.rules),
            describe_rule=describe_rule,
            diagram=draw_diagram(study, _device_levels(audit.results), language),
            curves=curve_figures(audit, most, f"{identity}c", language),
            feeders=feeder_figures(audit, most // 2, f"{identity}f", language),
            plan=plan,
            proposed_curves=curve_figures(plan.after, most // 3 + 1, f"{identity}p", language, changed)
            if plan and changed
            else None,
            spelling=spelling,
            faults=fault_table(audit.system),
            assumptions=assumptions(study),
            unchecked=_unchecked(audit.results),
            by_rule=_by_rule(audit),
            failing_rules=_failing_rules(audit.results),
        )
        return StudyPage(identity, study.sha256, study_counts(audit), Markup(html))


def _device_levels(results: tuple[Result, ...]) -> dict[str, Level]:
    """Each device's worst. A finding about a pair marks both."""
    levels: dict[str, Level] = {}
    for result in findings.ordered(results):
        if result.status in ("fail", "unchecked"):
            for name in filter(None, (result.device, result.backup)):
                levels.setdefault(name, findings.level(result))
    return levels


def _unchecked(
    results: tuple[Result, ...],
) -> list[tuple[Message | None, list[tuple[str, list[str], tuple[Message, ...]]]]]:
    """Under each missing field, the rule, subjects and words of each row. Like results share a row."""
    groups = []
    for fields, group in findings.by_missing_field(results).items():
        rows: dict[tuple[str, ...], tuple[str, list[str], tuple[Message, ...]]] = {}
        for result in group:
            # The heading of the group has said what is lacking.
            words = findings.sentences(result)[result.message.key == "check.lacking" :]
            subjects = rows.setdefault((result.rule, *map(str, words)), (result.rule, [], words))[1]
            if (subject := findings.subject_of(result)) not in subjects:
                subjects.append(subject)
        missing = [path for result in group for path in result.missing]
        groups.append((lacking(missing) if fields else None, list(rows.values())))
    return groups


def _failing_rules(results: tuple[Result, ...]) -> dict[str, list[str]]:
    """The rules that fail, the most serious first, each with the entries that it points at."""
    places: dict[str, dict[str, None]] = {}
    for result in findings.ordered(result for result in results if result.status == "fail"):
        places.setdefault(result.rule, {})[_cause_name(result)] = None
    return {rule: list(filter(None, names)) for rule, names in places.items()}


def _by_rule(audit: Audit) -> dict[str, Counter[Level]]:
    """Those that gave a result."""
    counts: dict[str, Counter[Level]] = {}
    for result in audit.results:
        counts.setdefault(result.rule, Counter())[findings.level(result)] += 1
    return dict(sorted(counts.items(), key=lambda item: ([-item[1][kind] for kind in LEVELS[:-1]], item[0])))

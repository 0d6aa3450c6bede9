"""The console report of `fix`."""

from settingsaudit.checks.results import Result
from settingsaudit.fix.derivation import Derivation
from settingsaudit.fix.explain import amount, setting_name, subject
from settingsaudit.fix.planner import FixPlan, Remaining
from settingsaudit.fix.settings import text_of, value_of
from settingsaudit.report.console_parts import STYLES, add_headline
from settingsaudit.report.findings import LEVELS, level, level_word, tally, verdict
from settingsaudit.report.terminal import Part, Screen, Terminal
from settingsaudit.study.model import Study
from settingsaudit.text.messages import Language, Message, few, format_number, message


def render_fix(plan: FixPlan, screen: Screen, language: Language = "en", *, written: bool = False) -> str:
    terminal, study = Terminal(screen, language), plan.before.study
    terminal.heading(study.name)
    terminal.line((message("fix.basis", path=study.path, profile=plan.before.profile.name), "dim"))
    if plan.derivation:
        _add_derivation(terminal, study, plan.derivation)
    _add_steps(terminal, plan)
    if plan.steps:
        _add_comparison(terminal, plan)
    if plan.remaining:
        terminal.heading(message("fix.remaining"))
    for remaining in plan.remaining:
        _add_remaining(terminal, remaining)
    _add_ending(terminal, plan, written)
    return terminal.text()


def _add_derivation(terminal: Terminal, study: Study, derivation: Derivation) -> None:
    rows: list[list[Part]] = []
    for setting, entry in derivation.derived.items():
        device = study.devices[setting.device]
        installed, rounded = (text_of(device, setting, v) for v in (value_of(device, setting), entry.value))
        exact = amount(device, setting, entry.exact)
        rows.append([setting_name(device, setting), installed, exact, rounded])
    if rows:
        terminal.heading(message("fix.by_method"))
        heads = [message(f"fix.head_{name}") for name in ("setting", "installed", "exact", "rounded")]
        terminal.table(heads, rows, right=[1, 2, 3])
    by_reason: dict[str, list[Message]] = {}
    for setting, reason in derivation.underived.items():
        name = setting_name(study.devices[setting.device], setting)
        by_reason.setdefault(reason.text(terminal.language), []).append(name)
    if by_reason:
        terminal.heading(message("fix.underived"))
    for words, names in by_reason.items():
        terminal.line(message("fix.underived_item", settings=tuple(names), reason=words), indent=2, hang=2)


def _add_steps(terminal: Terminal, plan: FixPlan) -> None:
    study = plan.before.study
    terminal.heading(
        message("fix.changes", count=len(plan.steps)) if plan.steps else message("fix.no_changes")
    )
    for step in plan.steps:
        change = step.change
        device, line = study.devices[change.setting.device], study.position(change.setting.path).line
        terminal.line(
            (setting_name(device, change.setting), "bold"),
            f": {change.old_text} → ",
            (change.new_text, "bold green"),
            (f"  {study.path}:{line}", "dim"),
            indent=2,
            hang=4,
        )
        for reason in (*step.reasons, *([message("fix.new_fuse")] if device.fuse else [])):
            terminal.line(reason, indent=4, hang=2)


def _add_comparison(terminal: Terminal, plan: FixPlan) -> None:
    before, after = ({result.key: result for result in audit.results} for audit in (plan.before, plan.after))
    failures = [result for result in (*before.values(), *after.values()) if result.status == "fail"]
    subjects: dict[tuple[str | None, ...], Result] = {}
    for result in sorted(failures, key=lambda result: LEVELS.index(level(result))):
        subjects.setdefault(result.key, result)
    rows = [
        [subject(result), *(_standing(terminal, side.get(key)) for side in (before, after))]
        for key, result in subjects.items()
    ]
    if rows:
        terminal.heading(message("fix.findings"))
        terminal.table([message(f"fix.head_{name}") for name in ("finding", "before", "after")], rows)


def _standing(terminal: Terminal, result: Result | None) -> Part:
    if result is None:
        return message("fix.gone")
    words = level_word(level(result))
    if result.value is not None and result.status == "unchecked":
        words = message("fix.where_known")
    elif result.value is not None:
        value = format_number(float(f"{result.value:.4g}"), result.unit or "", terminal.language)
        words = message("fix.with_value", level=words, value=value)
    return words, STYLES[level(result)].removeprefix("bold ")


def _add_remaining(terminal: Terminal, remaining: Remaining) -> None:
    result, kind = remaining.result, level(remaining.result)
    terminal.line(
        (level_word(kind), STYLES[kind]), ": ", result.message, (f" [{result.rule}]", "dim"), indent=2, hang=2
    )
    reasons = list(remaining.reasons)
    named = {reason.arguments["other"].text() for reason in reasons if reason.arguments.get("other")}
    if others := [words for words in map(subject, remaining.conflicts) if words.text() not in named]:
        reasons.append(message("fix.conflict_list", others=few(others, most=2)))
    for sentence in (
        *reasons,
        *([message("findings.advice", advice=result.advice)] if result.advice else []),
    ):
        terminal.line(sentence, indent=4, hang=2)


def _add_ending(terminal: Terminal, plan: FixPlan, written: bool) -> None:
    before, after = (verdict(tally(audit.results)) for audit in (plan.before, plan.after))
    terminal.blank()
    if not plan.steps:
        terminal.line(after.counts)
        add_headline(terminal, after.headline, after.level)
        return
    terminal.line(message("fix.before", counts=before.counts))
    terminal.line(message("fix.after", counts=after.counts))
    terminal.line((message("fix.second_audit", verdict=after.headline), STYLES[after.level]), hang=2)
    words: list[Part] = [
        message("fix.written" if written else "fix.not_written", path=plan.before.study.path)
    ]
    if any(change.setting.field == "rating" for change in plan.changes):
        words += [" ", message("fix.with_fuses")]
    terminal.line(*words, " ", message("fix.approve"))

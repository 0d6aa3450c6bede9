"""The checklist, and the verdict on a filled one, in a terminal."""

from collections.abc import Iterable

from settingsaudit.commissioning.judgement import Judged, Judgement
from settingsaudit.commissioning.model import DeviceSteps, Step
from settingsaudit.report.checklist.words import NUMBER_COLUMNS, SETTING_COLUMNS, Row, Wording
from settingsaudit.report.terminal import Screen, Terminal

_STYLES = {"fail": "bold red", "unchecked": "yellow", "pass": "green"}


def render_checklist(words: Wording, screen: Screen) -> str:
    terminal = Terminal(screen, words.language)
    terminal.heading(f"{words.title}: {words.checklist.audit.study.name}")
    for instruction in words.instructions():
        terminal.line("- ", instruction, hang=2)
    for each in words.checklist.devices:
        terminal.heading(each.device.name)
        terminal.line(words.description(each.device), indent=2)
        _table(terminal, words, SETTING_COLUMNS, words.settings(each.device))
        terminal.blank()
        _steps(terminal, words, each)
    terminal.heading(words.say("findings"))
    for row in map(words.finding, words.open_findings()):
        terminal.line(f"{row['level']} {row['rule']}: {row['finding']}", indent=2, hang=2)
    terminal.line(words.audit_summary(), indent=2)
    terminal.heading(words.say("to_file"), "dim")
    return terminal.text()


def _table(terminal: Terminal, words: Wording, columns: tuple[str, ...], rows: Iterable[Row]) -> None:
    if cells := [[words.text(row[column]) for column in columns] for row in rows]:
        right = [index for index, column in enumerate(columns) if column in NUMBER_COLUMNS]
        terminal.table(words.headings(columns), cells, right)


def _steps(terminal: Terminal, words: Wording, each: DeviceSteps) -> None:
    """Only the current to inject is shown, to fit a narrow screen."""
    rows, injection = words.steps(each), None
    for row in rows:
        if row["low"]:
            row["expected"] = "{} ({}–{})".format(
                *(words.text(row[key]) for key in ("expected", "low", "high"))
            )
        if row["injection"] and (row["stage"], row["injection"]) != injection:
            row["action"] = f"[{row['injection']}] {row['action']}"
        injection = row["stage"], row["injection"]
    current = "secondary" if all(row["secondary"] for row in rows if row["primary"]) else "primary"
    _table(terminal, words, ("stage", "action", current, "expected"), rows)


def render_judgement(words: Wording, judgement: Judgement, screen: Screen) -> str:
    terminal = Terminal(screen, words.language)
    terminal.heading(f"{words.title}: {words.checklist.audit.study.name}")
    failed = []
    for each in words.checklist.devices:
        if each.steps and each.device.name not in judgement.stale:
            terminal.heading(each.device.name)
            judged = [(step, judgement.steps[step.key]) for step in each.steps]
            headings = words.headings(("action", "expected", "measured", "outcome"))
            terminal.table(headings, [_judged_row(words, *pair) for pair in judged])
            failed += [pair for pair in judged if pair[1].outcome == "fail"]
    terminal.blank()
    for step, result in failed:
        terminal.line(_failure(words, step, result), hang=2)
    if judgement.stale:
        terminal.line(words.say("stale", devices=judgement.stale), hang=2)
    outcome, verdict = words.verdict(judgement)
    terminal.heading(verdict, _STYLES[outcome])
    return terminal.text()


def _judged_row(words: Wording, step: Step, judged: Judged) -> list[str | tuple[str, str]]:
    row = words.step(step)
    outcome = words.text(row["outcome"]) if judged.outcome == "unchecked" else words.say(judged.outcome)
    return [step.code, words.text(row["expected"]), judged.measured, (outcome, _STYLES[judged.outcome])]


def _failure(words: Wording, step: Step, judged: Judged) -> str:
    return words.say(
        "failed_row",
        subject=" ".join(filter(None, (step.device, step.stage))),
        row=str(judged.row),
        action=step.action,
        expected=words.text(words.step(step)["expected"]) + (" s" if step.window_s else ""),
        measured=judged.measured,
        reason=judged.reason,
    )

"""`settingsaudit checklist`."""

from pathlib import Path

import click

from settingsaudit.checks.audit import audit_study
from settingsaudit.cli.options import FINDINGS, UNUSABLE, language_option, output_option, profile_option
from settingsaudit.cli.output import complain, screen_for, show, write_file
from settingsaudit.commissioning.filled_sheet import filled_rows, holds_entries
from settingsaudit.commissioning.judgement import judge
from settingsaudit.commissioning.plan import build_checklist
from settingsaudit.fix.suggest import with_suggestions
from settingsaudit.report.checklist.console import render_checklist, render_judgement
from settingsaudit.report.checklist.csv import render_checklist_csv
from settingsaudit.report.checklist.words import Wording
from settingsaudit.repository.profiles import profile_for
from settingsaudit.study.reader import load_study
from settingsaudit.text.files import read_bytes, unusable
from settingsaudit.text.messages import Language
from settingsaudit.text.problems import InputError

_PAGES, _SHEETS = (".html", ".htm"), (".xlsx", ".csv")
_EPILOG = """\b
Examples:
  settingsaudit checklist study.yaml --output tests.xlsx --lang id
  settingsaudit checklist study.yaml --results tests.xlsx
  settingsaudit checklist study.yaml --results tests.xlsx --output results.html

\b
Exit status:
  0  the checklist is written, or no row fails; a blank row is unchecked
  1  a row fails
  2  a file or a cell could not be used, or the sheet was made for other settings
"""


@click.command("checklist", epilog=_EPILOG)
@click.argument("path", metavar="STUDY")
@output_option
@click.option("--results", metavar="FILE", help="Judge this filled-in .xlsx or CSV checklist.")
@profile_option
@language_option
@click.pass_context
def command(
    context: click.Context,
    path: str,
    output: Path | None,
    results: str | None,
    profile: str | None,
    language: Language,
) -> None:
    """Write the sheet of secondary injection tests as .html, .xlsx or .csv, or judge a filled one."""
    if output:
        _check_output(output)
    study = load_study(path)
    rows = None if results is None else filled_rows(read_bytes(results), results)
    audit = audit_study(study, profile_for(study, profile))
    checklist = build_checklist(with_suggestions(audit) if output or not results else audit)
    judgement = judge(checklist, rows, results) if rows and results else None
    words = Wording(checklist, language, judgement)
    if output:
        write_file(output, _rendered(words, output.suffix.lower()), filter(None, (path, results)))
        complain(words.say("written", path=str(output)))
    if judgement:
        show(render_judgement(words, judgement, screen_for()))
        complain(*judgement.problems)
        context.exit(UNUSABLE if judgement.problems else FINDINGS if judgement.counts["fail"] else 0)
    if not output:
        show(render_checklist(words, screen_for()))


def _check_output(output: Path) -> None:
    suffix = output.suffix.lower()
    if suffix not in _PAGES + _SHEETS:
        raise unusable(output, "The name must end in .html, .xlsx or .csv, which sets the format.")
    if suffix in _SHEETS and output.is_file() and (data := read_bytes(output)).strip():
        try:
            cause = "has measurements or remarks in it" if holds_entries(data, str(output)) else None
        except InputError:
            cause = "exists, and is not a blank checklist"
        if cause:
            raise unusable(output, f"This file {cause}, so it is not replaced: give another name.")


def _rendered(words: Wording, suffix: str) -> bytes:
    if suffix == ".csv":
        return render_checklist_csv(words)
    if suffix == ".xlsx":
        from settingsaudit.report.checklist.xlsx import render_checklist_xlsx

        return render_checklist_xlsx(words)
    from settingsaudit.report.checklist.html import render_checklist_html

    return render_checklist_html(words)

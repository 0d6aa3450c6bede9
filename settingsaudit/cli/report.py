"""`settingsaudit report`: writes the audit as one HTML file."""

from contextlib import closing
from dataclasses import replace
from pathlib import Path

import click

from settingsaudit.cli import options
from settingsaudit.cli.output import complain, emit
from settingsaudit.cli.progress import with_progress
from settingsaudit.repository.config import FailOn, find_config
from settingsaudit.text.messages import Language


def _html_file(context: click.Context, option: click.Parameter, typed: str) -> Path | None:
    """Any other ending would promise another format, or be a study's name typed in the wrong place."""
    if typed != "-" and Path(typed).suffix.lower() not in (".html", ".htm"):
        raise click.BadParameter(
            "The report is an HTML file: end its name with .html. For a PDF, print it from a browser."
        )
    return None if typed == "-" else Path(typed)


@click.command("report")
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@click.option(
    "--output",
    "-o",
    required=True,
    metavar="FILE.html",
    callback=_html_file,
    help="The file to write, or - for standard output.",
)
@options.profile_options
@options.fail_on_option
@options.language_option
@click.pass_context
def command(
    context: click.Context,
    /,
    *,
    paths: tuple[str, ...],
    output: Path | None,
    profile: str | None,
    select: tuple[str, ...],
    ignore: tuple[str, ...],
    fail_on: FailOn | None,
    language: Language,
) -> None:
    """Write the audit as one HTML file, with curves, that needs no network and prints on A4.

    A PATH is a study, or a folder to search for studies. With several, the file opens with a summary of all.
    """
    from settingsaudit.report.page.document import render_report
    from settingsaudit.report.page.study_page import PageWriter
    from settingsaudit.repository.discovery import find_studies
    from settingsaudit.repository.runner import Plan, audit_each

    defaults = find_config()
    config = replace(defaults, fail_on=fail_on or defaults.fail_on, language=language)
    found = find_studies(paths, config)
    plan = Plan(config=config, profile=profile, select=select, ignore=ignore, suggest=False)
    with closing(audit_each(found.studies, plan, PageWriter(language, found.studies))) as pending:
        outcomes = list(with_progress(pending, len(found.studies)))
    problems = list(dict.fromkeys([*found.problems, *(p for each in outcomes for p in each.problems)]))
    complain(*problems)
    # With nothing audited there is nothing to sign, and an earlier report is left as it is.
    if pages := [outcome.part for outcome in outcomes if outcome.part]:
        emit(render_report(pages, problems, language), output, found.studies)
    failed = any(outcome.fails for outcome in outcomes)
    context.exit(options.UNUSABLE if problems else options.FINDINGS if failed else 0)

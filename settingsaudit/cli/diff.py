"""`settingsaudit diff`: what a change does to a study."""

from pathlib import Path

import click

from settingsaudit.checks.audit import Audit, audit_study
from settingsaudit.checks.profile import Profile
from settingsaudit.checks.profile_reader import narrowed
from settingsaudit.cli import options
from settingsaudit.cli.output import complain, emit, screen_for, show
from settingsaudit.fix.suggest import with_suggestions
from settingsaudit.report.diff.console import render_diff
from settingsaudit.report.diff.json import render_diff_json
from settingsaudit.repository.diff.comparison import compare
from settingsaudit.repository.diff.revision import study_at
from settingsaudit.repository.profiles import profile_for
from settingsaudit.study.model import Study
from settingsaudit.study.reader import load_study
from settingsaudit.text.messages import Language, message
from settingsaudit.text.problems import InputError, Problem


@click.command("diff")
@click.argument("paths", nargs=-1, required=True, metavar="OLD NEW | --git REV STUDY")
@click.option("--git", "revision", metavar="REV", help="Compare the study with what it was at this revision.")
@options.profile_options
@click.option("--all", "show_all", is_flag=True, help="Show every fault level that moved.")
@options.format_option("rich", "json")
@options.output_option
@options.language_option
@click.pass_context
def command(
    context: click.Context,
    /,
    *,
    paths: tuple[str, ...],
    revision: str | None,
    profile: str | None,
    select: tuple[str, ...],
    ignore: tuple[str, ...],
    show_all: bool,
    output_format: str,
    output: Path | None,
    language: Language,
) -> None:
    """Show what a change does to settings, fault levels and findings.

    The status is 1 where the change brings a new error.
    """
    if len(paths) != (2 if revision is None else 1):
        raise click.UsageError("Give two studies, or --git with a revision and one study.")

    def audit(study: Study, own: Profile) -> Audit:
        return audit_study(study, narrowed(own, select, ignore))

    *older, new = (audit(*side) for side in _read(paths, profile))
    if revision is not None and (then := study_at(revision, paths[0], profile)):
        complain(*(message("diff.borrowed", path=p, revision=revision).text(language) for p in then.borrowed))
        older = [audit(then.study, then.profile)]
    comparison = compare(older[0] if older else None, with_suggestions(new))
    if output_format == "json":
        emit(render_diff_json(comparison), output, paths)
    else:
        show(render_diff(comparison, screen_for(output), language, show_all=show_all), output, paths)
    context.exit(options.FINDINGS if comparison.new_errors else 0)


def _read(paths: tuple[str, ...], flag: str | None) -> list[tuple[Study, Profile]]:
    """Raises the problems of both files at once."""
    sides, problems = [], list[Problem]()
    for path in paths:
        try:
            study = load_study(path)
            sides.append((study, profile_for(study, flag)))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(dict.fromkeys(problems))
    return sides

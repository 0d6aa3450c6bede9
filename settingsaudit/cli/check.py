"""`settingsaudit check`: audits studies."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import click

from settingsaudit.checks.profile_reader import load_profile
from settingsaudit.cli import options
from settingsaudit.cli.output import complain, emit, screen_for, show
from settingsaudit.cli.progress import with_progress
from settingsaudit.report.check.formats import FORMATS, CheckReport, StudyPart
from settingsaudit.report.check.summary import Summary
from settingsaudit.repository.config import FailOn, find_config
from settingsaudit.repository.discovery import Found, find_studies, is_folder
from settingsaudit.repository.runner import Outcome, Plan, audit_each
from settingsaudit.text.messages import Language, message
from settingsaudit.text.problems import InputError, Problem

if TYPE_CHECKING:
    from settingsaudit.repository.baseline_file import Baseline

_FILE = click.Path(path_type=Path, readable=False)


@click.command("check")
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@options.profile_options
@click.option("--all", "show_all", is_flag=True, help="Show the checks that pass too.")
@options.format_option(*FORMATS)
@options.output_option
@options.fail_on_option
@click.option(
    "--baseline", type=_FILE, metavar="FILE", help="Fail only on what is new or worse than in this file."
)
@click.option("--no-baseline", is_flag=True, help="Leave out the baseline that .settingsaudit.yaml names.")
@click.option("--write-baseline", type=_FILE, metavar="FILE", help="Accept today's findings into this file.")
@click.option(
    "--changed",
    is_flag=True,
    help="Take each PATH as a file that a commit changes: pass over what is no study or is excluded, "
    "and audit the studies that use a changed profile, catalogue, config or baseline.",
)
@click.option(
    "--jobs", "-j", type=click.IntRange(min=1), metavar="N", help="Processes to use. Default: all cores."
)
@options.language_option
@click.pass_context
def command(
    context: click.Context,
    /,
    *,
    paths: tuple[str, ...],
    profile: str | None,
    select: tuple[str, ...],
    ignore: tuple[str, ...],
    show_all: bool,
    output_format: str,
    output: Path | None,
    fail_on: FailOn | None,
    baseline: Path | None,
    no_baseline: bool,
    write_baseline: Path | None,
    changed: bool,
    jobs: int | None,
    language: Language,
) -> None:
    """Audit studies against the rule library.

    A PATH is a study, or a folder to search for studies. Defaults come from .settingsaudit.yaml, in or above
    the working directory.
    """
    if (no_baseline and baseline) or (write_baseline and baseline not in (None, write_baseline)):
        raise click.UsageError("Give only one of --baseline, --no-baseline and --write-baseline.")
    defaults = find_config()
    config = replace(
        defaults,
        fail_on=fail_on or defaults.fail_on,
        baseline=write_baseline or baseline or (None if no_baseline else defaults.baseline),
        language="en" if output_format == "json" else language,  # of a baseline's reason in the results
    )
    plan = Plan(
        config=config,
        profile=profile,
        select=select,
        ignore=ignore,
        suggest=output_format != "concise",
        accept_all=write_baseline is not None,
    )
    run = _Run(plan, paths, changed)
    report = CheckReport(
        format=output_format,
        screen=screen_for(output),
        language=language,
        fail_on=config.fail_on,
        show_all=show_all,
        many=len(run.studies) + len(run.problems) > 1,
        to_file=output is not None,
    )
    run.write(report, output, jobs)
    context.exit(options.UNUSABLE if run.problems else options.FINDINGS if run.failed else 0)


class _Run:
    def __init__(self, plan: Plan, paths: tuple[str, ...], changed: bool) -> None:
        self._plan, self._folders = plan, list(filter(is_folder, paths))
        self._summary, self._accepted = Summary(), 0
        self._baseline: Baseline | None = None
        self.failed = False
        try:
            found = self._prepare(paths, changed)
        except InputError as error:  # the report is still written, since a CI job goes on to read it
            found = Found((), error.problems)
        self.studies = found.studies
        self.problems: list[Problem] = list(found.problems)

    def write(self, report: CheckReport, output: Path | None, jobs: int | None) -> None:
        config, for_people = self._plan.config, report.format in ("rich", "concise")
        shared = (config.path, config.baseline, config.profile, self._plan.profile)
        inputs = [*self.studies, *(str(path) for path in shared if path)]
        complain(*self.problems)
        known = self._baseline.of if self._baseline and not self._plan.accept_all else None
        outcomes = audit_each(self.studies, self._plan, report.part, known, jobs)
        # The parts of a machine's format do not end their lines, so a bar would overwrite them.
        steps = len(self.studies) if for_people or output or not sys.stdout.isatty() else 0
        with closing(outcomes), closing(with_progress(outcomes, steps)) as watched:
            document = report.document(self._texts(watched), self._summary, self.problems)
            (show if for_people else emit)(document, output, inputs)
        if report.many and report.format != "rich" and (for_people or sys.stderr.isatty()):
            complain(self._summary.totals(report.language))
        if self._baseline and self._plan.accept_all:
            self._baseline.forget_deleted(self._folders)
            self._baseline.save()
            done = message("repository.baseline_written", path=self._baseline.path, count=self._accepted)
            complain(done.text(report.language))

    def _prepare(self, paths: tuple[str, ...], changed: bool) -> Found:
        """What every study needs is read first, so that a mistake in it is reported once."""
        plan, config = self._plan, self._plan.config
        if (profile := config.profile if plan.profile is None else plan.profile) is not None:
            load_profile(profile)
        if config.baseline:
            from settingsaudit.repository.baseline_file import Baseline

            self._baseline = Baseline(config.baseline, may_be_new=plan.accept_all)
        if changed:
            from settingsaudit.repository.changed import affected_studies

            return affected_studies(paths, config, shared=(config.path, config.baseline, plan.profile))
        return find_studies(paths, config)

    def _texts(self, outcomes: Iterable[Outcome[StudyPart]]) -> Iterator[str]:
        reported = set(self.problems)
        for outcome in outcomes:
            if outcome.part is None:
                new = [problem for problem in outcome.problems if problem not in reported]
                reported.update(new)
                self.problems += new
                complain(*new)
                continue
            self.failed |= outcome.fails
            self._summary.add(outcome.part.counts)
            if self._baseline and self._plan.accept_all:
                self._baseline.update(outcome.path, outcome.accepted, self._plan.runs)
                self._accepted += len(outcome.accepted)
            yield outcome.part.text

"""`settingsaudit fix`."""

import sys

import click

from settingsaudit.checks.audit import audit_study
from settingsaudit.checks.profile_reader import narrowed
from settingsaudit.cli import options
from settingsaudit.cli.output import emit, screen_for, show
from settingsaudit.fix.planner import plan_fix
from settingsaudit.fix.rewrite import replace_file
from settingsaudit.report.fix.console import render_fix
from settingsaudit.report.fix.diff import render_fix_diff
from settingsaudit.report.fix.json import render_fix_json
from settingsaudit.repository.profiles import profile_for
from settingsaudit.study.reader import parse_study
from settingsaudit.text.files import read_bytes
from settingsaudit.text.messages import Language
from settingsaudit.text.problems import InputError

_EPILOG = """\b
Examples:
  settingsaudit fix study.yaml                  show the new settings
  settingsaudit fix study.yaml --write          and put them in the file
  settingsaudit fix study.yaml --format diff > new-settings.patch
  settingsaudit fix study.yaml --from-scratch
"""


@click.command("fix", epilog=_EPILOG)
@click.argument("path", metavar="STUDY")
@click.option("--write", is_flag=True, help="Put the new values, fuse sizes included, in the study's file.")
@click.option(
    "--from-scratch", is_flag=True, help="Ignore the installed values; set by the profile's method."
)
@options.profile_options
@options.format_option("rich", "diff", "json")
@options.language_option
@click.pass_context
def command(
    context: click.Context,
    /,
    *,
    path: str,
    write: bool,
    from_scratch: bool,
    profile: str | None,
    select: tuple[str, ...],
    ignore: tuple[str, ...],
    output_format: str,
    language: Language,
) -> None:
    """Work out as few new settings as will clear the findings, and prove them by a second audit.

    The status is that audit's: 1 where an error remains.
    """
    data = read_bytes(path)
    study = parse_study(data, path)
    audit = audit_study(study, narrowed(profile_for(study, profile), select, ignore))
    try:
        plan = plan_fix(audit, data, from_scratch=from_scratch)
    except InputError:
        if output_format == "rich":  # the file cannot be edited, so the values are needed all the more
            show(render_fix(plan_fix(audit, from_scratch=from_scratch), screen_for(), language))
        raise
    new_data = plan.new_data or data
    if written := write and new_data != data:
        replace_file(path, data, new_data)
    if output_format == "rich":
        show(render_fix(plan, screen_for(), language, written=written))
    elif output_format == "json":
        emit(render_fix_json(plan, written=written))
    else:
        sys.stdout.buffer.write(render_fix_diff(path, data, new_data))
        sys.stdout.buffer.flush()
    context.exit(options.FINDINGS if plan.has_errors else 0)

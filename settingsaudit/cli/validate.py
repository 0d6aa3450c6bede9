"""`settingsaudit validate`."""

from collections.abc import Sequence

import click

from settingsaudit.cli.options import UNUSABLE, language_option
from settingsaudit.cli.output import complain, show
from settingsaudit.report.terminal import harmless
from settingsaudit.repository.config import Config, find_config
from settingsaudit.repository.discovery import find_studies
from settingsaudit.repository.profiles import profile_for
from settingsaudit.study.reader import load_study
from settingsaudit.study.schema import schema_problems
from settingsaudit.text.messages import Language, message
from settingsaudit.text.problems import InputError, Problem


@click.command("validate")
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@language_option
@click.pass_context
def command(context: click.Context, /, paths: tuple[str, ...], language: Language) -> None:
    """Check that studies can be read, without auditing their settings.

    A PATH is a study, or a folder to search for studies. Each is read with its catalogues and its profile,
    and held to the published schema. The exit status is 0 if all can be used, and otherwise 2.
    """
    config = find_config()
    found = find_studies(paths, config)
    complain(*found.problems)
    usable = not found.problems
    for path in found.studies:
        if problems := _problems(path, config):
            complain(*problems)
            usable = False
        else:
            show(harmless(message("console.valid", path=path).text(language)) + "\n")
    context.exit(0 if usable else UNUSABLE)


def _problems(path: str, config: Config) -> Sequence[Problem]:
    try:
        profile_for(load_study(path), config=config)
    except InputError as error:
        return error.problems
    return schema_problems(path)

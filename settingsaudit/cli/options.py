"""The options and exit statuses that commands share. cli/output.py writes what they produce."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from settingsaudit.repository.config import FAILING, find_config
from settingsaudit.text.messages import LANGUAGES

FINDINGS, UNUSABLE = 1, 2

_Command = TypeVar("_Command", bound=Callable[..., Any])


def language_option(command: _Command) -> _Command:
    """Gives `language`. It may stand before the command's name too."""
    return click.option(
        "--lang",
        "language",
        type=click.Choice(LANGUAGES, case_sensitive=False),
        callback=_language,
        help="The language of reports: English (the default) or Indonesian.",
    )(command)


def profile_option(command: _Command) -> _Command:
    """Gives `profile`, as typed, or None."""
    text = "A built-in profile, or the path of your own, in place of the one that the study names."
    return click.option("--profile", metavar="PROFILE", help=text)(command)


def profile_options(command: _Command) -> _Command:
    """Gives `profile`, and `select` and `ignore` as tuples of the names of rules that exist."""
    for flag, text in (("--ignore", "Leave this rule out."), ("--select", "Run only this rule.")):
        command = click.option(
            flag, metavar="RULE", multiple=True, callback=_rules, help=f"{text} May be repeated."
        )(command)
    return profile_option(command)


def output_option(command: _Command) -> _Command:
    """Gives `output`, a Path, or None for standard output."""
    return click.option(
        "--output",
        "-o",
        metavar="FILE",
        callback=lambda _, __, value: None if value in (None, "-") else Path(value),
        help="Write to this file instead of standard output.",
    )(command)


def fail_on_option(command: _Command) -> _Command:
    """Gives `fail_on`, or None where the repository's default holds."""
    return click.option(
        "--fail-on",
        type=click.Choice(list(FAILING), case_sensitive=False),
        help="The least that gives status 1. Each includes those before it.  [default: error]",
    )(command)


def format_option(*formats: str) -> Callable[[_Command], _Command]:
    """Gives `output_format`. The first is the default."""
    return click.option(
        "--format",
        "output_format",
        type=click.Choice(formats, case_sensitive=False),
        default=formats[0],
        show_default=True,
        help="The form of the output.",
    )


def known_rule(typed: str) -> str:
    from settingsaudit.checks.profile_document import parse_rule_name

    try:
        return parse_rule_name(typed)
    except ValueError as error:
        raise click.BadParameter(f"{error} `settingsaudit rules` lists them.") from None


def _language(context: click.Context, option: click.Parameter, typed: str | None) -> str | None:
    if typed or context.parent is None or context.resilient_parsing:
        return typed
    return context.parent.params.get("language") or find_config().language


def _rules(context: click.Context, option: click.Parameter, typed: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(known_rule(name) for names in typed for name in names.split(","))

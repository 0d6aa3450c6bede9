"""`settingsaudit rules`."""

import click

from settingsaudit.checks.profile_reader import load_profile
from settingsaudit.cli.options import language_option
from settingsaudit.cli.output import screen_for, show
from settingsaudit.report.rule_library import render_rules
from settingsaudit.text.messages import Language


@click.command("rules")
@click.option("--profile", metavar="PROFILE", help="Only the rules of this profile, with its thresholds.")
@language_option
def command(profile: str | None, language: Language) -> None:
    """List the rules, each with the highest severity that it gives and the profiles that run it."""
    show(render_rules(None if profile is None else load_profile(profile), screen_for(), language))

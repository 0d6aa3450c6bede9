"""`settingsaudit explain`."""

import click

from settingsaudit.checks.library import describe_rule
from settingsaudit.cli.options import known_rule, language_option
from settingsaudit.cli.output import screen_for, show
from settingsaudit.report.rule_library import render_explanation
from settingsaudit.text.messages import Language


@click.command("explain")
@click.argument("rule", callback=lambda _, __, typed: known_rule(typed))
@language_option
def command(rule: str, language: Language) -> None:
    """Explain one rule: why it matters, what it measures, and each threshold with its basis."""
    show(render_explanation(describe_rule(rule), screen_for(), language))

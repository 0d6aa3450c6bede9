"""`settingsaudit init`."""

import os
from pathlib import Path

import click

from settingsaudit.cli.options import language_option
from settingsaudit.cli.output import complain, emit
from settingsaudit.text.files import unusable
from settingsaudit.text.messages import Language, message


@click.command("init")
@click.argument("path", metavar="[FILE]", required=False)
@language_option
def command(path: str | None, language: Language) -> None:
    """Print a commented study that passes the audit, or write it to FILE, which must not exist yet."""
    text = Path(__file__).with_name("first_study.yaml").read_text(encoding="utf-8")
    if path is None or path == "-":
        emit(text)
        return
    if os.path.lexists(path):
        raise unusable(path, "This already exists, and is left as it is: give a new file's name.")
    emit(text, Path(path))
    complain(message("console.initialised", path=path).text(language))

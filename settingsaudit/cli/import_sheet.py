"""`settingsaudit import`."""

import sys
from collections.abc import Sequence
from dataclasses import replace

import click

from settingsaudit.cli.options import UNUSABLE, language_option
from settingsaudit.cli.output import complain, emit, screen_for, show
from settingsaudit.report.sheet_import import render_comparison, render_devices, render_reading
from settingsaudit.report.terminal import harmless, screen_of
from settingsaudit.sheets.comparison import compare, updated_study
from settingsaudit.sheets.importer import Choices, read_sheet
from settingsaudit.sheets.mappings import Meaning, parse_mapping
from settingsaudit.sheets.model import Sheet
from settingsaudit.study.reader import parse_study
from settingsaudit.text.files import read_bytes, write_atomically
from settingsaudit.text.messages import Language, message
from settingsaudit.text.problems import Problem

_EPILOG = """\b
Examples:
  settingsaudit import settings.xlsx > devices.yaml
  settingsaudit import settings.xlsx --into study.yaml
  settingsaudit import settings.csv --into study.yaml --write
  settingsaudit import settings.csv --column "F=I>.pickup:A sec" --column H-K=skip
  settingsaudit import settings.csv --into study.yaml --device "Incoming 3=Incomer"

\b
Exit status:
  0  every setting was read, whether or not it differs from the study
  2  a value could not be read safely, or a file could not be used; nothing is written
"""


def _mappings(context: click.Context, option: click.Parameter, typed: tuple[str, ...]) -> dict[int, Meaning]:
    try:
        return {column: meaning for text in typed for column, meaning in parse_mapping(text).items()}
    except ValueError as error:
        raise click.BadParameter(harmless(str(error))) from None


@click.command("import", epilog=_EPILOG)
@click.argument("path", metavar="SHEET")
@click.option("--into", metavar="STUDY", help="Show what differs from this study.")
@click.option("--write", is_flag=True, help="Update the values that differ in the study.")
@click.option(
    "--column",
    "columns",
    metavar="LETTER=MEANING",
    multiple=True,
    callback=_mappings,
    help="What a column holds: name, make, model, ct, earth_ct, skip, or a stage's pickup, tms, delay, curve "
    "or direction, with the unit or curve after a colon. May be repeated.",
)
@click.option(
    "--device",
    "names",
    metavar="NAME=NAME",
    multiple=True,
    help="A name in the sheet, and the study's for it.",
)
@click.option("--worksheet", "worksheets", metavar="NAME", multiple=True, help="Read only this worksheet.")
@language_option
@click.pass_context
def command(
    context: click.Context,
    path: str,
    into: str | None,
    write: bool,
    columns: dict[int, Meaning],
    names: tuple[str, ...],
    worksheets: tuple[str, ...],
    language: Language,
) -> None:
    """Read relay settings from an .xlsx or CSV sheet, and print them as a `devices:` section.

    Standard error shows how each column was read, and names everything that was left out.
    """
    if write and into is None:
        raise click.UsageError("--write needs --into STUDY.")
    choices = Choices(columns=columns, worksheets=worksheets, names=names)
    problems = _print_devices(path, choices) if into is None else _merge(path, choices, into, write, language)
    if problems:
        complain("", "These could not be read safely, and are left out:", *problems)
        context.exit(UNUSABLE)


def _explain(sheet: Sheet) -> None:
    complain(*render_reading(sheet, replace(screen_of(sys.stderr), colour=False)))


def _print_devices(path: str, choices: Choices) -> Sequence[Problem]:
    sheet, _ = read_sheet(read_bytes(path), path, choices)
    _explain(sheet)
    for device in sheet.devices:
        complain(*device.notes, *device.gaps)
    emit(render_devices(sheet))
    return [*sheet.problems, *(problem for device in sheet.devices for problem in device.problems)]


def _merge(path: str, choices: Choices, into: str, write: bool, language: Language) -> Sequence[Problem]:
    data = read_bytes(into)
    study = parse_study(data, into)
    sheet, matches = read_sheet(read_bytes(path), path, choices, study)
    _explain(sheet)
    for device in sheet.devices:
        complain(*((*device.notes, *device.gaps) if device.name in matches else device.problems))
    comparison = compare(sheet, matches, study, path)
    if comparison.problems:
        outcome = message("import.refused")
    elif not any(each.edits for each in comparison.unlocked):
        outcome = message("import.nothing_to_write")
    elif write:
        write_atomically(into, updated_study(comparison, data))
        outcome = message("import.written", path=into)
    else:
        outcome = message("import.not_written")
    show(render_comparison(comparison, outcome, screen_for(), language))
    return comparison.problems

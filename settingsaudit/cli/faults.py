"""`settingsaudit faults`."""

from pathlib import Path

import click

from settingsaudit.cli.options import format_option, language_option, output_option
from settingsaudit.cli.output import emit, screen_for, show
from settingsaudit.protection.places import DEFAULT_STEP
from settingsaudit.protection.survey import survey
from settingsaudit.protection.system import System
from settingsaudit.report.faults.console import render_fault_table
from settingsaudit.report.faults.csv import render_fault_csv
from settingsaudit.report.faults.json import render_fault_json
from settingsaudit.report.terminal import harmless
from settingsaudit.study.model import FAULT_TYPES, FaultType
from settingsaudit.study.reader import load_study
from settingsaudit.text.messages import Language

_EPILOG = """\b
Examples:
  settingsaudit faults study.yaml
  settingsaudit faults study.yaml --element "MJN 08" --step 500m --format csv
  settingsaudit faults study.yaml --at 2.31km --fault 1ph
  settingsaudit faults study.yaml --at 20kV
"""


@click.command("faults", epilog=_EPILOG)
@click.argument("path", metavar="STUDY")
@click.option("--element", metavar="NAME", help="Only this bus or line.")
@click.option("--step", metavar="STEP", help=f"A share of each line, or a length.  [default: {DEFAULT_STEP}]")
@click.option("--at", metavar="PLACE", help="One place: a bus, or a distance along the line (2.31km, 35%).")
@click.option(
    "--fault",
    "types",
    type=click.Choice(FAULT_TYPES, case_sensitive=False),
    multiple=True,
    help="Only this type of fault. May be repeated.",
)
@format_option("rich", "json", "csv")
@output_option
@language_option
def command(
    path: str,
    element: str | None,
    step: str | None,
    at: str | None,
    types: tuple[FaultType, ...],
    output_format: str,
    output: Path | None,
    language: Language,
) -> None:
    """Show the fault currents at each bus and along each line, and what each device does.

    For one place, it shows the sequence of operation: who starts, who is blocked, who trips when, and who
    clears the fault if that breaker sticks.
    """
    study = load_study(path)
    try:
        rows = survey(System(study), element, step, at, types)
    except ValueError as error:
        raise click.UsageError(harmless(str(error))) from None
    inputs = (path, *study.catalog_paths)
    if output_format == "rich":
        show(render_fault_table(study, rows, screen_for(output), language), output, inputs)
    else:
        emit(
            render_fault_json(study, rows) if output_format == "json" else render_fault_csv(rows),
            output,
            inputs,
        )

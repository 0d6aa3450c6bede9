"""`settingsaudit locate`."""

from collections.abc import Iterable
from pathlib import Path
from typing import get_args

import click

from settingsaudit.cli.options import FINDINGS, format_option, language_option, output_option
from settingsaudit.cli.output import emit, screen_for, show
from settingsaudit.locate.by_current import locate_by_current
from settingsaudit.locate.by_phasors import locate_by_phasors
from settingsaudit.locate.one_ended import LoadPlace
from settingsaudit.locate.phasor_file import load_phasors
from settingsaudit.locate.results import Site
from settingsaudit.protection.system import System
from settingsaudit.report.locate import render_location, render_location_json
from settingsaudit.report.terminal import harmless
from settingsaudit.study.model import FAULT_TYPES, FaultType
from settingsaudit.study.reader import load_study
from settingsaudit.text.messages import Language
from settingsaudit.text.names import did_you_mean, fold, listed, shown
from settingsaudit.text.quantities import PICKUP_UNITS
from settingsaudit.text.units import Kind

_CURRENT = Kind("a current", ("1850A", "1.85kA", "15.4 A sec"), PICKUP_UNITS, high=1e6)

_EPILOG = """\b
Examples:
  settingsaudit locate study.yaml --device PMT --current 1850A --fault 2ph
  settingsaudit locate study.yaml --device PMT --phasors phasors.yaml
  settingsaudit locate study.yaml --device PMT --comtrade record.cfg

\b
Exit status:
  0  at least one place fits
  1  no place fits, or the measurement cannot locate the fault
  2  a file could not be used, or the call was wrong
"""


@click.command("locate", epilog=_EPILOG)
@click.argument("path", metavar="STUDY")
@click.option("--device", metavar="NAME", required=True, help="The device that measured the fault.")
@click.option(
    "--current", metavar="CURRENT", help="The current that it displays: 1850A, 1.85kA or '15.4 A sec'."
)
@click.option(
    "--fault", type=click.Choice(FAULT_TYPES, case_sensitive=False), help="The type, with --current."
)
@click.option("--phasors", metavar="FILE", help="Its voltages and currents, typed in a YAML file.")
@click.option(
    "--comtrade", metavar="FILE.cfg", help="Its COMTRADE record: a .cfg beside its .dat, or a .cff."
)
@click.option("--channels", metavar="VA,VB,VC,IA,IB,IC", help="The record's six channels, by name or number.")
@click.option("--load", type=click.Choice(get_args(LoadPlace)), help="Where the load lies.  [default: end]")
@click.option("--scenario", metavar="NAME", help="How the network was switched.  [default: the normal state]")
@format_option("rich", "json")
@output_option
@language_option
@click.pass_context
def command(
    context: click.Context,
    path: str,
    device: str,
    current: str | None,
    fault: FaultType | None,
    phasors: str | None,
    comtrade: str | None,
    channels: str | None,
    load: LoadPlace | None,
    scenario: str | None,
    output_format: str,
    output: Path | None,
    language: Language,
) -> None:
    """Find the distance to a fault from what a relay measured, and say what should have tripped.

    Give one of --current, --phasors and --comtrade.
    """
    _check_options(context)
    study = load_study(path)
    scenario = None if scenario is None else _known(scenario, study.scenarios, "scenario")
    site = Site(System(study), _known(device, study.devices, "device"), scenario)
    inputs = [path, *study.catalog_paths]
    if current is not None and fault is not None:
        location = locate_by_current(site, _primary_a(current, site, fault), fault)
    elif phasors is not None:
        location = locate_by_phasors(site, load_phasors(phasors, study), load or "end")
        inputs.append(phasors)
    else:
        from settingsaudit.locate.record import files_of, load_record

        measurement = load_record(str(comtrade), site, None if channels is None else channels.split(","))
        location = locate_by_phasors(site, measurement, load or "end")
        inputs += map(str, files_of(Path(str(comtrade))))
    if output_format == "rich":
        show(render_location(study, location, screen_for(output), language), output, inputs)
    else:
        emit(render_location_json(study, location), output, inputs)
    if not location.candidates:
        context.exit(FINDINGS)


def _check_options(context: click.Context) -> None:
    given = {name for name, value in context.params.items() if value is not None}
    if len(given & {"current", "phasors", "comtrade"}) != 1:
        context.fail("Give one of --current, --phasors and --comtrade.")
    if "current" in given and "fault" not in given:
        context.fail(f"--current needs --fault: {listed(FAULT_TYPES)}.")
    if "fault" in given and "current" not in given:
        context.fail("--fault goes with --current: phasors and records show the type themselves.")
    if "channels" in given and "comtrade" not in given:
        context.fail("--channels goes with --comtrade.")
    if {"load", "current"} <= given:
        context.fail("--load goes with --phasors or --comtrade.")


def _known(typed: str, names: Iterable[str], noun: str) -> str:
    by_fold = {fold(name): name for name in names}
    if fold(typed) not in by_fold:
        cause = f"The study has no {noun} {shown(typed)}{did_you_mean(typed, list(by_fold.values()))}"
        raise click.BadParameter(harmless(cause), param_hint=f"--{noun}")
    return by_fold[fold(typed)]


def _primary_a(typed: str, site: Site, fault: FaultType) -> float:
    try:
        value, unit = _CURRENT.measure(typed)
    except ValueError as error:
        raise click.BadParameter(harmless(str(error)), param_hint="--current") from None
    if not unit.endswith(("sec", "In")):
        return value
    ct = site.device.ct_of("earth" if fault == "1ph" else "phase")
    if ct is None:
        raise click.BadParameter("The device has no `ct`: give primary amperes.", param_hint="--current")
    return value * ct.primary_a / (1 if unit.endswith("In") else ct.secondary_a)

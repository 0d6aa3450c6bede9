"""The program: finds a command, and turns each way of ending into an exit status.

A command is a module of this package with a click `command`. It is imported only when it is called.
It ends with `context.exit(FINDINGS)` where it has findings, and raises InputError for an unusable file.
"""

import errno
import gc
import os
import sys
from contextlib import suppress
from importlib import import_module
from typing import Any

import click

from settingsaudit.cli.options import UNUSABLE, language_option
from settingsaudit.cli.output import complain
from settingsaudit.repository.workers import limit_threads
from settingsaudit.text import internal_errors
from settingsaudit.text.names import did_you_mean
from settingsaudit.text.problems import InputError
from settingsaudit.version import __version__

COMMANDS = {
    "check": "Audit studies against the rule library.",
    "faults": "Show fault currents, and what each device does.",
    "fix": "Work out settings that clear the findings.",
    "diff": "Show what a change does to settings and findings.",
    "report": "Write the audit as one HTML file, with curves.",
    "checklist": "Write the commissioning sheet, or judge a filled one.",
    "locate": "Find the distance to a fault from a relay's record.",
    "import": "Read a spreadsheet of settings into a study.",
    "validate": "Check that studies can be read, without auditing them.",
    "init": "Print a commented study to start from.",
    "rules": "List the rules.",
    "explain": "Explain one rule, with its thresholds and their basis.",
}
_MODULES = {"import": "import_sheet"}
# As shells report a program that SIGINT or SIGPIPE has ended: neither can be taken for a verdict.
_INTERRUPTED, _PIPE_CLOSED = 130, 141

_EPILOG = """\b
Examples:
  settingsaudit init study.yaml           start a study
  settingsaudit check study.yaml          audit it
  settingsaudit check studies/ --lang id  audit a folder, in Indonesian
  settingsaudit faults study.yaml --at 2.31km
  settingsaudit explain grading-margin

\b
Exit status:
  0  no finding at or above --fail-on (by default, no error)
  1  at least one such finding
  2  a file could not be used, or the call was wrong

Run `settingsaudit COMMAND --help` for a command's options.
"""


class _Program(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            if ctx.resilient_parsing:
                return None
            if os.path.exists(cmd_name):
                ctx.fail(f"A command comes first. To audit it, run: settingsaudit check {cmd_name}")
            ctx.fail(f"No such command `{cmd_name}`{did_you_mean(cmd_name, list(COMMANDS))}")
        limit_threads()
        found: click.Command = import_module(f"settingsaudit.cli.{_MODULES.get(cmd_name, cmd_name)}").command
        if not gc.isenabled():  # see __main__.py
            gc.freeze()
            gc.enable()
        return found

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))

    def invoke(self, ctx: click.Context) -> Any:
        """Click itself would give status 1, which means findings, for several of these endings."""
        try:
            return super().invoke(ctx)
        except click.exceptions.Exit:
            raise
        except click.ClickException as error:
            error.exit_code = UNUSABLE  # type: ignore[misc]
            raise
        except (KeyboardInterrupt, click.Abort):
            complain("Interrupted.")
            ctx.exit(_INTERRUPTED)
        except Exception as error:
            ctx.exit(_status_after(error))


def _status_after(error: Exception) -> int:
    if _is_closed_pipe(error):
        _discard_output()
        return _PIPE_CLOSED
    if isinstance(error, InputError):
        complain(*error.problems)
    elif internal_errors.show_if_debugging(error):
        return UNUSABLE
    elif isinstance(error, OSError):
        complain(f"settingsaudit: {error}")
        _discard_output()
    else:
        complain(f"settingsaudit: internal error {internal_errors.details(error)}")
    return UNUSABLE


def _is_closed_pipe(error: Exception) -> bool:
    """Windows reports a write to a closed pipe as an invalid argument."""
    on_windows = sys.platform == "win32" and isinstance(error, OSError) and not error.filename
    return isinstance(error, BrokenPipeError) or (on_windows and getattr(error, "errno", 0) == errno.EINVAL)


def _discard_output() -> None:
    """Python flushes standard output as it exits, which would fail once more."""
    with suppress(OSError, ValueError):
        descriptor = sys.stdout.fileno()
        os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)


@click.group(
    "settingsaudit", cls=_Program, epilog=_EPILOG, context_settings={"help_option_names": ["-h", "--help"]}
)
@language_option
@click.version_option(__version__, "-V", "--version", message="settingsaudit %(version)s")
def main(language: str) -> None:
    """Audit installed overcurrent and earth-fault relay settings against recomputed fault levels."""

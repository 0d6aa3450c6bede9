"""Runs the program, in this process or in one of its own."""

import json
import os
import subprocess
import sys

from click.testing import CliRunner
from jsonschema import Draft202012Validator

from settingsaudit.cli.main import main
from tests.support.studies import FIXTURES, ROOT

MAJENANG, SENGKALING, KAPAL = (FIXTURES / f"gi_{name}.yaml" for name in ("majenang", "sengkaling", "kapal"))
COMMAND = [sys.executable, "-m", "settingsaudit"]
_PLAIN = {"COLUMNS": None, "FORCE_COLOR": None, "NO_COLOR": None, "SETTINGSAUDIT_DEBUG": None}


def run(*arguments, charset="utf-8", **environment):
    runner = CliRunner(charset=charset, env=_PLAIN | environment)
    return runner.invoke(main, list(map(str, arguments)), catch_exceptions=False)


def run_apart(*arguments, **environment):
    variables = {key: value for key, value in os.environ.items() if key not in _PLAIN} | environment
    return subprocess.run([*COMMAND, *map(str, arguments)], capture_output=True, env=variables, check=False)


def flowed(text):
    """Without its line breaks and indents."""
    return " ".join(text.split())


def document(command, *arguments):
    """The command's JSON, which must be strict and match its schema."""
    found = json.loads(run(command, *arguments, "--format", "json").stdout, parse_constant=_refuse)
    schema = json.loads((ROOT / "schemas" / f"{command}.schema.json").read_bytes())
    Draft202012Validator(schema).validate(found)
    return found


def saved(folder, text, name="study.yaml"):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def _refuse(constant):
    raise ValueError(f"{constant} is not JSON")

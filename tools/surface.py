"""The names on which users' programs and files depend, and the record of all that were ever offered."""

import json
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from inspect import isfunction, signature
from pathlib import Path
from typing import Any

import click

import settingsaudit
from settingsaudit.checks.library import describe_rule, rule_names
from settingsaudit.checks.profile_reader import builtin_profile_names
from settingsaudit.cli.main import COMMANDS, main
from settingsaudit.text.resources import shipped

RECORD = Path(__file__).resolve().parents[1] / "tests" / "compatibility" / "offered.txt"

Offer = tuple[str, str]
"""An owner and one of its names, such as ("command check", "--format=json")."""

_HEAD = "# Every name that has been offered. `python -m tools.generate` adds to it; none may be removed.\n"


def offered() -> set[Offer]:
    return {*_api(), *_commands(), *_rules(), *_schemas()}


def recorded() -> set[Offer]:
    lines = (line.partition(": ") for line in RECORD.read_text(encoding="utf-8").splitlines()[1:])
    return {(owner, name) for owner, _, names in lines for name in names.split()}


def record_text() -> str:
    """What is recorded stays, whether or not it is still offered."""
    by_owner: dict[str, list[str]] = {}
    for owner, name in sorted(recorded() | offered()):
        by_owner.setdefault(owner, []).append(name)
    return _HEAD + "".join(f"{owner}: {' '.join(names)}\n" for owner, names in by_owner.items())


def _api() -> Iterator[Offer]:
    for name in settingsaudit.__all__:
        yield "api", name
        value = getattr(settingsaudit, name)
        if isfunction(value):
            members = list(signature(value).parameters)
        elif is_dataclass(value):
            members = [*(field.name for field in fields(value)), *vars(value)]
        else:
            members = []
        yield from ((f"api {name}", member) for member in members if not member.startswith("_"))


def _commands() -> Iterator[Offer]:
    for name in COMMANDS:
        command = main.get_command(click.Context(main), name)
        assert command is not None
        for option in (each for each in command.params if isinstance(each, click.Option)):
            choices = option.type.choices if isinstance(option.type, click.Choice) else ()
            for flag in (*option.opts, *(f"{option.opts[0]}={choice}" for choice in choices)):
                yield f"command {name}", flag


def _rules() -> Iterator[Offer]:
    yield from (("profiles", name) for name in builtin_profile_names())
    for name in rule_names():
        yield "rules", name
        yield from ((f"rule {name}", parameter) for parameter in describe_rule(name).parameters)


def _schemas() -> Iterator[Offer]:
    for path in shipped("schemas").glob("*.schema.json"):
        if path.name != "profile.schema.json":  # most of its keys are the rules' own
            yield from ((path.name, key) for key in _keys(json.loads(path.read_bytes())))


def _keys(schema: Any) -> Iterator[str]:
    if isinstance(schema, dict):
        yield from schema.get("properties", ())
        schema = list(schema.values())
    for part in schema if isinstance(schema, list) else ():
        yield from _keys(part)

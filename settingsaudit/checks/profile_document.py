"""The format of a profile file."""

from typing import Annotated, Any

from pydantic import Field

from settingsaudit.checks.library import Parameter, describe_rule, rule_names
from settingsaudit.text.fields import NUMERIC, Choice, Entry, Number, OneOrMore, Parsed, Text
from settingsaudit.text.names import did_you_mean, shown
from settingsaudit.text.numbers import is_number, parse_number
from settingsaudit.text.quantities import MULTIPLE_UNITS, TIME_S
from settingsaudit.text.units import Kind, Unit, unit_table

FORMAT = 1
SWITCH = Choice({True: "on true yes ya aktif", False: "off false no tidak nonaktif"}, ["boolean", "string"])
SEVERITY = Choice({"error": "error galat", "warning": "warning peringatan", "note": "note catatan"})
_LARGEST = 1e9


def _parse_format(text: str) -> int:
    if not is_number(text) or parse_number(text) != FORMAT:
        raise ValueError(
            f"This version of settingsaudit reads profiles of format {FORMAT}, not {shown(text)}."
        )
    return FORMAT


def parse_rule_name(text: str) -> str:
    name = text.strip().casefold().replace("_", "-").replace(" ", "-")
    if name not in rule_names():
        raise ValueError(f"There is no rule {shown(text)}{did_you_mean(text, rule_names())}")
    return name


class ProfileDocument(Entry):
    """The rules that an audit runs, with their thresholds and severities."""

    format: Annotated[int, Parsed(_parse_format, NUMERIC)] = Field(
        FORMAT, description="The format's version."
    )
    name: Text | None = Field(None, description="Shown in reports. Default: the file's name.")
    description: Text | None = Field(None, description="What the profile is for.")
    note: Text | None = Field(None, description="Free text.")
    extends: Text | None = Field(
        None, description="A built-in profile, or a path relative to this file. Default: pln-distribution."
    )
    rules: dict[str, Any] = Field(default_factory=dict, description="`on`, `off`, or what differs in a rule.")
    fix_order: Annotated[tuple[Annotated[str, Parsed(parse_rule_name)], ...], OneOrMore()] = Field(
        (), description="The order in which `fix` clears warnings. Rules that are not listed come last."
    )
    method: dict[str, Number] = Field(
        default_factory=dict, description="How `fix --from-scratch` sets devices."
    )
    tolerances: dict[str, Number] = Field(default_factory=dict, description="What the checklist accepts.")


def parameter_kind(parameter: Parameter) -> Kind:
    """Reads a threshold in the unit that the rule's file states."""
    if parameter.unit == "s":
        return TIME_S
    example = parameter.default if isinstance(parameter.default, int | float) else 2
    if parameter.unit is None:
        return Kind("a number", (f"{example:g}",), MULTIPLE_UNITS, high=_LARGEST, zero=True)
    units = unit_table((Unit(parameter.unit), "percent persen" if parameter.unit == "%" else ""))
    if parameter.unit == "pu":
        units |= MULTIPLE_UNITS
    return Kind("a threshold", (f"{example:g} {parameter.unit}",), units, high=_LARGEST, zero=True)


def parameters_schema(rule: str) -> dict[str, Any]:
    """The values that a rule's parameters can take, once they have been read as numbers."""
    properties = {}
    for name, parameter in describe_rule(rule).parameters.items():
        # A time or an allowance may be nil; a ratio or a multiple of nil would switch the rule off unseen.
        least = "minimum" if parameter.unit in ("s", "%") else "exclusiveMinimum"
        number = {"type": "number", least: 0}
        table = {"type": "object", "minProperties": 1, "additionalProperties": number}
        properties[name] = table if isinstance(parameter.default, dict) else number
    return {"type": "object", "properties": properties, "additionalProperties": False}

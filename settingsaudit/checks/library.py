"""The rule library's descriptions, read from the files in rules/."""

from collections.abc import Mapping
from functools import cache
from typing import Any, Literal

from settingsaudit.checks.results import Severity
from settingsaudit.text.messages import Language, rule_file
from settingsaudit.text.records import record
from settingsaudit.text.resources import shipped

Basis = Literal["standard", "published study", "manufacturer", "physics", "project default"]


@record
class Parameter:
    default: Any
    basis: Basis
    description: str
    unit: str | None = None


@record
class Rule:
    name: str
    title: Mapping[Language, str]
    source: Mapping[Language, str]  # short enough to stand under a finding
    reason: str
    measures: str  # what `value` is, and when the rule fails
    severity: Severity  # the highest that it gives
    parameters: Mapping[str, Parameter]
    unit: str | None = None
    worse: Literal["higher", "lower", "either"] = "higher"  # "either": away from the limit that is broken
    enabled: bool = True  # False: only in the profiles that name it


@cache
def rule_names() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in shipped("rules").glob("*.yaml")))


@cache
def describe_rule(name: str) -> Rule:
    content = {key: value for key, value in rule_file(name).items() if key != "messages"}
    parameters = {key: Parameter(**value) for key, value in content.pop("parameters", {}).items()}
    return Rule(name=name, parameters=parameters, **content)

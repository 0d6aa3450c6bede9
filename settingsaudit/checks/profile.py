"""A profile: the rules that run, with their thresholds and severities."""

from collections.abc import Mapping
from dataclasses import field
from typing import Any

from settingsaudit.checks.results import Severity
from settingsaudit.text.records import record

DEFAULT_PROFILE = "pln-distribution"


@record
class RuleSettings:
    parameters: Mapping[str, Any]  # every parameter of the rule, in the unit that its file states
    severity: Severity | None = None  # replaces the severity of each of the rule's failures


@record(kw_only=True)
class Profile:
    name: str
    description: str = ""
    rules: Mapping[str, RuleSettings]  # only those that run
    fix_order: tuple[str, ...] = ()  # the order in which `fix` clears warnings; unlisted rules come last
    method: Mapping[str, float] = field(default_factory=dict)  # how `fix --from-scratch` sets a device
    tolerances: Mapping[str, float] = field(default_factory=dict)  # for the commissioning checklist

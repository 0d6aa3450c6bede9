"""What a rule's function is given: the system, its own parameters, and ways to state a result."""

from collections.abc import Callable, Sequence
from math import isclose
from typing import Any, Literal, TypedDict, Unpack

from settingsaudit.checks.library import Rule
from settingsaudit.checks.profile import Profile
from settingsaudit.checks.results import Cure, Result, Severity
from settingsaudit.network.faults import Fault
from settingsaudit.protection.system import System
from settingsaudit.study.devices import Protection
from settingsaudit.study.model import Study
from settingsaudit.text.messages import Message, few, message
from settingsaudit.text.problems import KeyPath
from settingsaudit.text.records import record

_ROUNDING = 1e-9


class Fields(TypedDict, total=False):
    """The fields of a Result that a rule fills in."""

    device: str | None
    backup: str | None
    element: str | None
    protection: Protection | None
    detail: str | None
    value: float | None
    limit: float | None
    fault: Fault | None
    remarks: tuple[Message, ...]
    bound: Message | None
    path: KeyPath
    advice: Message | None
    cures: Callable[[Severity], Sequence[Cure]] | None


def exceeds(value: float, limit: float) -> bool:
    """`value > limit`, but a setting made exactly to the limit never fails by a rounding error."""
    return value > limit and not isclose(value, limit, rel_tol=_ROUNDING)


@record
class Context:
    system: System
    profile: Profile
    rule: Rule

    @property
    def study(self) -> Study:
        return self.system.study

    def __getitem__(self, parameter: str) -> Any:
        return self.profile.rules[self.rule.name].parameters[parameter]

    def parameter_of(self, rule: str, parameter: str, default: float) -> float:
        """Another rule's threshold, or `default` where the profile leaves that rule out."""
        settings = self.profile.rules.get(rule)
        return float(settings.parameters[parameter]) if settings else default

    def say(self, name: str, /, **arguments: Any) -> Message:
        """One of the messages in the rule's own file."""
        return Message(f"{self.rule.name}.{name}", arguments)

    def result(self, severity: Severity | None, text: Message, **fields: Unpack[Fields]) -> Result:
        """A failure of that severity or, with None, a pass. A pass needs no advice and no cure."""
        if severity is None:
            fields["advice"] = fields["cures"] = None
        return Result(
            rule=self.rule.name,
            status="fail" if severity else "pass",
            severity=severity,
            message=text,
            unit=self.rule.unit,
            worse=self._worse(fields),
            **fields,
        )

    def unchecked(
        self, missing: Sequence[KeyPath], text: Message | None = None, **fields: Unpack[Fields]
    ) -> Result:
        """By default it names the missing fields, and points at the first."""
        device = fields.get("device")
        fields.setdefault("path", missing[0] if missing else ("devices", device) if device else ())
        return Result(
            rule=self.rule.name,
            status="unchecked",
            severity="note",
            message=text or lacking(missing),
            missing=tuple(missing),
            unit=self.rule.unit,
            worse=self._worse(fields),
            **fields,
        )

    def _worse(self, fields: Fields) -> Literal["higher", "lower"]:
        if self.rule.worse != "either":
            return self.rule.worse
        value, limit = fields.get("value"), fields.get("limit")
        return "lower" if value is not None and limit is not None and value < limit else "higher"


def lacking(missing: Sequence[KeyPath]) -> Message:
    """A sentence that names the missing fields, each with the entries that lack it."""
    owners: dict[str, list[str]] = {}
    for path in missing:
        owners.setdefault(field_name(path), []).extend(str(owner) for owner in path[1:2])
    fields = tuple(
        message("check.field_of", field=field, owners=few(list(dict.fromkeys(names)))) if names else field
        for field, names in owners.items()
    )
    return message("check.lacking", fields=fields) if fields else message("check.unknown")


def field_name(path: KeyPath) -> str:
    """("devices", "PMT", "ct", "class") is "ct.class", and a line's sections count as the line."""
    keys = [key for key in path[2:] if isinstance(key, str) and key != "sections"]
    return ".".join(keys) or str(path[0])

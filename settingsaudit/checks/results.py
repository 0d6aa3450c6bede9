"""What a rule gives: numbers, the worst fault and a message key."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from math import inf
from typing import Literal

from settingsaudit.network.faults import Fault
from settingsaudit.study.devices import Protection
from settingsaudit.study.model import Waiver
from settingsaudit.text.messages import Message
from settingsaudit.text.problems import KeyPath
from settingsaudit.text.records import record

Status = Literal["pass", "fail", "unchecked", "waived"]
Severity = Literal["error", "warning", "note"]
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "note")
SettingField = Literal["pickup", "tms", "delay", "rating"]
KEY_FIELDS = ("rule", "device", "backup", "element", "protection", "detail")  # those of Result.key


@dataclass(frozen=True, slots=True, order=True)
class Setting:
    """One number in a device. `stage` is None for a fuse's rating."""

    device: str
    stage: str | None
    field: SettingField

    @property
    def path(self) -> KeyPath:
        return ("devices", self.device, *([self.stage] if self.stage else []), self.field)


@record
class Bound:
    """What a rule needs of one setting, in primary A, s or TMS, before rounding to the relay's step."""

    setting: Setting
    side: Literal["at_least", "at_most"]
    value: float


Cure = tuple[Bound, ...]
"""Bounds that together would clear a finding, with every other setting left as it is."""


@record
class Change:
    """`old` and `new` are in primary A, s or TMS; the texts are in the units that the user wrote."""

    setting: Setting
    old: float
    new: float
    old_text: str
    new_text: str


@record(kw_only=True)
class Result:
    rule: str
    status: Status
    severity: Severity | None = None  # None on a pass; "note" where unchecked
    device: str | None = None
    backup: str | None = None
    element: str | None = None  # set by rules about an element rather than a device
    protection: Protection | None = None
    detail: str | None = None  # tells apart results that agree in all the fields above
    value: float | None = None
    limit: float | None = None
    unit: str | None = None
    # Which way `value` gets worse; None on a failure is the worst of all.
    worse: Literal["higher", "lower"] = "higher"
    fault: Fault | None = None
    message: Message
    remarks: tuple[Message, ...] = ()  # further sentences, such as the stretch that was not checked
    missing: tuple[KeyPath, ...] = ()  # the fields that an unchecked result needs
    bound: Message | None = None  # what would decide it: "passes if the load is at most 457 A"
    path: KeyPath = ()  # the value that the finding points at; see Study.position
    advice: Message | None = None
    changes: tuple[Change, ...] = ()  # filled in by fix.suggest
    waiver: Waiver | None = None
    # The alternative ways to bring a failure below the given severity, best first.
    cures: Callable[[Severity], Sequence[Cure]] | None = field(default=None, compare=False, repr=False)

    @property
    def key(self) -> tuple[str | None, ...]:
        """What the result is about. It is unique in a study, and outlives edits and new settings."""
        return (self.rule, self.device, self.backup, self.element, self.protection, self.detail)


def seriousness(result: Result) -> tuple[int, float]:
    """Sorts errors first, then warnings, notes, unchecked results and passes; then the worse value."""
    failed = result.severity is not None and result.status != "unchecked"
    rank = SEVERITIES.index(result.severity) if failed and result.severity else 3 if result.severity else 4
    if result.value is None:
        return rank, -inf if failed else inf
    return rank, -result.value if result.worse == "higher" else result.value


def most_serious(results: Iterable[Result]) -> Result:
    return min(results, key=seriousness)

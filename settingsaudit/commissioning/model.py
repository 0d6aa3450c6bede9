"""A commissioning checklist: for each device, what to inject and what must happen."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from settingsaudit.checks.audit import Audit
from settingsaudit.study.devices import Device
from settingsaudit.text.messages import Message

Expectation = Literal["time", "trip", "no_trip", "ratio", "rating"]
"""A trip within a window of time; a trip or a start at any time; neither; or what a plate reads."""


@dataclass(frozen=True, slots=True)
class Tolerances:
    pickup_percent: float
    time_percent: float
    time_s: float

    @classmethod
    def of(cls, given: Mapping[str, float]) -> "Tolerances":
        return cls(given["pickup_percent"], given["time_percent"], given["time_s"])

    def window_s(self, time_s: float) -> tuple[float, float]:
        """To the millisecond, so that what is judged is what the sheet prints."""
        margin_s = max(time_s * self.time_percent / 100, self.time_s)
        return round(max(time_s - margin_s, 0.0), 3), round(time_s + margin_s, 3)


@dataclass(frozen=True, slots=True, kw_only=True)
class Step:
    """One row of the checklist."""

    device: str
    code: str  # unique within the device, and the same in every language
    stage: str | None = None
    action: Message
    remarks: tuple[Message, ...] = ()
    injection: Message | None = None
    primary_a: float | None = None
    secondary_a: float | None = None  # None where the study gives no CT
    expects: Expectation
    time_s: float | None = None
    window_s: tuple[float, float] | None = None
    plate: tuple[float, ...] = ()  # a CT's two currents, or a fuse's rating

    @property
    def key(self) -> str:
        """It starts with a letter, so that no spreadsheet turns it into a number, date or formula."""
        return f"{self.code} @ {self.device}"


@dataclass(frozen=True, slots=True)
class DeviceSteps:
    device: Device
    steps: tuple[Step, ...]
    fingerprint: str  # changes with any setting that the steps depend on, and with nothing else


@dataclass(frozen=True, slots=True)
class Checklist:
    audit: Audit
    tolerances: Tolerances
    devices: tuple[DeviceSteps, ...]

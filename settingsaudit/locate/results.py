"""What a search for a fault finds."""

import numpy as np

from settingsaudit.network.faults import Faults
from settingsaudit.protection.system import System
from settingsaudit.protection.timeline import Timeline, timeline
from settingsaudit.study.model import CASES, FAULT_TYPES, Case, FaultType
from settingsaudit.text.messages import Message
from settingsaudit.text.records import record


@record
class Candidate:
    """Distances are from the line's `from` end, and None at a bus."""

    element: str
    km: float | None
    km_low: float | None
    km_high: float | None
    resistance_ohm: float | None
    expected: Timeline  # what the devices should have done for a fault there


@record(kw_only=True)
class Location:
    """The best candidate is first. Where there is none, `reason` says why."""

    device: str
    type: FaultType | None = None
    phases: str | None = None  # such as "BC"
    current_a: float | None = None  # as the device measured it
    start_s: float | None = None  # from the start of the record
    duration_s: float | None = None
    candidates: tuple[Candidate, ...] = ()
    reason: Message | None = None
    notes: tuple[Message, ...] = ()


class NotLocatedError(Exception):
    """The measurement is readable, but gives no place."""

    def __init__(self, reason: Message) -> None:
        super().__init__(reason)
        self.reason = reason


class Site:
    """The device that measured the fault, in the scenario of the time."""

    def __init__(self, system: System, device: str, scenario: str | None) -> None:
        self.study = system.study
        self.device = system.study.devices[device]
        self.scheme = next(scheme for scheme in system.schemes if scheme.scenario == scenario)
        self.network = self.scheme.network
        self.graph = self.network.graph

    @property
    def gate(self) -> int:
        if self.device.name not in self.graph.gate_of:
            raise NotLocatedError(Message("locate.out_of_service", {"device": self.device.name}))
        return self.graph.gate_of[self.device.name]

    @property
    def kv(self) -> float:
        return self.graph.node_kv[self.graph.gates[self.gate].back]

    def expected(
        self, element: str, km: float | None, kind: FaultType, resistance_ohm: float, case: Case = "max"
    ) -> Timeline:
        row = (*self.network.locate(element, km), FAULT_TYPES.index(kind), CASES.index(case), resistance_ohm)
        return timeline(self.study, self.scheme, Faults(*(np.array([value]) for value in row)))

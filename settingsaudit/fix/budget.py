"""A limit on a plan's work. It counts, so that unlike a clock it gives the same answer every time.

The unit is one rule's check of one device with a small zone.
"""

from collections.abc import Iterable

from settingsaudit.checks.audit import Audit
from settingsaudit.checks.results import Result
from settingsaudit.protection.zone import Part

_WORK_PER_SOLVE = 4
_SOLVES_PER_SWEEP = 3
_FAULTS_PER_UNIT = 1500  # a zone with this many sampled faults takes twice as long as a small one
_AUDITS_PER_FINDING = 1.5  # of the finding's neighbours: the least that a plan usually takes


class TooMuchWorkError(Exception):
    """The budget is spent."""


class Budget:
    def __init__(self, audit: Audit, most_work: float) -> None:
        self._audit, self._most_work = audit, most_work
        self._parts: dict[str, list[Part]] = {}
        for name, device in audit.study.devices.items():
            zone = audit.system.zone(device)
            self._parts[name] = list(zone.parts) if zone else []
        self._sizes = {
            name: 1 + sum(len(part.faults) for part in parts) / _FAULTS_PER_UNIT
            for name, parts in self._parts.items()
        }
        self._spent, self._solves = 0.0, self._solves_so_far()

    def may_cover(self, findings: Iterable[Result]) -> bool:
        """A guess, which saves starting on a plan that could not be finished."""
        neighbours = (name for each in findings for name in self._audit.system.neighbours(each.device or ""))
        return _AUDITS_PER_FINDING * sum(map(self._audit_work, neighbours)) <= self._most_work

    def spend_on(self, name: str) -> None:
        """Charges one check of the device, and the network's solutions since the last."""
        solves = self._solves_so_far()
        self._spent += self._sizes[name] * (1 + _WORK_PER_SOLVE * (solves - self._solves))
        self._solves = solves
        if self._spent > self._most_work:
            raise TooMuchWorkError

    def _audit_work(self, name: str) -> float:
        """In a mesh, each guard of a region has its own sequence of trips among the others."""
        solves = sum(_SOLVES_PER_SWEEP * len(part.sweep.runs) ** 2 for part in self._parts[name])
        return self._sizes[name] * (len(self._audit.profile.rules) + _WORK_PER_SOLVE * solves)

    def _solves_so_far(self) -> int:
        return sum(scheme.solves for scheme in self._audit.system.schemes)

"""The fault levels that differ between two studies, at their buses and at the open ends of their lines."""

from itertools import product
from math import inf, isclose, isfinite

from settingsaudit.network.faults import Faults
from settingsaudit.protection.scheme import Scheme
from settingsaudit.protection.system import System
from settingsaudit.repository.standing import Key, folded
from settingsaudit.study.model import CASES, FAULT_TYPES, Case, FaultType, Study
from settingsaudit.text.records import record

_LEAST_SHARE, _LEAST_A = 0.001, 0.01


@record
class Level:
    """A bolted fault. The current is None where the data cannot give it."""

    element: str
    km: float | None  # None at a bus
    scenario: str | None
    case: Case
    type: FaultType
    current_a: float | None


@record
class MovedLevel:
    old: Level
    new: Level

    @property
    def share(self) -> float:
        """The change as a part of the old level; infinite where either is unknown or there was none."""
        old_a, new_a = self.old.current_a, self.new.current_a
        return new_a / old_a - 1 if old_a and new_a is not None else inf


def moved_levels(old: System, new: System) -> list[MovedLevel]:
    """Only of the places and scenarios that both have."""
    before, after = _levels(old), _levels(new)
    pairs = (MovedLevel(before[key], level) for key, level in after.items() if key in before)
    return [pair for pair in pairs if _differ(pair.old.current_a, pair.new.current_a)]


def _differ(old_a: float | None, new_a: float | None) -> bool:
    if old_a is None or new_a is None:
        return old_a != new_a
    return not isclose(old_a, new_a, rel_tol=_LEAST_SHARE, abs_tol=_LEAST_A)


def _levels(system: System) -> dict[Key, Level]:
    levels = (level for scheme in system.schemes for level in _scheme_levels(system.study, scheme))
    return {folded((level.element, level.scenario, level.case, level.type)): level for level in levels}


def _scheme_levels(study: Study, scheme: Scheme) -> list[Level]:
    places: dict[str, float | None] = dict.fromkeys(study.buses)
    places |= {name: line.length_km for name, line in study.lines.items() if line.to_bus is None}
    live = {
        name: scheme.network.locate(name, km) for name, km in places.items() if name in scheme.graph.spans_of
    }
    kinds = list(product(range(len(CASES)), range(len(FAULT_TYPES))))
    rows = [(name, case, kind) for name in live for case, kind in kinds]
    currents_a = {}
    if rows:
        faults = Faults.bolted(*zip(*((*live[name], kind, case) for name, case, kind in rows), strict=True))
        currents_a = dict(zip(rows, scheme.currents(faults, ())[0].fault_a.tolist(), strict=True))
    return [
        Level(
            name,
            km,
            scheme.scenario,
            CASES[case],
            FAULT_TYPES[kind],
            current_a if isfinite(current_a) else None,
        )
        for name, km in places.items()
        for case, kind in kinds
        for current_a in [currents_a.get((name, case, kind), 0.0)]  # what is out of service draws nothing
    ]

"""The rows of a fault table, computed a batch at a time so that any network fits in memory."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from math import isfinite, isnan
from typing import NamedTuple

import numpy as np

from settingsaudit.network.faults import MIN_CASE, ONE_PHASE, Faults, Indices, Mask
from settingsaudit.protection.carriers import Carriers
from settingsaudit.protection.places import Place, choose_places, locate
from settingsaudit.protection.response import Response
from settingsaudit.protection.scheme import Scheme
from settingsaudit.protection.sequence import Panel
from settingsaudit.protection.system import System
from settingsaudit.protection.table import times_in_turn
from settingsaudit.protection.timeline import Timeline, timeline
from settingsaudit.study.model import CASES, FAULT_TYPES, Case, FaultType, Study
from settingsaudit.text.names import listed, shown

MOST_DEVICES_IN_FULL = 100
"""A larger study's rows hold only the devices that pick up."""

_BATCH_PLACES = 256
_BATCH_CELLS = 1_000_000  # gates × faults
_NOISE_A = 1e-6


class Seen(NamedTuple):
    """The currents are those before any breaker opens. None is unknown; `time_s` is infinite for no trip."""

    device: str
    current_a: float | None
    earth_current_a: float | None
    stage: str | None
    time_s: float | None


class Row(NamedTuple):
    place: Place
    type: FaultType
    case: Case
    scenario: str | None
    resistance_ohm: float
    current_a: float | None
    stated: bool
    devices: list[Seen]
    timeline: Timeline | None


def survey(
    system: System,
    element: str | None = None,
    step: str | None = None,
    at: str | None = None,
    types: Iterable[str] = (),
) -> Iterator[Row]:
    """The rows by scenario, place, type and case, with timelines where one place is asked for.

    The arguments are as a user types them; one that is wrong raises ValueError at once.
    """
    places = choose_places(system.study, element, step, at)
    one_place = len(places) == 1 and (element is not None or at is not None)
    if (element or at) and not any(places[0].element in scheme.graph.spans_of for scheme in system.schemes):
        raise ValueError(f"{shown(places[0].element)} is out of service in every scenario.")
    wanted = set(types) or set(FAULT_TYPES)
    if unknown := wanted.difference(FAULT_TYPES):
        raise ValueError(f"A fault's type is {listed(FAULT_TYPES)}, not {shown(min(unknown))}.")
    kinds = np.array([index for index, kind in enumerate(FAULT_TYPES) if kind in wanted])
    return (
        row
        for scheme in system.schemes
        for row in _Surveyor(system.study, scheme, kinds, one_place).rows(places)
    )


class _Surveyor:
    def __init__(self, study: Study, scheme: Scheme, kinds: Indices, timelines: bool) -> None:
        self._study, self._scheme, self._kinds, self._timelines = study, scheme, kinds, timelines
        self._in_full = len(study.devices) <= MOST_DEVICES_IN_FULL
        prunable = scheme.graph.supply_nodes and not self._in_full
        self._carriers = Carriers(study, scheme.graph) if prunable else None

    def rows(self, places: list[Place]) -> Iterator[Row]:
        """An element that is out of service in this scenario has none."""
        present = (place for place in places if place.element in self._scheme.graph.spans_of)
        while batch := list(islice(present, _BATCH_PLACES)):
            yield from self._batch(batch)

    def _batch(self, places: list[Place]) -> Iterator[Row]:
        faults = self._faults(places)
        gates = self._gates(faults)
        if len(places) > 1 and len(gates) * len(faults) > _BATCH_CELLS:
            yield from self._batch(places[: len(places) // 2])
            yield from self._batch(places[len(places) // 2 :])
            return
        panel = Panel(self._scheme, self._study.devices, gates)
        first = panel.state(faults)
        seen: list[list[Seen]] = [[] for _ in range(len(faults))]
        for response in times_in_turn(panel, faults, first):
            for index, item in _seen(response, self._listed(response)):
                seen[index].append(item)
        each = len(faults) // len(places)
        columns = (faults.type, faults.case, faults.resistance_ohm, first.fault_a, first.uncomputed)
        for index, (kind, case, ohm, current_a, uncomputed) in enumerate(
            zip(*(c.tolist() for c in columns), strict=True)
        ):
            stated = uncomputed and (
                not isnan(current_a) or any(item.current_a is not None for item in seen[index])
            )
            one = (
                timeline(self._study, self._scheme, faults[np.array([index])], gates)
                if self._timelines
                else None
            )
            yield Row(
                places[index // each],
                FAULT_TYPES[kind],
                CASES[case],
                self._scheme.scenario,
                ohm,
                _known(current_a),
                stated,
                seen[index],
                one,
            )

    def _faults(self, places: list[Place]) -> Faults:
        spans, fractions = zip(*(locate(self._study, self._scheme, place) for place in places), strict=True)
        place, kind, case = (i.ravel() for i in np.indices((len(places), len(self._kinds), len(CASES))))
        kind = self._kinds[kind]
        ohm = np.where((kind >= ONE_PHASE) & (case == MIN_CASE), self._study.fault_resistance_ohm, 0.0)
        return Faults(np.array(spans)[place], np.array(fractions)[place], kind, case, ohm)

    def _gates(self, faults: Faults) -> list[int]:
        graph = self._scheme.graph
        gates: Iterable[int] = range(len(graph.gates))
        if self._carriers:
            spans = [graph.spans[index] for index in np.unique(faults.span).tolist()]
            gates = self._carriers.gates(node for span in spans for node in (span.start, span.end))
        return list(gates)

    def _listed(self, response: Response) -> Mask:
        operates = np.asarray((response.timers_s < np.inf).any(axis=0))
        if self._in_full:
            return operates | ~(np.abs(response.first_a) <= _NOISE_A).all(axis=0)
        for stage in response.device.stages:
            operates |= response.seen_a(stage) >= stage.pickup_a
        return operates


def _seen(response: Response, wanted: Mask) -> Iterator[tuple[int, Seen]]:
    device, chosen = response.device, np.flatnonzero(wanted)
    phases_a, earths_a = np.abs(response.first_a[:, chosen]).tolist()
    timers_s = response.timers_s[:, chosen]
    fastest = np.where(np.isnan(timers_s), np.inf, timers_s).argmin(axis=0).tolist()
    columns = zip(chosen.tolist(), phases_a, earths_a, fastest, response.trip_s[chosen].tolist(), strict=True)
    for index, phase_a, earth_a, timer, time_s in columns:
        stage = device.stages[timer].name if device.stages and isfinite(time_s) else None
        yield (
            index,
            Seen(device.name, _known(phase_a), _known(earth_a), stage, None if isnan(time_s) else time_s),
        )


def _known(current_a: float) -> float | None:
    return None if isnan(current_a) else current_a if current_a > _NOISE_A else 0.0


def cases_agree(rows: Sequence[Row]) -> bool:
    """Whether the max and the min case give the same currents and times."""
    in_max, in_min = ([(row.current_a, row.devices) for row in rows if row.case == case] for case in CASES)
    return in_max == in_min

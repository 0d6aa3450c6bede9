"""Every place where a fault would give the current that a relay displays."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from settingsaudit.locate.results import Candidate, Location, NotLocatedError, Site
from settingsaudit.network.faults import ONE_PHASE, Faults, Floats, Indices
from settingsaudit.study.model import CASES, FAULT_TYPES, FaultType
from settingsaudit.text.messages import Message, message

_GRID = np.linspace(0, 1, 21)
_BISECTIONS = 30
_FLAT = 0.05  # a smaller fall over the whole feeder is lost in the errors of a CT and of the data
_ROUNDING = 0.005  # of a displayed current
_COARSE_KM = 0.3  # for 1 % of the current

# 0 and 1 are a bolted fault in the max and the min case; 2 and 3 are through the fault resistance.
_CONDITIONS = np.arange(4)
_BETWEEN = 4


class _Piece(NamedTuple):
    """A point or a stretch of a span, where a fault can give the current."""

    from_km: float
    to_km: float
    condition: int
    span: int
    fraction: float


def locate_by_current(site: Site, current_a: float, kind: FaultType) -> Location:
    """`current_a` is the residual current of a 1ph fault, and else the largest phase current."""
    found = Location(device=site.device.name, type=kind, current_a=current_a)
    try:
        search = _Search(site, current_a, kind)
        candidates = search.candidates()
    except NotLocatedError as error:
        return replace(found, reason=error.reason)
    return replace(found, candidates=candidates, notes=tuple(search.notes(candidates[0])))


class _Search:
    def __init__(self, site: Site, current_a: float, kind: FaultType) -> None:
        self.site, self.current_a, self.kind = site, current_a, kind
        self.type = FAULT_TYPES.index(kind)
        self.resistance_ohm = site.study.fault_resistance_ohm if self.type >= ONE_PHASE else 0.0
        on_lines = {bus for line in site.study.lines.values() for bus in (line.from_bus, line.to_bus)}
        places = [
            index
            for index, span in enumerate(site.graph.spans)
            if span.kind == "line" or (span.kind == "bus" and span.element not in on_lines)
        ]
        self.spans = np.array(places, dtype=np.intp)
        signed = self._seen(self.spans[:, None, None], _GRID[:, None], _CONDITIONS)
        self.unknown = self.spans[np.isnan(signed).any(axis=(1, 2))]
        seen = (np.abs(signed) > 0).any(axis=(1, 2))
        self.spans, self.signed = self.spans[seen], signed[seen]  # [span, point, condition]

    def _seen(self, span: Indices, fraction: Floats, condition: Indices) -> Floats:
        spans, fractions, conditions = np.broadcast_arrays(span, fraction, condition)
        resistance_ohm = np.where(conditions >= 2, self.resistance_ohm, 0.0).ravel()
        types = np.full(spans.size, self.type)
        faults = Faults(spans.ravel(), fractions.ravel(), types, conditions.ravel() % 2, resistance_ohm)
        return self._displayed(faults).reshape(spans.shape)

    def _displayed(self, faults: Faults) -> Floats:
        currents, _ = self.site.scheme.currents(faults, [self.site.gate])
        return (currents.earth_a if self.type == ONE_PHASE else currents.phase_a).ravel()

    def candidates(self) -> tuple[Candidate, ...]:
        if not len(self.spans):
            raise NotLocatedError(self._lacking() or message("locate.sees_none", type=self.kind))
        # A device is set for the side from which it sees the most current.
        side = np.sign(self.signed.flat[np.nanargmax(np.abs(self.signed))])
        self._require_slope(self.signed[..., 0] * side)
        ranked = sorted(self._stretches(), key=lambda found: (found[0] != side, found[1]))
        candidates = tuple(candidate for *_, candidate in ranked) or self._within_rounding()
        if not candidates:
            seen_a = np.abs(self.signed[self.signed * side > 0])
            key = "locate.too_high" if self.current_a > seen_a.max() else "locate.no_point"
            reason = message(key, current=self.current_a, type=self.kind, low=seen_a.min(), high=seen_a.max())
            lacking = self._lacking()
            raise NotLocatedError(message("locate.two", first=reason, second=lacking) if lacking else reason)
        return candidates

    def _require_slope(self, bolted_a: Floats) -> None:
        seen_a = bolted_a[bolted_a > 0]
        if len(seen_a) and np.ptp(seen_a) < _FLAT * seen_a.max() and not len(self.unknown):
            raise NotLocatedError(message("locate.flat", type=self.kind, low=seen_a.min(), high=seen_a.max()))

    def _roots(self) -> dict[int, list[tuple[float, int]]]:
        """By span: each (fraction, condition) at which the current is the one displayed."""
        above, below = np.abs(self.signed) > self.current_a, np.abs(self.signed) <= self.current_a
        row, point, condition = np.nonzero((above[:, 1:] & below[:, :-1]) | (below[:, 1:] & above[:, :-1]))
        low, high = _GRID[point], _GRID[point + 1]
        for _ in range(_BISECTIONS):
            middle = (low + high) / 2
            here = np.abs(self._seen(self.spans[row], middle, condition)) > self.current_a
            as_before = here == above[row, point, condition]
            low, high = np.where(as_before, middle, low), np.where(as_before, high, middle)
        roots = defaultdict(list)
        for span, fraction, each in zip(
            self.spans[row].tolist(), low.tolist(), condition.tolist(), strict=True
        ):
            roots[span].append((fraction, each))
        return roots

    def _stretches(self) -> Iterator[tuple[float, int, Candidate]]:
        """(the current's sign, the first condition that fits, the candidate) for each unbroken stretch."""
        roots, graph = self._roots(), self.site.graph
        sizes = np.abs(self.signed)
        possible = (sizes <= self.current_a).any(axis=(1, 2)) & (sizes >= self.current_a).any(axis=(1, 2))
        fitting: dict[str, list[_Piece]] = defaultdict(list)
        for index in self.spans[possible].tolist():
            span = graph.spans[index]
            parts = [(fraction, fraction, condition) for fraction, condition in roots[index]]
            for start, end in pairwise(sorted({0.0, 1.0, *(fraction for fraction, _ in roots[index])})):
                seen_a = np.abs(self._seen(np.array(index), np.array((start + end) / 2), _CONDITIONS))
                if seen_a.min() <= self.current_a <= seen_a.max():
                    parts.append((start, end, _BETWEEN))
            fitting[span.element] += [
                _Piece(span.km_at(start) or 0.0, span.km_at(end) or 0.0, condition, index, (start + end) / 2)
                for start, end, condition in parts
            ]
        for element, pieces in fitting.items():
            for joined in _joined(pieces):
                km, _, condition, index, fraction = min(joined, key=lambda piece: piece.condition)
                low, high = joined[0].from_km, max(piece.to_km for piece in joined)
                sign = np.sign(self._seen(np.array(index), np.array(fraction), np.array(0)))
                km = km if condition != _BETWEEN else (low + high) / 2
                yield float(sign), condition, self._candidate(element, (km, low, high), condition)

    def _within_rounding(self) -> tuple[Candidate, ...]:
        """A bus, or a line's very end, whose current differs from the display by its rounding alone."""
        error = np.nan_to_num(np.abs(np.abs(self.signed) / self.current_a - 1), nan=np.inf)
        found = {}
        for row in np.flatnonzero(error.min(axis=(1, 2)) <= _ROUNDING):
            point, condition = np.unravel_index(error[row].argmin(), error[row].shape)
            span = self.site.graph.spans[self.spans[row]]
            km = span.km_at(float(_GRID[point])) or 0.0
            found[span.element] = self._candidate(span.element, (km, km, km), int(condition))
        return tuple(found.values())

    def _candidate(self, element: str, kms: tuple[float, float, float], condition: int) -> Candidate:
        km, low, high = kms if element in self.site.study.lines else (None, None, None)
        if condition != _BETWEEN:
            resistance_ohm, case = condition // 2 * self.resistance_ohm, CASES[condition % 2]
        else:
            resistance_ohm, case = self._resistance_at(element, km), CASES[0]
        expected = self.site.expected(element, km, self.kind, resistance_ohm, case)
        return Candidate(element, km, low, high, resistance_ohm, expected)

    def _resistance_at(self, element: str, km: float | None) -> float:
        """What brings the max case's current there down to the one displayed, within the study's limit."""
        span, fraction = (np.array(value) for value in self.site.network.locate(element, km))
        parts = np.linspace(0, 1, 201)
        faults = Faults(*np.broadcast_arrays(span, fraction, self.type, 0, parts * self.resistance_ohm))
        seen_a = np.abs(self._displayed(faults))
        return float(faults.resistance_ohm[np.abs(seen_a - self.current_a).argmin()])

    def _lacking(self) -> Message | None:
        earth = self.type >= ONE_PHASE
        paths = [path for span in self.unknown.tolist() for path in self.site.scheme.missing(span, earth)]
        fields = tuple(dict.fromkeys(".".join(map(str, path)) for path in paths))
        if fields == ("sources",):
            return message("locate.stated_only")
        return message("locate.lacking", fields=fields[:5]) if fields else None

    def notes(self, best: Candidate) -> Iterator[Message]:
        if self.resistance_ohm:
            yield message("locate.range_resistance", resistance=self.resistance_ohm)
        else:
            yield message("locate.range_earth" if self.type >= ONE_PHASE else "locate.range_cases")
        index, fraction = self.site.network.locate(best.element, best.km)
        span = self.site.graph.spans[index]
        near = np.clip(fraction + np.array([-0.01, 0.01]), 0, 1)
        change_a = np.ptp(self._seen(np.array(index), near, np.array(0)))
        step_km = np.ptp(near) * ((span.to_km or 0.0) - (span.from_km or 0.0))
        if change_a and (km := 0.01 * self.current_a * step_km / change_a) > _COARSE_KM:
            yield message("locate.coarse", km=km)
        if lacking := self._lacking():
            yield lacking


def _joined(
    pieces: list[_Piece],
) -> Iterator[list[_Piece]]:
    """Groups the pieces that touch."""
    group: list[_Piece] = []
    for piece in sorted(pieces):
        if group and piece.from_km > max(other.to_km for other in group) + 1e-6:
            yield group
            group = []
        group.append(piece)
    if group:
        yield group

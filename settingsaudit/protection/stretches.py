"""Turns a mask over sampled faults into stretches of line."""

from collections.abc import Iterable

import numpy as np

from settingsaudit.network.faults import Faults, Indices, Mask
from settingsaudit.network.graph import Graph
from settingsaudit.text.records import record

_TOUCHING_KM = 1e-6


@record
class Stretch:
    """A piece of a line or, with no distances, a bus or a terminal."""

    element: str
    from_km: float | None
    to_km: float | None

    @property
    def length_km(self) -> float:
        return (self.to_km or 0.0) - (self.from_km or 0.0)


def find_stretches(parts: Iterable[tuple[Graph, Faults, Indices, Mask]]) -> list[Stretch]:
    """Each part holds faults in order along their traces, the trace of each, and those chosen."""
    pieces: dict[str, list[tuple[float, float]]] = {}
    for graph, faults, trace, chosen in parts:
        linked = chosen[1:] & chosen[:-1] & (trace[1:] == trace[:-1])
        firsts = np.flatnonzero(chosen & np.append(True, ~linked))
        lasts = np.flatnonzero(chosen & np.append(~linked, True))
        runs = zip(
            *(a.tolist() for a in (faults.span[firsts], faults.fraction[firsts], faults.fraction[lasts])),
            strict=True,
        )
        for index, start, end in sorted(set(runs)):
            span = graph.spans[index]
            from_km, to_km = span.km_at(start), span.km_at(end)
            found = pieces.setdefault(span.element, [])
            if from_km is not None and to_km is not None:
                found.append((from_km, to_km))
    return [stretch for element, found in pieces.items() for stretch in _merged(element, found)]


def _merged(element: str, pieces: list[tuple[float, float]]) -> list[Stretch]:
    merged: list[list[float]] = []
    for from_km, to_km in sorted(pieces):
        if merged and from_km <= merged[-1][1] + _TOUCHING_KM:
            merged[-1][1] = max(merged[-1][1], to_km)
        else:
            merged.append([from_km, to_km])
    return [Stretch(element, *ends) for ends in merged] or [Stretch(element, None, None)]

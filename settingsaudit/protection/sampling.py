"""The faults that stand for every fault in a region: a coarse grid, and places between its points.

Faults lie on traces: along a span at one fault resistance, or over the resistance at one place.
"""

from collections.abc import Sequence
from functools import cache
from math import ceil

import numpy as np

from settingsaudit.network.faults import (
    MAX_CASE,
    MIN_CASE,
    ONE_PHASE,
    TWO_PHASE_EARTH,
    Faults,
    Floats,
    Indices,
)
from settingsaudit.protection.scheme import Scheme
from settingsaudit.text.records import record

_CHANGE_PER_INTERVAL = 0.04  # of the impedance to the fault
_NEGLIGIBLE_CHANGE = 0.001
_MOST_INTERVALS = 32
_POINT, _ENDS = np.zeros(1), np.array([0.0, 1.0])
_RESISTANCE_LEVELS = (0.125, 1.0)
_RESISTANCE_GRID = np.concatenate(([0.0], np.geomspace(1 / 256, 0.999, 17), [1.0]))


@record
class Samples:
    """Faults in order along their traces.

    A place is the index of a point of the coarse grid, plus the part of the way to the next point.
    """

    faults: Faults
    trace: Indices
    places: Floats

    @staticmethod
    def of(faults: Faults, trace: Indices) -> "Samples":
        return Samples(faults, trace, np.arange(len(trace), dtype=np.float64))

    def at(self, places: Floats) -> "Samples":
        """Places on this coarse grid."""
        faults, left = self.faults, places.astype(np.intp)
        right, part = np.minimum(left + 1, len(faults) - 1), places - left
        fraction, resistance_ohm = (
            values[left] + part * (values[right] - values[left])
            for values in (faults.fraction, faults.resistance_ohm)
        )
        found = Faults(faults.span[left], fraction, faults.type[left], faults.case[left], resistance_ohm)
        return Samples(found, self.trace[left], places)


def coarse_samples(scheme: Scheme, spans: Sequence[int], fault_resistance_ohm: float) -> Samples:
    grids = [_grid(scheme, span) for span in spans]
    sizes = [len(grid) for grid in grids]
    span, fraction = np.repeat(spans, sizes), np.concatenate(grids)
    along = np.repeat(np.arange(len(spans)), sizes)
    both_cases = scheme.network.cases_differ() or scheme.stated is not None
    cases = (MAX_CASE, MIN_CASE) if both_cases else (MAX_CASE,)
    earth_types = (ONE_PHASE, TWO_PHASE_EARTH) if fault_resistance_ohm else ()
    variants = [(kind, case, 0.0) for case in cases for kind in range(4)]
    variants += [
        (k, MIN_CASE, level * fault_resistance_ohm) for k in earth_types for level in _RESISTANCE_LEVELS
    ]
    kind, case, resistance_ohm = (np.repeat(column, len(span)) for column in zip(*variants, strict=True))
    repeats = len(variants)
    columns = [np.tile(span, repeats), np.tile(fraction, repeats), kind, case, resistance_ohm]
    trace = (np.arange(repeats)[:, None] * len(spans) + along).ravel()
    if earth_types:
        ends = np.flatnonzero((fraction == 0) | (fraction == 1))
        place, kind, level = (
            a.ravel() for a in np.meshgrid(ends, earth_types, _RESISTANCE_GRID, indexing="ij")
        )
        more = [
            span[place],
            fraction[place],
            kind,
            np.full(len(place), MIN_CASE),
            level * fault_resistance_ohm,
        ]
        columns = [np.concatenate(pair) for pair in zip(columns, more, strict=True)]
        trace = np.concatenate((trace, trace[-1] + 1 + np.arange(len(place)) // len(_RESISTANCE_GRID)))
    return Samples.of(Faults(*columns), trace)


def _grid(scheme: Scheme, index: int) -> Floats:
    span = scheme.graph.spans[index]
    if span.start == span.end:
        return _POINT
    if scheme.stated and scheme.missing(index, earth=True):
        return np.union1d(_even_grid(_MOST_INTERVALS), scheme.stated.knots(span))
    variation = float(scheme.variation[index])
    if variation < _NEGLIGIBLE_CHANGE:
        return _ENDS
    return _even_grid(min(ceil(variation / _CHANGE_PER_INTERVAL), _MOST_INTERVALS))


@cache
def _even_grid(intervals: int) -> Floats:
    # A sample just inside each end shows the slope there, and so a dip in the outer intervals.
    return np.sort(np.append(np.linspace(0.0, 1.0, intervals + 1), [1e-4, 1 - 1e-4]))

"""Chooses the faults that stand for every fault in a region.

Faults lie on traces: along a span at one fault resistance, or over the resistance at one place. A
coarse grid is refined wherever a stage starts or drops out between neighbours, and around each dip
in a watched quantity, so that the worst point of any rule is among the samples.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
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
    Mask,
)
from settingsaudit.protection.scheme import Scheme

_CHANGE_PER_INTERVAL = 0.04  # of the impedance to the fault
_MOST_INTERVALS = 32
# Three rounds of 24 narrow a 2 km interval to 0.15 m.
_ROUNDS = 3
_SUBDIVISION = np.linspace(0.0, 1.0, 25)
_RESISTANCE_LEVELS = (0.125, 1.0)
_RESISTANCE_GRID = np.concatenate(([0.0], np.geomspace(1 / 256, 0.999, 17), [1.0]))
_NOISE = 1e-9

Probe = Callable[[Faults], tuple[Floats, Floats]]
"""Gives each fault's pattern of started stages, and the [quantity, fault] whose minima matter."""


@dataclass(frozen=True, slots=True)
class Samples:
    """Faults in order along their traces."""

    faults: Faults
    trace: Indices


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
    return Samples(Faults(*columns), trace)


def refine(coarse: Samples, probe: Probe) -> Samples:
    """Adds a fault on each side of every step and at the bottom of every dip."""
    # A place is the index of a coarse sample plus the part of the way to the next one.
    places = np.arange(len(coarse.trace), dtype=np.float64)
    kept, faults = [places], coarse.faults
    joined = coarse.trace[1:] == coarse.trace[:-1]
    for round_number in range(_ROUNDS + 1):
        steps, dips = _suspects(*probe(faults), joined)
        if round_number:
            kept.append(places[1:-1][dips])
        if round_number == _ROUNDS:
            kept += [places[:-1][steps], places[1:][steps]]
            break
        steps[:-1] |= dips
        steps[1:] |= dips
        starts, ends = places[:-1][steps], places[1:][steps]
        if not len(starts):
            break
        places = (starts[:, None] + (ends - starts)[:, None] * _SUBDIVISION).ravel()
        joined = np.arange(1, len(places)) % len(_SUBDIVISION) != 0
        faults = _between(coarse.faults, places)
    if not any(map(len, kept[1:])):
        return coarse
    places = np.unique(np.concatenate(kept))
    return Samples(_between(coarse.faults, places), coarse.trace[places.astype(np.intp)])


def _suspects(patterns: Floats, watched: Floats, joined: Mask) -> tuple[Mask, Mask]:
    """The intervals that hold a step, and the inner samples that lie in a dip."""
    steps = joined & (patterns[1:] != patterns[:-1])
    smooth = joined & ~steps
    with np.errstate(invalid="ignore"):
        rise = watched[:, 1:] - watched[:, :-1]
    dips = ((rise[:, :-1] < -_NOISE) & (rise[:, 1:] > -_NOISE)).any(axis=0)
    return steps, dips & smooth[:-1] & smooth[1:]


def _between(faults: Faults, places: Floats) -> Faults:
    left = places.astype(np.intp)
    right, part = np.minimum(left + 1, len(faults) - 1), places - left
    fraction, resistance_ohm = (
        a[left] + part * (a[right] - a[left]) for a in (faults.fraction, faults.resistance_ohm)
    )
    return Faults(faults.span[left], fraction, faults.type[left], faults.case[left], resistance_ohm)


def _grid(scheme: Scheme, index: int) -> Floats:
    span = scheme.graph.spans[index]
    if span.start == span.end:
        return _even_grid(0)
    if scheme.stated and scheme.missing(index, earth=True):
        return np.union1d(_even_grid(_MOST_INTERVALS), scheme.stated.knots(span))
    return _even_grid(min(max(ceil(scheme.variation[index] / _CHANGE_PER_INTERVAL), 1), _MOST_INTERVALS))


@cache
def _even_grid(intervals: int) -> Floats:
    grid = np.linspace(0.0, 1.0, intervals + 1)
    # A sample just inside each end shows the slope there, and so a dip in the outer intervals.
    return np.union1d(grid, [1e-4, 1 - 1e-4]) if intervals > 1 else grid

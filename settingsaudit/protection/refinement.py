"""Chooses the next faults to sample, so that the worst point of any rule ends up among the samples.

It closes in on each step, where a stage starts or drops out between neighbours, and on each dip in a
watched quantity.
"""

from dataclasses import dataclass

import numpy as np

from settingsaudit.network.faults import Floats, Mask
from settingsaudit.protection.sampling import Samples

# In intervals of the coarse grid, which are rarely longer than 1 km: a step is held to about 0.2 m.
_STEP_WIDTH = 2.1e-4
_DIP_WIDTH = 1.1e-3
_AROUND_A_GUESS = np.array([-3e-4, -1e-4, 1e-4, 3e-4])
_EVENLY = np.arange(1, 32) / 32
_FALL, _FLAT = -1e-7, -1e-10  # in seconds or amperes; anything smaller is rounding


@dataclass(frozen=True, slots=True)
class Readings:
    """The last axis of each array is the sample."""

    patterns: Floats  # equal for samples in which the same stages start
    multiples: Floats  # each current ÷ each threshold that it can cross
    watched: Floats  # the quantities whose minima matter


def next_places(samples: Samples, readings: Readings, *, guess: bool) -> Floats:
    """The places to add. With `guess`, a step is sought where a current should cross its threshold."""
    places, joined = samples.places, samples.trace[1:] == samples.trace[:-1]
    widths = places[1:] - places[:-1]
    changes = joined & (readings.patterns[1:] != readings.patterns[:-1])
    steps = changes & (widths > _STEP_WIDTH)
    found = []
    if guess and steps.any():
        guessed, centres = _crossings(samples, readings.multiples, steps, joined)
        around = np.array(centres)[:, None] + _AROUND_A_GUESS
        found.append(around[(around > places[guessed, None]) & (around < places[1:][guessed, None])])
        steps[guessed] = False
    split = np.flatnonzero(
        steps | (_beside_dips(readings.watched, joined & ~changes) & (widths > _DIP_WIDTH))
    )
    found.append((places[split, None] + widths[split, None] * _EVENLY).ravel())
    return np.concatenate(found)


def _beside_dips(watched: Floats, smooth: Mask) -> Mask:
    with np.errstate(invalid="ignore"):
        rise = watched[:, 1:] - watched[:, :-1]
    dips = ((rise[:, :-1] < _FALL) & (rise[:, 1:] > _FLAT)).any(axis=0) & smooth[:-1] & smooth[1:]
    beside = np.zeros(len(smooth), dtype=bool)
    beside[:-1] = dips
    beside[1:] |= dips
    return beside


def _crossings(
    samples: Samples, multiples: Floats, steps: Mask, joined: Mask
) -> tuple[list[int], list[float]]:
    """Each interval in which a current crosses a threshold, and the place where it probably does."""
    above = multiples >= 1
    rows, lefts = np.nonzero((above[:, 1:] != above[:, :-1]) & steps)
    # A third sample of the same trace gives the curvature. Where there is none, it repeats the first.
    last = len(joined) - 1
    thirds = np.where((lefts < last) & joined[np.minimum(lefts + 1, last)], lefts + 2, lefts)
    thirds = np.where((thirds == lefts) & (lefts > 0) & joined[lefts - 1], lefts - 1, thirds)
    trio = np.array([lefts, lefts + 1, thirds])
    along = samples.faults.fraction[trio] + samples.faults.resistance_ohm[trio]
    intervals, centres = [], []
    columns = (lefts, along.T, multiples[rows, trio].T, samples.places[trio[:2]].T)
    for left, x, multiple, (start, end) in zip(*(column.tolist() for column in columns), strict=True):
        if (part := _part_of_the_way(x, multiple)) is not None:
            intervals.append(left)
            centres.append(start + part * (end - start))
    return intervals, centres


def _part_of_the_way(x: list[float], multiples: list[float]) -> float | None:
    """Interpolates against impedance, which is nearly linear in distance and in resistance."""
    if not all(multiple > 0 for multiple in multiples):
        return None
    first, second, third = (1 / multiple - 1 for multiple in multiples)
    if first == second:
        return None
    part = first / (first - second)
    if third not in (first, second):
        beyond = (x[2] - x[1]) / (x[1] - x[0])
        curved = part + first * second * (beyond / (third - second) - 1 / (second - first)) / (third - first)
        return curved if 0 <= curved <= 1 else part
    return part

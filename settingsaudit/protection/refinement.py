"""Chooses the next faults to sample, so that the worst point of any rule ends up among the samples.

It closes in on each step, where a stage starts or drops out between neighbours, and on each dip in a
watched quantity.
"""

import numpy as np

from settingsaudit.network.faults import Floats, Indices, Mask
from settingsaudit.protection.readings import Readings
from settingsaudit.protection.sampling import Samples

# In intervals of the coarse grid, which are rarely longer than 1 km: a step is held to about 0.2 m.
_STEP_WIDTH = 2.1e-4
_DIP_WIDTH = 1.1e-3
_STEEP_WIDTH, _KEPT_WIDTH = 0.02, 0.25
_AROUND_A_GUESS = np.array([-3e-4, -1e-4, 1e-4, 3e-4])
_QUARTERS = np.array([0.25, 0.5, 0.75])
_FAULTS_A_ROUND, _FEWEST_WAYS, _MOST_WAYS = 320, 5, 32
_SHALLOW_S, _SHALLOW_SHARE = 1e-4, 1e-6  # a dip in a time, or in a current, that is known well enough
_SLACK = 0.02  # a dip's neighbour can be too near to show how deep it goes
_FALL, _FLAT = -1e-7, -1e-10  # in seconds or amperes; anything smaller is rounding


def next_places(samples: Samples, readings: Readings, *, guess: bool) -> Floats:
    """The places to add. With `guess`, a step is sought where a current should cross its threshold."""
    places, joined = samples.places, samples.trace[1:] == samples.trace[:-1]
    widths = places[1:] - places[:-1]
    changes = joined & (readings.patterns[1:] != readings.patterns[:-1])
    steps = changes & (widths > _STEP_WIDTH)
    found = []
    if guess and steps.any():
        guessed, centres = _crossings(samples, readings.multiples, steps, joined)
        # Rounded, so that two guesses at one step ask for the same faults.
        around = np.round(centres, 5)[:, None] + _AROUND_A_GUESS
        found.append(around[(around > places[guessed, None]) & (around < places[1:][guessed, None])])
        steps[guessed] = False
    dips = _beside_dips(readings.watched, joined & ~changes)
    split = np.flatnonzero(steps | (dips & (widths > _DIP_WIDTH)))
    # A round has a fixed cost, so a few intervals are cut finely and many are cut coarsely.
    ways = min(max(_FAULTS_A_ROUND // max(len(split), 1), _FEWEST_WAYS), _MOST_WAYS)
    parts = np.arange(1, ways) / ways
    found.append((places[split, None] + widths[split, None] * parts).ravel())
    if readings.steep is not None:
        steep = np.flatnonzero(joined & readings.steep & (widths > _STEEP_WIDTH))
        found.append((places[steep, None] + widths[steep, None] * _QUARTERS).ravel())
    return np.concatenate(found)


def worth_keeping(samples: Samples, readings: Readings) -> Indices:
    """The samples, less those that only served to close in on a step or a dip."""
    patterns, watched = readings.patterns, readings.watched
    edges = (patterns[1:] != patterns[:-1]) | (samples.trace[1:] != samples.trace[:-1])
    cells = np.floor(samples.places / _KEPT_WIDTH)
    kept = np.append(True, edges | (cells[1:] != cells[:-1])) | np.append(edges, True)
    middle = watched[:, 1:-1]
    kept[1:-1] |= ((middle < watched[:, :-2]) & (middle <= watched[:, 2:])).any(axis=0)
    return np.flatnonzero(kept)


def _beside_dips(watched: Floats, smooth: Mask) -> Mask:
    """The intervals next to a dip that could be a quantity's lowest."""
    with np.errstate(invalid="ignore"):
        rise = watched[:, 1:] - watched[:, :-1]
    rows, lefts = np.nonzero((rise[:, :-1] < _FALL) & (rise[:, 1:] > _FLAT) & (smooth[:-1] & smooth[1:]))
    beside = np.zeros(len(smooth), dtype=bool)
    if len(rows):
        # Nil and infinite values come from faults that a device does not see, which rules set aside.
        seen = np.where(np.isfinite(watched) & (watched != 0), watched, np.inf)
        value, depth = watched[rows, lefts + 1], rise[rows, lefts + 1] - rise[rows, lefts]
        could_be_lowest = value - np.maximum(depth, _SLACK * np.abs(value)) <= seen.min(axis=1)[rows]
        lefts = lefts[could_be_lowest & (depth > np.maximum(_SHALLOW_S, _SHALLOW_SHARE * np.abs(value)))]
        beside[lefts] = beside[lefts + 1] = True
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

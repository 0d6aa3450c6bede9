"""What refinement needs to know of a region's samples: where things start, and what has minima."""

from collections.abc import Mapping

import numpy as np

from settingsaudit.network.faults import ONE_PHASE, TWO_PHASE, Floats, Indices, Mask
from settingsaudit.protection.characteristic import accuracy_limit_a, starts_abruptly
from settingsaudit.protection.sequence import Panel, Run, pattern
from settingsaudit.study.devices import PROTECTIONS, Device
from settingsaudit.text.records import record


@record
class Readings:
    """The last axis of each array is the sample."""

    patterns: Floats  # equal for samples in which the same stages start
    multiples: Floats  # currents ÷ the thresholds whose crossings must be pinned down
    watched: Floats  # the quantities whose minima matter
    steep: Mask | None  # by interval: a current that starts a stage changes by much of itself


_MOST_CHANGE = 1.15
_SMALLEST_TYPE = np.array([[TWO_PHASE], [ONE_PHASE]])  # for phase and for earth stages


class Gauge:
    """Reads the runs of one panel."""

    def __init__(self, panel: Panel) -> None:
        self._panel = panel
        found = [
            (2 * row + kind, current_a, abrupt)
            for row, device in enumerate(panel.devices)
            for kind, current_a, abrupt in _thresholds(device)
        ]
        # A row is an index into the devices' phase and earth currents, laid end to end.
        self._rows = np.array([row for row, _, _ in found], dtype=np.intp)
        self._thresholds_a = np.array([current_a for _, current_a, _ in found])[:, None]
        self._abrupt = np.array([abrupt for _, _, abrupt in found], dtype=bool)

    def read(self, runs: Mapping[int, Run], types: Indices) -> Readings:
        first = next(iter(runs.values())).first
        currents_a = np.abs(first.currents_a).reshape(-1, len(types))
        multiples = currents_a[self._rows] / self._thresholds_a
        if any(run.history is not None for run in runs.values()):
            return self._read_shared(runs, types, currents_a, multiples)
        flags = np.concatenate((np.isnan(currents_a), first.timers_s < np.inf, multiples >= 1))
        watched = [rows for guard, run in runs.items() for rows in self._times(guard, run, types)]
        watched += [_smallest(currents_a, types), -currents_a]
        return Readings(pattern(flags), multiples, np.concatenate(watched), None)

    def _read_shared(
        self, runs: Mapping[int, Run], types: Indices, first_a: Floats, first_multiples: Floats
    ) -> Readings:
        """Many devices see a fault in a mesh, so only the crossings on which some rule turns are kept.

        A backup's inverse stage starts with an endless time, so it makes no step in a margin. Its edge
        matters only for the stretch that it misses, which is found with the smallest type of fault.
        """
        panel, owners = self._panel, self._rows // 2
        smallest = types == _SMALLEST_TYPE[self._rows % 2]
        guards = np.isin(owners, [panel.gates.index(guard) for guard in runs])
        multiples, flags = [first_multiples[self._abrupt | guards]], [np.isnan(first_a)]
        watched, history = [_smallest(first_a, types)], np.zeros(len(types))
        for guard, run in runs.items():
            row = panel.gates.index(guard)
            peaks_a = np.maximum(run.highest_a, -run.lowest_a).reshape(first_a.shape)
            every_type = (self._abrupt | (owners == row))[:, None]
            multiples.append(peaks_a[self._rows] / self._thresholds_a * (every_type | smallest))
            started = run.timers_s < np.inf
            flags += [
                started[panel.abrupt],
                started[panel.timers[row]],
                run.first.timers_s[panel.abrupt] < np.inf,
            ]
            history += 0.0 if run.history is None else run.history
            watched += [*self._times(guard, run, types), _smallest(peaks_a, types), -peaks_a]
        crossing = np.concatenate(multiples)
        patterns = pattern(np.concatenate((*flags, crossing >= 1))) + history
        return Readings(patterns, crossing, np.concatenate(watched), _steep(first_multiples))

    def _times(self, guard: int, run: Run, types: Indices) -> list[Floats]:
        """Each other timer's lead over the guard's trip; and that trip, negated, by kind of fault."""
        row = self._panel.gates.index(guard)
        trip_s, own = self._panel.trip_s(run.timers_s, row), self._panel.timers[row]
        with np.errstate(invalid="ignore"):
            leads_s = run.timers_s - trip_s
        slowest_s = np.where([types < ONE_PHASE, types == ONE_PHASE], -trip_s, 0.0)
        return [leads_s[: own.start], leads_s[own.stop :], slowest_s]


def _smallest(currents_a: Floats, types: Indices) -> Floats:
    """The devices' currents for the types by which sensitivity is judged, and nil for the others."""
    judged_a: Floats = currents_a.reshape(-1, 2, len(types)) * (types == _SMALLEST_TYPE)
    return judged_a.reshape(currents_a.shape)


def _steep(multiples: Floats) -> Mask:
    """Near the end of a loop, the current that comes the long way round rises from nothing."""
    lower, higher = (each(multiples[:, 1:], multiples[:, :-1]) for each in (np.minimum, np.maximum))
    return np.asarray(((higher >= 1) & (higher > _MOST_CHANGE * lower)).any(axis=0))


def _thresholds(device: Device) -> list[tuple[int, float, bool]]:
    """Each current at which something changes: 0 for phase or 1 for earth, and whether it makes a step."""
    found = [(PROTECTIONS.index(s.protection), s.pickup_a, starts_abruptly(s)) for s in device.stages]
    for kind, ct in enumerate((device.ct, device.earth_ct)):
        if ct and (limit_a := accuracy_limit_a(ct)):
            found.append((kind, limit_a, True))
    if fuse := device.fuse:
        found += [
            (0, points[0][0] if points else fuse.rating_a, True) for points in (fuse.melting, fuse.clearing)
        ]
    return found

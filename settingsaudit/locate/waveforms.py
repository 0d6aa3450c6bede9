"""From sampled waveforms to the fault's start and end, and the phasors before and during it."""

import numpy as np

from settingsaudit.locate.phasors import Measurement, Snapshot
from settingsaudit.network.faults import Floats, Phasors
from settingsaudit.text.messages import message
from settingsaudit.text.records import record

_STEPS = 64  # to a cycle, in the search for changes
_LEAST_SAMPLES = 8  # to a cycle
_LEAST_CYCLES = 1.5
_MOST_CYCLES = 4
_LONGEST_CYCLES = 10_000
_HARMONICS = (1, 2, 3, 5, 7)
_CHANGE = 0.15  # of the largest change from one cycle to the next
_LEAST_CHANGE = 0.03
_DISTORTED = 0.05


@record
class Waveforms:
    time_s: Floats
    values: Floats  # [VA, VB, VC, IA, IB, IC; sample], primary; NaN where a sample is missing
    skew_s: Floats  # by channel
    frequency_hz: float

    def evenly(self, frequency_hz: float) -> Floats:
        """The channels at `_STEPS` to a cycle, from the first sample."""
        times = np.arange(self.time_s[0], self.time_s[-1], 1 / (frequency_hz * _STEPS))
        present = zip(self.values, np.isfinite(self.values), strict=True)
        return np.array([np.interp(times, self.time_s[kept], row[kept]) for row, kept in present])


def measure(waves: Waveforms, path: str) -> Measurement:
    """Raises a ValueError that is fit to show."""
    _require_enough(waves)
    frequency_hz = _frequency(waves)
    amperes = waves.evenly(frequency_hz)[3:]
    start, end = _fault_steps(amperes)

    def seconds(step: float) -> float:
        return float(waves.time_s[0] + step / (frequency_hz * _STEPS))

    first = _STEPS if start == 0 else start or 0
    cycles = (end - first) / _STEPS
    if cycles < _LEAST_CYCLES:
        raise ValueError(
            f"The record has too few cycles of steady fault: {max(cycles, 0):.1f}, "
            f"where {_LEAST_CYCLES} are needed."
        )
    # The first cycle rings the most, and the last instants may hold the breaker's arc.
    first += int(np.clip(cycles - 2, 0.25, 1) * _STEPS)
    last = min(end - _STEPS // 8, first + _MOST_CYCLES * _STEPS)
    fault, distortion = _snapshot(waves, frequency_hz, seconds(first), seconds(last), decaying=True)
    before = None
    if start:
        calm = start - _STEPS // 8
        before, _ = _snapshot(waves, frequency_hz, seconds(max(0, calm - 2 * _STEPS)), seconds(calm))
    return Measurement(
        path=path,
        fault=fault,
        before=before,
        start_s=seconds(start) - seconds(0) if start else None,
        duration_s=seconds(end) - seconds(start) if start and _stops_at(amperes, end) else None,
        notes=(message("locate.distorted", percent=100 * distortion),) if distortion > _DISTORTED else (),
    )


def _require_enough(waves: Waveforms) -> None:
    steps_s = np.diff(waves.time_s)
    cycles = steps_s.sum() * waves.frequency_hz
    if not ((steps_s > 0).all() and cycles < _LONGEST_CYCLES and (np.abs(waves.skew_s) < 1).all()):
        raise ValueError(f"The samples' times must rise, and span less than {_LONGEST_CYCLES} cycles.")
    if cycles < 2:
        raise ValueError(f"The record has too few cycles: {cycles:.1f}, where at least 2 are needed.")
    if np.isfinite(waves.values).sum(axis=1).min() < max(_LEAST_SAMPLES * cycles - 1, 0.9 * len(steps_s)):
        raise ValueError(
            f"Each channel needs at least {_LEAST_SAMPLES} samples to a cycle, with few of them missing."
        )


def _frequency(waves: Waveforms) -> float:
    """From how the voltage turns between one steady cycle and the next."""
    volts = waves.evenly(waves.frequency_hz)[:3]
    vector = np.exp(2j * np.pi / 3 * np.arange(3)) @ volts
    kernel = np.exp(-2j * np.pi * np.arange(len(vector)) / _STEPS)
    sums = [np.cumsum(rotation * kernel) for rotation in (vector, vector.conj())]
    phasors = max((total[_STEPS:] - total[:-_STEPS] for total in sums), key=lambda each: np.abs(each).sum())
    earlier, later = phasors[:-_STEPS], phasors[_STEPS:]
    size = np.abs(earlier)
    steady = (size > 0.3 * np.abs(phasors).max()) & (np.abs(np.abs(later) - size) < 1e-3 * size)
    if not steady.any():
        return waves.frequency_hz
    turn = np.median(np.angle(later[steady] / earlier[steady]))
    return waves.frequency_hz * (1 + float(np.clip(turn / (2 * np.pi), -0.05, 0.05)))


def _fault_steps(amperes: Floats) -> tuple[int | None, int]:
    """The steps at which the fault starts, and at which it ends or changes.

    The start is 0 where it lies in the first cycle, and None where the currents never rise.
    """
    count = amperes.shape[1]
    change = np.zeros(count)
    change[_STEPS:] = np.abs(amperes[:, _STEPS:] - amperes[:, :-_STEPS]).max(axis=0)
    least = _LEAST_CHANGE * _peak(amperes, 0)
    if change.max() <= least:
        return None, count
    # A weak fault must not be lost beside the larger change when its breaker drops the load.
    noise = change[_STEPS : _STEPS + _STEPS // 4].max()
    threshold = min(_CHANGE * change.max(), max(4 * noise, least, _LEAST_CHANGE * change.max()))
    start = int((change > threshold).argmax())
    while start > _STEPS and change[start - 1] > max(1.5 * min(noise, threshold / 2), 0.02 * threshold):
        start -= 1
    if _stops_at(amperes, start):
        return None, start
    # A cycle after the start, only the offset is left of the change, and that can only shrink.
    settled = start + _STEPS + _STEPS // 16
    smooth = np.convolve(change[settled:], np.ones(4) / 4, "valid") if count > settled + 4 else np.zeros(0)
    risen = smooth - np.minimum.accumulate(smooth) > _CHANGE * change[start:settled].max()
    end = settled + int(risen.argmax()) if risen.any() else count
    return (start if start > _STEPS else 0), end


def _peak(amperes: Floats, step: int) -> float:
    """In the cycle from this step."""
    return float(np.abs(amperes[:, step : step + _STEPS]).max())


def _stops_at(amperes: Floats, step: int) -> bool:
    """The last pole of a breaker opens up to half a cycle after the first."""
    later = step + 5 * _STEPS // 8
    in_record = later + _STEPS // 4 < amperes.shape[1]
    return in_record and _peak(amperes, later) < _peak(amperes, step - _STEPS) / 2


def _snapshot(
    waves: Waveforms, frequency_hz: float, from_s: float, to_s: float, decaying: bool = False
) -> tuple[Snapshot, float]:
    """The phasors in a window, and the part of the largest current that they leave unexplained."""
    window = (waves.time_s >= from_s) & (waves.time_s <= to_s)
    fitted = []
    for values, skew_s in zip(waves.values, waves.skew_s, strict=True):
        used = window & np.isfinite(values)
        if used.sum() < _LEAST_SAMPLES - 2:
            raise ValueError("The record has too few samples around the fault.")
        cycles = (waves.time_s[used] + skew_s - waves.time_s[0]) * frequency_hz
        fitted.append(_fundamental(cycles, values[used], decaying))
    phasors: Phasors = np.array([phasor for phasor, _ in fitted])
    largest = 3 + int(np.abs(phasors[3:]).argmax())
    return Snapshot(phasors[:3], phasors[3:]), fitted[largest][1] / (abs(phasors[largest]) or 1)


def _fundamental(cycles: Floats, values: Floats, decaying: bool) -> tuple[complex, float]:
    """The RMS phasor by least squares, beside harmonics and an offset; and the RMS of all but the offset."""
    highest = min(1 / np.diff(cycles).max(), len(cycles)) / 2 - 2
    angles = 2 * np.pi * np.outer(cycles, [order for order in _HARMONICS if order == 1 or order < highest])
    basis = np.column_stack([np.cos(angles), np.sin(angles), np.ones(len(cycles))])
    if decaying:
        basis = np.column_stack([basis, _offset(cycles - cycles[0], values, basis)])
    weights = np.linalg.lstsq(basis, values, rcond=None)[0]
    orders = angles.shape[1]
    explained = [0, orders, *range(2 * orders, basis.shape[1])]
    rest = values - basis[:, explained] @ weights[explained]
    return complex(weights[0], -weights[orders]) / np.sqrt(2), float(np.sqrt(np.mean(rest**2)))


def _offset(cycles: Floats, values: Floats, basis: Floats) -> Floats:
    """The decaying exponential that best explains what the basis cannot."""
    known, _ = np.linalg.qr(basis)
    low, high = np.log(0.05), np.log(50)  # its time constant, in cycles
    for _ in range(4):
        grid = np.linspace(low, high, 21)
        shapes = np.exp(-np.outer(cycles, np.exp(-grid)))
        new = shapes - known @ (known.T @ shapes)
        best = int(((values @ new) ** 2 / (new**2).sum(axis=0)).argmax())
        low, high = grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)]
    return shapes[:, best]

"""The currents and times that a time-current plot spans."""

from collections.abc import Iterable
from math import ceil, inf, log10

from settingsaudit.network.faults import Floats, Mask
from settingsaudit.text.records import record

FASTEST_S = 0.01
_MOST_DECADES = 5
_USUAL_S, _SLOWEST_S = 100.0, 10_000.0


@record
class Window:
    low_a: float
    high_a: float
    slowest_s: float

    def holds(self, currents_a: Floats, times_s: Floats) -> Mask:
        across = (currents_a >= self.low_a) & (currents_a <= self.high_a)
        return across & (times_s >= FASTEST_S) & (times_s <= self.slowest_s)


def window_for(currents_a: Iterable[float], times_s: Iterable[float]) -> Window:
    """It leaves room at each side for the figures at the ends of the fault currents' bars."""
    decades = [log10(current_a) for current_a in currents_a] or [2.0, 4.0]
    low, high = max(min(decades), max(decades) - _MOST_DECADES), max(decades)
    room = max(0.16 * (high - low), 0.2)
    slowest_s = max([1.0, *(time_s for time_s in times_s if time_s < inf)])
    top_s = min(max(_USUAL_S, 10.0 ** ceil(log10(slowest_s) + 0.1)), _SLOWEST_S)
    return Window(10 ** (low - room), 10 ** (high + room), top_s)

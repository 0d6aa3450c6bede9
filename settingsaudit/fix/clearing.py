"""A measure of how fast a device clears faults, by which otherwise equal settings are ranked."""

import numpy as np

from settingsaudit.fix.trials import Trial
from settingsaudit.network.faults import Floats
from settingsaudit.protection.characteristic import characteristic_s, protections_of
from settingsaudit.study.devices import Device, Protection

_LONGEST_S = 10.0  # what a fault counts for if the device is slower, or does not see it
_SPREAD = np.linspace(0.0, 1.0, 12)
_SMALLEST_SHARE = 0.01  # of the largest current: a device in a ring sees next to nothing of some faults


class Clearing:
    """The mean time over the range of fault currents that a device has to clear, as primary or backup."""

    def __init__(self, trial: Trial) -> None:
        self._trial = trial
        self._currents_a: dict[str, dict[Protection, Floats]] = {}
        self._before_s: dict[str, float] = {}

    def delay_s(self, device: Device) -> float:
        """How much slower these settings make the device than it is in the trial."""
        name = device.name
        if name not in self._currents_a:
            self._currents_a[name] = self._ranges_a(device)
            self._before_s[name] = self._time_s(self._trial.devices[name])
        return self._time_s(device) - self._before_s[name]

    def _time_s(self, device: Device) -> float:
        ranges_a = self._currents_a[device.name].items()
        times_s = (characteristic_s(device, protection, currents_a) for protection, currents_a in ranges_a)
        return sum(float(np.fmin(time_s, _LONGEST_S).sum()) for time_s in times_s) / len(_SPREAD)

    def _ranges_a(self, device: Device) -> dict[Protection, Floats]:
        system = self._trial.system
        zone = system.zone(device)
        responses = [*([zone.own] if zone else []), *(pair.other for pair in system.backed_up(device))]
        ranges_a = {}
        for protection in protections_of(device):
            seen_a = np.concatenate([[0.0], *(response.initial_a(protection) for response in responses)])
            seen_a = seen_a[seen_a > 0]
            if len(seen_a):
                most_a, least_a = seen_a.max(), seen_a.min()
                ranges_a[protection] = most_a * max(least_a / most_a, _SMALLEST_SHARE) ** _SPREAD
        return ranges_a

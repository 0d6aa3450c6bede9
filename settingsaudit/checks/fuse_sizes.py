"""The bounds on a fuse's rating that make it slower or faster."""

import numpy as np

from settingsaudit.catalog.model import FusePoints
from settingsaudit.catalog.reader import builtin_part
from settingsaudit.checks.cures import JUST_ABOVE
from settingsaudit.checks.results import Bound, Cure, Setting
from settingsaudit.network.faults import Floats
from settingsaudit.study.devices import Device, Fuse


def rating_of(device: Device) -> Setting:
    return Setting(device.name, None, "rating")


def sizes_a(fuse: Fuse) -> list[float]:
    """Those of its own kind or, where that is not known, those of every link in the catalogue."""
    kinds = [fuse.curve] if fuse.curve and fuse.curve.ratings_a else builtin_part("fuses").fuses.values()
    return sorted({size_a for kind in kinds for size_a in kind.ratings_a})


def outlasting(device: Device, currents_a: Floats, times_s: Floats) -> list[Cure]:
    """A link of the same kind that carries each current for longer than its time without melting."""
    if not (device.fuse and device.fuse.curve):
        return []
    least_a = (currents_a / _multiple(device.fuse.curve.melting, times_s)).max()
    return [(Bound(rating_of(device), "at_least", float(least_a) * JUST_ABOVE),)]


def clearing_within(device: Device, currents_a: Floats, times_s: Floats) -> list[Cure]:
    """A link of the same kind that clears each current within its time."""
    if not (device.fuse and device.fuse.curve) or times_s.min() < device.fuse.curve.clearing[-1][1]:
        return []
    most_a = (currents_a / _multiple(device.fuse.curve.clearing, times_s)).min()
    return [(Bound(rating_of(device), "at_most", float(most_a) / JUST_ABOVE),)] if most_a else []


def _multiple(points: FusePoints, times_s: Floats) -> Floats:
    """The multiple of its rating at which a link takes each time."""
    log_multiples, log_times = np.log(points[::-1]).T
    multiples: Floats = np.exp(np.interp(np.log(times_s), log_times, log_multiples))
    return multiples

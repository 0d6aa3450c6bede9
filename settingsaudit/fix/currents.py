"""The fault currents from which a device is set. No setting bears on them."""

from collections.abc import Iterator

import numpy as np

from settingsaudit.checks.roles import close_in
from settingsaudit.network.faults import Floats, Mask
from settingsaudit.protection.characteristic import measured_a
from settingsaudit.protection.response import Response
from settingsaudit.protection.system import System
from settingsaudit.protection.zone import Zone
from settingsaudit.study.devices import Device, Stage
from settingsaudit.text.records import record


@record
class View:
    """A zone, and what one device carries for faults in it before any breaker opens."""

    zone: Zone
    response: Response

    def seen_a(self, stage: Stage) -> Floats:
        return measured_a(stage, self.response.first_a[0], self.response.first_a[1])

    def faults(self, stage: Stage, kind: int | None = None) -> Mask:
        """Those that the stage sees. Only points of the fixed grid count: the others follow the settings."""
        on_grid = self.zone.gather(lambda part: part.of(part.sweep.samples.places % 1 == 0))
        mask: Mask = on_grid & (self.seen_a(stage) > 0) & (kind is None or self.zone.types == kind)
        return mask

    def at_terminals(self, stage: Stage, kind: int) -> Mask:
        """The faults just past the zone's own device."""
        return self.faults(stage, kind) & close_in(self.zone)

    def strongest(self, stage: Stage, kind: int) -> int | None:
        """The largest fault just past the zone's own device or, if that is unknown, anywhere in the zone."""
        for among in (self.at_terminals(stage, kind), self.faults(stage, kind)):
            if among.any():
                return int(np.where(among, self.seen_a(stage), 0.0).argmax())
        return None


def own_view(system: System, device: Device) -> View | None:
    zone = system.zone(device)
    return View(zone, zone.own) if zone else None


def onward_views(system: System, device: Device) -> Iterator[View]:
    """One for each device that it backs up."""
    return (View(pair.zone, pair.other) for pair in system.backed_up(device))

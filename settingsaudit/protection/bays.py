"""Where a device stands, whether its place is written as a bus or as a distance."""

from typing import NamedTuple

from settingsaudit.study.devices import Device
from settingsaudit.study.model import Study


class Bay(NamedTuple):
    bus: str
    inward: int  # the device's own sign for current from the bus into its element


def bay_of(study: Study, device: Device) -> Bay | None:
    """None part-way along a line, and at a dead end."""
    if device.at_bus is not None:
        return Bay(device.at_bus, 1)
    line = study.lines.get(device.element)
    if line and device.at_km == 0:
        return Bay(line.from_bus, 1)
    if line and line.to_bus and device.at_km == line.length_km:
        return Bay(line.to_bus, -1)
    return None

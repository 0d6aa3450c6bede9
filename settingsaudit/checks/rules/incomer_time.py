from collections.abc import Iterator

import numpy as np

from settingsaudit.checks.context import Context
from settingsaudit.checks.results import Result
from settingsaudit.checks.roles import roles
from settingsaudit.checks.slowest import slowest_trip, timed_faults
from settingsaudit.network.faults import Mask
from settingsaudit.protection.zone import Part
from settingsaudit.study.devices import PROTECTIONS, Device


def check_device(context: Context, device: Device) -> Iterator[Result]:
    zone = context.system.zone(device)
    if zone is None or device.fuse:
        return
    on_bus = zone.gather(lambda part: _on_bus(part, device))
    for protection in PROTECTIONS if on_bus.any() else ():
        among = on_bus & timed_faults(zone, protection)
        if among.any() and (device.stages_of(protection) or (protection == "phase" and not device.stages)):
            yield slowest_trip(context, zone, protection, among, never="error")


def _on_bus(part: Part, device: Device) -> Mask:
    """The faults on the buses that the device's transformer feeds."""
    found, graph = roles(part.scheme), part.scheme.graph
    transformer = found.incomers.get(device.name)
    board = found.boards.get(transformer.name if transformer else device.element)
    if board is None:
        return np.zeros(len(part.faults), dtype=bool)
    return np.isin(part.faults.span, [graph.spans_of[bus][0] for bus in board.buses])

from collections.abc import Iterator

from settingsaudit.checks.context import Context
from settingsaudit.checks.results import Result
from settingsaudit.checks.search import unfed
from settingsaudit.checks.slowest import slowest_trip, timed_faults
from settingsaudit.study.devices import PROTECTIONS, Device


def check_device(context: Context, device: Device) -> Iterator[Result]:
    if device.element not in context.study.lines and device.type != "recloser":
        return
    zone = context.system.zone(device)
    for protection in filter(device.stages_of, PROTECTIONS):
        if zone is None:
            yield unfed(context, device, protection=protection)
        elif (among := timed_faults(zone, protection)).any():
            yield slowest_trip(context, zone, protection, among, never="warning")

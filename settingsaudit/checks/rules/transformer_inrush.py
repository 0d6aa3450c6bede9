from collections.abc import Iterator

from settingsaudit.checks.context import Context
from settingsaudit.checks.results import Result
from settingsaudit.checks.surges import inrush_surges, ride_through
from settingsaudit.study.devices import Device


def check_device(context: Context, device: Device) -> Iterator[Result]:
    return ride_through(
        context, device, lambda scheme: inrush_surges(scheme, context["multiple"], context["time"])
    )

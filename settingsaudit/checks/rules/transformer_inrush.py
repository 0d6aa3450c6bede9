from collections.abc import Iterator

from settingsaudit.checks.context import Context
from settingsaudit.checks.results import Result
from settingsaudit.checks.supply_tree import per_scheme
from settingsaudit.checks.surges import Surges, ride_through, surges_of
from settingsaudit.protection.scheme import Scheme
from settingsaudit.study.devices import Device


def check_device(context: Context, device: Device) -> Iterator[Result]:
    return ride_through(context, device, lambda scheme: _inrush(scheme, context["multiple"], context["time"]))


@per_scheme
def _inrush(scheme: Scheme, multiple: float, time_s: float) -> Surges:
    transformers = scheme.network.study.transformers
    drawn = (
        (
            link.element,
            link.start,
            (found.inrush_multiple or multiple) * found.rated_current_a(found.hv),
            time_s,
        )
        for link in scheme.graph.links
        if (found := transformers.get(link.element))
    )
    return surges_of(scheme, drawn)

from collections.abc import Iterator

from settingsaudit.checks.context import Context
from settingsaudit.checks.results import Result
from settingsaudit.checks.supply_tree import per_scheme
from settingsaudit.checks.surges import Surges, ride_through, surges_of
from settingsaudit.protection.scheme import Scheme
from settingsaudit.study.devices import Device


def check_device(context: Context, device: Device) -> Iterator[Result]:
    return ride_through(context, device, _starts)


@per_scheme
def _starts(scheme: Scheme) -> Surges:
    node_of = scheme.graph.node_of
    drawn = (
        (name, node_of[name], motor.locked_rotor_current_a, motor.start_time_s)
        for name, motor in scheme.network.study.motors.items()
        if name in node_of
    )
    return surges_of(scheme, drawn)

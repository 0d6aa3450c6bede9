"""What a path's curves must stay under (damage) and over (starts and inrush), as the rules have it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

import numpy as np

from settingsaudit.charts.paths import GradingPath
from settingsaudit.charts.window import FASTEST_S
from settingsaudit.checks.audit import Audit
from settingsaudit.checks.context import Context
from settingsaudit.checks.damage import conductor_allowed_s, conductors_of, transformer_allowed_s
from settingsaudit.checks.library import describe_rule
from settingsaudit.checks.roles import roles
from settingsaudit.checks.supply_tree import faults_at, per_scheme
from settingsaudit.checks.surges import inrush_surges
from settingsaudit.network.faults import MAX_CASE, THREE_PHASE, Floats
from settingsaudit.network.forest import NONE
from settingsaudit.protection.scheme import Scheme
from settingsaudit.study.devices import Device
from settingsaudit.study.elements import Element, Motor, Transformer
from settingsaudit.text.messages import Message, message
from settingsaudit.text.records import record

_MOST_LIMITS = 6
_LATEST_S = 1e5  # beyond any plot's axis

Kind = Literal["transformer", "conductor", "inrush", "start"]


@record
class Limit:
    kind: Kind
    label: Message
    voltage_kv: float  # at which the currents flow
    currents_a: Floats
    times_s: Floats

    def referred_to(self, voltage_kv: float) -> "Limit":
        return replace(self, voltage_kv=voltage_kv, currents_a=self.currents_a * self.voltage_kv / voltage_kv)


def limits_of(audit: Audit, path: GradingPath) -> list[Limit]:
    """The outermost device's first. An earth plot has only the conductors."""
    found: dict[str, Limit] = {}
    for device in reversed(path.devices):
        for limit in _of_device(audit, device):
            if path.protection == "phase" or limit.kind == "conductor":
                found.setdefault(limit.label.text(), limit)
    return list(found.values())[:_MOST_LIMITS]


def _of_device(audit: Audit, device: Device) -> Iterator[Limit]:
    """Of each kind in its zone, the one that is hardest to meet."""
    scheme = audit.system.normal
    gate = scheme.graph.gate_of.get(device.name)
    regions = () if gate is None else scheme.zones.guarded[gate]
    elements = [element for region in regions for element in _elements(scheme)[region]]
    fed = [element for element in elements if isinstance(element, Transformer)]
    board, incoming = roles(scheme).feeders.get(device.name), roles(scheme).incomers.get(device.name)
    feeding = [*(board.transformers if board else ()), *filter(None, [incoming])]
    if context := _context(audit, "transformer-withstand"):
        for among in filter(None, (fed, feeding)):
            yield _through_fault(context, min(among, key=lambda transformer: transformer.rating_mva))
    if context := _context(audit, "conductor-withstand"):
        yield from _heating(context, [span for region in regions for span in scheme.regions.spans[region]])
    energises = any(r.rule == "transformer-inrush" and r.device == device.name for r in audit.results)
    if fed and energises and (context := _context(audit, "transformer-inrush")):
        yield from _energising(context, max(fed, key=lambda transformer: transformer.rating_mva))
    if motors := [element for element in elements if isinstance(element, Motor)]:
        motor = max(motors, key=lambda motor: motor.locked_rotor_current_a)
        yield _start(motor, audit.study.buses[motor.bus].voltage_kv)


def _context(audit: Audit, rule: str) -> Context | None:
    return Context(audit.system, audit.profile, describe_rule(rule)) if rule in audit.profile.rules else None


@per_scheme
def _elements(scheme: Scheme) -> dict[int, list[Element]]:
    """The transformers and motors of each region."""
    study, graph, found = scheme.network.study, scheme.graph, defaultdict(list)
    nodes = [(link.element, link.start) for link in graph.links if link.element in study.transformers]
    for name, node in (
        *nodes,
        *((name, graph.node_of[name]) for name in study.motors if name in graph.node_of),
    ):
        found[scheme.regions.of_node[node]].append(study.element(name))
    return found


def _through_fault(context: Context, transformer: Transformer) -> Limit:
    """It ends at a bolted fault on the LV bus."""
    scheme, rated_a = context.system.normal, transformer.rated_current_a(transformer.lv)
    fault = faults_at(scheme, [scheme.graph.node_of[transformer.lv]], [THREE_PHASE], [MAX_CASE])
    largest_pu = np.fmin(scheme.currents(fault, [])[0].fault_a[0] / rated_a, 1 / transformer.impedance_pu)
    least_harmful_pu = np.nextafter(context["above"], np.inf)
    loads_pu = np.append(np.geomspace(min(least_harmful_pu, largest_pu), largest_pu, 12), largest_pu)
    times_s = transformer_allowed_s(context, loads_pu, np.arange(len(loads_pu)) == len(loads_pu) - 1)
    label = message("page.limit_transformer", name=transformer.name)
    return Limit(
        "transformer", label, context.study.buses[transformer.lv].voltage_kv, loads_pu * rated_a, times_s
    )


def _heating(context: Context, spans: list[int]) -> Iterator[Limit]:
    scheme = context.system.normal
    conductors, graph = conductors_of(scheme), scheme.graph
    voltages_kv = {span: graph.node_kv[graph.spans[span].start] for span in spans}
    weakest = min(spans, key=lambda span: conductors.strengths[span] * voltages_kv[span], default=NONE)
    section, strength = conductors.sections[weakest], conductors.strengths[weakest]
    if section and section.conductor and strength < np.inf:
        currents_a = np.geomspace(strength / 100, strength * 30, 60)
        times_s = conductor_allowed_s(context, conductors, np.full(len(currents_a), weakest), currents_a)
        label, harmful = message("page.limit_conductor", name=section.conductor.name), times_s < np.inf
        yield Limit("conductor", label, voltages_kv[weakest], currents_a[harmful], times_s[harmful])


def _energising(context: Context, transformer: Transformer) -> Iterator[Limit]:
    surges = inrush_surges(context.system.normal, context["multiple"], context["time"])
    if transformer.name in surges.names:
        own = [surges.names.index(transformer.name)]
        currents_a, times_s = surges.currents_a[own], surges.durations_s[own]
        label = message("page.limit_inrush", name=transformer.name, current=currents_a[0], time=times_s[0])
        yield Limit("inrush", label, context.study.buses[transformer.hv].voltage_kv, currents_a, times_s)


def _start(motor: Motor, voltage_kv: float) -> Limit:
    """With no start time, all that can be drawn is the starting current."""
    starting_a, running_a, time_s = (
        motor.locked_rotor_current_a,
        motor.full_load_current_a,
        motor.start_time_s,
    )
    key = "page.limit_start" if time_s else "page.limit_start_untimed"
    corners = [(starting_a, time_s), (running_a, time_s), (running_a, _LATEST_S)] if time_s else []
    points = [(starting_a, FASTEST_S), *(corners or [(starting_a, 3 * FASTEST_S), (starting_a, _LATEST_S)])]
    label = message(key, name=motor.name, current=starting_a, time=time_s)
    return Limit("start", label, voltage_kv, *np.array(points).T)

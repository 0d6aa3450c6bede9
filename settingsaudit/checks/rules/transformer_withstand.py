from collections.abc import Iterator
from typing import Any

import numpy as np

from settingsaudit.checks.context import Context
from settingsaudit.checks.damage import transformer_allowed_s
from settingsaudit.checks.results import Result
from settingsaudit.checks.roles import Board, roles
from settingsaudit.checks.supply_tree import per_scheme
from settingsaudit.checks.withstand import withstand
from settingsaudit.network.faults import ONE_PHASE, THREE_PHASE, Floats
from settingsaudit.network.forest import NONE
from settingsaudit.protection.regions import Post, components
from settingsaudit.protection.scheme import Scheme
from settingsaudit.protection.zone import Part
from settingsaudit.study.devices import Device
from settingsaudit.study.elements import Transformer

_AS_LARGE = 1 - 1e-9


def check_device(context: Context, device: Device) -> Iterator[Result]:
    zone = context.system.zone(device)
    if zone is None or not context.study.transformers:
        return
    loads_pu, transformers, largest = zone.gather(lambda part: _through(part, device)).T
    allowed_s = transformer_allowed_s(context, loads_pu, largest == 1)
    allowed_s[transformers == NONE] = np.inf

    def figures(index: int) -> dict[str, Any]:
        names = _names(context.system.normal)
        return {"transformer": names[int(transformers[index])], "multiple": float(loads_pu[index])}

    if result := withstand(context, zone, allowed_s, figures, slowest_breaker_s=context["slowest_breaker"]):
        yield result


def check_study(context: Context) -> Iterator[Result]:
    """Says where no device covers a transformer's LV bus, so that a feeder's pass is not taken for all."""
    scheme = context.system.normal
    switched = {transformer.name for transformer in roles(scheme).incomers.values()}
    for transformer in roles(scheme).transformers.values() if context.study.devices else ():
        name, bus = transformer.name, transformer.lv
        guards = scheme.zones.guards[scheme.regions.of_node[scheme.graph.node_of[bus]]]
        if name not in switched and not guards:
            text = context.say("no_device", transformer=name, bus=bus)
            yield context.unchecked((), text, element=name, path=("transformers", name))


def _through(part: Part, device: Device) -> Floats:
    """[fault]: the most loaded transformer's current in pu, its number, and 1 for its largest faults."""
    scheme, faults, region = part.scheme, part.faults, part.sweep.region
    rows = _loading(scheme, part.post, region)
    places = np.searchsorted(scheme.regions.spans[region], faults.span)
    transformers, per_own_a, per_total_a, at_board = rows.T.take(places, axis=1)
    loads_pu = part.response(device.name).largest_a("phase") * per_own_a
    # A winding carries more of an earth fault than the lines on its delta side show.
    by_total = (per_total_a > 0) & ((faults.type >= ONE_PHASE) | (per_own_a == 0))
    loads_pu = np.where(by_total, part.of(part.run.first.fault_a) * per_total_a, loads_pu)
    if (measured_pu := _measured(part)) is not None:
        loads_pu = np.where(per_total_a == 0, measured_pu, loads_pu)
    three_phase, largest = faults.type == THREE_PHASE, (at_board == 1) & (loads_pu > 0)
    for number in set(rows[:, 0].tolist()):
        own = transformers == number
        peak_pu = np.fmax.reduce(loads_pu[own & three_phase], initial=0.0)
        largest &= ~own | (loads_pu >= _AS_LARGE * peak_pu)
    return np.array((loads_pu, transformers, largest)).T


def _measured(part: Part) -> Floats | None:
    """What a feeder's incomers carry, which leaves out what generators and motors on the bus add."""
    found, gates = roles(part.scheme), part.scheme.graph.gates
    board = found.feeders.get(gates[part.post.gate].device)
    backups = [gates[post.gate].device for post in part.scheme.zones.backups(part.post, part.sweep.region)]
    incomers = {found.incomers[name]: name for name in backups if name in found.incomers}
    if board is None or not incomers or len(incomers) < len(board.transformers):
        return None
    if sum(name in found.incomers for name in backups) > len(incomers):
        return None
    loads_pu: Floats = np.max(
        [part.response(name).largest_a("phase") / t.rated_current_a(t.lv) for t, name in incomers.items()],
        axis=0,
    )
    return loads_pu


@per_scheme
def _loading(scheme: Scheme, post: Post, region: int) -> Floats:
    """[span of the region]: a transformer's number, its pu for each ampere in the device and, beyond a
    transformer, in the fault; then 1 where the zone holds the transformer's largest fault.
    """
    levels, graph = _levels(scheme), scheme.graph
    span_levels = [levels[graph.spans[span].start] for span in scheme.regions.spans[region]]
    rows = {level: _row(scheme, post, region, level) for level in set(span_levels)}
    return np.array([rows[level] for level in span_levels])


def _row(scheme: Scheme, post: Post, region: int, level: int) -> tuple[float, ...]:
    study, graph, found, levels = scheme.network.study, scheme.graph, roles(scheme), _levels(scheme)
    gate = graph.gates[post.gate]
    device, beside = study.devices[gate.device], levels[gate.back] == level
    own = found.incomers.get(device.name) or found.transformers.get(device.element)
    if own and levels[graph.node_of[own.lv]] != level:
        own = None
    feeder_of = found.feeders.get(device.name) if beside else None
    board = found.boards[own.name] if own else feeder_of or _sole_boards(scheme).get(level)
    if board is None or not board.transformers:
        return (NONE, 0, 0, 0)
    transformer = own or min(board.transformers, key=lambda transformer: transformer.impedance_pu)
    per_total_a = _share_per_ampere(board, transformer)
    per_own_a = 1 / own.rated_current_a(own.lv) if own else per_total_a
    if not beside:
        lv_kv = graph.node_kv[graph.node_of[transformer.lv]]
        turns = transformer.hv_voltage_kv / transformer.lv_voltage_kv
        direct = graph.node_kv[gate.back] == graph.node_kv[graph.node_of[transformer.hv]]
        per_own_a *= turns if direct else graph.node_kv[gate.back] / lv_kv
        per_own_a *= bool(own) or len(scheme.zones.guards[region]) == 1
    holds_bus = any(scheme.regions.of_node[graph.node_of[bus]] == region for bus in board.buses)
    at_board = bool(own or feeder_of or holds_bus or not beside)
    return (_numbers(scheme)[transformer.name], per_own_a, 0 if beside else per_total_a, at_board)


def _share_per_ampere(board: Board, transformer: Transformer) -> float:
    """In parallel, each takes current in proportion to its rating ÷ its impedance."""
    together_a = sum(each.rated_current_a(each.lv) / each.impedance_pu for each in board.transformers)
    return 1 / (together_a * transformer.impedance_pu)


@per_scheme
def _levels(scheme: Scheme) -> list[int]:
    """By node: nodes that are joined other than through a transformer share a label."""
    graph, transformers = scheme.graph, scheme.network.study.transformers
    edges = [(link.start, link.end) for link in graph.links if link.element not in transformers]
    return components(len(graph.node_kv), edges + [(gate.back, gate.front) for gate in graph.gates])


@per_scheme
def _sole_boards(scheme: Scheme) -> dict[int, Board | None]:
    """By level: the board that feeds it; None where several do, in shares that are not known."""
    boards: dict[int, Board | None] = {}
    for board in roles(scheme).boards.values():
        level = _levels(scheme)[scheme.graph.node_of[board.transformers[0].lv]]
        boards[level] = board if boards.get(level, board) is board else None
    return boards


@per_scheme
def _names(scheme: Scheme) -> list[str]:
    return list(scheme.network.study.transformers)


@per_scheme
def _numbers(scheme: Scheme) -> dict[str, int]:
    return {name: number for number, name in enumerate(_names(scheme))}

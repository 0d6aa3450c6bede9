"""Which devices are incomers and feeders, and of which transformers. It uses no setting.

A *board* is a bus with all that closed couplers and transformers' tails join to it. A *tail* is a
coupler, or a cable of up to 500 m, that is all that leaves a transformer's LV bus. An *incomer* is a
relay on a transformer's LV side or on its tail. A *feeder* is a relay or recloser at the head of any
other line that leaves a board with a transformer or a source.

A transformer that can only step up is given here with its sides swapped, so `lv` is the side it feeds.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from settingsaudit.checks.supply_tree import per_scheme, posts_of, span_ends, supply_tree
from settingsaudit.network.faults import Mask
from settingsaudit.network.forest import NONE
from settingsaudit.protection.bays import bay_of
from settingsaudit.protection.regions import components
from settingsaudit.protection.scheme import Scheme
from settingsaudit.protection.zone import Part, Zone
from settingsaudit.study.elements import Transformer
from settingsaudit.text.records import record

_LONGEST_TAIL_KM = 0.5


@record
class Board:
    buses: tuple[str, ...]
    transformers: tuple[Transformer, ...]  # those that feed it, in parallel


@record
class Roles:
    incomers: Mapping[str, Transformer]  # by device
    feeders: Mapping[str, Board]  # by device
    transformers: Mapping[str, Transformer]  # those that are live
    boards: Mapping[str, Board]  # by each of them


@per_scheme
def roles(scheme: Scheme) -> Roles:
    study, graph = scheme.network.study, scheme.graph
    feeding = list(_feeding(scheme))
    ways = _ways(scheme)
    tails = _tails(scheme, feeding, ways)
    board_of = _boards(
        scheme, feeding, [ends for n, ends in ways.items() if n in tails or n in study.couplers]
    )
    sourced = {id(board_of[study.sources[name].bus]) for name in study.sources if name in graph.node_of}
    boards = {transformer.name: board_of[transformer.lv] for transformer in feeding}
    live = {transformer.name: transformer for transformer in feeding}
    incomers, feeders = {}, {}
    for gate in graph.gates:
        device = study.devices[gate.device]
        signs = [] if device.fuse else [post.sign for post in posts_of(scheme, device.name)]
        bay = bay_of(study, device)
        if signs and device.element in tails:
            incomers[device.name] = tails[device.element]
        elif bay and -1 in signs and device.element in live and bay.bus == live[device.element].lv:
            incomers[device.name] = live[device.element]
        elif bay and bay.inward in signs and device.element in study.lines:
            board = board_of[bay.bus]
            if board.transformers or id(board) in sourced:
                feeders[device.name] = board
    return Roles(incomers, feeders, live, boards)


def close_in(zone: Zone) -> Mask:
    """The faults at the device's own terminals."""

    def read(part: Part) -> Mask:
        ahead = part.scheme.regions.nodes(part.post.gate, part.post.sign)[1]
        starts, ends = span_ends(part.scheme)[:, part.faults.span]
        fraction = part.faults.fraction
        mask: Mask = ((starts == ahead) & (fraction == 0)) | ((ends == ahead) & (fraction == 1))
        return mask

    return zone.gather(read)


def _feeding(scheme: Scheme) -> Iterator[Transformer]:
    tree = supply_tree(scheme)
    for branch, link in enumerate(scheme.graph.links):
        found = tree.transformer_of(branch)
        if found and tree.fed_only_by(branch, link.end):
            hv_kv, lv_kv = found.hv_voltage_kv, found.lv_voltage_kv
            yield replace(found, hv=found.lv, lv=found.hv, hv_voltage_kv=lv_kv, lv_voltage_kv=hv_kv)
        elif found and tree.forest.rank[link.start] != NONE:
            yield found


def _ways(scheme: Scheme) -> dict[str, tuple[str, str | None]]:
    """The buses at the ends of each line and coupler that is in service."""
    study = scheme.network.study
    ways = {line.name: (line.from_bus, line.to_bus) for line in study.lines.values()}
    ways |= {coupler.name: (coupler.from_bus, coupler.to_bus) for coupler in study.couplers.values()}
    return {name: ends for name, ends in ways.items() if name in scheme.graph.spans_of}


def _tails(
    scheme: Scheme, feeding: Sequence[Transformer], ways: Mapping[str, tuple[str, str | None]]
) -> dict[str, Transformer]:
    study, graph = scheme.network.study, scheme.graph
    leaving: dict[str | None, list[str]] = defaultdict(list)
    for name, ends in ways.items():
        for bus in ends:
            leaving[bus].append(name)
    bays = {(device.element, bay.bus) for device in study.devices.values() if (bay := bay_of(study, device))}
    wiring, tails = supply_tree(scheme).wiring, dict[str, Transformer]()
    for transformer in feeding:
        bus, names = transformer.lv, leaving[transformer.lv]
        far = {end for name in names for end in ways[name] if end != bus}
        alone = len(wiring.neighbours[graph.node_of[bus]]) == len(names) + 1
        short = all(study.lines[n].length_km <= _LONGEST_TAIL_KM for n in names if n in study.lines)
        # With a breaker on each side of it, the bus is a switchboard in its own right.
        switched = (transformer.name, bus) in bays and any((name, bus) in bays for name in names)
        if alone and short and not switched and len(far) == 1 and None not in far:
            tails |= dict.fromkeys(names, transformer)
    return tails


def _boards(
    scheme: Scheme, feeding: Sequence[Transformer], joints: Sequence[tuple[str, str | None]]
) -> dict[str, Board]:
    """By bus."""
    index = {bus: number for number, bus in enumerate(scheme.network.study.buses)}
    labels = components(len(index), ((index[start], index[end or start]) for start, end in joints))
    buses: dict[int, list[str]] = defaultdict(list)
    transformers: dict[int, list[Transformer]] = defaultdict(list)
    for bus, label in zip(index, labels, strict=True):
        buses[label].append(bus)
    for transformer in feeding:
        transformers[labels[index[transformer.lv]]].append(transformer)
    boards = [Board(tuple(names), tuple(transformers[label])) for label, names in buses.items()]
    return {bus: board for board in boards for bus in board.buses}

from collections.abc import Iterator
from typing import Any

import numpy as np

from settingsaudit.checks.context import Context
from settingsaudit.checks.damage import Conductors, conductor_allowed_s, conductors_of
from settingsaudit.checks.results import Result
from settingsaudit.checks.supply_tree import per_scheme, span_ends, supply_tree
from settingsaudit.checks.withstand import withstand
from settingsaudit.network.faults import Floats, Indices
from settingsaudit.network.forest import NONE
from settingsaudit.protection.regions import Post
from settingsaudit.protection.scheme import Scheme
from settingsaudit.protection.zone import Part
from settingsaudit.study.devices import Device


def check_device(context: Context, device: Device) -> Iterator[Result]:
    zone = context.system.zone(device)
    if zone is None:
        return
    allowed_s, currents_a, spans = zone.gather(lambda part: _allowed(context, part, device)).T
    unrated = {
        ("lines", line, "conductor"): None
        for part in zone.parts
        for line in _unrated(part.scheme, part.sweep.region)
    }

    def figures(index: int) -> dict[str, Any]:
        scheme = zone.part_of(index)[0].scheme
        section = conductors_of(scheme).sections[int(spans[index])]
        return {
            "line": scheme.graph.spans[int(spans[index])].element,
            "conductor": section.conductor.name if section and section.conductor else "",
            "current": float(currents_a[index]),
        }

    if result := withstand(context, zone, allowed_s, figures, list(unrated)):
        yield result


def _allowed(context: Context, part: Part, device: Device) -> Floats:
    """[fault]: how long the weakest conductor on the way can carry it, its current and its span."""
    scheme, region = part.scheme, part.sweep.region
    conductors, place = conductors_of(scheme), np.searchsorted(scheme.regions.spans[region], part.faults.span)
    by_device, by_all = _weakest(scheme, part.post, region)
    own = _times(context, conductors, by_device[place], part.response(device.name).largest_a("phase"))
    if (by_all == NONE).all():
        return own.T
    whole = _times(context, conductors, by_all[place], part.of(part.run.first.fault_a))
    return np.where((whole[0] < own[0]) | np.isnan(whole[0]), whole, own).T


def _times(context: Context, conductors: Conductors, spans: Indices, currents_a: Floats) -> Floats:
    return np.array((conductor_allowed_s(context, conductors, spans, currents_a), currents_a, spans))


@per_scheme
def _unrated(scheme: Scheme, region: int) -> list[str]:
    spans, strengths = scheme.graph.spans, conductors_of(scheme).strengths
    lines = (index for index in scheme.regions.spans[region] if spans[index].kind == "line")
    return [spans[index].element for index in lines if strengths[index] == np.inf]


@per_scheme
def _weakest(scheme: Scheme, post: Post, region: int) -> tuple[Indices, Indices]:
    """For each span of a region, the weakest conductor that carries the device's current to it.

    Then the weakest that carries the fault's whole current, where that is another current.
    """
    spans, conductors = scheme.regions.spans[region], conductors_of(scheme)
    from_device, from_supply = _from_device(scheme, post), _from_supply(scheme)
    shared = len(scheme.zones.guards[region]) > 1
    by_device, by_all = [], []
    for span, (start, end) in zip(spans, span_ends(scheme)[:, spans].T.tolist(), strict=True):
        reached = [from_device[node] for node in (start, end) if node in from_device]
        # The nearer end has the stronger conductor, or none.
        nearer = max(reached, key=lambda index: conductors.strengths[index], default=NONE)
        by_device.append(conductors.weaker(nearer, span) if reached else NONE)
        whole = conductors.weaker(from_supply[start], from_supply[end])
        by_all.append(whole if shared else NONE if reached else conductors.weaker(whole, span))
    return np.array(by_device, dtype=np.intp), np.array(by_all, dtype=np.intp)


def _from_device(scheme: Scheme, post: Post) -> dict[int, int]:
    """By node of the zone, short of any transformer: the weakest conductor on the way to it."""
    tree, conductors, graph = supply_tree(scheme), conductors_of(scheme), scheme.graph
    branch, behind, ahead = tree.ends_of(post)
    found = {ahead: _from_supply(scheme)[behind] if tree.fed_only_by(branch, behind) else NONE}
    regions, pending = scheme.zones.guarded[post.gate], [ahead]
    for node in pending:
        for other, way in tree.wiring.neighbours[node]:
            inside = scheme.regions.of_node[other] in regions and way != branch
            if other not in found and inside and tree.transformer_of(way) is None:
                span = graph.links[way].span if way < len(graph.links) else None
                found[other] = conductors.weaker(found[node], span)
                pending.append(other)
    return found


@per_scheme
def _from_supply(scheme: Scheme) -> list[int]:
    """By node: the weakest conductor at its voltage through which all of its supply must pass."""
    tree, conductors, links = supply_tree(scheme), conductors_of(scheme), scheme.graph.links
    forest, found = tree.forest, [NONE] * len(scheme.graph.node_kv)
    for node, parent, branch in zip(forest.nodes, forest.parents, forest.branches, strict=True):
        if parent != NONE and tree.transformer_of(branch) is None:
            near = forest.nodes[parent]
            radial = branch < len(links) and tree.fed_only_by(branch, near)
            found[node] = conductors.weaker(found[near], links[branch].span if radial else None)
    return found

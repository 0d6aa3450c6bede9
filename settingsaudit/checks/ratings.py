"""The conductors and transformers that carry the whole of a device's load current."""

from collections.abc import Iterator
from itertools import takewhile

from settingsaudit.checks.roles import roles
from settingsaudit.checks.supply_tree import per_scheme, posts_of, supply_tree
from settingsaudit.network.graph import Link
from settingsaudit.protection.scheme import Scheme
from settingsaudit.protection.system import System
from settingsaudit.study.devices import Device
from settingsaudit.study.elements import Transformer
from settingsaudit.text.records import record


@record
class Rating:
    element: str
    section: int | None  # None for a transformer
    own_a: float | None  # at the element's own voltage; None: not given
    turns: float  # the device's amperes for each of the element's


def ratings_in_series(system: System, device: Device) -> list[Rating]:
    """Over all scenarios. A transformer's own device always has that transformer."""
    found = [rating for scheme in system.schemes for rating in _in_series(scheme, device.name)]
    if transformer := system.study.transformers.get(device.element):
        found.insert(0, _of_transformer(transformer, device.at_bus or transformer.hv, 1.0))
    return list(dict.fromkeys(found))


def sole_supplies(system: System, device: Device) -> Iterator[Transformer]:
    """Each transformer that, in some scenario, is all that supplies a feeder."""
    for scheme in system.schemes:
        if board := roles(scheme).feeders.get(device.name):
            yield from (each for each in board.transformers if each.name in _unaided(scheme))


@per_scheme
def _unaided(scheme: Scheme) -> set[str]:
    """The transformers with no other supply on the side that they feed."""
    tree = supply_tree(scheme)
    return {
        link.element
        for branch, link in enumerate(scheme.graph.links)
        if tree.transformer_of(branch)
        and any(tree.fed_only_by(branch, end) for end in (link.start, link.end))
    }


@per_scheme
def _in_series(scheme: Scheme, name: str) -> list[Rating]:
    tree, element = supply_tree(scheme), scheme.network.study.devices[name].element
    found: list[Rating] = []
    for post in posts_of(scheme, name):
        branch, behind, ahead = tree.ends_of(post)
        onward = list(tree.in_series(branch, ahead))
        if not onward or onward[0][0].element != element:
            onward += takewhile(lambda way: way[0].element == element, tree.in_series(branch, behind))
        found += (rating for way in onward for rating in _of_link(scheme, *way))
    if transformer := roles(scheme).incomers.get(name):
        found.append(_of_transformer(transformer, transformer.lv, 1.0))
    return found


def _of_link(scheme: Scheme, link: Link, near: int, turns: float) -> Iterator[Rating]:
    study = scheme.network.study
    if transformer := study.transformers.get(link.element):
        yield _of_transformer(transformer, transformer.hv if near == link.start else transformer.lv, turns)
    elif link.span is not None:
        section = scheme.graph.spans[link.span].section
        yield Rating(link.element, section, study.lines[link.element].sections[section].ampacity_a, turns)


def _of_transformer(transformer: Transformer, bus: str, turns: float) -> Rating:
    return Rating(transformer.name, None, transformer.rated_current_a(bus), turns)

"""The network as trees that grow from its sources, with the branches that close loops set apart."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from heapq import heappop, heappush
from itertools import count

from settingsaudit.study.elements import Coupler, Element, Generator, Line, Motor, Source, Transformer
from settingsaudit.study.model import Study

# The order in which ways of reaching a bus are tried, so that power runs from left to right.
_ONWARD, _SOURCE, _GENERATOR, _ACROSS, _OPEN, _UNFED = range(6)


@dataclass(frozen=True, slots=True, eq=False)
class Branch:
    """An element as seen from one bus. `far` is None for a machine, a source or a dead end."""

    element: Element
    near: str
    far: str | None


@dataclass(slots=True)
class Spanning:
    roots: dict[str, Element | None] = field(default_factory=dict)  # each with the supply drawn before it
    inlets: dict[str, list[Branch]] = field(default_factory=dict)  # parents first; several are in parallel
    leaves: list[Branch] = field(default_factory=list)
    ties: list[Branch] = field(default_factory=list)

    def branches(self) -> Iterator[Branch]:
        for parallel in self.inlets.values():
            yield from parallel
        yield from (*self.leaves, *self.ties)


def span(study: Study) -> Spanning:
    spanning, links, order = Spanning(), defaultdict(list), count()
    for branch in _branches(study):
        if branch.far is None:
            spanning.leaves.append(branch)
        else:
            links[branch.near].append(branch)
            links[branch.far].append(Branch(branch.element, branch.far, branch.near))
    heap: list[tuple[int, int, str, Branch | None]] = []
    for leaf in spanning.leaves:
        if isinstance(leaf.element, Source | Generator) and leaf.element.in_service:
            rank = _SOURCE if isinstance(leaf.element, Source) else _GENERATOR
            heappush(heap, (rank, next(order), leaf.near, leaf))
    for bus in study.buses:
        heappush(heap, (_UNFED, next(order), bus, None))
    while heap:
        _, _, bus, way = heappop(heap)
        if bus in spanning.roots or bus in spanning.inlets:
            continue
        if way and way.far:
            spanning.inlets[bus] = [branch for branch in links[way.near] if branch.far == bus]
        else:
            spanning.roots[bus] = way.element if way else None
        for branch in links[bus]:
            heappush(heap, (_rank(branch), next(order), branch.far or "", branch))
    drawn = {branch.element.name for parallel in spanning.inlets.values() for branch in parallel}
    drawn |= {supply.name for supply in spanning.roots.values() if supply}
    spanning.leaves = [leaf for leaf in spanning.leaves if leaf.element.name not in drawn]
    spanning.ties = [b for b in _branches(study) if b.far is not None and b.element.name not in drawn]
    return spanning


def pruned(spanning: Spanning, wanted: Iterable[Branch]) -> Spanning:
    """Only these branches, and the ways to them."""
    buses: set[str] = set()
    chosen = set(wanted)
    for branch in chosen:
        for bus in (branch.near, branch.far):
            while bus is not None and bus not in buses:
                buses.add(bus)
                bus = spanning.inlets[bus][0].near if bus in spanning.inlets else None
    return Spanning(
        {bus: supply for bus, supply in spanning.roots.items() if bus in buses or supply},
        {bus: parallel for bus, parallel in spanning.inlets.items() if bus in buses},
        [leaf for leaf in spanning.leaves if leaf in chosen],
        [tie for tie in spanning.ties if tie in chosen],
    )


def _branches(study: Study) -> Iterator[Branch]:
    for transformer in study.transformers.values():
        yield Branch(transformer, transformer.hv, transformer.lv)
    joins: list[Line | Coupler] = [*study.lines.values(), *study.couplers.values()]
    for join in joins:
        yield Branch(join, join.from_bus, join.to_bus)
    machines: list[Source | Generator | Motor] = [
        *study.sources.values(),
        *study.generators.values(),
        *study.motors.values(),
    ]
    for machine in machines:
        yield Branch(machine, machine.bus, None)


def _rank(branch: Branch) -> int:
    element = branch.element
    if not element.in_service:
        return _OPEN
    upward = isinstance(element, Transformer) and branch.near == element.lv
    return _ACROSS if upward or isinstance(element, Coupler) else _ONWARD

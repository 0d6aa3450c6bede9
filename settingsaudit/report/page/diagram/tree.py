"""What the diagram shows, as trees of busbars and strands. A large network is cut down to its protection."""

from collections import Counter
from dataclasses import dataclass, field, replace

from settingsaudit.report.findings import LEVELS
from settingsaudit.report.page.diagram.spanning import Branch, Spanning, pruned
from settingsaudit.report.page.diagram.strands import LABEL_PT, WIRE, Drafter, Strand, Symbol
from settingsaudit.report.page.lettering import wrapped
from settingsaudit.study.elements import Generator, Line, Source

_LONGEST_STRAND_PT = 330.0


@dataclass(slots=True, eq=False)
class Node:
    """A busbar or, with no name, a point at which a long strand may be broken."""

    name: str = ""
    label: tuple[str, ...] = ()
    voltage: str = ""
    arms: list["Arm"] = field(default_factory=list)


@dataclass(slots=True, eq=False)
class Arm:
    strands: list[Strand]  # in parallel
    node: Node | None = None


def grow(whole: Spanning, drafter: Drafter, most_branches: int) -> list[Arm]:
    """An arm into each root."""
    large = sum(1 for _ in whole.branches()) > most_branches
    shown = pruned(whole, _most_telling(whole, drafter)[:most_branches]) if large else whole
    nodes = {bus: _busbar(drafter, bus) for bus in (*shown.roots, *shown.inlets)}
    passed = _passed_through(shown, drafter) if large else set()
    for bus, parallel in shown.inlets.items():
        if bus not in passed:
            near, strands = _inlet(shown, parallel, passed, drafter)
            nodes[near].arms.append(Arm(strands, nodes[bus]))
    for leaf in shown.leaves:
        nodes[leaf.near].arms.append(Arm([drafter.strand(leaf)]))
    for bus, count in _left_out(whole, shown).items():
        label = Symbol("run", detail=(drafter.say("more", count=count),))
        nodes[bus].arms.append(Arm([Strand((WIRE, label))]))
    roots = [_root(drafter, shown, nodes[bus]) for bus in shown.roots]
    _add_ties(drafter, shown.ties, nodes, roots)
    return roots


def fitting(arm: Arm) -> list[Arm]:
    """The arm in a form that is narrow enough for a page."""
    long = [strand for strand in arm.strands if strand.width > _LONGEST_STRAND_PT]
    if not long:
        return [arm]
    if len(arm.strands) > 1 and arm.node:
        # Strands in parallel cannot be broken side by side, so all but one name the bus that they lead to.
        named = Symbol("tie", label=arm.node.label)
        others = [Arm([replace(strand, symbols=(*strand.symbols, named))]) for strand in arm.strands[1:]]
        return [part for each in (Arm(arm.strands[:1], arm.node), *others) for part in fitting(each)]
    strand, cut, width = long[0], 0, 0.0
    while (width := width + strand.symbols[cut].width) <= _LONGEST_STRAND_PT:
        cut += 1
    rest = Arm([replace(strand, symbols=strand.symbols[cut:], caption=())], arm.node)
    return [Arm([replace(strand, symbols=strand.symbols[:cut])], Node(arms=[rest]))]


def _most_telling(whole: Spanning, drafter: Drafter) -> list[Branch]:
    """The branches with devices, those with the worst findings first; then supplies, and ties."""
    ranks = {}
    ties = set(whole.ties)
    for branch in whole.branches():
        if devices := drafter.devices_on[branch.element.name]:
            ranks[branch] = min(LEVELS.index(drafter.levels.get(device.name, "pass")) for device in devices)
        elif isinstance(branch.element, Source | Generator) or branch in ties:
            ranks[branch] = len(LEVELS)
    return sorted(ranks, key=ranks.__getitem__)


def _passed_through(shown: Spanning, drafter: Drafter) -> set[str]:
    """The buses that only join one line to the next, which has no device."""
    outlets = Counter(branch.near for branch in shown.branches())
    outlets.update(tie.far for tie in shown.ties if tie.far)

    def plain(parallel: list[Branch]) -> bool:
        return len(parallel) == 1 and isinstance(parallel[0].element, Line) and parallel[0].element.in_service

    return {
        near
        for parallel in shown.inlets.values()
        if plain(parallel) and not drafter.devices_on[parallel[0].element.name]
        if outlets[near := parallel[0].near] == 1 and plain(shown.inlets.get(near, []))
    }


def _inlet(
    shown: Spanning, parallel: list[Branch], passed: set[str], drafter: Drafter
) -> tuple[str, list[Strand]]:
    run = parallel[:1]
    while run[-1].near in passed:
        run.append(shown.inlets[run[-1].near][0])
    if len(run) == 1:
        return run[0].near, [drafter.strand(branch) for branch in parallel]
    lines = [drafter.study.lines[branch.element.name] for branch in reversed(run)]
    return run[-1].near, [drafter.run(lines, drafter.strand(run[-1]))]


def _left_out(whole: Spanning, shown: Spanning) -> dict[str, int]:
    """For each bus that is shown, how many elements hang from it that are not."""
    kept = set(shown.branches())
    counts = Counter(branch.near for branch in whole.branches() if branch not in kept)
    for bus in reversed(whole.inlets):
        if bus not in shown.inlets:
            counts[whole.inlets[bus][0].near] += counts[bus]
    return {bus: counts[bus] for bus in (*shown.roots, *shown.inlets) if counts[bus]}


def _busbar(drafter: Drafter, name: str) -> Node:
    bus = drafter.study.buses[name]
    voltage = drafter.number(bus.voltage_kv, "kV")
    if not bus.in_service:
        voltage = drafter.say("dead", voltage=voltage)
    says_it = name.replace(" ", "").casefold() == voltage.replace(" ", "").casefold()
    return Node(name, wrapped(name, LABEL_PT, bold=True), "" if says_it else voltage)


def _root(drafter: Drafter, shown: Spanning, node: Node) -> Arm:
    supply = shown.roots[node.name]
    if supply is None:
        return Arm([], node)
    strand = drafter.strand(Branch(supply, node.name, None))
    return Arm([replace(strand, symbols=strand.symbols[::-1])], node)


def _add_ties(drafter: Drafter, ties: list[Branch], nodes: dict[str, Node], roots: list[Arm]) -> None:
    """A tie leaves the foot of the upper bus and the head of the lower, so that its halves lie close."""
    order: dict[str, int] = {}
    pending = roots[::-1]
    while pending:
        if node := pending.pop().node:
            order[node.name] = len(order)
            pending += node.arms[::-1]
    for tie in ties:
        upper, lower = (nodes[bus] for bus in sorted((tie.near, tie.far or ""), key=order.__getitem__))
        strand = drafter.strand(Branch(tie.element, upper.name, lower.name))
        cut = len(strand.symbols) - strand.symbols[::-1].index(WIRE)
        first = (*strand.symbols[:cut], Symbol("tie", strand.name, lower.label))
        second = (*strand.symbols[cut:][::-1], WIRE, Symbol("tie", strand.name, upper.label))
        upper.arms.append(Arm([replace(strand, symbols=first)]))
        lower.arms.insert(0, Arm([replace(strand, symbols=second, caption=strand.caption[:1])]))

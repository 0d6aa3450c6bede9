"""The places of a fault table: buses, and points along lines."""

from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from settingsaudit.network.topology import SAME_PLACE
from settingsaudit.protection.scheme import Scheme
from settingsaudit.study.elements import Line
from settingsaudit.study.model import ELEMENT_SECTIONS, Study
from settingsaudit.study.placement import read_at
from settingsaudit.study.values import parse_distance
from settingsaudit.text.names import did_you_mean, fold, listed, shown
from settingsaudit.text.numbers import tidy

DEFAULT_STEP = "10%"
_MOST_STEPS = 100_000  # on one line


class Place(NamedTuple):
    element: str
    km: float | None = None
    percent: float | None = None


def choose_places(
    study: Study, element: str | None = None, step: str | None = None, at: str | None = None
) -> list[Place]:
    """The arguments are as a user types them. One that is wrong raises ValueError."""
    if at is not None and step is not None:
        raise ValueError("Give either one place or a step, not both.")
    name = None if element is None else _bus_or_line(study, element)
    if at is not None:
        return [_one_place(study, name, at)]
    buses = [Place(bus) for bus in study.buses if name in (None, bus)]
    lines = [line for line in study.lines.values() if name in (None, line.name)]
    size, unit = parse_distance(DEFAULT_STEP if step is None else step)
    shares = [size if unit == "%" else size / line.length_km for line in lines]
    if not size or min(shares, default=1.0) * _MOST_STEPS < 1 - SAME_PLACE:
        raise ValueError(
            f"The step {shown(step or '')} is too small: a line takes at most {_MOST_STEPS} steps."
        )
    along = (_along(line, share) for line, share in zip(lines, shares, strict=True))
    return [*buses, *(place for places in along for place in places)]


def _along(line: Line, share: float) -> Iterator[Place]:
    length_km = line.length_km
    for count in range(max(1, ceil(1 / share - 1e-6))):
        yield _on_line(line.name, count * share * length_km, length_km)
    yield _on_line(line.name, length_km, length_km)


def _on_line(name: str, km: float, length_km: float) -> Place:
    return Place(name, round(tidy(km), 12), round(100 * km / length_km, 10))


def _bus_or_line(study: Study, typed: str) -> str:
    names: dict[str, str] = {
        fold(name): name for section in ELEMENT_SECTIONS for name in getattr(study, section)
    }
    name = names.get(fold(typed))
    if name is None:
        raise ValueError(
            f"There is no bus or line {shown(typed)}{did_you_mean(typed, [*study.buses, *study.lines])}"
        )
    if name not in study.buses and name not in study.lines:
        raise ValueError(f"{shown(name)} is not a bus or a line: name the bus that it is connected to.")
    return name


def _one_place(study: Study, name: str | None, at: str) -> Place:
    bus = next((bus for bus in study.buses if fold(bus) == fold(at)), None)
    if bus is not None and name in (None, bus):
        return Place(bus)
    if name in study.buses:
        raise ValueError(f"{shown(str(name))} is a bus, so there is no {shown(at)} along it.")
    if name is None:
        name = _only_line(study, at)
    line = study.lines[name]
    return _on_line(name, read_at(at, line)[1] or 0.0, line.length_km)


def _only_line(study: Study, at: str) -> str:
    if not at.strip()[:1].isdigit() and at.strip()[:1] not in ".,+-":
        raise ValueError(f"{shown(at)} is neither a distance nor a bus{did_you_mean(at, list(study.buses))}")
    if not study.lines:
        raise ValueError(f"{shown(at)} is not a bus, and the study has no lines.")
    if len(study.lines) > 1:
        raise ValueError(
            f"The study has several lines: name one as the element, such as {listed(list(study.lines)[:3])}."
        )
    return next(iter(study.lines))


def locate(study: Study, scheme: Scheme, place: Place) -> tuple[int, float]:
    """A span and the fraction along it. At a device's own position, it is on the side that it protects."""
    span, fraction = scheme.network.locate(place.element, place.km)
    if place.km is None or SAME_PLACE < fraction < 1 - SAME_PLACE:
        return span, fraction
    graph, line = scheme.graph, study.lines[place.element]
    posts = [
        scheme.regions.nodes(gate, scheme.zones.posts[gate][0].sign)
        for gate in _gates_at(study, scheme, line, place.km)
        if scheme.zones.posts[gate]
    ]
    protected = {ahead for _, ahead in posts} - {behind for behind, _ in posts}
    if len(protected) != 1:
        return span, fraction
    ends = [bus for bus in (line.from_bus, line.to_bus) if bus is not None]
    for index in (index for name in (line.name, *ends) for index in graph.spans_of[name]):
        if graph.spans[index].start in protected:
            return index, 0.0
        if graph.spans[index].end in protected:
            return index, 1.0
    return span, fraction


def _gates_at(study: Study, scheme: Scheme, line: Line, km: float) -> Iterator[int]:
    regions, graph = scheme.regions, scheme.graph
    spans = [graph.spans[index] for index in graph.spans_of[line.name]]
    around = {regions.of_node[node] for span in spans for node in (span.start, span.end)}
    for gate in {post.gate for region in around for post in regions.inlets[region]}:
        device = study.devices[graph.gates[gate].device]
        if device.element == line.name and abs((device.at_km or 0.0) - km) <= SAME_PLACE * line.length_km:
            yield gate

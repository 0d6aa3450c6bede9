"""From a study's elements and its devices' positions to the graph of one scenario."""

from collections import defaultdict
from collections.abc import Sequence

from settingsaudit.network.graph import Gate, Graph, Link, Span
from settingsaudit.study.devices import Device
from settingsaudit.study.elements import Element, Generator, Line, Motor
from settingsaudit.study.model import Study

SAME_PLACE = 1e-9  # of a line's length: "35 %" and a section's end may differ by rounding


def build_graph(study: Study, scenario: str | None = None) -> Graph:
    return _Builder(study, scenario).graph()


class _Builder:
    def __init__(self, study: Study, scenario: str | None) -> None:
        self.study = study
        self.switched: dict[str, bool] = {}
        if scenario is not None:
            self.switched |= dict.fromkeys(study.scenarios[scenario].open, False)
            self.switched |= dict.fromkeys(study.scenarios[scenario].close, True)
        self.devices_on: dict[str, list[Device]] = defaultdict(list)
        for device in study.devices.values():
            self.devices_on[device.element].append(device)
        self.node_kv: list[float] = []
        self.spans: list[Span] = []
        self.links: list[Link] = []
        self.gates: list[Gate] = []
        self.spans_of: dict[str, list[int]] = {}
        self.node_of: dict[str, int] = {}

    def graph(self) -> Graph:
        study = self.study
        for bus in study.buses.values():
            if self._admit(bus):
                node = self.node_of[bus.name] = self._node(bus.voltage_kv)
                self._span(Span("bus", bus.name, node, node))
        for source in study.sources.values():
            if self._admit(source, source.bus):
                self.node_of[source.name] = self.node_of[source.bus]
        self._add_links()
        machines: list[Generator | Motor] = [*study.generators.values(), *study.motors.values()]
        for machine in machines:
            if self._admit(machine, machine.bus):
                self.node_of[machine.name] = self._terminal(machine.name, machine.bus)
        supplies = (*study.sources, *study.generators)
        return Graph(
            node_kv=tuple(self.node_kv),
            spans=tuple(self.spans),
            links=tuple(self.links),
            gates=tuple(self.gates),
            gate_of={gate.device: index for index, gate in enumerate(self.gates)},
            spans_of={name: tuple(spans) for name, spans in self.spans_of.items()},
            node_of=self.node_of,
            supply_nodes=frozenset(self.node_of[name] for name in supplies if name in self.node_of),
        )

    def _add_links(self) -> None:
        for transformer in self.study.transformers.values():
            if self._admit(transformer, transformer.hv, transformer.lv):
                self._add_link(transformer.name, transformer.hv, transformer.lv)
        for coupler in self.study.couplers.values():
            if self._admit(coupler, coupler.from_bus, coupler.to_bus):
                self._add_link(coupler.name, coupler.from_bus, coupler.to_bus)
        for line in self.study.lines.values():
            if self._admit(line, line.from_bus, line.to_bus or line.from_bus):
                self._add_line(line)

    def _admit(self, element: Element, *buses: str) -> bool:
        """Enters an element that is in service, if its buses are too."""
        present = self.switched.get(element.name, element.in_service)
        if present and all(map(self.node_of.__contains__, buses)):
            self.spans_of[element.name] = []
            return True
        return False

    def _node(self, kv: float) -> int:
        self.node_kv.append(kv)
        return len(self.node_kv) - 1

    def _span(self, span: Span) -> int:
        self.spans_of[span.element].append(len(self.spans))
        self.spans.append(span)
        return len(self.spans) - 1

    def _terminal(self, element: str, bus: str) -> int:
        """The element's own end, behind each of its devices at this bus."""
        node = self.node_of[bus]
        for device in self.devices_on.get(element, ()):
            if device.at_bus in (bus, None):
                back, node = node, self._node(self.node_kv[node])
                self.gates.append(Gate(device.name, back, node))
                self._span(Span("terminal", element, node, node))
        return node

    def _add_link(self, element: str, start: str, end: str) -> None:
        self.links.append(Link(element, self._terminal(element, start), self._terminal(element, end)))

    def _add_line(self, line: Line) -> None:
        node = self.node_of[line.from_bus]
        kv = self.node_kv[node]
        pieces, stops = _cut(line, self.devices_on.get(line.name, ()))
        far = None if line.to_bus is None else self.node_of[line.to_bus]
        for index, (section, from_km, to_km) in enumerate(pieces):
            if stops[index]:
                node = self._pass_gates(line, stops[index], node, self._node(kv), from_km, section)
            at_far_bus = index == len(pieces) - 1 and not stops[-1]
            end = far if at_far_bus and far is not None else self._node(kv)
            span = self._span(Span("line", line.name, node, end, from_km, to_km, section))
            self.links.append(Link(line.name, node, end, span))
            node = end
        if stops[-1]:
            section, _, km = pieces[-1]
            end = self._pass_gates(line, stops[-1], node, self._node(kv) if far is None else far, km, section)
            if far is None:
                self._span(Span("terminal", line.name, end, end, km, km, section))

    def _pass_gates(
        self, line: Line, devices: Sequence[Device], node: int, end: int, km: float, section: int
    ) -> int:
        """Joins `node` to `end` through the devices at one position."""
        for device in devices:
            beyond = end
            if device is not devices[-1]:
                beyond = self._node(self.node_kv[node])
                self._span(Span("terminal", line.name, beyond, beyond, km, km, section))
            back, front = (beyond, node) if _looks_back(line, device) else (node, beyond)
            self.gates.append(Gate(device.name, back, front))
            node = beyond
        return end


def _looks_back(line: Line, device: Device) -> bool:
    return device.at_bus not in (None, line.from_bus)


def _cut(line: Line, devices: Sequence[Device]) -> tuple[list[tuple[int, float, float]], list[list[Device]]]:
    """The pieces (section, from km, to km), and the devices before each piece and after the last."""
    slack_km = SAME_PLACE * line.length_km
    onward = [device for device in devices if not _looks_back(line, device)]
    waiting = sorted(onward, key=lambda device: device.at_km or 0.0)
    pieces: list[tuple[int, float, float]] = []
    stops: list[list[Device]] = []
    km = 0.0
    for index, section in enumerate(line.sections):
        section_end_km = km + section.length_km
        while not pieces or km < section_end_km:
            stops.append([device for device in waiting if (device.at_km or 0.0) <= km + slack_km])
            waiting = waiting[len(stops[-1]) :]
            next_km = (waiting[0].at_km or 0.0) if waiting else section_end_km
            pieces.append((index, km, next_km if next_km < section_end_km - slack_km else section_end_km))
            km = pieces[-1][2]
    stops.append(waiting + [device for device in reversed(devices) if _looks_back(line, device)])
    return pieces, stops

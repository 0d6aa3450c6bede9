"""The three sequence networks of one case, as branches and shunts in per unit."""

from cmath import sinh, sqrt, tanh
from dataclasses import dataclass, field, replace
from math import pi
from typing import NamedTuple

from settingsaudit.network import impedances
from settingsaudit.network.graph import Graph, Link
from settingsaudit.study.elements import Transformer
from settingsaudit.study.model import Case, Study
from settingsaudit.text.problems import KeyPath


class Transfer(NamedTuple):
    """A YNyn transformer: `gain` × the current in its LV earth path is drawn from its HV terminal."""

    lv: int
    admittance: complex
    hv: int
    gain: complex


@dataclass(slots=True)
class Circuit:
    """Its branches are the graph's links, then its gates: V(end) = ratio × V(start) − impedance × I(end)."""

    impedance: list[complex]
    ratio: dict[int, float] = field(default_factory=dict)  # by branch; 1 where absent
    shunt: dict[int, complex] = field(default_factory=dict)  # admittance, by node
    unknown: dict[int, KeyPath] = field(default_factory=dict)  # branches that hold a stand-in impedance
    # The zero sequence alone has the rest.
    blocked: set[int] = field(default_factory=set)
    earthed: set[int] = field(default_factory=set)  # nodes
    transfers: list[Transfer] = field(default_factory=list)
    propagation: dict[int, complex] = field(default_factory=dict)  # gamma × length, by span with capacitance

    def add_shunt(self, node: int, admittance: complex) -> None:
        self.shunt[node] = self.shunt.get(node, 0) + admittance

    def add_earth_path(self, node: int, impedance: complex) -> None:
        self.add_shunt(node, 1 / impedance)
        self.earthed.add(node)

    def resistive(self) -> "Circuit":
        """The same circuit with no phase angles, in which every current flows towards the fault."""
        return replace(
            self,
            impedance=[abs(z) for z in self.impedance],
            shunt={node: abs(y) for node, y in self.shunt.items()},
            transfers=[t._replace(admittance=abs(t.admittance), gain=abs(t.gain)) for t in self.transfers],
        )


class Circuits(NamedTuple):
    positive: Circuit
    negative: Circuit
    zero: Circuit


def build_circuits(study: Study, graph: Graph, case: Case) -> Circuits:
    branches = len(graph.links) + len(graph.gates)
    positive, zero = Circuit([0j] * branches), Circuit([0j] * branches)
    circuits = Circuits(positive, replace(positive, shunt={}), zero)
    for branch, link in enumerate(graph.links):
        if link.span is not None:
            _add_line(study, graph, case, circuits, branch, link.span)
        elif transformer := study.transformers.get(link.element):
            positive.impedance[branch] = impedances.transformer_impedance(study, transformer, "lv", case)
            positive.ratio[branch] = impedances.transformer_ratio(study, transformer)
            zero.blocked.add(branch)
            _add_windings(study, transformer, case, zero, link)
    _add_infeeds(study, graph, case, circuits)
    return circuits


def _add_line(study: Study, graph: Graph, case: Case, circuits: Circuits, branch: int, index: int) -> None:
    span = graph.spans[index]
    section = study.lines[span.element].sections[span.section]
    length_km = (span.to_km or 0.0) - (span.from_km or 0.0)
    base_ohm = graph.node_kv[span.start] ** 2
    heating = impedances.resistance_factor(study, case)
    zero = circuits.zero
    for circuit, key, per_km in (
        (circuits.positive, "z1", section.z1_ohm_per_km),
        (zero, "z0", section.z0_ohm_per_km),
    ):
        if per_km is None:
            circuit.unknown[branch] = ("lines", span.element, key)
            # Stand-ins differ, or a chance symmetry could show an unknown current as none.
            per_km = complex(0.2, 0.3 + branch * 0.618034 % 1)
        circuit.impedance[branch] = complex(per_km.real * heating, per_km.imag) * (length_km / base_ohm)
    if section.c0_farad_per_km:
        # The exact π of a distributed line, which needs no subdividing however long it is.
        half = 1j * pi * study.frequency_hz * section.c0_farad_per_km * length_km * base_ohm
        if gamma := sqrt(2 * half * zero.impedance[branch]):
            zero.propagation[index] = gamma
            zero.impedance[branch] *= sinh(gamma) / gamma
            half *= tanh(gamma / 2) / (gamma / 2)
        zero.add_shunt(span.start, half)
        zero.add_shunt(span.end, half)


def _add_windings(study: Study, transformer: Transformer, case: Case, zero: Circuit, link: Link) -> None:
    hv = impedances.winding_earth_path(study, transformer, "hv", case)
    lv = impedances.winding_earth_path(study, transformer, "lv", case)
    if hv:
        zero.add_earth_path(link.start, sum(hv))
    if lv:
        zero.add_earth_path(link.end, sum(lv))
    if hv and lv and impedances.passes_earth_current(transformer):
        gain = impedances.transformer_ratio(study, transformer) * hv[0] / sum(hv)
        zero.transfers.append(Transfer(link.end, 1 / sum(lv), link.start, gain))


def _add_infeeds(study: Study, graph: Graph, case: Case, circuits: Circuits) -> None:
    def add(name: str, z1: complex, z2: complex, z0: complex | None) -> None:
        if (node := graph.node_of.get(name)) is not None:
            circuits.positive.add_shunt(node, 1 / z1)
            circuits.negative.add_shunt(node, 1 / z2)
            if z0 is not None:
                circuits.zero.add_earth_path(node, z0)

    for source in study.sources.values():
        z1, z0 = impedances.source_impedances(study, source, case)
        add(source.name, z1, z1, z0)
    for generator in study.generators.values():
        add(generator.name, *impedances.generator_impedances(study, generator))
    if case == "max":
        for motor in study.motors.values():
            z1 = impedances.motor_impedance(study, motor)
            add(motor.name, z1, z1, None)

"""All that does not change when a gate opens, as the arrays that a solution reads."""

import numpy as np

from settingsaudit.network.circuits import Circuit, build_circuits
from settingsaudit.network.faults import Floats, Indices, Phasors
from settingsaudit.network.forest import Wiring
from settingsaudit.network.graph import Graph
from settingsaudit.network.impedances import base_current_a, voltage_factor
from settingsaudit.network.shifts import negative_sequence_signs
from settingsaudit.study.model import CASES, Study


class Layout:
    """A "place" is a span in one case: the max case's spans, then the min case's where that differs."""

    def __init__(self, study: Study, scenario: str | None, graph: Graph) -> None:
        self.graph = graph
        self.wiring = Wiring(graph)
        self.negative_sequence_signs = negative_sequence_signs(study, scenario, graph, self.wiring)
        cases = CASES if _cases_differ(study, graph) else CASES[:1]
        self.circuits = [build_circuits(study, graph, case) for case in cases]

        spans = graph.spans
        self.span_ends: Indices = np.array([[s.start for s in spans], [s.end for s in spans]], dtype=np.intp)
        self.place_ends: Indices = np.hstack(
            [self.span_ends + case * len(graph.node_kv) for case in range(len(cases))]
        )
        self.gate_nodes: Indices = np.array([gate.back for gate in graph.gates], dtype=np.intp)
        self._line_branches = [branch for branch, link in enumerate(graph.links) if link.span is not None]
        self._line_spans = [link.span for link in graph.links if link.span is not None]

        node_base_a = np.array([base_current_a(kv) for kv in graph.node_kv])
        span_kv = [graph.node_kv[span.start] for span in spans]
        self.gate_base_a: Floats = node_base_a[self.gate_nodes]
        self.span_base_a: Floats = node_base_a[self.span_ends[0]]
        self.earth_path_per_ohm: Floats = 3 / np.array(span_kv) ** 2
        self.voltage_factor: Floats = np.array(
            [voltage_factor(study, kv, case) for case in cases for kv in span_kv]
        )
        self.propagation: Phasors | None = None  # gamma × length in the zero sequence, by place
        if self.circuits[0].zero.propagation:
            self.propagation = np.array(
                [case.zero.propagation.get(span, 0j) for case in self.circuits for span in range(len(spans))]
            )

    def span_impedances(self, circuit: Circuit) -> Phasors:
        series = np.zeros(len(self.graph.spans), dtype=np.complex128)
        series[self._line_spans] = [circuit.impedance[branch] for branch in self._line_branches]
        return series


def _cases_differ(study: Study, graph: Graph) -> bool:
    sources = [source for source in study.sources.values() if source.name in graph.node_of]
    return (
        study.method == "iec60909"
        or any(motor in graph.node_of for motor in study.motors)
        or any(source.min_fault_level_mva not in (None, source.fault_level_mva) for source in sources)
    )

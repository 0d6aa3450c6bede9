"""The transformers' phase shifts.

A shift of 60° only renames and reverses the phases, so the largest phase current does not change.
An odd multiple of 30° is the same as reversing the negative sequence against the positive.
"""

import numpy as np

from settingsaudit.network.faults import Floats
from settingsaudit.network.forest import NONE, Forest, Wiring
from settingsaudit.network.graph import Graph
from settingsaudit.study.model import Study
from settingsaudit.text.problems import InputError, Problem


def negative_sequence_signs(
    study: Study, scenario: str | None, graph: Graph, wiring: Wiring
) -> Floats | None:
    """By node: −1 where it lies an odd multiple of 30° from the first node of its island. None: nowhere."""
    clocks = {
        branch: transformer.vector_group.clock
        for branch, link in enumerate(graph.links)
        if (transformer := study.transformers.get(link.element)) and transformer.vector_group.clock
    }
    lag = [0] * len(graph.node_kv)
    if clocks:
        forest = Forest(wiring, range(len(lag)))
        for node, parent, branch in zip(forest.nodes, forest.parents, forest.branches, strict=True):
            if parent != NONE:
                step = clocks.get(branch, 0)
                lag[node] = lag[forest.nodes[parent]] + (step if wiring.ends[branch][1] == node else -step)
        for chord in forest.chords:
            start, end = wiring.ends[chord]
            if mismatch := (lag[start] + clocks.get(chord, 0) - lag[end]) % 12:
                links = sorted(branch for branch in _loop(forest, chord) if branch < wiring.first_gate)
                raise _clash(study, scenario, [graph.links[link].element for link in links], mismatch)
    odd = np.array(lag) % 2
    return np.where(odd, -1.0, 1.0) if odd.any() else None


def _loop(forest: Forest, chord: int) -> list[int]:
    ancestor, rank = sorted(int(forest.rank[node]) for node in forest.wiring.ends[chord])
    branches = [chord]
    while rank != ancestor:
        branches.append(forest.branches[rank])
        rank = forest.parents[rank]
    return branches


def _clash(study: Study, scenario: str | None, loop: list[str], mismatch: int) -> InputError:
    names = [name for name in loop if name in study.transformers]
    cause = (
        f"{'The' if scenario is None else f'In scenario {scenario}, the'} loop through {' and '.join(names)} "
        f"joins voltages that are {30 * min(mismatch, 12 - mismatch)} degrees apart: "
        "correct a `vector_group`, or open the loop with `in_service: false`."
    )
    position = study.position(("transformers", names[-1], "vector_group"))
    return InputError([Problem(study.path, position.line, position.column, cause)])

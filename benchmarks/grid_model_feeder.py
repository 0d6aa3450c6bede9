"""The yardstick for a fleet: power-grid-model on one feeder, at 101 points and for four fault types."""

import time

import numpy as np
from power_grid_model import FaultPhase, FaultType, PowerGridModel, initialize_array

POINTS = 101
KINDS = [
    (FaultType.three_phase, FaultPhase.abc),
    (FaultType.two_phase, FaultPhase.bc),
    (FaultType.single_phase_to_ground, FaultPhase.a),
    (FaultType.two_phase_to_ground, FaultPhase.bc),
]


def _table(dataset: str, component: str, shape: int | tuple[int, int], **columns: object) -> np.ndarray:
    table = initialize_array(dataset, component, shape)
    for name, values in columns.items():
        table[name] = values
    return table


def feeder_seconds() -> float:
    """Builds Majenang's line behind its bus's fault level, and solves each type of fault as one batch."""
    start = time.perf_counter()
    nodes, km = np.arange(POINTS), 32.95 / (POINTS - 1)
    lines = {"r1": 0.1344 * km, "x1": 0.3158 * km, "r0": 0.3631 * km, "x0": 1.618 * km}
    lines |= {"c1": 0, "tan1": 0, "c0": 0, "tan0": 0, "from_status": 1, "to_status": 1}
    source = {"id": 2000, "node": 0, "status": 1, "u_ref": 1, "sk": 430e6, "rx_ratio": 0, "z01_ratio": 2.6}
    model = PowerGridModel(
        {
            "node": _table("input", "node", POINTS, id=nodes, u_rated=20e3),
            "line": _table(
                "input",
                "line",
                POINTS - 1,
                id=1000 + nodes[1:],
                from_node=nodes[:-1],
                to_node=nodes[1:],
                **lines,
            ),
            "source": _table("input", "source", 1, **source),
            "fault": _table(
                "input",
                "fault",
                1,
                id=3000,
                status=1,
                fault_object=0,
                fault_type=FaultType.three_phase,
                r_f=0,
                x_f=0,
            ),
        }
    )
    for kind, phases in KINDS:
        faults = {"id": 3000, "fault_object": nodes[:, None], "fault_type": kind, "fault_phase": phases}
        model.calculate_short_circuit(update_data={"fault": _table("update", "fault", (POINTS, 1), **faults)})
    return time.perf_counter() - start

"""Faults to be solved, in batches, and the currents that they draw."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from settingsaudit.study.model import Case, FaultType
from settingsaudit.text.messages import Message, message
from settingsaudit.text.records import record

Floats = NDArray[np.float64]
Phasors = NDArray[np.complex128]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]

# Indices into FAULT_TYPES and CASES.
THREE_PHASE, TWO_PHASE, ONE_PHASE, TWO_PHASE_EARTH = range(4)
MAX_CASE, MIN_CASE = range(2)


@record
class Faults:
    """One fault for each index. The resistance lies in the path to earth: phase faults ignore it."""

    span: Indices
    fraction: Floats  # 0 at the span's start, 1 at its end
    type: Indices
    case: Indices
    resistance_ohm: Floats

    @classmethod
    def bolted(cls, span: ArrayLike, fraction: ArrayLike, type: ArrayLike, case: ArrayLike) -> "Faults":
        """A single value holds for every fault."""
        columns = (
            np.array(column, ndmin=1) for column in np.broadcast_arrays(span, fraction, type, case, 0.0)
        )
        return cls(*columns)

    def __len__(self) -> int:
        return len(self.span)

    def __getitem__(self, chosen: Indices | Mask) -> "Faults":
        return Faults(
            self.span[chosen],
            self.fraction[chosen],
            self.type[chosen],
            self.case[chosen],
            self.resistance_ohm[chosen],
        )


@record
class Currents:
    """Primary amperes, at each gate's own voltage. NaN means that the study lacks the data.

    The gates' arrays are [gate, fault], and signed: positive where the fault lies forward.
    """

    fault_a: Floats  # the largest phase current into the fault itself
    phase_a: Floats  # the largest phase current
    earth_a: Floats  # the residual current, 3·I0


@record
class Fault:
    """One fault, as it is reported."""

    element: str
    km: float | None
    type: FaultType
    case: Case
    scenario: str | None
    current_a: float | None
    resistance_ohm: float = 0.0

    def describe(self) -> Message:
        """A phrase such as "a 1ph fault at 21.42 km on MJN 08 (max case)"."""
        place = message("fault.at" if self.km is None else "fault.on_line", element=self.element, km=self.km)
        conditions = [message(f"fault.{self.case}")]
        if self.resistance_ohm:
            conditions.append(message("fault.resistance", resistance=round(self.resistance_ohm, 1)))
        if self.scenario is not None:
            conditions.append(message("fault.scenario", scenario=self.scenario))
        return message("fault.fault", type=self.type, place=place, conditions=tuple(conditions))

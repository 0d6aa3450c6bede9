"""The network in one scenario, as nodes joined by links and by the devices' gates."""

from collections.abc import Mapping
from typing import Literal

from settingsaudit.text.records import record


@record
class Span:
    """A place for faults: a point, or a uniform piece of line with no gate inside it.

    Every node lies on a span. A "terminal" is a point that is neither a bus nor on a piece of line,
    such as a transformer's or a motor's terminal behind a gate.
    """

    kind: Literal["bus", "line", "terminal"]
    element: str
    start: int
    end: int  # the same node as `start` on a point
    from_km: float | None = None  # from the line's `from` end; None off a line
    to_km: float | None = None
    section: int = 0  # index into the line's sections

    def km_at(self, fraction: float) -> float | None:
        if self.from_km is None or self.to_km is None:
            return None
        return self.from_km + fraction * (self.to_km - self.from_km)


@record
class Link:
    """A piece of line (from, to), a transformer (HV, LV) or a coupler (from, to)."""

    element: str
    start: int
    end: int
    span: int | None = None  # of a piece of line


@record
class Gate:
    """Where a device measures and interrupts: an edge of no impedance. Forward is back to front."""

    device: str
    back: int
    front: int


@record
class Graph:
    """An element that is out of service is absent, and so are its devices' gates."""

    node_kv: tuple[float, ...]
    spans: tuple[Span, ...]
    links: tuple[Link, ...]
    gates: tuple[Gate, ...]
    gate_of: Mapping[str, int]  # by device
    spans_of: Mapping[str, tuple[int, ...]]  # by element; a line's are in order of distance
    node_of: Mapping[str, int]  # each bus, and the terminal of each source, generator and motor
    supply_nodes: frozenset[int]  # sources and generators; a motor cannot keep a fault alive

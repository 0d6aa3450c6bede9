"""Gives each strand a row and a stretch of it. What would leave the page goes on from a numbered link."""

from collections import deque
from dataclasses import dataclass, field

from settingsaudit.report.page.diagram.strands import WIRE, Strand, Symbol
from settingsaudit.report.page.diagram.tree import Arm, Node, fitting
from settingsaudit.report.page.lettering import LINE_PT, text_width
from settingsaudit.text.records import record

WIDTH_PT = 510.0
MARGIN_PT = 4.0
LABEL_RISE_PT = 16.0  # from the wire to the lowest line of a label, clear of a finding's mark
CAPTION_DROP_PT = 19.0
_LINK_PT = 40.0
_MOST_ROWS = 300  # more than the sheets can hold
_LINES_PT = (220.0, 180.0, 150.0, 120.0, 100.0, 0.0)
_ROOMY_PT = 450.0  # leaves room for the loops at the right


@record
class Placed:
    strand: Strand
    left: float
    right: float

    @property
    def label_height(self) -> float:
        lines = max(len(symbol.label) + len(symbol.detail) for symbol in self.strand.symbols)
        return LABEL_RISE_PT + (lines - 0.2) * LINE_PT if lines else 10.0


@dataclass(slots=True)
class Bar:
    node: Node
    x: float
    first_row: int
    last_row: int
    clearance: float  # the height of the labels that its own label must stand above

    @property
    def height(self) -> float:
        return self.clearance + (len(self.node.label) + bool(self.node.voltage)) * LINE_PT + 2


@dataclass(slots=True)
class Row:
    strands: list[Placed] = field(default_factory=list)
    above: float = 10.0
    below: float = 10.0
    right: float = 0.0


def lay_out(roots: list[Arm]) -> "Rows":
    """With lines as long as the page has room for."""
    for line_pt in _LINES_PT:
        layout = Rows(roots, line_pt)
        if not layout.links and all(row.right <= _ROOMY_PT for row in layout.rows):
            break
    return layout


class Rows:
    """No line is drawn shorter than `line_pt`."""

    def __init__(self, roots: list[Arm], line_pt: float) -> None:
        self._line_pt = line_pt
        self.rows: list[Row] = []
        self.bars: list[Bar] = []
        self.links = 0
        self._pending = deque(roots)
        while self._pending and len(self.rows) < _MOST_ROWS:
            (root,) = fitting(self._pending.popleft())
            self._place_arm(root, MARGIN_PT, len(self.rows), 0.0)

    def _width(self, arm: Arm) -> float:
        return max((max(strand.width, self._line_pt * strand.is_line) for strand in arm.strands), default=0.0)

    def _row(self, index: int) -> Row:
        self.rows += (Row() for _ in range(index + 1 - len(self.rows)))
        return self.rows[index]

    def _place_arm(self, arm: Arm, left: float, first_row: int, least_width: float) -> int:
        """Returns the first row that it leaves free."""
        right = left + max(least_width, self._width(arm))
        for index, strand in enumerate(arm.strands, first_row):
            row, placed = self._row(index), Placed(strand, left, right)
            row.strands.append(placed)
            row.above = max(row.above, placed.label_height)
            row.below = max(row.below, CAPTION_DROP_PT + (len(strand.caption) - 0.6) * LINE_PT)
            row.right = max(row.right, right)
        last_inlet = first_row + max(len(arm.strands), 1) - 1
        free = self._place_node(arm.node, right, first_row, last_inlet) if arm.node else 0
        return max(free, last_inlet + 1)

    def _place_node(self, node: Node, x: float, first_row: int, last_inlet: int) -> int:
        row, free, last_row = self._row(first_row), first_row, last_inlet
        inlets = len(row.strands)
        for arm in self._arms_that_fit(node, x):
            start = free
            free = self._place_arm(arm, x, start, _label_width(node) if start == first_row else 0.0)
            last_row = max(last_row, start + len(arm.strands) - 1)
        if node.name:
            clearance = max([10.0, *(placed.label_height for placed in row.strands[inlets : inlets + 1])])
            self.bars.append(bar := Bar(node, x, first_row, last_row, clearance))
            row.above, row.right = max(row.above, bar.height), max(row.right, x + _label_width(node))
        return free

    def _arms_that_fit(self, node: Node, x: float) -> list[Arm]:
        here: list[Arm] = []
        later: list[Arm] = []
        for arm in (part for whole in node.arms for part in fitting(whole)):
            width = max(_label_width(node), self._width(arm))
            beyond = max(_label_width(arm.node), _LINK_PT) if arm.node else 0.0
            (here if x + width + beyond <= WIDTH_PT - MARGIN_PT else later).append(arm)
        if later:
            self.links += 1
            link = Symbol("link", str(self.links))
            here.append(Arm([Strand((WIRE, link))]))
            self._pending.append(
                Arm([Strand((link, WIRE))], Node(node.name, node.label, node.voltage, later))
            )
        return here


def _label_width(node: Node) -> float:
    return max([text_width(node.voltage), *(text_width(line, bold=True) for line in node.label)]) + 10

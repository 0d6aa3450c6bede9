"""Turns rows into sheets that each fit on a page: wires, symbols and labels with their coordinates."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from math import inf

from settingsaudit.report.findings import Level
from settingsaudit.report.page.diagram.rows import (
    CAPTION_DROP_PT,
    LABEL_RISE_PT,
    MARGIN_PT,
    WIDTH_PT,
    Bar,
    Placed,
    Row,
    Rows,
    lay_out,
)
from settingsaudit.report.page.diagram.spanning import span
from settingsaudit.report.page.diagram.strands import LABEL_PT, WIRE, Drafter, Symbol
from settingsaudit.report.page.diagram.tree import grow
from settingsaudit.report.page.lettering import LINE_PT, shortened
from settingsaudit.study.model import Study
from settingsaudit.text.messages import Language, Message, message
from settingsaudit.text.records import record

_HEIGHT_PT = 660.0
_MOST_SHEETS = 10
_MOST_BRANCHES = (100, 60, 35, 20, 10)  # tried in turn, until the sheets are few enough
_ROW_GAP_PT = 6.0
_HEAD_PT = 14.0  # room for the names of busbars that began on an earlier sheet
_LANE_PT = 8.0
_SMALLEST_ZOOM, _LARGEST_ZOOM = 0.8, 1.2
_TERMINALS = ("source", "generator", "motor", "link", "tie", "run", "end")

Point = tuple[float, float]


@record
class Text:
    x: float
    y: float
    text: str
    style: str  # classes of the style sheet


@dataclass(slots=True)
class Sheet:
    width: float = 0.0
    height: float = 0.0
    wires: list[tuple[list[Point], bool]] = field(default_factory=list)  # each with whether it is closed
    bars: list[tuple[str, float, float, float]] = field(default_factory=list)  # bus, x, top, bottom
    symbols: list[tuple[Symbol, float, float]] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)
    page_share: float = 1.0  # of the page's width


@record
class Diagram:
    sheets: list[Sheet]
    kinds: set[str]  # of the symbols and marks that it uses, for the legend
    left_out: Message | None


def draw_diagram(study: Study, levels: Mapping[str, Level], language: Language) -> Diagram:
    """`levels` holds each device's worst result."""
    whole, drafter = span(study), Drafter(study, levels, language)
    for most_branches in _MOST_BRANCHES:
        layout = lay_out(grow(whole, drafter, most_branches))
        if len(pages := list(_pages(layout.rows))) <= _MOST_SHEETS:
            break
    sheets = [_sheet(layout, rows) for rows in pages[:_MOST_SHEETS]]
    widest = max((sheet.width for sheet in sheets), default=1.0)
    for sheet in sheets:
        zoom = min(_LARGEST_ZOOM, WIDTH_PT / widest, _HEIGHT_PT / max(each.height for each in sheets))
        sheet.width, sheet.page_share = widest, widest * zoom / WIDTH_PT
    symbols = [symbol for sheet in sheets for symbol, _, _ in sheet.symbols]
    kinds = {kind for symbol in symbols for kind in (symbol.kind, symbol.level) if kind}
    buses = study.buses.keys() - {bus for sheet in sheets for bus, *_ in sheet.bars}
    devices = study.devices.keys() - {s.name for s in symbols if s.kind in ("relay", "recloser", "fuse")}
    failing = sum(levels.get(name) in ("error", "warning") for name in devices)
    left_out = message("page.diagram_left_out", buses=len(buses), devices=len(devices), failing=failing)
    return Diagram(sheets, kinds, left_out if buses or devices or "run" in kinds else None)


def _pages(rows: list[Row]) -> Iterator[dict[int, float]]:
    """For each sheet, the height of the wire of each of its rows."""
    page: dict[int, float] = {}
    top = MARGIN_PT
    whole_pt = sum(row.above + row.below + _ROW_GAP_PT for row in rows)
    room_pt = inf if whole_pt * _SMALLEST_ZOOM <= _HEIGHT_PT else _HEIGHT_PT
    for index, row in enumerate(rows):
        if page and top + row.above + row.below > room_pt:
            yield page
            page, top = {}, _HEAD_PT
        page[index] = top + row.above
        top += row.above + row.below + _ROW_GAP_PT
    if page:
        yield page


def _sheet(layout: Rows, heights: dict[int, float]) -> Sheet:
    first, last = min(heights), max(heights)
    sheet = Sheet(height=heights[last] + layout.rows[last].below + MARGIN_PT)
    rights = {index: layout.rows[index].right for index in heights}
    joined = _join_ties(sheet, layout, heights, rights)
    for index, y in heights.items():
        for placed in layout.rows[index].strands:
            _draw_strand(sheet, placed, y, joined)
    bars = sorted((b for b in layout.bars if b.first_row <= last and b.last_row >= first), key=lambda b: b.x)
    for bar in bars:
        _draw_bar(sheet, bar, heights)
    carried = [bar for bar in bars if bar.first_row < first]
    for bar, next_x in zip(carried, [*(bar.x for bar in carried[1:]), WIDTH_PT], strict=False):
        name = shortened(bar.node.name, min(next_x - bar.x - 8, LABEL_PT), bold=True)
        sheet.texts.append(Text(bar.x + 4, LINE_PT, name, "bus"))
    sheet.width = max(*rights.values(), *(min(bar.x + LABEL_PT, WIDTH_PT) for bar in carried), 0) + MARGIN_PT
    return sheet


def _join_ties(sheet: Sheet, layout: Rows, heights: dict[int, float], rights: dict[int, float]) -> set[str]:
    """Closes each loop whose halves share the sheet, round the right of the rows between them."""
    halves: dict[str, list[tuple[int, Placed]]] = defaultdict(list)
    for index in heights:
        for placed in layout.rows[index].strands:
            if (end := placed.strand.symbols[-1]).kind == "tie" and end.name:
                halves[end.name].append((index, placed))
    joined = set()
    for name, pair in sorted(halves.items(), key=lambda item: item[1][-1][0] - item[1][0][0]):
        (top, upper), (bottom, lower) = pair[0], pair[-1]
        lane = max(rights[index] for index in range(top, bottom + 1)) + _LANE_PT
        if top != bottom and lane <= WIDTH_PT - MARGIN_PT:
            corners = [(upper.right, top), (lane, top), (lane, bottom), (lower.right, bottom)]
            sheet.wires.append(([(x, heights[row]) for x, row in corners], upper.strand.closed))
            rights.update(dict.fromkeys(range(top, bottom + 1), lane))
            joined.add(name)
    return joined


def _draw_strand(sheet: Sheet, placed: Placed, y: float, joined: set[str]) -> None:
    strand, left, right = placed.strand, placed.left, placed.right
    symbols = [WIRE if s.kind == "tie" and s.name in joined else s for s in strand.symbols]
    stretch = (right - left - sum(symbol.width for symbol in symbols)) / max(symbols.count(WIRE), 1)
    x, centres = left, []
    for symbol in symbols:
        width = symbol.width + (stretch if symbol == WIRE else 0.0)
        centres.append(x + width / 2)
        x += width
        if symbol != WIRE:
            sheet.symbols.append((symbol, centres[-1], y))
            _stack(sheet, centres[-1], y - LABEL_RISE_PT, symbol.label, symbol.detail, symbol.level or "")
    start = centres[0] if symbols[0].kind in _TERMINALS else left
    end = centres[-1] if symbols[-1].kind in _TERMINALS else right
    sheet.wires.append(([(start, y), (end, y)], strand.closed))
    for index, line in enumerate(strand.caption):
        sheet.texts.append(
            Text((left + right) / 2, y + CAPTION_DROP_PT + index * LINE_PT, line, "middle plain")
        )


def _stack(
    sheet: Sheet, x: float, y: float, label: tuple[str, ...], detail: tuple[str, ...], level: str
) -> None:
    lines = [(line, f"middle {level}") for line in label] + [(line, "middle plain") for line in detail]
    for index, (line, style) in enumerate(lines, 1 - len(lines)):
        sheet.texts.append(Text(x, y + index * LINE_PT, line, style))


def _draw_bar(sheet: Sheet, bar: Bar, heights: dict[int, float]) -> None:
    """Its name flies from its top like a flag, above the labels of the first strand."""
    top = heights[bar.first_row] - bar.height if bar.first_row in heights else 0.0
    bottom = heights[bar.last_row] + 9 if bar.last_row in heights else sheet.height
    sheet.bars.append((bar.node.name, bar.x, top, bottom))
    if bar.first_row in heights:
        lines = [(line, "bus") for line in bar.node.label] + [(bar.node.voltage, "plain")]
        for index, (line, style) in enumerate(lines):
            if line:
                sheet.texts.append(Text(bar.x + 4, top + (index + 0.75) * LINE_PT, line, style))

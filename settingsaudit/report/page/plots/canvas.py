"""A matplotlib figure measured in points, with labels that keep clear of each other."""

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from math import ceil, floor, log10
from typing import Any

import numpy as np
from matplotlib import style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.transforms import IdentityTransform

from settingsaudit.network.faults import Floats
from settingsaudit.report.page.lettering import FONT_PT, text_width
from settingsaudit.report.page.plots.pens import (
    FINE_GRID,
    GRID,
    INK,
    LEVEL_COLOURS,
    LEVEL_MARKERS,
    MUTED,
    Pen,
)
from settingsaudit.text.messages import Language, format_number

TAG_PT = 12.0
_SETTINGS: dict[Any, Any] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "settingsaudit",
    "text.parse_math": False,
    "font.size": FONT_PT,
    "text.color": INK,
    "lines.solid_capstyle": "butt",
}
_LABEL_HEIGHT_PT = 11.0
# The directions and distances at which a label is tried, nearest first.
_SIDES = ((1, 0), (-1, 0), (1, 1), (-1, -1), (1, -1), (-1, 1), (0, 1), (0, -1))
_GAPS_PT = (4, 12, 22, 34, 50, 70)

Box = tuple[float, float, float, float]  # left, bottom, right, top


@contextmanager
def canvas(width_pt: float, height_pt: float, language: Language) -> Iterator["Canvas"]:
    """The user's own matplotlib settings have no effect within it, and are the same afterwards."""
    with style.context(["default", _SETTINGS]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the browser supplies the font
        yield Canvas(Figure((width_pt / 72, height_pt / 72), dpi=72), language)


class Canvas:
    def __init__(self, figure: Figure, language: Language) -> None:
        self.figure, self.language = figure, language
        self._taken: list[Box] = []
        self._inked: list[Floats] = [np.empty((0, 2))]

    def axes(self, box: Box) -> Axes:
        width, height = self.figure.bbox.size
        left, bottom, right, top = box
        axes = self.figure.add_axes(
            (left / width, bottom / height, (right - left) / width, (top - bottom) / height)
        )
        # Matplotlib's own ticks and frame would double the time that a plot takes.
        axes.set_axis_off()
        self.stroke([left, right, right, left, left], [bottom, bottom, top, top, bottom], color=MUTED, lw=0.6)
        return axes

    def log_scale(self, axes: Axes, along: str, low: float, high: float, *, labelled: bool = True) -> None:
        """A logarithmic axis with its grid."""
        axes.set(**{f"{along}scale": "log", f"{along}lim": (low, high)})
        decades = range(floor(log10(low)), ceil(log10(high)) + 1)
        marks = [
            (m, m * 10.0**d)
            for d in decades
            for m in range(1, 10)
            if low * 0.999 <= m * 10.0**d <= high * 1.001
        ]
        decade_pt = (axes.bbox.width if along == "x" else axes.bbox.height) / log10(high / low)
        named = (1, 2, 5) if decade_pt > (88 if along == "x" else 40) else (1,)
        self._grid(axes, along, [value for m, value in marks if m > 1], FINE_GRID)
        self._grid(axes, along, [value for m, value in marks if m == 1], GRID)
        self._ticks(axes, along, [value for m, value in marks if m in named and labelled])

    def linear_scale(self, axes: Axes, along: str, low: float, high: float) -> None:
        axes.set(**{f"{along}lim": (low, high)})
        power = 10.0 ** floor(log10(high / 8))
        step = next(m * power for m in (1, 2, 5, 10) if high / (m * power) <= 8)
        values = [index * step for index in range(floor(high / step + 1e-9) + 1)]
        self._grid(axes, along, values, FINE_GRID)
        self._ticks(axes, along, values)

    def curve(self, axes: Axes, x: Floats, y: Floats, **looks: Any) -> None:
        """A line that labels will avoid. NaN breaks it."""
        axes.add_line(Line2D(x, y, **looks))
        points = axes.transData.transform(np.column_stack((x, y))).clip(-1000, 2000)
        lengths = np.nan_to_num(np.hypot(*np.diff(points, axis=0).T))
        along = np.concatenate(([0.0], np.cumsum(lengths)))
        if along[-1]:
            stops = np.linspace(0, along[-1], min(int(along[-1] / 3) + 2, 2000))
            self._inked.append(np.column_stack([np.interp(stops, along, column) for column in points.T]))

    def stroke(self, x: Sequence[float], y: Sequence[float], **looks: Any) -> None:
        """A line or markers, in points."""
        self.figure.add_artist(Line2D(x, y, transform=IdentityTransform(), **looks))

    def text(self, x: float, y: float, words: str, align: str = "center", **looks: Any) -> None:
        """In points; `y` is the middle of the letters."""
        baseline = y if "rotation" in looks else y - 0.35 * FONT_PT
        looks = {"transform": IdentityTransform(), "rotation_mode": "anchor", "zorder": 9, **looks}
        self.figure.text(x, baseline, words, ha=align, **looks)

    def tag(self, x: float, y: float, words: str, colour: str, marker: str = "o") -> None:
        self.stroke([x], [y], marker=marker, ms=TAG_PT - 2, mfc="white", mec=colour, mew=1.1, zorder=8)
        self.text(x, y, words, weight="bold")

    def tags_above(self, axes: Axes, places: Sequence[tuple[float, Pen]]) -> None:
        """Tags for these values of x, moved apart where they would touch."""
        ordered = sorted(((self.at(axes, x, 1)[0], pen) for x, pen in places), key=lambda place: place[0])
        top = axes.bbox.y1
        for (x, pen), moved in zip(
            ordered, _spread([x for x, _ in ordered], axes.bbox.x0, axes.bbox.x1), strict=True
        ):
            self.stroke([x, moved], [top, top + 6], color=pen.colour, lw=0.7)
            self.tag(moved, top + 11, pen.tag, pen.colour)

    def value_label(self, axes: Axes, anchor: tuple[float, float], words: str, level: str) -> None:
        """A result's value, with the sign of its level, in the clearest place near the anchor."""
        colour, marker = LEVEL_COLOURS.get(level, MUTED), LEVEL_MARKERS.get(level)
        sign_pt = 8.0 if marker else 0.0
        if box := self.place(axes, anchor, text_width(words, bold=True) + sign_pt + 4, colour):
            left, bottom, right, top = box
            middle = (bottom + top) / 2
            self.clear(left, right, middle, top - bottom - 1)
            if marker:
                self.stroke([left + 4.5], [middle], marker=marker, ms=4.2, color=colour, zorder=8)
            self.text(left + sign_pt + 2, middle, words, "left", color=colour, weight="bold")

    def place(self, axes: Axes, anchor: tuple[float, float], width: float, colour: str) -> Box | None:
        """Reserves room inside the axes, with a leader if it is some way off. None where there is no room."""
        inked, frame = np.concatenate(self._inked), axes.bbox
        x, y = min(max(anchor[0], frame.x0), frame.x1), min(max(anchor[1], frame.y0), frame.y1)
        costs: dict[Box, float] = {}
        for gap in _GAPS_PT:
            for across, up in _SIDES:
                left = x + across * (gap + width / 2) - width / 2
                bottom = y + up * (gap + _LABEL_HEIGHT_PT / 2) - _LABEL_HEIGHT_PT / 2
                box = (left, bottom, left + width, bottom + _LABEL_HEIGHT_PT)
                inside = frame.contains(*box[:2]) and frame.contains(*box[2:])
                if inside and not any(_touch(box, other) for other in self._taken):
                    covered = ((inked > box[:2]) & (inked < box[2:])).all(axis=1).sum()
                    costs[box] = 16 * covered + gap * (1.3 if across and up else 1)
        if not costs:
            return None
        box = min(costs, key=costs.__getitem__)
        self._taken.append(box)
        near_x, near_y = min(max(x, box[0]), box[2]), min(max(y, box[1]), box[3])
        if np.hypot(near_x - x, near_y - y) > 5:
            self.stroke([x, near_x], [y, near_y], color=colour, lw=0.5, zorder=6)
        return box

    @staticmethod
    def at(axes: Axes, x: float, y: float) -> tuple[float, float]:
        across, up = axes.transData.transform((x, y))
        return float(across), float(up)

    def number(self, value: float, unit: str = "") -> str:
        return format_number(value, unit, self.language)

    def clear(self, left: float, right: float, y: float, height: float) -> None:
        """Whitens the ground for a label."""
        self.stroke([left, right], [y, y], color="white", lw=height, alpha=0.9, zorder=7)

    def _grid(self, axes: Axes, along: str, values: Sequence[float], colour: str) -> None:
        columns = np.repeat(values, 3), np.tile([0, 1, np.nan], len(values))
        x, y = columns if along == "x" else columns[::-1]
        transform = axes.get_xaxis_transform() if along == "x" else axes.get_yaxis_transform()
        axes.add_artist(Line2D(x, y, transform=transform, color=colour, lw=0.4, zorder=0))

    def _ticks(self, axes: Axes, along: str, values: Sequence[float]) -> None:
        for value in values:
            x, y = self.at(axes, value, value)
            if along == "x":
                self.text(x, axes.bbox.y0 - 7, self.number(value))
            else:
                self.text(axes.bbox.x0 - 3, y, self.number(value), "right")


def _touch(first: Box, second: Box) -> bool:
    return first[0] < second[2] and second[0] < first[2] and first[1] < second[3] and second[1] < first[3]


def _spread(places: list[float], low: float, high: float) -> list[float]:
    """The mean of pushing them apart rightwards and leftwards, each of which keeps them a tag apart."""
    steps = TAG_PT * np.arange(len(places))
    wanted = np.array(places) - steps
    mean = (np.maximum.accumulate(wanted) + np.minimum.accumulate(wanted[::-1])[::-1]) / 2
    spread: list[float] = (mean.clip(low, high - TAG_PT * (len(places) - 1)) + steps).tolist()
    return spread

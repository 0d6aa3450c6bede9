"""Draws a chart on log-log axes, over a strip that shows the fault currents in each device's zone."""

from string import ascii_uppercase
from typing import Any

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes

from settingsaudit.charts.limits import Limit
from settingsaudit.charts.time_current import Chart, Entry, Margin
from settingsaudit.charts.window import FASTEST_S, Window
from settingsaudit.network.faults import Floats
from settingsaudit.report.findings import level
from settingsaudit.report.page.lettering import text_width
from settingsaudit.report.page.plots.canvas import TAG_PT, Canvas, canvas
from settingsaudit.report.page.plots.inline_svg import inline_svg
from settingsaudit.report.page.plots.pens import INK, MUTED, pen_of
from settingsaudit.text.messages import Language, message

_WIDTH_PT = 335.0
_HEIGHTS_PT = (315.0, 450.0)  # two plots of few devices share a page
_FEW_DEVICES = 4
_ARROWED_PT = 13.0  # the shortest margin that has room for arrowheads
_LEFT_PT, _RIGHT_PT, _BOTTOM_PT, _TOP_PT = 36.0, 16.0, 28.0, 19.0
_NEVER_S = 1e7  # far above the plot, so that a curve enters it from the top
_GAP_PT = 5.0  # between the plot and the strip
_LOOKS = {"trip": 1.5, "melting": 0.9, "blocked": 0.8, "other_kind": 0.8}


def draw_chart(chart: Chart, identity: str, language: Language) -> Markup:
    ranged = [entry for entry in chart.entries if entry.largest_a]
    strip_pt = TAG_PT * len(ranged) + 2 + _GAP_PT if ranged else 0.0
    height_pt = _HEIGHTS_PT[len(chart.entries) > _FEW_DEVICES]
    with canvas(_WIDTH_PT, height_pt, language) as page:
        right, floor_pt = _WIDTH_PT - _RIGHT_PT, _BOTTOM_PT + strip_pt
        axes = page.axes((_LEFT_PT, floor_pt, right, height_pt - _TOP_PT))
        span_a = chart.window.low_a, chart.window.high_a
        page.log_scale(axes, "x", *span_a, labelled=not ranged)
        page.log_scale(axes, "y", FASTEST_S, chart.window.slowest_s)
        if ranged:
            strip = page.axes((_LEFT_PT, _BOTTOM_PT, right, floor_pt - _GAP_PT))
            page.log_scale(strip, "x", *span_a)
            for row, entry in enumerate(ranged):
                _draw_range(page, axes, entry, floor_pt - _GAP_PT - 1 - TAG_PT * (row + 0.5))
        _draw_contents(page, axes, chart)
        axis = message(f"page.axis_{chart.path.protection}", voltage=chart.reference_kv)
        page.text((_LEFT_PT + right) / 2, 7, axis.text(language))
        page.text(8, sum(axes.bbox.intervaly) / 2, message("page.axis_time").text(language), rotation=90)
        return inline_svg(page.figure, identity, chart.path.name)


def _draw_contents(page: Canvas, axes: Axes, chart: Chart) -> None:
    anchors = [_draw_limit(page, axes, limit, chart.window) for limit in chart.limits]
    for entry in chart.entries:
        _draw_entry(page, axes, entry)
    page.tags_above(
        axes, [(_head_a(e, axes) * e.factor, pen_of(e.number)) for e in chart.entries if e.pickup_a]
    )
    drawn = [(margin, _draw_margin(page, axes, margin)) for margin in chart.margins if margin.backup_point]
    for margin, anchor in drawn:
        result, tag = margin.result, pen_of(margin.device.number).tag
        alone = message("page.plot_alone", tag=tag).text(page.language)
        page.value_label(
            axes, anchor, alone if result.value is None else page.number(result.value, "s"), level(result)
        )
    for entry in chart.entries:
        for trace in (t for t in entry.traces if t.role == "blocked" and t.times_s[-1] < np.inf):
            end = page.at(axes, trace.currents_a[-1] * entry.factor, trace.times_s[-1])
            page.value_label(
                axes, end, message("page.plot_blocked", tag=pen_of(entry.number).tag).text(page.language), ""
            )
    for letter, anchor in zip(ascii_uppercase, anchors, strict=False):
        if box := page.place(axes, anchor, TAG_PT, MUTED):
            page.tag((box[0] + box[2]) / 2, (box[1] + box[3]) / 2, letter, MUTED, marker="s")


def _plottable_s(times_s: Floats) -> Floats:
    """Of each run of infinite times, only the ends are kept."""
    never = times_s == np.inf
    inner = never & np.append(True, never[:-1]) & np.append(never[1:], True)
    return np.where(inner, np.nan, times_s.clip(FASTEST_S / 10, _NEVER_S))


def _head_a(entry: Entry, axes: Axes) -> float:
    """Where the curve comes in at the top."""
    for trace in entry.traces[:1]:
        return float(trace.currents_a[(trace.times_s <= axes.get_ylim()[1]).argmax()])
    return entry.pickup_a or 0.0


def _draw_entry(page: Canvas, axes: Axes, entry: Entry) -> None:
    pen = pen_of(entry.number)
    for index, trace in enumerate(entry.traces):
        currents_a, times_s = trace.currents_a * entry.factor, _plottable_s(trace.times_s)
        looks = {"color": pen.colour, "lw": _LOOKS[trace.role], "ls": (0, pen.dashes) if pen.dashes else "-"}
        page.curve(axes, currents_a, times_s, gid=f"curve-{pen.tag}-{trace.role}-{index}", zorder=3, **looks)
        if trace.role == "melting":
            lower_s, upper_s = (t.times_s.clip(None, _NEVER_S) for t in (trace, entry.traces[0]))
            axes.fill_between(currents_a, lower_s, upper_s, color=pen.colour, alpha=0.2, lw=0)
        elif trace.role == "trip" and entry.largest_a and times_s[-1] < _NEVER_S:
            axes.plot(
                [currents_a[-1]] * 2, [FASTEST_S, times_s[-1]], color=pen.colour, lw=0.6, ls=(0, (1, 2))
            )


def _draw_range(page: Canvas, axes: Axes, entry: Entry, y: float) -> None:
    """A bar from the smallest fault current to the largest."""
    frame, colour = axes.bbox, pen_of(entry.number).colour
    high_a = (entry.largest_a or 0.0) * entry.factor
    low_a = high_a if entry.least_a is None else entry.least_a * entry.factor
    left, right = (page.at(axes, max(current_a, axes.get_xlim()[0]), 1)[0] for current_a in (low_a, high_a))
    page.tag(frame.x0 - 9, y, pen_of(entry.number).tag, colour)
    page.stroke([min(left, right - 1.5), right], [y, y], color=colour, lw=4)
    page.stroke([right, right], [y, frame.y0], color=colour, lw=0.6, ls=(0, (1, 2)))
    low, high = (page.number(current_a, "A").removesuffix(" A") for current_a in (low_a, high_a))
    labels = [
        (high, right + 3),
        *([(low, max(left - 3 - text_width(low), frame.x0 + 2))] if low != high else []),
    ]
    for words, x in labels:
        page.clear(x, x + text_width(words), y, TAG_PT - 4)
        page.text(x, y, words, "left")


def _draw_margin(page: Canvas, axes: Axes, margin: Margin) -> tuple[float, float]:
    """A dimension line at the backup's current, led to the device's own. Returns its middle."""
    assert margin.backup_point is not None
    backup_a, backup_s = margin.backup_point
    device_a, device_s = margin.device_point or margin.backup_point
    identity = f"curve-margin-{pen_of(margin.device.number).tag}-{pen_of(margin.backup.number).tag}"
    page.curve(
        axes, np.full(2, backup_a), np.array([device_s, backup_s]), color=INK, lw=0.9, zorder=5, gid=identity
    )
    axes.plot([device_a, backup_a], [device_s, device_s], color=INK, lw=0.6, ls=(0, (1.5, 1.5)), zorder=5)
    dot: dict[str, Any] = {"ls": "", "marker": "o", "ms": 3.2, "mfc": "white", "mec": INK, "mew": 0.9}
    axes.plot([device_a, backup_a], [device_s, backup_s], zorder=6, **dot)
    (x, low), (_, high) = sorted(page.at(axes, backup_a, max(t, FASTEST_S)) for t in (device_s, backup_s))
    if high - low > _ARROWED_PT and high <= axes.bbox.y1:
        page.stroke([x], [low + 3.6], marker="v", ms=3.6, mew=0, color=INK)
        page.stroke([x], [high - 3.6], marker="^", ms=3.6, mew=0, color=INK)
    return x, (low + high) / 2


def _draw_limit(page: Canvas, axes: Axes, limit: Limit, window: Window) -> tuple[float, float]:
    """Returns the point to which its tag belongs."""
    currents_a, times_s = limit.currents_a, limit.times_s
    if limit.kind == "inrush":
        axes.plot(currents_a, times_s, marker="X", ms=6, mew=0, color=MUTED, zorder=4)
        return page.at(axes, currents_a[0], times_s[0])
    looks = {"lw": 0.9} if limit.kind == "start" else {"lw": 3.2, "alpha": 0.4}
    page.curve(
        axes, currents_a, times_s, color=MUTED, zorder=2, gid=f"curve-{limit.kind}-{len(axes.lines)}", **looks
    )
    inside = np.flatnonzero(window.holds(currents_a, times_s))
    index = inside[len(inside) // 2]
    return page.at(axes, currents_a[index], times_s[index])

"""Draws a feeder's trip times against distance, for phase faults beside earth faults."""

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes

from settingsaudit.charts.time_distance import FeederChart, TimeProfile
from settingsaudit.charts.window import FASTEST_S
from settingsaudit.network.faults import Floats
from settingsaudit.report.findings import level
from settingsaudit.report.page.plots.canvas import Canvas, canvas
from settingsaudit.report.page.plots.inline_svg import inline_svg
from settingsaudit.report.page.plots.pens import INK, MUTED, pen_of
from settingsaudit.study.devices import PROTECTIONS, Protection
from settingsaudit.text.messages import Language, message

_PANEL_PT, _HEIGHT_PT = 255.0, 215.0
_LEFT_PT, _RIGHT_PT, _BOTTOM_PT, _TOP_PT = 36.0, 10.0, 28.0, 33.0
_BAND_PT = 4.0
_LONGEST_LINEAR_S, _LONGEST_S = 4.0, 1000.0


def draw_feeder(chart: FeederChart, identity: str, language: Language) -> Markup:
    with canvas(2 * _PANEL_PT, _HEIGHT_PT, language) as page:
        for index, protection in enumerate(PROTECTIONS):
            left = index * _PANEL_PT
            axes = page.axes(
                (left + _LEFT_PT, _BOTTOM_PT, left + _PANEL_PT - _RIGHT_PT, _HEIGHT_PT - _TOP_PT)
            )
            _draw_panel(page, axes, chart, protection)
            middle = sum(axes.bbox.intervalx) / 2
            page.text(
                middle, _HEIGHT_PT - 7, message(f"page.panel_{protection}").text(language), weight="bold"
            )
            page.text(middle, 7, message("page.axis_distance").text(language))
            page.text(
                left + 8, sum(axes.bbox.intervaly) / 2, message("page.axis_time").text(language), rotation=90
            )
        return inline_svg(page.figure, identity, chart.feeder.name)


def _draw_panel(page: Canvas, axes: Axes, chart: FeederChart, protection: Protection) -> None:
    profiles = [profile for profile in chart.profiles if profile.protection == protection]
    page.linear_scale(axes, "x", -0.02 * chart.length_km, 1.02 * chart.length_km)
    _set_time_scale(page, axes, profiles, chart.limit_s)
    for name, km in chart.positions_km.items():
        axes.axvline(km, color=pen_of(chart.numbers[name]).colour, lw=0.6, ls=(0, (1, 2)))
    page.tags_above(axes, [(km, pen_of(chart.numbers[name])) for name, km in chart.positions_km.items()])
    for index, profile in enumerate(profiles):
        _draw_profile(page, axes, chart, profile, index)
    if not profiles:
        words = message("page.plot_unknown").text(page.language)
        page.text(sum(axes.bbox.intervalx) / 2, sum(axes.bbox.intervaly) / 2, words, color=MUTED)
        return
    if chart.limit_s is not None:
        page.curve(
            axes, np.array(axes.get_xlim()), np.full(2, chart.limit_s), color=INK, lw=0.8, dashes=(8, 2, 1, 2)
        )
    for result, km in chart.slowest:
        if result.protection == protection and result.value is not None:
            axes.plot([km], [result.value], marker="o", ms=6.5, mfc="none", mec=INK, mew=0.6, zorder=5)
            page.value_label(
                axes, page.at(axes, km, result.value), page.number(result.value, "s"), level(result)
            )
    if chart.limit_s is not None:
        words = message("page.plot_limit", limit=chart.limit_s).text(page.language)
        page.value_label(axes, page.at(axes, 0.12 * chart.length_km, chart.limit_s), words, "")


def _set_time_scale(page: Canvas, axes: Axes, profiles: list[TimeProfile], limit_s: float | None) -> None:
    """It holds each device's time in its own zone, and enough of each backup's to show the margin."""
    finite = [(p.as_backup, p.times_s[np.isfinite(p.times_s)]) for p in profiles]
    needed_s = [
        times_s.min() if as_backup else times_s.max() for as_backup, times_s in finite if len(times_s)
    ]
    top_s = 1.3 * max([*needed_s, limit_s or 0.1])
    if top_s <= _LONGEST_LINEAR_S:
        page.linear_scale(axes, "y", 0.0, top_s)
        return
    fastest_s = min([limit_s or 1.0, *(times_s.min() for _, times_s in finite if len(times_s))])
    page.log_scale(axes, "y", max(0.7 * fastest_s, FASTEST_S), min(1.3 * top_s, _LONGEST_S))


def _draw_profile(page: Canvas, axes: Axes, chart: FeederChart, profile: TimeProfile, index: int) -> None:
    pen, never = pen_of(chart.numbers[profile.device]), profile.times_s == np.inf
    times_s = np.where(never, np.nan, profile.times_s)
    looks = {
        "color": pen.colour,
        "lw": 0.7 if profile.as_backup else 1.6,
        "ls": "-" if profile.weakest else (0, (3, 1.5)),
    }
    identity = f"curve-{profile.protection}-{index}"
    page.curve(
        axes, profile.distances_km, times_s, gid=identity, zorder=2 if profile.as_backup else 3, **looks
    )
    if profile.weakest:
        marked = _spaced(axes, profile.distances_km, times_s)
        face = "white" if profile.as_backup else pen.colour
        axes.plot(*marked, ls="", marker=pen.marker, ms=3.8, mfc=face, mec=pen.colour, mew=0.7, zorder=4)
    if never.any() and not profile.as_backup:
        _draw_blind(page, axes, chart, profile)


def _draw_blind(page: Canvas, axes: Axes, chart: FeederChart, profile: TimeProfile) -> None:
    """A band along the top, where the device does not trip. Each device has a level of its own."""
    pen, blind_km = (
        pen_of(chart.numbers[profile.device]),
        np.where(profile.times_s == np.inf, profile.distances_km, np.nan),
    )
    y = axes.bbox.y1 - _BAND_PT * (list(chart.positions_km).index(profile.device) + 0.6)
    time_s = axes.transData.inverted().transform((0, y))[1]
    page.curve(
        axes, blind_km, np.full(len(blind_km), time_s), color=pen.colour, lw=_BAND_PT, alpha=0.6, zorder=4
    )
    if profile.weakest:
        words = message("page.plot_alone", tag=pen.tag).text(page.language)
        page.value_label(axes, page.at(axes, float(np.nanmedian(blind_km)), time_s), words, "")


def _spaced(axes: Axes, km: Floats, times_s: Floats) -> tuple[list[float], list[float]]:
    """Points of the curve, at most one in each eighth of the plot's width."""
    known = np.flatnonzero(~np.isnan(times_s))
    step_km = axes.get_xlim()[1] / 8
    _, first = np.unique(np.floor(km[known] / step_km + 0.5), return_index=True)
    return km[known[first]].tolist(), times_s[known[first]].tolist()

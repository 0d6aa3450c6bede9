"""A study's plots, drawn: as many as a reader can use, with a word on those that are left out."""

from collections.abc import Collection, Sequence

from markupsafe import Markup

from settingsaudit.charts.paths import GradingPath, grading_paths, select
from settingsaudit.charts.time_current import Chart, chart_of
from settingsaudit.charts.time_distance import FeederChart, feeder_chart, feeder_groups
from settingsaudit.checks.audit import Audit
from settingsaudit.report.page.plots.time_current import draw_chart
from settingsaudit.report.page.plots.time_distance import draw_feeder
from settingsaudit.text.messages import Language, Message, few, message
from settingsaudit.text.records import record

_NAMES_SHOWN = 20


@record
class Figures:
    plots: Sequence[tuple[Chart | FeederChart, Markup]]
    remarks: Sequence[Message]


def curve_figures(
    audit: Audit, most: int, identity: str, language: Language, involving: Collection[str] | None = None
) -> Figures:
    """`involving` keeps only the paths that hold one of these devices."""
    paths = grading_paths(audit)
    if involving is not None:
        paths = [path for path in paths if any(device.name in involving for device in path.devices)]
    selection = select(paths, most)
    charts = [chart_of(audit, path) for path in selection.shown]
    left_out = {"repeated": selection.repeated, "omitted": selection.omitted}
    return Figures(
        [(chart, draw_chart(chart, f"{identity}{n}", language)) for n, chart in enumerate(charts, 1)],
        [
            message(f"page.curves_{why}", count=len(paths), ends=_ends(paths))
            for why, paths in left_out.items()
            if paths
        ],
    )


def feeder_figures(audit: Audit, most: int, identity: str, language: Language) -> Figures:
    """Where there are too many, those whose devices are slowest."""
    groups, slowest_s = feeder_groups(audit), dict[str | None, float]()
    for result in audit.results:
        if result.rule == "operating-time" and result.status == "fail":
            slowest_s[result.device] = max(slowest_s.get(result.device, 0.0), result.value or float("inf"))
    ranked = sorted(range(len(groups)), key=lambda n: -max(slowest_s.get(d.name, 0.0) for d in groups[n][1]))
    charts = [feeder_chart(audit, *groups[index]) for index in sorted(ranked[:most])]
    omitted = [device.name for index in sorted(ranked[most:]) for device in groups[index][1]]
    unknown = [chart.feeder.name for chart in charts if not chart.profiles]
    remarks = {"omitted": omitted, "unknown": unknown}
    drawn = [chart for chart in charts if chart.profiles]
    return Figures(
        [(chart, draw_feeder(chart, f"{identity}{n}", language)) for n, chart in enumerate(drawn, 1)],
        [
            message(f"page.distance_{why}", names=few(names, _NAMES_SHOWN))
            for why, names in remarks.items()
            if names
        ],
    )


def _ends(paths: Sequence[GradingPath]) -> tuple[object, ...]:
    return few(list(dict.fromkeys(path.devices[-1].name for path in paths)), _NAMES_SHOWN)

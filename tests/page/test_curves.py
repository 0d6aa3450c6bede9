from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from settingsaudit.charts.paths import grading_paths, select
from settingsaudit.charts.time_current import chart_of
from settingsaudit.checks.profile import RuleSettings
from settingsaudit.protection.characteristic import characteristic_s
from settingsaudit.report.page.figures import curve_figures
from tests.support.page_studies import TEN_FEEDERS, many_reclosers, substation
from tests.support.pages import MESHED, plots_in, report_of, section
from tests.support.studies import FIXTURES, audit_of, feeder, matching, standard_inverse_s, three_phase_a

MAJENANG = FIXTURES / "gi_majenang.yaml"
DRAWN = 1e-3  # coordinates are rounded to 0.01 pt, and a decade is over 50 pt


@pytest.fixture(scope="module")
def meshed():
    return audit_of(MESHED)


@pytest.fixture(scope="module")
def majenang_plots():
    plots = plots_in(section(report_of(MAJENANG), "curves"))
    return dict(zip(("phase", "earth"), plots, strict=True))


def chart_ending_at(audit, device, protection="phase"):
    paths = grading_paths(audit)
    return chart_of(
        audit, next(p for p in paths if (p.devices[-1].name, p.protection) == (device, protection))
    )


def assert_on_curve(currents_a, times_s, time_s_at):
    """Each point lies between the curve's times just left and just right of it, so steps count too."""
    slowest_s, fastest_s = time_s_at(currents_a * (1 - DRAWN)), time_s_at(currents_a * (1 + DRAWN))
    assert len(currents_a) > 8
    assert (times_s <= slowest_s * (1 + DRAWN)).all()
    assert (times_s >= fastest_s * (1 - DRAWN)).all()


@pytest.mark.parametrize("protection", ["phase", "earth"])
def test_each_point_in_the_file_lies_on_the_characteristic_behind_the_verdicts(majenang_plots, protection):
    for tag, device in enumerate(audit_of(MAJENANG, "grading-margin").study.devices.values(), 1):
        points = majenang_plots[protection].points(f"{tag}-trip")
        assert_on_curve(*points, lambda currents_a, d=device: characteristic_s(d, protection, currents_a))


def test_a_curve_follows_the_standard_s_formula_and_steps_down_at_its_high_set(majenang_plots):
    currents_a, times_s = majenang_plots["phase"].points("1-trip")
    inverse = (currents_a > 600) & (times_s > 0.1)
    assert times_s[inverse] == approx(standard_inverse_s(0.15, currents_a[inverse], 480), rel=5 * DRAWN)
    top = np.flatnonzero(inverse)[-1]
    assert currents_a[top : top + 2] == approx([3480, 3480], rel=DRAWN)
    assert times_s[top + 1 :] == approx(0.04, rel=DRAWN)
    # √3 × 20 kV × I = 20² ÷ (20²/3505.6 + 0.1223 × 20²/60) MVA.
    assert currents_a[-1] == approx(12424, rel=DRAWN)


@pytest.mark.parametrize(
    ("protection", "pair", "margin_s"),
    [("phase", "2-1", 0.336), ("phase", "3-2", 0.205), ("earth", "2-1", 0.789), ("earth", "3-2", 0.181)],
)
def test_a_drawn_margin_spans_the_independently_computed_one(majenang_plots, protection, pair, margin_s):
    _, times_s = majenang_plots[protection].points(f"margin-{pair}")
    assert times_s[1] - times_s[0] == approx(margin_s, abs=0.0015)
    assert f"{margin_s} s" in majenang_plots[protection].labels


def test_every_graded_pair_is_on_a_plot_with_its_result_s_margin(meshed):
    margins = [margin for path in grading_paths(meshed) for margin in chart_of(meshed, path).margins]
    assert {margin.result.key for margin in margins} == {r.key for r in matching(meshed, "grading-margin")}
    spanned = [margin for margin in margins if margin.result.value is not None]
    assert len(spanned) > 20
    for margin in spanned:
        assert margin.backup_point[1] - margin.device_point[1] == approx(margin.result.value, abs=1e-12)


def test_a_chain_longer_than_one_plot_loses_no_pair():
    audit = audit_of(many_reclosers(14), "grading-margin")
    paths = grading_paths(audit)
    assert max(len(path.devices) for path in paths) == 6
    assert {result.key for path in paths for _, result in path.pairs} == {r.key for r in audit.results}


def test_currents_are_referred_to_the_stated_voltage(meshed):
    figures = curve_figures(meshed, 1, "p", "en", involving=["Mill"])
    ((chart, svg),) = figures.plots
    (plot,) = plots_in(svg)
    assert "Phase current at 20 kV, A" in plot.labels
    currents_a, times_s = plot.points(f"{chart.entries[-1].number}-trip")
    assert currents_a[times_s > 1].max() == approx(1200 * 6.6 / 20, rel=DRAWN)
    assert currents_a.min() == approx(150 * 6.6 / 20, rel=DRAWN)


def test_a_fuse_has_its_melting_and_its_clearing_curve(meshed):
    traces = {trace.role: trace for trace in chart_ending_at(meshed, "Coast").entries[-1].traces}
    assert np.interp(550, traces["melting"].currents_a, traces["melting"].times_s) == approx(0.1)
    assert np.interp(760, traces["trip"].currents_a, traces["trip"].times_s) == approx(0.1)


def test_a_blocked_stage_leaves_the_inverse_curve_to_grade_with():
    chart = chart_ending_at(audit_of(FIXTURES / "gi_sengkaling_proposed.yaml", "grading-margin"), "Junrejo")
    trip, blocked = chart.entries[0].traces
    assert trip.times_s[-1] == approx(0.08)
    assert blocked.currents_a[0] == approx(3500.93)
    assert blocked.times_s == approx(standard_inverse_s(0.1978, blocked.currents_a, 909.3315), rel=1e-5)


def test_a_stage_that_faces_away_is_named_and_not_drawn():
    study = feeder("""
        R:
          element: L
          at: 0 km
          I>: {pickup: 400 A, curve: SI, tms: 0.1}
          I>>: {pickup: 2000 A, delay: instant, direction: reverse}
        """)
    (entry,) = chart_ending_at(audit_of(study, "grading-margin"), "R").entries
    assert [stage.name for stage in entry.facing_away] == ["I>>"]
    assert entry.traces[0].times_s[-1] == approx(standard_inverse_s(0.1, three_phase_a(0), 400))


def test_an_earth_margin_that_a_phase_stage_decides_brings_that_curve_in():
    study = feeder("""
        Up: {element: L, at: 0 km, Io>: {pickup: 100 A, curve: SI, tms: 0.3}}
        Down:
          element: L
          at: 5 km
          I>: {pickup: 200 A, curve: SI, tms: 0.1}
          Io>: {pickup: 50 A, delay: 2 s}
        """)
    chart = chart_ending_at(audit_of(study, "grading-margin"), "Down", "earth")
    assert [trace.role for trace in chart.entries[-1].traces] == ["trip", "other_kind"]
    current_a, time_s = chart.margins[0].device_point
    assert time_s == approx(standard_inverse_s(0.1, current_a, 200))


def test_limits_are_the_textbook_ones(meshed):
    limits = {limit.label.text(): limit for limit in chart_ending_at(meshed, "Mill").limits}
    rated_a = 5000 / (3**0.5 * 20)
    damage = limits["Damage curve of T3"]
    assert damage.times_s[:-1] == approx(1250 / (damage.currents_a[:-1] / rated_a) ** 2)
    assert (damage.currents_a[0], damage.times_s[-1]) == approx((3.5 * rated_a, 2))
    assert limits["Inrush of T3: 1732 A, 0.1 s"].currents_a == approx([12 * rated_a])
    start = limits["Start of Mill: 750 A, 8 s"]
    assert (start.currents_a[1], start.times_s[1]) == approx((750 * 6.6 / 20, 8))


def test_damage_curves_give_the_times_that_the_rules_allow():
    audit = audit_of(FIXTURES / "gi_sengkaling.yaml")
    limits = {limit.kind: limit for limit in chart_ending_at(audit, "Junrejo").limits}
    # A slow breaker makes each rule fail, and so state the time that it allows.
    slow = {name: replace(device, breaker_time_s=30.0) for name, device in audit.study.devices.items()}
    failing = audit_of(replace(audit.study, devices=slow))
    for kind, limit in limits.items():
        (result,) = matching(failing, f"{kind}-withstand", device="Junrejo")
        current_a, allowed_s = result.fault.current_a, result.message.arguments["allowed"]
        drawn_s = np.exp(
            np.interp(np.log(current_a * (1 + 1e-9)), np.log(limit.currents_a), np.log(limit.times_s))
        )
        assert drawn_s == approx(allowed_s, rel=1e-3)
    assert limits.keys() == {"transformer", "conductor"}


def test_limits_follow_the_profile():
    audit = audit_of(MAJENANG, "transformer-withstand")
    parameters = {**audit.profile.rules["transformer-withstand"].parameters, "constant": 625}
    profile = replace(audit.profile, rules={"transformer-withstand": RuleSettings(parameters)})
    (limit,) = chart_ending_at(replace(audit, profile=profile), "Recloser 2").limits
    assert limit.times_s[0] == approx(625 / 3.5**2)


def test_of_too_many_plots_the_worst_are_kept_and_the_rest_accounted_for():
    audit = audit_of(substation(TEN_FEEDERS), "grading-margin")
    paths = grading_paths(audit)
    selection = select(paths, 4)
    worst = min(audit.results, key=lambda result: result.value)
    assert any(result is worst for path in selection.shown for _, result in path.pairs)
    assert (len(selection.shown), len(selection.shown + selection.repeated + selection.omitted)) == (4, 20)
    assert len(select(paths, 19).shown) == 6  # three kinds of settings, phase and earth
    assert select(paths, 20).shown == paths

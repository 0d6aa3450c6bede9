import numpy as np
from pytest import approx

from settingsaudit.charts.time_distance import feeder_chart, feeder_groups
from settingsaudit.report.page.figures import feeder_figures
from tests.support.page_studies import TEN_FEEDERS, substation
from tests.support.pages import MESHED
from tests.support.studies import (
    FIXTURES,
    audit_of,
    feeder,
    one_phase_a,
    standard_inverse_s,
    three_phase_a,
    two_phase_a,
)

TWO_DEVICES = """
    Up:
      element: L
      at: 0 km
      I>: {pickup: 400 A, curve: SI, tms: 0.2}
      I>>: {pickup: 3000 A, delay: instant}
    Down:
      element: L
      at: 12 km
      I>: {pickup: 1100 A, curve: SI, tms: 0.05}
      Io>: {pickup: 50 A, curve: SI, tms: 0.1}
    """


def charts_of(source):
    audit = audit_of(source, "operating-time")
    return [feeder_chart(audit, *group) for group in feeder_groups(audit)]


def profile_of(chart, device, protection, *, weakest, as_backup=False):
    wanted = (device, protection, weakest, as_backup)
    (found,) = (p for p in chart.profiles if (p.device, p.protection, p.weakest, p.as_backup) == wanted)
    return found.distances_km, found.times_s


def test_times_are_those_worked_by_hand_and_step_where_the_high_set_drops_out():
    (chart,) = charts_of(feeder(TWO_DEVICES))
    km, times_s = profile_of(chart, "Up", "phase", weakest=False)
    reach_km = (three_phase_a(0) * 2 / 3000 - 2) / 0.4
    assert (km[times_s == 0.04].max(), km[times_s > 0.04].min()) == approx((reach_km, reach_km), abs=0.01)
    assert times_s[times_s > 0.04] == approx(standard_inverse_s(0.2, three_phase_a(km[times_s > 0.04]), 400))
    assert (chart.positions_km, chart.limit_s) == ({"Up": 0, "Down": 12}, 0.4)


def test_a_backup_s_time_runs_on_through_the_next_zone():
    (chart,) = charts_of(feeder(TWO_DEVICES))
    km, times_s = profile_of(chart, "Up", "phase", weakest=True, as_backup=True)
    assert (km.min(), km.max()) == approx((12, 20))
    assert times_s == approx(standard_inverse_s(0.2, two_phase_a(km), 400))


def test_the_weakest_earth_fault_is_through_the_study_s_resistance():
    (chart,) = charts_of(feeder(TWO_DEVICES, top="fault_resistance: 35 ohm"))
    km, times_s = profile_of(chart, "Down", "earth", weakest=True)
    assert times_s == approx(standard_inverse_s(0.1, one_phase_a(km, 35), 50))


def test_a_stretch_where_a_device_does_not_trip_is_marked():
    audit = audit_of(feeder(TWO_DEVICES), "operating-time")
    ((chart, svg),) = feeder_figures(audit, 1, "p", "en").plots
    km, times_s = profile_of(chart, "Down", "phase", weakest=True)
    assert km[times_s == np.inf].min() == approx((10_000 / 1100 - 2) / 0.4, abs=0.01)
    assert "no trip by 2" in svg


def test_laterals_are_measured_from_the_station_and_two_ended_lines_stand_alone():
    charts = {chart.feeder.name: chart for chart in charts_of(MESHED)}
    assert charts["Rural"].positions_km == {"Rural": 0, "Hill": 13, "Coast": 12}
    assert charts["Rural"].length_km == 37
    assert charts["Ring 3"].positions_km == {"A-E": 0, "E-A": 7}
    assert charts.keys() == {"Ring 1", "Ring 2", "Ring 3", "Plant 1", "Plant 2", "Rural"}


def test_stated_levels_give_the_paper_s_times_and_nothing_beyond_its_points():
    chart = charts_of(FIXTURES / "gi_kapal.yaml")[0]
    km, times_s = profile_of(chart, "R1", "phase", weakest=True)
    known = ~np.isnan(times_s)
    assert (km[known].min(), km[known].max()) == approx((1.12, 10.08), abs=0.01)
    assert times_s[known][[0, -1]] == approx([0.992, 4.23], abs=0.005)


def test_a_slowest_trip_at_a_bus_is_marked_at_that_bus():
    (chart,) = charts_of(substation(["F"]))
    assert {km for result, km in chart.slowest if result.device == "REC F"} == {8}


def test_a_generator_behind_its_breaker_makes_a_station():
    (chart,) = charts_of(FIXTURES / "indocement.yaml")
    assert (chart.feeder.bus, chart.positions_km) == ("Generator bus", {"Relay 2": 0})


def test_feeders_that_are_left_out_are_named():
    figures = feeder_figures(audit_of(substation(TEN_FEEDERS[:3]), "operating-time"), 1, "p", "en")
    assert [chart.feeder.name for chart, _ in figures.plots] == ["Karang Ploso"]  # the highest TMS
    assert "PMT Junrejo, REC Junrejo, PMT Pujon, REC Pujon" in figures.remarks[0].text()

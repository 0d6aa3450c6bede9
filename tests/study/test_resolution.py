"""Each key reaches the study in the right unit. Expected values are worked by hand from every_key.yaml."""

import pickle
from datetime import date

import pytest
from pytest import approx

from settingsaudit.study.devices import BreakerFailure
from settingsaudit.study.elements import VectorGroup
from settingsaudit.study.model import Scenario, StatedFault, Waiver
from settingsaudit.study.reader import parse_study
from tests.support.typed_studies import EVERYTHING, MAJENANG, changed, problems_of, typed_at

STUDY = parse_study(EVERYTHING)


def with_change(old, new):
    return parse_study(changed(EVERYTHING, old, new))


def test_top_level():
    assert (STUDY.profile, STUDY.method) == ("industrial", "iec60909")
    assert (STUDY.frequency_hz, STUDY.fault_resistance_ohm) == (60, 40)
    assert STUDY.scenarios == {"Island": Scenario(name="Island", open=("T1",), close=("Tie",))}
    assert not STUDY.couplers["Tie"].in_service


def test_source_levels_are_in_mva():
    grid = STUDY.sources["Grid"]
    levels = (grid.fault_level_mva, grid.min_fault_level_mva, grid.earth_fault_level_mva)
    assert levels == approx((2598.076, 2000, 2078.461))


def test_transformer():
    t1 = STUDY.transformers["T1"]
    assert (t1.rating_mva, t1.impedance_pu, t1.lv_voltage_kv, t1.inrush_multiple) == (30, 0.125, 22, 12)
    assert (t1.neutral_ohm, t1.hv_neutral_ohm) == (12 + 5j, None)


@pytest.mark.parametrize(
    ("typed", "group"),
    [
        ("YNyn0 (d1)", ("YN", "YN", 0, True)),
        ("YnYno+d", ("YN", "YN", 0, True)),
        ("YNyn0d11", ("YN", "YN", 0, True)),
        ("YNyn0(d)", ("YN", "YN", 0, True)),
        ("YNyn", ("YN", "YN", 0, False)),
        ("Dyn", ("D", "YN", 11, False)),
        ("DYN 5", ("D", "YN", 5, False)),
        ("Yzn11", ("Y", "ZN", 11, False)),
        ("Dzn0", ("D", "ZN", 0, False)),
    ],
)
def test_vector_groups(typed, group):
    assert with_change("YNyn0+d", typed).transformers["T1"].vector_group == VectorGroup(*group)


def test_a_section_takes_its_own_values_then_the_lines_then_the_catalogues():
    cable, overhead = STUDY.lines["Main"].sections
    assert (cable.length_km, cable.z0_ohm_per_km, cable.c0_farad_per_km) == (0.2, None, 0.3e-6)
    assert (cable.conductor.area_mm2, cable.conductor.adiabatic_k, cable.ampacity_a) == (240, 94, 358)
    assert (overhead.z1_ohm_per_km, overhead.z0_ohm_per_km) == (0.2162 + 0.3305j, 0.4 + 1.6j)
    assert overhead.c0_farad_per_km == 5e-9


def test_the_impedance_of_the_lines_conductor_stays_off_another_conductor():
    line = (
        "conductor: AAAC 70, z1: 9+j9 ohm/km, sections: [{length: 1 km}, {length: 1 km, conductor: AAAC 35}]"
    )
    sections = with_change("length: 2 km, conductor: AAAC 70", line).lines["Spur"].sections
    assert [section.z1_ohm_per_km for section in sections] == [9 + 9j, 0.9217 + 0.379j]


def test_an_unknown_conductor_with_an_impedance_is_a_label():
    (section,) = with_change("AAAC 70", "Dog, z1: 0.27+j0.35 ohm/km").lines["Spur"].sections
    assert (section.conductor.name, section.conductor.z1_ohm_per_km) == ("Dog", None)


def test_machines_and_the_loads_of_their_devices():
    assert (STUDY.generators["G1"].rating_mva, STUDY.generators["G1"].x2_pu) == (10, 0.2)
    assert STUDY.motors["M1"].power_kw == 900
    loads = {name: STUDY.devices[name].load_a for name in ("Incomer", "Unit", "Starter", "Feeder", "Link")}
    assert loads == approx({"Incomer": 787.296, "Unit": 288.675, "Starter": 34, "Feeder": 100, "Link": None})
    assert STUDY.devices["Unit"].at_bus == "B"


def test_relay():
    incomer = STUDY.devices["Incomer"]
    assert [stage.pickup_a for stage in incomer.stages] == [1000, 3500, 20]
    assert incomer.stage("I>").tms == approx(0.594 / 2.97)
    assert (incomer.stage("I>>").delay_s, incomer.stage("I>>").blocked_by) == (0.08, ("Feeder",))
    assert (incomer.ct.accuracy_limit_factor, incomer.ct.burden_va) == (20, 5)
    assert (incomer.model.name, incomer.locked, incomer.minimum_time_s) == ("Schneider Sepam 20", True, 0.04)


def test_recloser():
    feeder = STUDY.devices["Feeder"]
    assert [(s.name, s.pickup_a, s.tms) for s in feeder.stages] == [("I>", 320, 0.1), ("Io>", 40, 0.1)]
    assert (feeder.at_bus, feeder.at_km, feeder.shots, feeder.minimum_time_s) == ("A", 0, 3, 0.03)
    assert (feeder.breaker_rating_ka, feeder.breaker_time_s) == (25, 0.06)
    assert feeder.breaker_failure == BreakerFailure(0.1, ("Incomer",))


def test_fuses_are_in_amperes():
    assert STUDY.devices["Link"].fuse.clearing[:2] == ((80, 300), (88, 20))
    own = STUDY.devices["Own link"].fuse
    assert (own.melting, own.clearing) == (((20, 100), (200, 0.02)), ((24, 100), (300, 0.02)))
    one = with_change("curve: K", "points: [[1,5 kA, 0,1 s], [80 A, 9 s]]").devices["Link"].fuse
    assert one.melting == one.clearing == ((80, 9), (1500, 0.1))


def test_stated_faults_and_waivers():
    currents = {"1ph": 900, "2ph-earth": 5000}
    assert STUDY.stated_faults[1] == StatedFault(element="Main", km=1, seen_by="Feeder", currents_a=currents)
    assert (STUDY.stated_faults[0].element, STUDY.stated_faults[0].case) == ("A", "min")
    where = {"device": "Feeder", "backup": "Incomer", "element": "Main", "protection": "earth"}
    reason, until = "A new relay is ordered", date(2027, 6, 30)
    assert STUDY.waivers == (Waiver(rule="grading-margin", reason=reason, until=until, **where),)


@pytest.mark.parametrize("at", ["2 km", "100 %", "2.001 km", "1.9999 km", "6562 ft"])
def test_a_position_within_rounding_of_the_end_is_the_end(at):
    assert with_change("at: 50 %", f"at: {at}").devices["Own link"].at_km == 2


@pytest.mark.parametrize("name", ["NO", "050", "1e3", "on", "12:30", "X-1"])
def test_names_stay_names(name):
    study = parse_study(MAJENANG.replace("MJN 08", name))
    assert list(study.lines) == [name] == [study.devices["PMT"].element]


def test_other_spellings_of_a_stage():
    assert with_change("t10: 0.594 s", "T: 594 ms").devices == STUDY.devices
    assert with_change("delay: 1.5 s", "curve: Definite Time, delay: 1.5 s").devices == STUDY.devices
    assert with_change("[Feeder]", "FEEDER").devices == STUDY.devices
    assert with_change("Io>: {<<: *usual, pickup", "Ie>: {<<: *usual, PICKUP").devices == STUDY.devices


def test_a_blank_optional_value_is_not_given():
    assert with_change("load: 100 A", "load:").devices["Feeder"].load_a is None


@pytest.mark.parametrize(
    ("path", "typed"),
    [
        (("devices", "Incomer", "I>", "tms"), "0.594 s"),
        (("devices", "Incomer", "I>>"), "I>>: {"),
        (("devices", "Incomer", "load"), "Incomer:"),
        (("devices", "Feeder", "Io>", "tms"), "0.1}"),
        (("lines", "Spur", "sections", 0, "conductor"), "AAAC 70"),
        (("lines", "Main", "sections", 1, "z0"), "0.4+j1.6"),
        (("stated_faults", 1, "1ph"), "0.9 kA"),
    ],
)
def test_positions_survive_the_way_to_another_process(path, typed):
    assert typed_at(EVERYTHING, pickle.loads(pickle.dumps(STUDY)).position(path)).startswith(typed)


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("2000 MVA", "3000 MVA", "above `fault_level`"),
        ("8 kA", "15.1 kA", "1.5 times"),
        ("YNyn0+d", "Dyn0", "clock number"),
        ("YNyn0+d", "YNyn13", "clock number"),
        ("YNyn0+d", "YNd1", "has no neutral"),
        ("lv_voltage: 22 kV", "lv_voltage: 22 V", "out of range"),
        ("lv_voltage: 22 kV", "lv_voltage: 70 kV", "does not fit"),
        ("neutral: 12+j5 ohm", "neutral:", "has no value"),
        ("neutral: 12+j5 ohm", "neutral: 12", "needs a unit"),
        ("to: B", "to: a", "Both ends"),
        ("to: B", "to: HV", "two voltages"),
        ("to: B", "to: T1", "name of a transformer"),
        ("  M1:", "  spur: {bus: B, full_load_current: 1 A, locked_rotor_current: 5 A}\n  M1:", "own name"),
        ("    c0: 5 nF/km", "    length: 10 km", "not both"),
        ("length: 2 km, ", "", "needs `length`"),
        ("length: 200 m", "length: 0 m", "greater than 0"),
        ("AAAC 70", "AAC 70", "did you mean `AAAC 70`?"),
        ("AAAC 70", "AAAC 300", "has AAAC 16, AAAC 25"),
        ("AAAC 70", "XLPE 300", "did you mean `XLPE"),
        ("element: G1", "element: B", "is a bus, not a line"),
        ("shots: 3", "delay: 3 s", "belongs inside `I>`"),
        ("0.4+j1.6 ohm/km", "0.4+j1.6 ohm", "per length"),
        ("power_factor: 0.8, ", "", "needs `power_factor`"),
        ("locked_rotor_current: 200 A", "locked_rotor_current: 6 A", "below the full-load"),
        ("open: [T1]", "open: [T1, tie]", "both opens and closes `Tie`"),
        ("open: [T1]", "open: [Incomer]", "name of a device"),
        ("[Feeder]", "[Incomer]", "blocked by itself"),
        ("[Feeder]", "[Link]", "is a fuse"),
        ("trips: Incomer", "trips: Feeder", "trip itself"),
        ("trips: Incomer", "trips: []", "at least one"),
        ("    at: A\n", "    at: B\n", "not an end of `T1`"),
        ("    at: A\n", "    at: 0 km\n", "`HV` or `A`"),
        ("    at: A\n", "", "needs `at`"),
        ("at: 50 %", "at: -1 km", "0 or more"),
        ("at: 50 %", "at: 2.01 km", "2 km long"),
        ("at: 50 %", "at: 1", "needs a unit"),
        ("    ct: {ratio: 400/5}\n", "", "needs the CT's ratio"),
        ("400/5", "400", "CT ratio is expected"),
        ("5P20", "5Q20", "CT class"),
        ("t10: 0.594 s", "t10: 0.594 s, tms: 0.2", "only one"),
        ("curve: SI, t10", "t10", "needs an inverse `curve`"),
        ("delay: 80 ms", "delay: 80 ms, curve: SI", "not both"),
        (", delay: 1.5 s", "", "needs either"),
        ("curve: SI", "curve: Standart Inferse", "did you mean `SI`?"),
        ("I>>: off", "I>>: on", "takes keys"),
        ("shots: 3", "shots: 2.5", "whole number"),
        ("shots: 3", "rating: 630 A", "belongs to a fuse"),
        ("type: recloser", "type: reclosr", "did you mean `recloser`?"),
        ("rating: 40 A, ", "", "needs `rating`"),
        ("curve: K", "curve: H", "Unknown fuse curve"),
        ("curve: K", "curve: K, I>: {pickup: 1 A, delay: 1 s}", "A fuse has no `I>`"),
        ("[200 A, 0.02 s]", "[200 A, 200 s]", "must fall"),
        ("[200 A, 0.02 s]", "[200 A]", "too few"),
        ("[200 A, 0.02 s]", "[200, 0.02 s]", "needs a unit"),
        ("[24 A, 100 s]", "[20 A, 50 s]", "before it melts"),
        ("{bus: A, 3ph", "{3ph", "either `bus`"),
        ("at: 10 %, ", "", "needs `at`"),
        (", 1ph: 0.9 kA, 2ph-earth: 5000 A", "", "needs a current"),
        ("    reason: A new relay is ordered\n", "", "needs `reason`"),
        ("2027-06-30", "01/02/2027", "year-month-day"),
        ("2027-06-30", "2027-02-30", "no such date"),
    ],
)
def test_impossible_data_is_one_problem(old, new, says):
    messages = [problem.message for problem in problems_of(changed(EVERYTHING, old, new))]
    assert len(messages) == 1, messages
    assert says in messages[0]


def test_swapped_sides_of_a_transformer():
    text = changed(changed(MAJENANG, "hv: 150kV", "hv: 20kV"), "lv: 20kV", "lv: 150kV")
    assert "swapped" in problems_of(text)[0].message


def test_an_invalid_item_does_not_shift_the_positions_of_later_ones():
    text = changed(changed(EVERYTHING, "- {bus: A, 3ph", "- 7\n  - {bus: A, 3ph"), "at: 10 %", "at: 110 %")
    assert [typed_at(text, problem)[:3] for problem in problems_of(text)] == ["7", "110"]

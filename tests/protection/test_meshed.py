"""Zones, backups and the sequence of trips where more than one path feeds a fault."""

import numpy as np
import pytest

from settingsaudit.protection.system import System
from settingsaudit.protection.timeline import timeline
from tests.support.fault_points import one_fault
from tests.support.studies import PHASE_VOLTS, result_of, standard_inverse_s, study_of, verdict

LINE = "length: 10 km, z1: j0.4 ohm/km, z0: j1.2 ohm/km"
HEAD = """
settingsaudit: 1
buses: {S: {voltage: 20 kV}, L: {voltage: 20 kV}, M: {voltage: 20 kV}}
sources: {Grid: {bus: S, fault_level: 200 MVA}}
"""
INWARD = "curve: SI, tms: 0.1, direction: forward"


def double_circuit(sending="delay: 0.6 s", receiving=INWARD, top=""):
    return f"""{HEAD}{top}
lines:
  One: {{from: S, to: L, {LINE}}}
  Two: {{from: S, to: L, {LINE}}}
  Spur: {{from: L, to: M, {LINE}}}
devices:
  S1: {{element: One, at: S, I>: {{pickup: 400 A, {sending}}}}}
  S2: {{element: Two, at: S, I>: {{pickup: 400 A, {sending}}}}}
  L1: {{element: One, at: L, I>: {{pickup: 200 A, {receiving}}}}}
  L2: {{element: Two, at: L, I>: {{pickup: 200 A, {receiving}}}}}
  F: {{element: Spur, at: L, I>: {{pickup: 200 A, delay: 0.1 s}}}}
"""


def backups(text):
    system = System(study_of(text))
    return {name: sorted(b.name for b in system.backups(d)) for name, d in system.study.devices.items()}


@pytest.mark.parametrize("receiving", [INWARD, "delay: 0.2 s"])
def test_a_double_circuit_is_backed_up_crosswise(receiving):
    expected = {"S1": [], "S2": [], "L1": ["S2"], "L2": ["S1"], "F": ["S1", "S2"]}
    assert backups(double_circuit(receiving=receiving)) == expected


def test_a_ring_is_backed_up_each_way_round():
    ends = [("SL", "S"), ("SL", "L"), ("LM", "L"), ("LM", "M"), ("MS", "M"), ("MS", "S")]
    lines = "".join(f"  {a}{b}: {{from: {a}, to: {b}, {LINE}}}\n" for a, b in ("SL", "LM", "MS"))
    devices = "".join(
        f"  {n}{at}: {{element: {n}, at: {at}, I>: {{pickup: 200 A, {INWARD}}}}}\n" for n, at in ends
    )
    assert backups(f"{HEAD}lines:\n{lines}devices:\n{devices}") == {
        "SLS": [], "LML": ["SLS"], "MSM": ["LML"], "MSS": [], "LMM": ["MSS"], "SLL": ["LMM"],
    }  # fmt: skip


def sections(devices):
    transformer = "rating: 30 MVA, impedance: 12 %, vector_group: Dyn11"
    stage = "I>: {pickup: 500 A, delay: 0.5 s}"
    return f"""
settingsaudit: 1
buses: {{HV: {{voltage: 150 kV}}, A: {{voltage: 20 kV}}, B: {{voltage: 20 kV}}}}
sources: {{Grid: {{bus: HV, fault_level: 3000 MVA}}}}
transformers: {{T1: {{hv: HV, lv: A, {transformer}}}, T2: {{hv: HV, lv: B, {transformer}}}}}
couplers: {{Tie: {{from: A, to: B}}}}
lines: {{Out: {{from: A, {LINE}}}}}
devices:
""" + "".join(f"  {name}: {{{place}, {stage}}}\n" for name, place in devices.items())


INCOMER_AND_FEEDER = {"In1": "element: T1, at: A", "F": "element: Out, at: A"}


def test_a_coupler_protects_both_sides():
    found = backups(sections(INCOMER_AND_FEEDER | {"In2": "element: T2, at: B", "C": "element: Tie, at: A"}))
    assert found == {"In1": [], "In2": [], "C": ["In1", "In2"], "F": ["C", "In1"]}


def test_an_incomer_with_an_unlisted_twin_still_backs_up_its_feeders():
    text = sections(INCOMER_AND_FEEDER)
    assert backups(text)["F"] == ["In1"]
    # It carries half of 20 kV ÷ (2 × (0.1333 + 0.8 ohm)).
    result = result_of(text, "pickup-sensitivity", device="In1")
    assert result.value == pytest.approx(500 / (10_000 / (400 / 3000 + 0.8) / 2))


def test_the_far_end_speeds_up_once_the_near_end_has_opened():
    study = study_of(double_circuit(sending="delay: 2 s").replace("delay: 2 s", "delay: 0.3 s", 1))
    scheme = System(study).normal
    # At mid-line, 2 ohm beside 6 ohm lies behind the source's 2 ohm; then only the 6 ohm does.
    before_a, after_a = PHASE_VOLTS / 3.5 / 4, PHASE_VOLTS / 8
    before_s, after_s = (standard_inverse_s(0.1, current_a, 200) for current_a in (before_a, after_a))
    clearing = timeline(study, scheme, one_fault(scheme.network, "One", "3ph", 5)).clearing
    expected_s = pytest.approx(0.3 + (1 - 0.3 / before_s) * after_s)
    assert [(trip.device, trip.time_s) for trip in clearing.trips] == [("S1", 0.3), ("L1", expected_s)]
    assert clearing.cleared_s == expected_s


def test_a_relay_that_sees_nothing_at_first_is_judged_after_the_other_end_opens():
    # For a fault next to S it has no current until S1 opens; then 20 kV ÷ (2 × 10 ohm).
    result = result_of(double_circuit(), "pickup-sensitivity", device="L1")
    assert (verdict(result), result.value) == ("pass", pytest.approx(200 / 1000))


def test_the_margin_follows_the_sequence():
    # S2 trips at 0.6 s wherever it sees 400 A at once. L1 is slowest for the one-phase fault that only
    # just gives that: it has 400 A until S1 opens at 0.6 s, and then the whole current.
    km = np.linspace(0, 10, 100_001)
    before_a = 3 * PHASE_VOLTS / (6 + 2 * km * (20 - km) / 20) * km / 20
    worst_km = km[before_a >= 400][0]
    after_a = 3 * PHASE_VOLTS / (6 + 2 * (20 - worst_km))
    late_s = (1 - 0.6 / standard_inverse_s(0.1, 400, 200)) * standard_inverse_s(0.1, after_a, 200)
    result = result_of(double_circuit(), "grading-margin", device="L1")
    assert (result.value, result.fault.km) == (
        pytest.approx(-late_s, abs=1e-3),
        pytest.approx(worst_km, abs=0.01),
    )


def test_rules_hold_in_every_scenario_and_an_idle_directional_relay_is_no_finding():
    text = double_circuit(sending="curve: SI, tms: 0.1", top="scenarios: {One out: {open: [One]}}")
    result = result_of(text, "grading-margin", device="F", backup="S2")
    assert result.value == pytest.approx(standard_inverse_s(0.1, PHASE_VOLTS / 6, 400) - 0.1)
    assert result.fault.scenario == "One out"
    assert verdict(result_of(text, "pickup-sensitivity", device="L2")) == "pass"


def test_a_device_that_nothing_feeds_is_unchecked():
    text = double_circuit().replace("Spur: {from: L,", "Spur: {in_service: false, from: L,")
    assert verdict(result_of(text, "pickup-sensitivity", device="F")) == "unchecked"

"""Places from the current that a relay displays. The currents come from OpenDSS or a printed table."""

import numpy as np
import pytest
from pytest import approx

from settingsaudit.locate.by_current import locate_by_current
from tests.locate.simulation import BRANCHED, FEEDER, LENGTH_KM, lawang, simulate, site_of
from tests.support.studies import FIXTURES


def displayed(text, place, kind, ohm=0):
    amperes = simulate(text, place, kind, ohm).fault.amperes
    return abs(amperes.sum()) if kind == "1ph" else np.abs(amperes).max()


def fixture(name, device):
    return site_of((FIXTURES / f"gi_{name}.yaml").read_text(encoding="utf-8"), device)


@pytest.mark.parametrize("kind", ["3ph", "2ph", "1ph", "2ph-earth"])
def test_a_bolted_fault_has_one_place(kind):
    text = lawang("solid")
    (candidate,) = locate_by_current(site_of(text), displayed(text, (FEEDER, 2.31), kind), kind).candidates
    assert (candidate.km, candidate.km_low, candidate.km_high) == approx((2.31,) * 3, abs=0.001)


def test_majenangs_printed_current_and_time():
    (candidate,) = locate_by_current(fixture("majenang", "PMT"), 2346.316, "2ph").candidates
    (trip,) = candidate.expected.clearing.trips
    assert candidate.km == approx(0.3 * 32.95, abs=0.02)
    assert (trip.device, trip.stage, trip.time_s) == ("PMT", "I>", approx(0.651, abs=0.002))


def test_the_range_runs_over_the_cases_and_the_resistance():
    weak = lawang("solid").replace("1500.57 MVA", "500 MVA")
    text = lawang("solid", extra="fault_resistance: 2 ohm").replace(
        "7 MVA", "7 MVA, min_fault_level: 500 MVA"
    )
    (near,) = locate_by_current(site_of(text), displayed(weak, (FEEDER, 8), "1ph", 2), "1ph").candidates
    (far,) = locate_by_current(site_of(text), displayed(text, (FEEDER, 8), "1ph"), "1ph").candidates
    assert near.km_low == approx(8, abs=0.001)
    assert (far.km, far.km_high) == approx((8, 8), abs=0.001)
    assert far.km_low < 7.5 < 8.5 < near.km_high


def test_a_current_that_needs_resistance():
    text = lawang("solid", extra="fault_resistance: 40 ohm")
    (candidate,) = locate_by_current(site_of(text), displayed(text, (FEEDER, 3), "1ph", 25), "1ph").candidates
    assert (candidate.km_low, candidate.km_high) == approx((0, LENGTH_KM))
    assert displayed(text, (FEEDER, candidate.km), "1ph", candidate.resistance_ohm) == approx(
        displayed(text, (FEEDER, 3), "1ph", 25), rel=0.01
    )


def test_every_branch_is_listed():
    text = lawang("solid", BRANCHED)
    current_a = displayed(text, ("South", 1.5), "2ph")
    found = locate_by_current(site_of(text), current_a, "2ph").candidates
    assert sorted(candidate.element for candidate in found) == ["North", "South"]
    for candidate in found:
        assert displayed(text, (candidate.element, candidate.km), "2ph") == approx(current_a, rel=1e-3)


def test_a_rounded_current_finds_the_lines_end():
    (candidate,) = locate_by_current(fixture("sengkaling", "Junrejo"), 934, "2ph").candidates
    assert candidate.km == approx(23.085)


def test_stated_levels_serve_where_there_are_no_impedances():
    found = locate_by_current(fixture("kapal", "R1"), 5247, "2ph")
    assert [(c.element, c.km) for c in found.candidates] == [("ACCC", approx(0.4 * 11.2, abs=0.001))]


@pytest.mark.parametrize(
    ("current_a", "kind", "said"),
    [(23, "1ph", "Phasors can"), (9000, "2ph", "at most 5480 A"), (100, "2ph", "from 935 A to 5480 A")],
)
def test_no_place(current_a, kind, said):
    found = locate_by_current(fixture("sengkaling", "Junrejo"), current_a, kind)
    assert found.candidates == ()
    assert said in str(found.reason)

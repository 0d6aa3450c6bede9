"""Faults that OpenDSS simulates are found where they were put."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from pytest import approx

from settingsaudit.locate.by_phasors import locate_by_phasors
from settingsaudit.locate.phasors import Snapshot
from settingsaudit.locate.record import load_record
from tests.locate.simulation import (
    BRANCHED,
    FEEDER,
    LENGTH_KM,
    end_load,
    lawang,
    sample,
    simulate,
    site_of,
    spread_load,
    write_record,
)

NEUTRALS = ("solid", "12 ohm", "40 ohm", "500 ohm")
FAULTS = list(product((0.3, 2.31, 9, 17.5), (0, 5, 20)))


def through_records(folder, text, kind="1ph", *, real=None, load="end", faults=FAULTS, **simulated):
    """(km, ohm, phase, location) for each fault. `real` is the true network, where the study differs."""
    site = site_of(text)
    for index, (km, ohm) in enumerate(faults):
        phase = (index + index // 3) % 3
        phasors = simulate(real or text, (FEEDER, km), kind, ohm, phase=phase, **simulated)
        record = write_record(folder / "fault.cfg", sample(phasors, start_s=0.06 + 0.0017 * index))
        yield km, ohm, phase, locate_by_phasors(site, load_record(record, site), load)


@pytest.mark.parametrize("neutral", NEUTRALS)
def test_earth_faults_with_no_load(tmp_path, neutral):
    for km, ohm, phase, found in through_records(tmp_path, lawang(neutral, c0="5 nF/km")):
        (candidate,) = found.candidates
        assert (found.type, found.phases) == ("1ph", "ABC"[phase])
        assert candidate.km == approx(km, abs=0.010 if km == 2.31 else 0.020)
        assert candidate.resistance_ohm == approx(ohm, abs=0.05)


@pytest.mark.parametrize("neutral", NEUTRALS)
@pytest.mark.parametrize(("model", "connection"), [(2, "delta"), (1, "delta"), (2, "wye"), (1, "wye")])
def test_earth_faults_with_load_at_the_end(tmp_path, neutral, model, connection):
    load = {"loads": end_load(), "model": model, "connection": connection}
    for km, _, _, found in through_records(tmp_path, lawang(neutral), faults=FAULTS[model::2], **load):
        assert found.candidates[0].km == approx(km, abs=0.01 * LENGTH_KM)


@pytest.mark.parametrize("neutral", ["solid", "500 ohm"])
def test_spread_load_is_in_the_range_and_exact_once_declared(tmp_path, neutral):
    options = {"loads": spread_load(), "faults": FAULTS[1::3]}
    for km, _, _, found in through_records(tmp_path, lawang(neutral), **options):
        assert found.candidates[0].km_low - 0.02 <= km <= found.candidates[0].km_high + 0.02
    for km, _, _, found in through_records(tmp_path, lawang(neutral), load="spread", **options):
        assert found.candidates[0].km == approx(km, abs=0.02)


@pytest.mark.parametrize("kind", ["3ph", "2ph", "2ph-earth"])
@pytest.mark.parametrize("neutral", ["solid", "500 ohm"])
def test_phase_faults(tmp_path, kind, neutral):
    for km, ohm, phase, found in through_records(
        tmp_path, lawang(neutral), kind, loads=end_load(), faults=FAULTS[::2]
    ):
        assert (found.type, found.phases) == (kind, "ABC".replace("" if kind == "3ph" else "ABC"[phase], ""))
        assert found.candidates[0].km == approx(km, abs=0.02)
        assert found.candidates[0].resistance_ohm == approx(ohm if kind == "2ph-earth" else 0, abs=0.5)


def test_the_range_covers_an_error_in_z0(tmp_path):
    real = lawang("12 ohm").replace("AAAC 150}", "AAAC 150, z0: 0.3957+j1.7636 ohm/km}")
    for km, _, _, found in through_records(tmp_path, lawang("12 ohm"), real=real, faults=FAULTS[3:9:2]):
        assert found.candidates[0].km_low < km < 0.96 * found.candidates[0].km


@pytest.mark.parametrize("kind", ["1ph", "2ph", "2ph-earth", "3ph"])
@pytest.mark.parametrize("neutral", ["solid", "500 ohm"])
def test_the_phasors_before_the_fault_may_be_left_out(kind, neutral):
    for phase in range(3):
        phasors = simulate(lawang(neutral), (FEEDER, 9), kind, 10, phase=phase, loads=end_load())
        found = locate_by_phasors(site_of(lawang(neutral)), replace(phasors, before=None))
        assert (found.type, found.candidates[0].km) == (kind, approx(9, abs=0.02))


@pytest.mark.parametrize("kind", ["1ph", "2ph"])
@pytest.mark.parametrize("place", [(FEEDER, 3.0), ("North", 1.2), ("North", 7.0), ("South", 1.5)])
def test_a_branched_feeder_with_mixed_sections(kind, place):
    text = lawang("40 ohm", BRANCHED)
    found = locate_by_phasors(site_of(text), simulate(text, place, kind, 8))
    by_line = {candidate.element: candidate.km for candidate in found.candidates}
    assert by_line[place[0]] == approx(place[1], abs=0.02)
    assert (len(by_line) == 1) == (place[0] == FEEDER or place[1] == 7)


def test_an_isolated_system_fed_by_the_other_feeders_capacitance():
    other = "  Cable: {from: 20kV, length: 20 km, conductor: AAAC 240, c0: 200 nF/km}\n"
    text = lawang("isolated", c0="5 nF/km").replace("lines:\n", f"lines:\n{other}")
    found = locate_by_phasors(site_of(text), simulate(text, (FEEDER, 9), ohm=10, loads=end_load(1)))
    assert found.candidates[0].km == approx(9, abs=0.05)


FED_FROM_BOTH_ENDS = lawang("12 ohm", BRANCHED, "  Far: {element: North, at: End}\n").replace(
    "lines:\n", "lines:\n  Ring: {from: 20kV, to: End, length: 6 km, conductor: AAAC 240}\n"
)
RADIAL = lawang("500 ohm", BRANCHED, "  Far: {element: North, at: End}\n")


def turned(snapshot, amperes=1):
    return Snapshot(snapshot.volts * np.exp(1j), amperes * snapshot.amperes * np.exp(1j))


@pytest.mark.parametrize("kind", ["1ph", "2ph", "2ph-earth", "3ph"])
def test_the_far_end_needs_no_z0_no_clock_and_no_load_model(kind):
    phasors = simulate(RADIAL, ("North", 6), kind, 15, far="Far", loads=[(("End", None), 3)], model=1)
    phasors = replace(phasors, far_end=turned(phasors.far_end), far_bus="End", before=None)
    wrong_z0 = RADIAL.replace("AAAC 240}", "AAAC 240, z0: 0.31+j1.76 ohm/km}")
    (candidate,) = locate_by_phasors(site_of(wrong_z0), phasors).candidates
    assert (candidate.element, candidate.km) == ("North", approx(6, abs=0.05))


def test_two_ends_that_point_to_a_junction_leave_its_branch():
    phasors = replace(simulate(RADIAL, ("South", 1.5), "2ph", far="Far"), far_bus="End")
    found = locate_by_phasors(site_of(RADIAL), phasors)
    assert [(c.element, c.km) for c in found.candidates] == [("South", approx(1.5, abs=0.02))]


@pytest.mark.parametrize("kind", ["1ph", "2ph", "3ph"])
def test_a_line_in_a_ring(kind):
    text = FED_FROM_BOTH_ENDS.replace("Far: {element: North, at: End}", "Far: {element: Sumberwuni, at: Tee}")
    phasors, site = simulate(text, (FEEDER, 4), kind, 15, far="Far"), site_of(text)
    for far_end in (None, turned(phasors.far_end)):
        (candidate,) = locate_by_phasors(site, replace(phasors, far_end=far_end)).candidates
        assert candidate.km == approx(4, abs=0.02)
        assert candidate.resistance_ohm == approx(15 if kind == "1ph" else 0, abs=0.1)


def test_a_reversed_far_end_is_refused():
    text = FED_FROM_BOTH_ENDS.replace("Far: {element: North, at: End}", "Far: {element: Sumberwuni, at: Tee}")
    phasors = simulate(text, (FEEDER, 4), ohm=15, far="Far")
    found = locate_by_phasors(site_of(text), replace(phasors, far_end=turned(phasors.far_end, -1)))
    assert found.reason.key == "locate.ends_disagree"


@pytest.mark.parametrize("neutral", ["solid", "500 ohm"])
@pytest.mark.parametrize("kind", ["1ph", "2ph", "3ph"])
@pytest.mark.parametrize("loads", [(), end_load()])
def test_a_fault_on_another_feeder_is_not_located(neutral, kind, loads):
    other = "  Other: {from: 20kV, length: 5 km, conductor: AAAC 240}\n"
    text = lawang(neutral, c0="100 nF/km").replace("lines:\n", f"lines:\n{other}")
    found = locate_by_phasors(site_of(text), simulate(text, ("Other", 1), kind, loads=loads))
    assert (found.candidates, found.reason.key) == ((), "locate.behind")


def test_an_incomer_looks_into_the_feeders_with_either_polarity():
    text = lawang("12 ohm", extra="  Incomer: {element: Trafo, at: 20kV}\n")
    for device in ("Incomer", FEEDER):
        found = locate_by_phasors(site_of(text, "Incomer"), simulate(text, (FEEDER, 9), ohm=5, device=device))
        assert found.candidates[0].km == approx(9, abs=0.02)


def test_a_recloser_measures_from_its_own_place():
    text = lawang("12 ohm", extra="  Recloser: {element: Sumberwuni, at: 6 km}\n")
    found = locate_by_phasors(
        site_of(text, "Recloser"), simulate(text, (FEEDER, 9), ohm=5, device="Recloser")
    )
    assert found.candidates[0].km == approx(9, abs=0.02)


def test_a_missing_impedance_is_named():
    text = lawang().replace("conductor: AAAC 150", "z1: 0.2162+j0.3305 ohm/km")
    earth, phase = (
        locate_by_phasors(site_of(text), simulate(lawang(), (FEEDER, 9), k)) for k in ("1ph", "2ph")
    )
    assert "lines.Sumberwuni.z0" in str(earth.reason)
    assert phase.candidates[0].km == approx(9, abs=0.02)


def test_a_fault_far_beyond_the_lines_end_fits_nowhere():
    short = lawang("12 ohm").replace("17.753 km", "5 km")
    found = locate_by_phasors(site_of(short), simulate(lawang("12 ohm"), (FEEDER, 15), "2ph"))
    assert (found.type, found.reason.key) == ("2ph", "locate.no_fit")

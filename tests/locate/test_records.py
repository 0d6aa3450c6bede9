"""COMTRADE records as relays write them, and records that cannot be used."""

import numpy as np
import pytest
from pytest import approx

from settingsaudit.locate.by_phasors import locate_by_phasors
from settingsaudit.locate.channels import Channel, choose_channels
from settingsaudit.locate.record import load_record
from settingsaudit.text.problems import InputError
from tests.locate.simulation import FEEDER, NAMES, end_load, lawang, sample, simulate, site_of, write_record

SITE = site_of(lawang("40 ohm"))
PHASORS = simulate(lawang("40 ohm"), (FEEDER, 9), ohm=10, phase=1, loads=end_load())


@pytest.fixture
def path(tmp_path):
    return tmp_path / "fault.cfg"


def located(path, channels=None):
    return locate_by_phasors(SITE, load_record(path, SITE, channels))


def assert_found(path, channels=None, within_km=0.02):
    found = located(path, channels)
    assert (found.type, found.phases, found.candidates[0].km) == ("1ph", "B", approx(9, abs=within_km))
    return found


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


@pytest.mark.parametrize("form", ["ASCII", "BINARY", "BINARY32", "FLOAT32"])
@pytest.mark.parametrize("secondary", [False, True])
def test_formats(path, form, secondary):
    found = assert_found(write_record(path, sample(PHASORS), form=form, secondary=secondary))
    assert (found.start_s, found.duration_s) == approx((0.0633, 0.16 - 0.0633), abs=0.002)


@pytest.mark.parametrize("form", ["ASCII", "BINARY"])
def test_a_single_cff_file(path, form):
    write_record(path, sample(PHASORS), form=form)
    parts = (b"--- file type: CFG ---\r\n", path.read_bytes(), f"--- file type: DAT {form} ---\r\n".encode())
    path.with_suffix(".cff").write_bytes(b"".join([*parts, path.with_suffix(".dat").read_bytes()]))
    assert_found(path.with_suffix(".cff"))


@pytest.mark.parametrize(
    "names",
    [
        "VA VB VC IA IB IC",
        "V_R V_S V_T I_R I_S I_T",
        "UL1-E UL2-E UL3-E IL1 IL2 IL3",
        "Van Vbn Vcn Trafo_B:Ia Trafo_B:Ib Trafo_B:Ic",
        "Voltage.Phase.A Voltage.Phase.B Voltage.Phase.C IA(A) IB(A) IC(A)",
    ],
)
def test_channel_names(names):
    phases = [Channel(name, "", "kV" if index < 3 else "A") for index, name in enumerate(names.split())]
    others = [Channel("VAB", "AB", "kV"), Channel("U L1-L2", "", "kV"), Channel("IN", "N", "A")]
    assert choose_channels([*others, *phases[::-1]], None) == [8, 7, 6, 5, 4, 3]


def test_channels_by_their_phase_field_or_by_the_flag(path):
    names = ("Vx", "Vy", "Vz", "Ix", "Iy", "Iz")
    assert_found(write_record(path, sample(PHASORS), names=names, phases="RSTRST"))
    write_record(path, sample(PHASORS), names=names, phases="")
    assert_found(path, ["vx", "Vy", "3", "4", "Iy", " Iz"])
    for channels, said in (
        (None, "--channels"),
        (names[::-1], "not a voltage"),
        (["Vxx"], "did you mean `Vx`"),
    ):
        with pytest.raises(InputError, match=said):
            located(path, channels)


@pytest.mark.parametrize(("rate_hz", "hz"), [(600, 50), (1000, 49.6), (4321, 50.3)])
def test_sampling_rates_and_a_drifting_frequency(path, rate_hz, hz):
    assert_found(write_record(path, sample(PHASORS, rate_hz=rate_hz, hz=hz), rate_hz=rate_hz), within_km=0.05)


def test_noise_and_harmonics(path):
    values = sample(PHASORS)
    peaks, angle = np.abs(values).max(axis=1, keepdims=True), 2 * np.pi * np.arange(values.shape[1]) / 32
    values += peaks * (0.02 * np.cos(5 * angle) + 0.002 * np.random.default_rng(1).normal(size=values.shape))
    assert assert_found(write_record(path, values), within_km=0.18).start_s == approx(0.0633, abs=0.003)


def test_reversed_rotation(path):
    found = located(write_record(path, sample(PHASORS)[[0, 2, 1, 3, 5, 4]]))
    assert (found.phases, found.candidates[0].km) == ("C", approx(9, abs=0.02))


@pytest.mark.parametrize("start_s", [-0.5, 0.008])
def test_a_record_that_starts_in_the_fault(path, start_s):
    assert assert_found(write_record(path, sample(PHASORS, start_s=start_s))).start_s is None


def test_a_short_fault_and_a_reclosure(path):
    first = sample(PHASORS, end_s=0.0633 + 0.04)
    assert_found(write_record(path, np.hstack([first, sample(PHASORS, start_s=0)])))


def test_a_weak_fault_before_a_large_load_is_dropped(path):
    site, phasors = site_of(lawang()), simulate(lawang(), (FEEDER, 9), ohm=10, loads=end_load(8))
    found = locate_by_phasors(site, load_record(write_record(path, sample(phasors)), site))
    assert found.candidates[0].km == approx(9, abs=0.05)


def test_a_saturated_ct_is_noticed(path):
    values = sample(PHASORS)
    values[4] = np.clip(values[4], -250, 250)
    assert "distorted" in str(located(write_record(path, values)).notes[-1])


@pytest.mark.parametrize("end_s", [1, 0.1])
def test_a_record_with_no_fault(path, end_s):
    found = located(write_record(path, sample(PHASORS, start_s=2, end_s=end_s)))
    assert (found.candidates, found.reason.key) == ((), "locate.no_fault")


@pytest.mark.parametrize("options", [{"length_s": 0.03}, {"length_s": 0.08}, {"end_s": 0.088}])
def test_too_few_cycles(path, options):
    with pytest.raises(InputError, match="too few cycles"):
        located(write_record(path, sample(PHASORS, **options)))


def test_missing_channels(path):
    with pytest.raises(InputError, match=r"lacks a voltage channel.*`IA`, `IB` and `IC`"):
        located(write_record(path, sample(PHASORS)[3:], names=NAMES[3:]))


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("6,6A,0D", "6,999999A,0D", "cfg:2:1: This is not a COMTRADE"),
        ("\n50\n", "\nfifty\n", "cfg:9:1: .*fifty"),
        ("\n50\n", "\n60\n", "at 60 Hz"),
        ("1600,320", "1600,99999999999", "cut short: it has 320 of"),
        ("1600,320", "0,320", "cannot be read"),
        ("ASCII", "MORSE", "MORSE"),
        ("20000,100,S", "1,1,S", "`VA` holds secondary values"),
        ("20000,100,S", "20000,100,P", "phase voltage is 57 V"),
    ],
)
def test_a_bad_configuration(path, old, new, said):
    edit(write_record(path, sample(PHASORS), secondary=True), old, new)
    with pytest.raises(InputError, match=said):
        located(path)


def test_the_studys_ct_stands_in_for_a_missing_ratio(path):
    edit(write_record(path, sample(PHASORS), secondary=True), "400,5,S", "1,1,S")
    assert_found(path)


def test_files_as_windows_saves_them(path):
    write_record(path, sample(PHASORS))
    data = path.with_suffix(".dat")
    path.with_name("FAULT.CFG").write_bytes(path.read_text().replace("\n", "\r\n").encode("utf-8-sig"))
    path.with_name("FAULT.DAT").write_bytes(data.read_bytes().replace(b"\n", b"\r\n") + b"\x1a")
    assert_found(path.with_name("FAULT.CFG"))


def test_a_missing_data_file(path):
    write_record(path, sample(PHASORS)).with_suffix(".dat").unlink()
    with pytest.raises(InputError, match=r"fault\.dat is not beside it"):
        located(path)


def test_a_missing_sample_is_skipped_and_a_bad_one_is_located(path):
    data = write_record(path, sample(PHASORS)).with_suffix(".dat")
    rows = [row.split(",") for row in data.read_text().splitlines()]
    rows[180][3], rows[190][6] = "", "99999"
    data.write_text("\n".join(map(",".join, rows)))
    assert_found(path)
    edit(data, ",99999,", ",n/a,")
    with pytest.raises(InputError, match=r"fault\.dat:191:1: A sample is 8 numbers .* not `n/a`"):
        located(path)

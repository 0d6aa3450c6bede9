from dataclasses import replace
from math import log, sqrt

import pytest
from pytest import approx

from settingsaudit.catalog.curves import CURVES, find_curve
from settingsaudit.catalog.lookup import Lookup
from settingsaudit.catalog.reader import builtin_part

CATALOG = replace(
    builtin_part("conductors"), relays=builtin_part("relays").relays, fuses=builtin_part("fuses").fuses
)
AAAC = [conductor for name, conductor in CATALOG.conductors.items() if name.startswith("AAAC")]


def time_s(curve, multiple):
    return curve.a / (multiple**curve.p - 1) + curve.b


def test_standard_inverse_matches_the_printed_times():
    assert [time_s(CURVES["SI"], m) for m in (2, 10, 20)] == approx([10.029, 2.971, 2.267], abs=5e-4)


@pytest.mark.parametrize("name", ["SI", "VI", "EI", "LTI"])
def test_sepams_factor_is_the_time_at_ten_times_pickup(name):
    assert CURVES[name].t10_factor == approx(time_s(CURVES[name], 10), rel=5e-4)


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("SI", ["si", "NI", "IEC SI", "IEC-NI", "Standar Inverse", "Normal Invers", "Standard Inverse (SI)"]),
        ("VI", ["Very Inverse", "IEC Very Inverse", "Very Inverse (IEC)"]),
        ("EI", ["Extremely Inverse", "Extreme Inverse", "IEC EI"]),
        ("LTI", ["Long Time Inverse", "long-time inverse", "IEC LTI"]),
        ("IEEE MI", ["Moderately Inverse", "ieee mi"]),
        ("IEEE VI", ["IEEE Very Inverse", "Very Inverse (IEEE)", "ANSI VI"]),
        ("U3", ["u3", "US Very Inverse"]),
        ("RI", ["RI", "RI inverse"]),
    ],
)
def test_curve_names(name, spellings):
    assert {find_curve(spelling) for spelling in spellings} == {CURVES[name]}


@pytest.mark.parametrize("text", ["", "Inverse", "IEC", "IEEE SI", "Very Inverse (EI)", "U6", "DT"])
def test_what_names_no_one_curve_finds_none(text):
    assert find_curve(text) is None


def test_the_aaac_table_is_consistent():
    assert [conductor.area_mm2 for conductor in AAAC] == [16, 25, 35, 50, 70, 95, 120, 150, 185, 240]
    for conductor in AAAC:
        assert conductor.z0_ohm_per_km - conductor.z1_ohm_per_km == approx(0.148 + 1.2875j, abs=1.2e-3)
        assert conductor.z1_ohm_per_km.real * conductor.area_mm2 == approx(32.26, rel=6e-3)


def test_the_k_of_aaac_follows_from_its_stated_constants():
    k = sqrt(910 * 2700 / (0.03226e-6 * 0.0036) * log((1 + 0.0036 * 180) / (1 + 0.0036 * 60))) / 1e6
    assert {conductor.adiabatic_k for conductor in AAAC} == {int(k)}


@pytest.mark.parametrize("text", ["A3C240", "aaac 240 mm²", "AAAC-240mm2", "AAAC 3x240", "240 sqmm AAAC"])
def test_conductor_names(text):
    assert Lookup().conductor(text).z0_ohm_per_km == 0.2824 + 1.6034j


@pytest.mark.parametrize("text", ["AAAC", "AAAC 24", "AAAC 2x240", "AAC 240", "AAAC-S 240", "XLPE 240", "-"])
def test_another_conductor_is_no_match(text):
    assert Lookup().conductor(text) is None


@pytest.mark.parametrize(
    ("text", "k"), [("XLPE Cu 240", 143), ("xlpe 240 mm2 aluminium", 94), ("PVC Al 240", 76)]
)
def test_a_cable_has_an_area_and_k_but_no_impedance(text, k):
    cable = Lookup().conductor(text)
    assert (cable.area_mm2, cable.adiabatic_k, cable.z1_ohm_per_km, cable.ampacity_a) == (240, k, None, None)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("SPAJ 140C", "ABB SPAJ 140C"),
        ("abb spaj140 c", "ABB SPAJ 140C"),
        ("MCGG82", "GEC MCGG 82"),
        ("Schneider Electric Sepam 20", "Schneider Sepam 20"),
        ("SEL 751", "SEL-751"),
        ("Micom P 123", "MiCOM P123"),
        *(
            (other, None)
            for other in ("MiCOM P127", "SEL-751A", "Sepam 40", "Sepam 2000", "MCGG", "SPAJ 141C")
        ),
    ],
)
def test_relay_names(text, name):
    assert getattr(Lookup().relay(text), "name", None) == name


def test_only_the_spaj_blocks_its_inverse_stage():
    assert [name for name, relay in CATALOG.relays.items() if relay.highset_blocks_inverse] == [
        "ABB SPAJ 140C"
    ]


def test_fuse_links():
    assert Lookup().fuse("type k").melting[-2:] == ((6, 0.41), (30, 0.02))
    assert Lookup().fuse("T").clearing[-2:] == ((22, 0.1), (50, 0.02))

import re
from html.parser import HTMLParser

import pytest

from tests.support.page_studies import AWKWARD_NAMES, substation
from tests.support.pages import plots_in, report_of, section, visible_text
from tests.support.studies import FIXTURES, feeder

MAJENANG = FIXTURES / "gi_majenang.yaml"
RELAY = "R: {element: L, at: 0 km, I>: {pickup: 400 A, curve: SI, tms: 0.3}}"


def text_of(html, key):
    return visible_text(section(html, key))


def markup_of(html):
    """The names of all its elements and attributes."""
    names, parser = set(), HTMLParser()
    parser.handle_starttag = lambda tag, attributes: names.update((tag, *(key for key, _ in attributes)))
    parser.feed(html)
    return names


def test_the_verdict_and_a_finding_with_its_fix_and_source():
    html = report_of(MAJENANG)
    assert "Fails. The errors need correcting." in visible_text(html)
    first = text_of(html, "findings").split("2.2")[0]
    assert "error Recloser 1 Io> operates only 0.181 s after Recloser 2" in first
    assert re.search("Fix: .*Io> TMS from", first) and "IEEE 242" in first


def test_proposed_settings_stand_beside_the_installed_with_a_second_audit():
    study = feeder("""
        Up: {element: L, at: 0 km, ct: {ratio: 500/5}, I>: {pickup: 5 A sec, delay: 0.2 s}}
        Down: {element: L, at: 10 km, locked: true, I>: {pickup: 400 A, delay: 0.1 s}}
        """)
    html = report_of(study, rules=("grading-margin",))
    text = text_of(html, "settings")
    assert "Up CT 500/5 I> 500 A (5 A sec) 0.2 s 500 A (5 A sec) 0.5 s" in text  # 0.1 s and the 0.4 s margin
    assert "Down Locked I> 400 A 0.1 s 400 A 0.1 s" in text
    assert re.findall(r'changed">([^<]*)', html) == ["0.5 s"]
    assert "gives 1 passed" in text
    assert "0.100 s" in plots_in(section(html, "curves"))[0].labels
    assert "0.400 s" in plots_in(section(html, "settings"))[0].labels


def test_a_search_that_is_cut_short_proposes_nothing_and_says_so(monkeypatch):
    monkeypatch.setattr("settingsaudit.report.page.study_page._MOST_WORK", 0)
    text = text_of(report_of(feeder(RELAY.replace("R:", "Slow:")), rules=("operating-time",)), "settings")
    assert "too long for a report" in text and text.endswith("Slow I> 400 A SI, TMS 0.3")


def test_unchecked_items_assumptions_and_the_sign_off():
    html = report_of(MAJENANG)
    assert "It passes if the load is at most 457 A." in text_of(html, "unchecked")  # 480 A ÷ 1.05
    assert "X0 = 3 × X1" in text_of(html, "basis")
    assert "Prepared by Checked by Approved by Name Position Date Signature" in text_of(html, "sign_off")


def test_the_fault_table_gives_the_current_and_the_first_trip():
    assert "30 % 2708 PMT I> 0.596 s" in text_of(report_of(MAJENANG), "faults")


def test_stated_levels_are_marked_as_such():
    html = report_of(FIXTURES / "gi_kapal.yaml", "id")
    assert "7937* R1 I> 0,992 s" in text_of(html, "faults")
    assert "Arus gangguan diambil dari yang dinyatakan dalam studi" in text_of(html, "curves")


def test_indonesian_reaches_the_plots():
    html = report_of(FIXTURES / "gi_sengkaling_proposed.yaml", "id")
    assert '<html lang="id">' in html
    assert all(words in html for words in (">Arus fasa pada 20 kV, A<", ">0,05<", ">batas 0,4 s<", "Temuan"))
    assert not re.search(r"\b(Findings|Time|None|fault)\b", visible_text(html).split("1. Diagram")[1])


def test_a_waived_finding_stays_visible_with_its_reason():
    waiver = "waivers: [{rule: operating-time, device: R, reason: Regrading is ordered}]"
    html = report_of(feeder(RELAY, top=waiver), rules=("operating-time",))
    assert re.search("R I> takes up to .* Waived: Regrading is ordered", text_of(html, "waivers"))
    assert text_of(html, "findings").endswith("None.")


def test_it_needs_nothing_outside_itself():
    html = report_of(MAJENANG)
    assert not re.search(r"https?:|@import|\bsrc=|url\((?!#)", html)
    assert re.findall(r'href="(?!#)([^"]*)', html) == ["data:,"]


def test_names_stay_text():
    names = [*AWKWARD_NAMES[:4], AWKWARD_NAMES[-1], "esc\x1b[31m"]
    html = report_of(substation(names, "</title><script>"), rules=("pickup-below-load",))
    assert not markup_of(html) & {"script", "onload"}
    assert all(f"PMT {name}" in visible_text(html) for name in names[:-1])
    assert "\x1b" not in html


@pytest.mark.parametrize(
    "study",
    [
        "settingsaudit: 1\nbuses:\n  A: {voltage: 20 kV}\n",
        feeder(RELAY).replace(", z1: j0.4 ohm/km, z0: j1.6 ohm/km", ""),
        feeder(RELAY, line="in_service: false"),
        feeder("R: {element: L, at: 0 km}\nF: {type: fuse, element: L, at: 5 km, rating: 50 A}"),
        feeder(
            RELAY.replace("400 A", "40 kA") + "\nE: {element: L, at: 20 km, Io>: {pickup: 1 A, delay: 900 s}}"
        ),
    ],
    ids=["only a bus", "no impedances", "out of service", "no curves", "extreme settings"],
)
def test_a_study_with_little_to_draw_still_gets_every_section(study):
    html = report_of(study)
    assert len(re.findall("<h2 ", html)) == 10
    assert not re.search(r"\b(nan|inf|None(?!\.))\b", html)
    assert "Passes every check" not in html

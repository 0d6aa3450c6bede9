import re
from dataclasses import replace
from functools import cache

import pytest

from settingsaudit.fix.suggest import with_suggestions
from settingsaudit.report.check.concise import render_concise
from settingsaudit.report.check.console import render_audit
from settingsaudit.report.terminal import Screen
from tests.support.program import KAPAL, MAJENANG, SENGKALING, flowed, run, saved
from tests.support.studies import FIXTURES, audit_of, feeder, study_of

STUDIES = sorted([*FIXTURES.glob("gi_*.yaml"), FIXTURES / "indocement.yaml", FIXTURES / "well_set.yaml"])
RELAY = "{element: L, at: 0 km, load: 500 A, I>: {pickup: 400 A, curve: SI, tms: 0.1}}"


@cache
def suggested(source, *rules):
    return with_suggestions(audit_of(source, *rules))


def report(source, *rules, **options):
    return flowed(render_audit(suggested(source, *rules), Screen(), **options))


def test_majenang_opens_with_its_levels_and_its_error_and_ends_with_a_verdict():
    text = report(MAJENANG)
    in_order = [
        "GI Majenang",
        "profile pln-distribution, classical method",
        "150kV 150 13493",  # 3505.6 MVA ÷ (√3 × 150 kV)
        "gi_majenang.yaml:49 error: Recloser 1 Io> operates only 0.181 s after Recloser 2",
        "Fix: raise Recloser 1 Io> TMS from 0.13 to",
        "[grading-margin] IEEE 242",
        "warning:",
        "passes if the load is at most 457 A for PMT; 380 A for Recloser 1",
        "X0 = 3 × X1",
        "Performance index",
        "Errors in Recloser 1 Io>. Verdict: Fails",
    ]
    places = [text.index(phrase) for phrase in in_order]
    assert places == sorted(places)
    assert text.count("the paper puts it between 30 %") == 1


def test_each_finding_cites_its_source_and_a_note_waits_for_the_stage_that_it_names():
    text = report(MAJENANG)
    assert (text.count("[operating-time]"), text.count("SPLN 64:1985")) == (6, 6)
    assert text.index("warning: PMT Io>") < text.index("Note on PMT: Io> is not published")


def test_a_missing_field_names_its_owners_only_where_its_bound_does_not():
    assert "No load: passes if" in report(MAJENANG)
    assert "No ampacity for MJN 08: passes if" in report(MAJENANG)


def test_bounds_in_one_line_keep_their_names_whole():
    assert "; Motor S2 starts in less than" in report(FIXTURES / "indocement.yaml", "motor-start")


def test_settings_have_a_decimal_comma_in_indonesian():
    text = report(MAJENANG, language="id")
    assert "dari 0,13 menjadi" in text
    assert "metode klasik" in text
    assert not re.search(r"\d\.\d", text)


@pytest.mark.parametrize("path", STUDIES, ids=lambda path: path.stem)
def test_every_finding_is_shown_within_80_columns_in_any_language_and_encoding(path):
    audit = suggested(path)
    for language, encoding in (("en", "cp1252"), ("id", "cp437"), ("en", "ascii")):
        text = render_audit(audit, Screen(encoding=encoding), language, show_all=encoding == "ascii")
        assert text.encode(encoding)
        assert max(map(len, text.splitlines())) <= 80
        assert not re.search(r"\\u|\\x|\x1b|\b(None|nan|inf)\b", text)
    failures = [result for result in audit.results if result.status == "fail"]
    assert all(flowed(str(result.message)) in report(path) for result in failures)


def test_findings_with_one_cause_stand_under_one_heading():
    text = report(feeder("R: " + RELAY.replace("400 A", "4 A").replace("load", "ct: {ratio: 600/5}, load")))
    assert text.count("R I> <study>:") == 1
    assert "[pickup-below-load]" in text
    assert "[pickup-unit]" in text


def test_a_partly_checked_rule_names_the_stretch_that_it_could_not_check():
    assert "known. Could not check some faults on TACSR from 0.00 km to 1.12 km" in report(KAPAL)


def test_the_verdict_is_never_a_clean_pass_while_anything_is_unchecked():
    assert "Verdict: Incomplete" in report(SENGKALING)
    assert "Verdict: Incomplete" in report(MAJENANG, "pickup-below-load")
    assert "Verdict: Nothing was checked" in report(MAJENANG, "motor-start")
    assert report(MAJENANG, "pickup-sensitivity").endswith("Verdict: Passes every check.")


def test_a_waived_finding_stays_visible_with_its_reason():
    waiver = "waivers: [{rule: pickup-below-load, reason: Load moves in May, until: 2999-05-01}]"
    text = report(feeder(f"R: {RELAY}", top=waiver), "pickup-below-load")
    assert "waived: R I> will trip on load" in text
    assert "Waived until 2999-05-01: Load moves in May" in text
    assert text.endswith("Passes, apart from what is waived.")


def test_passes_are_shown_only_when_asked_for():
    assert "sees its smallest fault" not in report(MAJENANG)
    assert "PMT I> sees its smallest fault" in report(MAJENANG, show_all=True)


def test_a_long_chain_of_buses_opens_with_only_its_strongest_and_weakest():
    buses = "".join(f"  B{n}: {{voltage: 20 kV}}\n" for n in range(50))
    lines = "".join(
        f"  L{n}: {{from: B{n}, to: B{n + 1}, length: 1 km, z1: j0.4 ohm/km}}\n" for n in range(49)
    )
    source = "sources:\n  G: {bus: B0, fault_level: 200 MVA}\n"
    text = report(f"settingsaudit: 1\nbuses:\n{buses}{source}lines:\n{lines}", "grading-margin")
    assert re.findall(r"(B\d+) 20 (\d+)", text) == [("B0", "5774"), ("B49", "535")]


def test_colour_comes_only_where_it_is_wanted():
    arguments = ("check", SENGKALING, "--select", "operating-time")
    coloured = run(*arguments, FORCE_COLOR="1", TERM="xterm").stdout
    assert "\x1b[" in coloured
    assert re.sub(r"\x1b\[[\d;]*m", "", coloured) == run(*arguments).stdout
    assert "\x1b" not in run(*arguments, FORCE_COLOR="1", TERM="xterm", NO_COLOR="1").stdout


@pytest.mark.parametrize("command", [["check"], ["check", "--format", "concise"], ["faults", "--at", "1km"]])
def test_names_stay_text(command, tmp_path):
    path = saved(tmp_path, feeder(f'"[/bold] :smile: {{0}} 变": {RELAY}'))
    assert "[/bold] :smile: {0} 变" in flowed(run(*command, path).stdout)
    assert "[/bold] :smile: {0} \\u53d8" in flowed(run(*command, path, charset="cp1252").stdout)


def test_escape_codes_in_a_study_never_reach_the_console():
    study = study_of(feeder(f"R: {RELAY}"))
    hostile = replace(study, name="\x1b[2J", path="a\nb.yaml", note="x\r\nVerdict: Passes every check.")
    audit = audit_of(hostile, "pickup-below-load")
    lines = (render_audit(audit, Screen()) + render_concise(audit)).splitlines()
    assert all(line.isprintable() for line in lines)
    assert [line for line in lines if line.startswith("Verdict")] == [
        "Verdict: Fails. The errors need correcting."
    ]

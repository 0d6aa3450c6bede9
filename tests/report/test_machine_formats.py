import re

import pytest

from tests.support.program import KAPAL, MAJENANG, document, run, saved
from tests.support.studies import FIXTURES, feeder


@pytest.fixture(scope="module")
def majenang():
    return document("check", MAJENANG, "--lang", "id")["studies"][0]["results"]


def test_the_json_of_every_fixture_and_of_an_unusable_file_matches_the_schema():
    found = document("check", FIXTURES, "nowhere.yaml", "--jobs", "1")
    assert len(found["studies"]) >= 5
    assert [error["path"] for error in found["errors"]] == ["nowhere.yaml"]


def test_a_failure_has_its_numbers_its_place_and_its_fix_in_english(majenang):
    (error,) = (result for result in majenang if result["severity"] == "error")
    assert (error["device"], error["backup"], error["stage"]) == ("Recloser 2", "Recloser 1", "Io>")
    assert (error["value"], error["limit"]) == (pytest.approx(0.181, abs=0.001), 0.2)
    assert MAJENANG.read_text().splitlines()[error["line"] - 1][error["column"] - 1 :] == "0.13}"
    assert re.match("Recloser 1 Io> operates only 0.181 s .* Worst for a 1ph fault", error["message"])
    assert (error["fix"]["changes"][0]["old"], error["fix"]["advice"]) == (0.13, None)


def test_a_pass_has_no_fix_and_an_unchecked_result_says_what_it_needs(majenang):
    assert {(r["fix"], r["severity"]) for r in majenang if r["status"] == "pass"} == {(None, None)}
    (load,) = (r for r in majenang if (r["rule"], r["device"]) == ("pickup-below-load", "PMT"))
    assert load["missing"] == [["devices", "PMT", "load"]]
    assert load["bound"] == "passes if the load is at most 457 A"


def test_a_waiver_is_in_the_json(tmp_path):
    relay = "R: {element: L, at: 0 km, load: 500 A, I>: {pickup: 400 A, curve: SI, tms: 0.1}}"
    path = saved(
        tmp_path, feeder(relay, top="waivers: [{rule: pickup-below-load, reason: Why, until: 2999-05-01}]")
    )
    (result,) = document("check", path, "--select", "pickup-below-load")["studies"][0]["results"]
    assert (result["status"], result["waiver"]["until"]) == ("waived", "2999-05-01")


def test_concise_has_one_line_for_each_finding_errors_first(majenang):
    lines = run("check", MAJENANG, "--format", "concise").stdout.splitlines()
    levels = [re.fullmatch(r".+\.yaml:\d+:\d+: (\w+) [a-z-]+ \S.+", line)[1] for line in lines]
    assert len(lines) == sum(result["status"] != "pass" for result in majenang)
    assert levels == sorted(levels, key=["error", "warning", "note", "unchecked"].index)


def test_a_concise_line_names_its_device_even_where_the_missing_field_is_another_s():
    text = run("check", KAPAL, "--format", "concise", "--select", "grading-margin").stdout
    assert "unchecked grading-margin R1 / R4: Not checked: the study does not give sources." in text

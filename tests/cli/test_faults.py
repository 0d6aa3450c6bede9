import csv
import io

import pytest
from pytest import approx

from tests.support.program import KAPAL, MAJENANG, document, flowed, run, saved
from tests.support.studies import FIXTURES, feeder, one_phase_a, standard_inverse_s, three_phase_a

DEVICES = """
Head: {element: L, at: 0 km, I>: {pickup: 400 A, curve: SI, tms: 0.2}}
Middle: {element: L, at: 10 km, I>: {pickup: 300 A, curve: SI, tms: 0.1}}
"""


def rows_of(*arguments):
    return document("faults", *arguments)["faults"]


def test_there_is_a_row_for_each_place_type_and_case_with_hand_calculated_values(tmp_path):
    rows = rows_of(saved(tmp_path, feeder(DEVICES)))
    assert len(rows) == (1 + 11) * 4 * 2
    assert (rows[0]["element"], rows[0]["km"], rows[0]["percent"], rows[0]["devices"]) == (
        "Bus",
        None,
        None,
        {},
    )
    (row,) = (r for r in rows if (r["percent"], r["type"], r["case"]) == (30, "3ph", "max"))
    assert (row["km"], row["current"]) == (6, approx(three_phase_a(6)))
    assert list(row["devices"]) == ["Head"]
    assert row["devices"]["Head"]["time"] == approx(standard_inverse_s(0.2, three_phase_a(6), 400))


def test_a_step_may_be_a_length_and_both_ends_are_included(tmp_path):
    rows = rows_of(saved(tmp_path, feeder(DEVICES)), "--element", "l", "--step", "7.5km", "--fault", "2ph")
    assert [row["km"] for row in rows[::2]] == [0, 7.5, 15, 20]


def test_a_fault_at_a_device_is_on_its_protected_side_whichever_way_the_line_is_drawn(tmp_path):
    onward = feeder(DEVICES)
    backward = onward.replace("from: Bus,", "from: Far, to: Bus,").replace("at: 0 km", "at: Bus")
    backward = backward.replace("buses:\n", "buses:\n  Far: {voltage: 20 kV}\n")
    for text, head in ((onward, "0%"), (backward, "100%")):
        path = saved(tmp_path, text)
        assert set(rows_of(path, "--at", "50%", "--fault", "3ph")[0]["devices"]) == {"Head", "Middle"}
        assert set(rows_of(path, "--at", head, "--fault", "3ph")[0]["devices"]) == {"Head"}


def test_the_min_case_takes_the_fault_resistance_for_earth_faults_only(tmp_path):
    rows = rows_of(saved(tmp_path, feeder(DEVICES, top="fault_resistance: 35 ohm")), "--at", "5km")
    assert [row["resistance"] for row in rows] == [0, 0, 0, 0, 0, 35, 0, 35]
    assert [row["current"] for row in rows[4:6]] == approx([one_phase_a(5), one_phase_a(5, 35)])


def test_each_scenario_has_rows_for_what_is_in_service(tmp_path):
    path = saved(tmp_path, feeder(DEVICES, top="scenarios: {Outage: {open: [L]}}"))
    places = {(row["scenario"], row["element"]) for row in rows_of(path, "--step", "100%", "--fault", "3ph")}
    assert places == {(None, "Bus"), (None, "L"), ("Outage", "Bus")}


def test_stated_levels_stand_in_and_what_they_do_not_give_is_null():
    start, tenth = rows_of(KAPAL, "--element", "ACCC", "--fault", "3ph")[:4:2]
    assert (tenth["stated"], tenth["devices"]["R1"]["current"]) == (True, approx(9114))
    assert (start["current"], start["devices"]["R1"]["operates"]) == (None, None)


def test_one_place_gives_the_sequence_of_operation():
    arguments = (FIXTURES / "gi_sengkaling_proposed.yaml", "--at", "0km", "--fault", "3ph")
    text = flowed(run("faults", *arguments).stdout)
    assert "Incomer I>> is blocked by Junrejo. Junrejo I>> trips at 0.040 s" in text
    assert "If Junrejo sticks: Incomer is tripped by the breaker-failure timer at 0.140 s" in text
    sequence = rows_of(*arguments)[0]["sequence"]
    assert [(stuck["stuck"], stuck["cleared"]) for stuck in sequence["if_stuck"]] == [
        ("Junrejo", approx(0.14))
    ]
    assert "sequence" in rows_of(MAJENANG, "--element", "20kV", "--fault", "3ph")[0]


def test_a_name_in_the_csv_is_never_a_formula(tmp_path):
    path = saved(tmp_path, feeder(DEVICES.replace("Head", '"=1+1"')))
    rows = list(csv.DictReader(io.StringIO(run("faults", path, "--at", "2km", "--format", "csv").stdout)))
    assert (rows[0]["device"], float(rows[0]["current"])) == ("'=1+1", approx(three_phase_a(2)))


@pytest.mark.parametrize("language", ["en", "id"])
@pytest.mark.parametrize("name", ["gi_majenang", "gi_kapal", "indocement"])
def test_the_table_fits_80_columns(name, language):
    text = run("faults", FIXTURES / f"{name}.yaml", "--lang", language, "--step", "50%").stdout
    assert 40 < max(map(len, text.splitlines())) <= 80
    assert not {"nan", "inf"} & set(text.split())


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ([MAJENANG, "--at", "40km"], "beyond the end"),
        ([MAJENANG, "--at", "3"], "needs a unit"),
        ([MAJENANG, "--at", "1km", "--step", "5%"], "not both"),
        ([MAJENANG, "--step", "0%"], "too small"),
        ([MAJENANG, "--element", "MJN 8"], "did you mean `MJN 08`?"),
        ([MAJENANG, "--element", "Trafo III"], "not a bus or a line"),
        ([MAJENANG, "--element", "20kV", "--at", "1km"], "is a bus"),
        ([KAPAL, "--at", "1km"], "several lines"),
    ],
)
def test_a_wrong_place_is_refused(arguments, said):
    result = run("faults", *arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert said in result.stderr

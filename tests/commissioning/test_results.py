"""The checklist as files, filled in and read back."""

import re
from zipfile import ZipFile

import pytest
from openpyxl import load_workbook

from tests.support.checklists import EXPECTED, KEY, MEASURED, STUDY, fill_workbook, filled_csv, save_csv
from tests.support.studies import ROOT
from tests.support.workbooks import SAMPLE, run

TIMED = "I> x2 @ Feeder"  # 1.003 s, from 0.928 to 1.078
COUNTS = re.compile(r"(\d+) failed, (\d+) unchecked, \d+ passed")


@pytest.fixture
def study(tmp_path):
    path = tmp_path / "study.yaml"
    path.write_text(STUDY)
    return path


def made(study, suffix, *options):
    path = study.with_suffix(suffix)
    assert run("checklist", study, "--output", path, *options).exit_code == 0
    return path


def judged(study, path):
    """The exit status, the numbers of failed and unchecked rows, and the result."""
    result = run("checklist", study, "--results", path)
    return (result.exit_code, *map(int, COUNTS.search(result.stdout).groups())), result


def judged_csv(study, changes=None, edit=list):
    path = made(study, ".csv")
    save_csv(path, edit(filled_csv(path, changes or {})))
    return judged(study, path)


@pytest.mark.parametrize("language", ["en", "id"])
@pytest.mark.parametrize("suffix", [".xlsx", ".csv"])
def test_one_slow_time_fails_exactly_that_row(study, suffix, language):
    path = made(study, suffix, "--lang", language)
    if suffix == ".xlsx":
        fill_workbook(path, {TIMED: 1.2})
    else:
        save_csv(path, filled_csv(path, {TIMED: "1,2"}))
    counts, result = judged(study, path)
    assert counts == (1, 1, 0)
    assert re.search(r"Feeder I>, row \d+: Time at 2 × pickup.*Too slow: 1.200 s", result.stdout)


@pytest.mark.parametrize(
    ("key", "typed", "counts"),
    [
        (TIMED, "1,078", (0, 0, 0)),
        (TIMED, "1,079", (1, 1, 0)),
        (TIMED, "0.927 s", (1, 1, 0)),
        (TIMED, "1010 ms", (0, 0, 0)),
        (TIMED, "1,01 detik", (0, 0, 0)),
        (TIMED, "1010", (1, 1, 0)),
        (TIMED, "Tidak Trip", (1, 1, 0)),
        (TIMED, "trip", (0, 0, 1)),
        (TIMED, "", (0, 0, 1)),
        (TIMED, "-", (0, 0, 1)),
        (TIMED, "OK", (2, 0, 1)),
        (TIMED, "1.010 ms", (2, 0, 1)),
        ("I>> x2 @ Feeder", "0", (2, 0, 1)),
        ("I> below @ Feeder", "tidak trip", (0, 0, 0)),
        ("I> below @ Feeder", "trip", (1, 1, 0)),
        ("I> below @ Feeder", "31,5", (1, 1, 0)),
        ("I> above @ Feeder", "15", (0, 0, 0)),
        ("I> above @ Feeder", "no trip", (1, 1, 0)),
        ("I> above @ Feeder", "NT", (1, 1, 0)),
        ("ct @ Feeder", "400:5", (0, 0, 0)),
        ("ct @ Feeder", "800/5", (1, 1, 0)),
        ("rating @ Branch", "40", (0, 0, 0)),
        ("rating @ Branch", "50 A", (1, 1, 0)),
    ],
)
def test_what_is_typed(study, key, typed, counts):
    assert judged_csv(study, {key: typed})[0] == counts


def test_an_unreadable_cell_is_located(study):
    _, result = judged_csv(study, {"ct @ Incomer": "yes"})
    assert "study.csv:2:10: Cell J2: A CT ratio is expected" in result.stderr


def test_a_blank_sheet_passes_nothing(study):
    assert "Incomplete: 0 failed, 26 unchecked, 0 passed" in judged(study, made(study, ".xlsx"))[1].stdout


def test_rows_and_columns_may_move_and_a_deleted_row_is_unchecked(study):
    def edit(rows):
        return [row[::-1] for row in (rows[0], *rows[:0:-1]) if row[KEY] != TIMED]

    assert judged_csv(study, edit=edit)[0] == (0, 0, 1)


@pytest.mark.parametrize(("heading", "status"), [("Measured", 0), ("Measured (s)", 0), ("Measured (ms)", 2)])
def test_the_heading_of_the_measurements_may_lose_its_unit_but_not_change_it(study, heading, status):
    rows = filled_csv(path := made(study, ".csv"), {})
    rows[0][MEASURED] = heading
    save_csv(path, rows)
    assert run("checklist", study, "--results", path).exit_code == status


def test_the_worst_of_repeated_rows_counts(study):
    def edit(rows):
        row = next(row for row in rows if row[KEY] == TIMED)
        return [*rows, [*row[:MEASURED], "2", *row[MEASURED + 1 :]], row]

    assert judged_csv(study, edit=edit)[0] == (1, 1, 0)


def test_the_sheets_own_limits_are_not_trusted(study):
    def edit(rows):
        return [[*r[:EXPECTED], "2", "1", "3", *r[MEASURED:]] if r[KEY] == TIMED else r for r in rows]

    assert judged_csv(study, {TIMED: "2"}, edit)[0] == (1, 1, 0)


@pytest.mark.parametrize(("column", "value"), [(KEY, ""), (KEY + 1, ""), (0, "Incomer")])
def test_a_measurement_that_has_lost_its_identity_is_an_error(study, column, value):
    def edit(rows):
        return [[*r[:column], value, *r[column + 1 :]] if r[KEY] == TIMED else r for r in rows]

    assert judged_csv(study, edit=edit)[0] == (2, 0, 1)


def test_a_sheet_for_other_settings_is_noticed_for_that_device_alone(study):
    path = made(study, ".xlsx")
    fill_workbook(path, {})
    study.write_text(f"# reviewed\n{STUDY}")
    assert judged(study, path)[0] == (0, 0, 0)
    study.write_text(STUDY.replace("tms: 0.25", "tms: 0.255"))
    counts, result = judged(study, path)
    assert counts == (2, 0, 9)
    assert "`Incomer` were made for other settings" in result.stderr
    assert "Feeder" not in result.stderr


def test_a_sheet_of_another_study_or_kind_is_refused(study):
    other = run("checklist", ROOT / "fixtures" / "gi_majenang.yaml", "--results", made(study, ".csv"))
    assert (other.exit_code, "made for another study" in other.stderr) == (2, True)
    assert "not a checklist" in run("checklist", study, "--results", SAMPLE).stderr


def test_tolerances_come_from_the_profile(study):
    profile, path = study.with_name("own.yaml"), made(study, ".xlsx")
    fill_workbook(path, {TIMED: 1.2})
    for tolerances, status in (("time_percent: 25", 0), ("time_s: 0.1", 1), ("pickup_percent: 0", 2)):
        profile.write_text(f"extends: pln-distribution\ntolerances: {{{tolerances}}}")
        assert run("checklist", study, "--results", path, "--profile", profile).exit_code == status


def test_names_stay_text_and_still_match(study):
    names = {"Feeder": '"=1+1"', "Incomer": '"<script>"', "Branch": '"[/bold]"'}
    study.write_text(re.sub("|".join(names), lambda found: names[found[0]], STUDY))
    page = made(study, ".html").read_text("utf-8")
    assert ("<script>" in page, "&lt;script&gt;" in page) == (False, True)
    assert "[/bold]" in run("checklist", study).stdout
    book = made(study, ".xlsx")
    cells = [cell for sheet in load_workbook(book) for row in sheet.iter_rows() for cell in row]
    assert "=1+1" in [cell.value for cell in cells]
    assert "f" not in {cell.data_type for cell in cells}
    fill_workbook(book, {})
    assert judged(study, book)[0] == (0, 0, 0)
    assert not any(cell.startswith("=") for row in filled_csv(made(study, ".csv"), {}) for cell in row)
    assert judged_csv(study)[0] == (0, 0, 0)


@pytest.mark.parametrize("suffix", [".html", ".csv", ".xlsx"])
def test_the_same_study_gives_the_same_bytes(study, suffix):
    assert made(study, suffix).read_bytes() == made(study, suffix).read_bytes()


def test_a_workbook_has_no_clock_in_it(study):
    with ZipFile(made(study, ".xlsx")) as archive:
        assert {part.date_time[0] for part in archive.infolist()} == {1980}
        assert set(re.findall(rb">(\d{4})-", archive.read("docProps/core.xml"))) == {b"2000"}


def test_only_a_blank_checklist_is_replaced(study):
    filled, other = made(study, ".xlsx"), study.with_name("settings.csv")
    fill_workbook(filled, {})
    other.write_bytes(SAMPLE.read_bytes())
    for path in (filled, other):
        before = path.read_bytes()
        assert (run("checklist", study, "--output", path).exit_code, path.read_bytes()) == (2, before)


@pytest.mark.parametrize("suffix", [".html", ".csv", ".xlsx"])
def test_results_can_be_written_with_their_verdicts(study, suffix):
    path, output = made(study, ".xlsx"), study.with_name(f"judged{suffix}")
    fill_workbook(path, {TIMED: 1.2})
    assert run("checklist", study, "--results", path, "--output", output).exit_code == 1
    if suffix == ".html":
        assert output.read_text("utf-8").count("FAIL: Too slow") == 1
    else:
        assert judged(study, output)[0] == (1, 1, 0)

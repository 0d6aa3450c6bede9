"""The sample sheet, however it is saved, and whatever is done to it."""

import csv
import io

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from settingsaudit.report.sheet_import import render_devices
from settingsaudit.sheets.importer import read_sheet
from settingsaudit.study.reader import parse_study
from settingsaudit.text.problems import InputError
from tests.support.workbooks import SAMPLE, import_sheet, run, sample_workbook, saved, with_part_changed

TEXT = SAMPLE.read_text("utf-8-sig")
ROWS = [line.split(";") for line in TEXT.splitlines()]
FEEDER = {
    "model": "Micom P127",
    "ct": {"ratio": "400/5"},
    "I>": {"pickup": "320 A", "curve": "SI", "tms": 0.05},
    "I>>": {"pickup": "2000 A", "delay": "instant"},
    "Io>": {"pickup": "2 A", "curve": "SI", "tms": 0.3},
}
EXPECTED = {"devices": dict.fromkeys(("Jun Rejo", "Pujon", "Karang Ploso", "Wastra Indah"), FEEDER)}
WORKBOOK = saved(sample_workbook())
SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=200)


def written(rows, **dialect):
    buffer = io.StringIO()
    csv.writer(buffer, **dialect).writerows(rows)
    return buffer.getvalue()


def test_the_sample_gives_four_devices():
    result = run("import", SAMPLE)
    assert (result.exit_code, yaml.safe_load(result.stdout)) == (0, EXPECTED)


def test_it_says_how_it_read_and_what_it_left_out():
    lines = [" ".join(line.split()) for line in run("import", SAMPLE).stderr.splitlines()]
    for words in (
        "F OCR / Is> / (A) I> pickup",
        "Keterangan left out",
        "`Setting Relay",
        "`Spare",
        "`Sumber",
    ):
        assert any(words in line for line in lines)


def test_a_workbook_with_merged_headers_gives_the_same(tmp_path):
    assert import_sheet(tmp_path, WORKBOOK).stdout == run("import", SAMPLE).stdout


def test_what_is_printed_needs_only_a_place_to_be_a_study():
    section = run("import", SAMPLE).stdout.replace("    model:", "    element: L\n    at: B\n    model:")
    network = "settingsaudit: 1\nbuses: {B: {voltage: 20 kV}}\nlines: {L: {from: B, length: 1 km}}\n"
    assert [stage.pickup_a for stage in parse_study(network + section).devices["Pujon"].stages] == [
        320,
        2000,
        2,
    ]


SAVED = {
    "commas": written(ROWS),
    "tabs, UTF-16": written(ROWS, delimiter="\t").encode("utf-16"),
    "bars, all quoted": written(ROWS, delimiter="|", quoting=csv.QUOTE_ALL),
    "Windows-1252": TEXT.replace("0,05 SI", "0,05\xa0SI").encode("cp1252"),
    "a declared separator": "sep=^\r\n" + written(ROWS, delimiter="^"),
    "carriage returns": TEXT.replace("\n", "\r"),
    "spaces": TEXT.replace(";", " ; "),
    "a line break in a heading": TEXT.replace("Is>;", '"Setting\nIs>";'),
    "no trailing separators": "\n".join(line.rstrip(";") for line in TEXT.splitlines()),
    "ratios kept as text": TEXT.replace("400/5", '="400/5"'),
    "facts above the header": TEXT.replace("No;", "Gardu Induk;Sengkaling;;UP3;Malang\nNo;"),
    "an empty first column": "\n".join(f";{line}" for line in TEXT.splitlines()),
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_other_ways_of_saving(tmp_path, content):
    result = import_sheet(tmp_path, content)
    assert (result.exit_code, yaml.safe_load(result.stdout)) == (0, EXPECTED)


def test_an_open_quote_is_located(tmp_path):
    result = import_sheet(tmp_path, TEXT.replace("Pujon", '"Pujon'))
    assert (result.exit_code, ":7:1: A quotation mark" in result.stderr) == (2, True)


def printed_or_refused(data):
    try:
        sheet, _ = read_sheet(data, "sheet")
    except InputError as error:
        assert {problem.path for problem in error.problems} == {"sheet"}
        return None
    assert all(problem.line for device in sheet.devices for problem in device.problems)
    assert list(yaml.safe_load(render_devices(sheet))["devices"]) == [each.name for each in sheet.devices]
    return sheet


PIECES = [b"", *(piece.encode() for piece in ';,"\n\t=/>-0.9 \x00é'), b"1e999", b"GFR", b"SI", b"In", b"\xff"]
SPLICES = st.lists(
    st.tuples(st.floats(0, 1), st.integers(0, 8), st.sampled_from(PIECES)), min_size=1, max_size=5
)


def mutated(data, splices):
    for share, length, piece in splices:
        start = int(share * len(data))
        data = data[:start] + piece + data[start + length :]
    return data


@SEEDED
@given(SPLICES)
def test_a_mutated_csv_gives_yaml_or_a_located_error(splices):
    printed_or_refused(mutated(TEXT.encode(), splices))


@settings(SEEDED, max_examples=50)
@given(SPLICES)
def test_a_mutated_workbook_gives_yaml_or_a_located_error(splices):
    printed_or_refused(mutated(WORKBOOK, splices))
    printed_or_refused(with_part_changed(WORKBOOK, lambda part: mutated(part, splices)))


@pytest.mark.parametrize("row", [2, 3, 4])
def test_a_lost_or_shifted_heading_never_gives_another_value(row):
    for column in range(len(ROWS[row])):
        before, cell, after = ROWS[row][:column], ROWS[row][column], ROWS[row][column + 1 :]
        for changed in ([*before, "", *after], [*before, *after], [*before, "", cell, *after]):
            sheet = printed_or_refused(written([*ROWS[:row], changed, *ROWS[row + 1 :]]).encode())
            if sheet and not sheet.problems and not sheet.devices[0].problems:
                read = yaml.safe_load(render_devices(sheet))["devices"]["Jun Rejo"]
                assert all(read[name].items() <= FEEDER[name].items() for name in sheet.devices[0].stages)

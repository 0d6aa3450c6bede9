"""What only a workbook can hold, and files that are refused."""

import io
import struct
from datetime import date, timedelta
from zipfile import ZipFile

import pytest
import yaml
from openpyxl.styles import Font

from tests.support.workbooks import fill, import_sheet, saved, with_part_changed, workbook

TEXT = "Feeder;CT;I> (A);Kurva;TMS\nA1;400/5;320;SI;0,1"


def with_cell(address, value, **style):
    book = workbook(TEXT)
    book.active[address] = value
    for name, setting in style.items():
        setattr(book.active[address], name, setting)
    return book


def pickups(result):
    return {name: each["I>"]["pickup"] for name, each in yaml.safe_load(result.stdout)["devices"].items()}


@pytest.mark.parametrize(
    ("value", "number_format", "pickup"),
    [
        (320.125, "0", "320.1250 A"),
        (3480, "#,##0", "3480 A"),
        (0.1 + 0.7, '0.00" In"', "0.8 In"),
        (4, r"0\ \A\ \s\e\c", "4 A sec"),
    ],
)
def test_a_number_keeps_its_digits_and_the_unit_of_its_format(tmp_path, value, number_format, pickup):
    assert pickups(import_sheet(tmp_path, with_cell("C2", value, number_format=number_format))) == {
        "A1": pickup
    }


@pytest.mark.parametrize(
    ("book", "cause"),
    [
        (with_cell("B2", date(2014, 5, 10)), "cell B2: The cell was turned into a date"),
        (with_cell("B2", timedelta(hours=600, minutes=5)), "cell B2: The cell was turned into a time"),
        (with_cell("B2", 80), "A CT ratio is expected"),
        (with_cell("C2", "=0.8*400"), "cell C2: The cell holds a formula with no saved result"),
        (with_cell("C2", "#REF!"), "cell C2: The cell holds the error `#REF!`"),
        (with_cell("C2", 320, font=Font(strike=True)), "cell C2: The cell is struck through"),
        (with_cell("C2", 0.8, number_format="0%"), "not `80%`"),
        (with_cell("A2", date(2014, 1, 2)), "The name's cell was turned into a date"),
    ],
)
def test_a_cell_that_does_not_hold_what_was_typed(tmp_path, book, cause):
    result = import_sheet(tmp_path, book)
    assert result.exit_code == 2
    assert cause in result.stderr


def test_a_formula_gives_its_saved_result(tmp_path):
    data = with_part_changed(
        saved(with_cell("C2", "=0.9*400")), lambda xml: xml.replace(b"<v />", b"<v>360</v>")
    )
    assert pickups(import_sheet(tmp_path, data)) == {"A1": "360 A"}


def several_worksheets():
    book = workbook(f"{TEXT}\nA2;400/5;330;SI;0,1")
    book.active.row_dimensions[3].hidden = True
    fill(book.create_sheet("Trafo 2"), TEXT.replace("A1", "B1"))
    fill(book.create_sheet("Sampul"), "Laporan tahunan")
    fill(book.create_sheet("Lama"), TEXT.replace("320", "300"))
    book["Lama"].sheet_state = "hidden"
    return book


def test_what_is_hidden_is_left_out_and_named(tmp_path):
    result = import_sheet(tmp_path, several_worksheets())
    assert (result.exit_code, pickups(result)) == (0, {"A1": "320 A", "B1": "320 A"})
    for words in ("row 3: Left out (hidden)", "`Lama`: Left out (hidden", "`Sampul`: Left out (no table"):
        assert words in result.stderr


def test_a_worksheet_can_be_chosen(tmp_path):
    assert pickups(import_sheet(tmp_path, several_worksheets(), "--worksheet", "lama")) == {"A1": "300 A"}
    assert "no worksheet `x`" in import_sheet(tmp_path, several_worksheets(), "--worksheet", "x").stderr


def changed(old, new):
    return with_part_changed(saved(workbook(TEXT)), lambda xml: xml.replace(old, new))


def test_a_false_dimension_is_ignored(tmp_path):
    assert pickups(import_sheet(tmp_path, changed(b"A1:E2", b"A1:XFD1048576"))) == {"A1": "320 A"}


def archive(name):
    buffer = io.BytesIO()
    with ZipFile(buffer, "w") as file:
        file.writestr(name, "x")
    return buffer.getvalue()


def with_declared_size(size):
    data = bytearray(saved(workbook(TEXT)))
    struct.pack_into("<I", data, data.index(b"PK\x01\x02") + 24, size)
    return bytes(data)


END = b"</sheetData>"
REFUSED = {
    "xls": (lambda: b"\xd0\xcf\x11\xe0" + bytes(600), "old Excel file (.xls)"),
    "ods": (lambda: archive("content.xml"), "OpenDocument"),
    "another archive": (lambda: archive("a.txt"), "no workbook"),
    "a web page": (lambda: b"<html><table>", "web page"),
    "a picture": (lambda: b"GIF89a\x01\x02\x03", "neither .xlsx nor CSV"),
    "nothing": (lambda: b"", "No table of settings"),
    "a zip bomb": (lambda: changed(END, b" " * 101_000_000 + END), "the limit is 100 MB"),
    "a size that lies": (lambda: with_declared_size(5), "damaged"),
    "empty cells": (lambda: changed(END, b"<row>" + b"<c/>" * 3_100_000 + b"</row>" + END), "XML tags"),
    "a far cell": (lambda: changed(b'r="E2"', b'r="XFD1048576"'), "100,000 rows and 256 columns"),
    "a huge merge": (
        lambda: changed(END, END + b'<mergeCells><mergeCell ref="A3:XFD1048576"/></mergeCells>'),
        "merged ranges are too large",
    ),
    "many merges": (lambda: changed(END, END + b'<mergeCell ref="A3:B4"/>' * 30_001), "30,000 merged ranges"),
    "entities": (lambda: changed(b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'), "damaged"),
    "a wide CSV": (lambda: b"a;" * 300, "256 columns"),
    "separators": (lambda: b";" * 5_000_000, "too many cells"),
}


@pytest.mark.parametrize(("make", "cause"), REFUSED.values(), ids=REFUSED)
def test_refusal(tmp_path, make, cause):
    result = import_sheet(tmp_path, make())
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr

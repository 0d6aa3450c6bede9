"""Reads CSV in any encoding, with any of the usual separators."""

import csv
import io
import re

from settingsaudit.sheets.grid import MAX_CELL_CHARACTERS, MAX_ROWS, Cell, Grid, cell_text, past_limits
from settingsaudit.text.decoding import CONTROL_CHARACTER, SourceText, decode
from settingsaudit.text.files import unusable
from settingsaudit.text.problems import InputError, Problem

_MAX_SEPARATORS = 4_000_000
_SAMPLE_CHARACTERS = 100_000
_DECLARED = re.compile(r'"?sep=([^\r\n"])"?[;,\t ]*(?=[\r\n])', re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"')
_DECIMAL_COMMA = re.compile(r"(?<=[0-9]),(?=[0-9])|, ")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"|\'([0-9=+\-@].*)', re.DOTALL)  # two ways to keep Excel off a value


def read_csv(data: bytes, path: str) -> Grid:
    source = decode(data, path)
    _refuse_other_formats(source)
    text = source.typed.lstrip("\ufeff")
    if declared := _DECLARED.match(text):
        text = text[declared.end() :]
    separator = declared[1] if declared else _separator(text[:_SAMPLE_CHARACTERS])
    if text.count(separator) > _MAX_SEPARATORS or max(map(text.count, "\r\n")) > 20 * MAX_ROWS:
        raise unusable(path, f"The file has too many cells: the limit is {_MAX_SEPARATORS:,}, empty or not.")
    try:
        return _grid(text, separator, path, strict=True)
    except InputError:
        if any(line.count('"') % 2 for line in text.splitlines()):
            raise
        return _grid(text, separator, path, strict=False)  # such as a space after a closing quote


def _refuse_other_formats(source: SourceText) -> None:
    if source.text.lstrip()[:20].lower().startswith(("<?xml", "<html", "<!doctype", "<table", "%pdf")):
        raise unusable(source.path, "This is a web page, XML or PDF: save the sheet as .xlsx or CSV.")
    if control := CONTROL_CHARACTER.search(source.text.replace("\x0b", " ")):
        cause = f"This is neither .xlsx nor CSV: it holds the control character U+{ord(control[0]):04X}."
        raise source.error(control.start(), cause)


def _separator(sample: str) -> str:
    """The commonest, where commas in numbers and sentences count only if nothing else separates."""
    bare = _DECIMAL_COMMA.sub("", _QUOTED.sub("x", sample))
    best = max(";\t|,", key=bare.count)
    return best if 2 * bare.count(best) >= max(1, len(bare.split("\n")) // 2) or "," not in sample else ","


def _grid(text: str, separator: str, path: str, strict: bool) -> Grid:
    records = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=separator != " ", strict=strict
    )
    rows: dict[int, dict[int, Cell]] = {}
    comma_counts, count, line = {}, 0, 1
    try:
        for record in records:
            if cells := _cells(record) if any(record) else None:
                rows[line], comma_counts[line] = cells, len(record) - 1
                count += len(cells)
                if cause := past_limits(line, max(cells), count):
                    raise InputError([Problem(path, line, max(cells), cause)])
            line = records.line_num + 1
    except csv.Error:
        cause = "A quotation mark that opens a cell in this row is not closed at the end of that cell."
        raise InputError([Problem(path, line, 1, cause)]) from None
    return Grid(path, rows, comma_counts=comma_counts if separator == "," else {})


def _cells(record: list[str]) -> dict[int, Cell]:
    cells = {}
    for column, typed in enumerate(record, 1):
        if typed and (text := cell_text(typed[:MAX_CELL_CHARACTERS])):
            kept = _KEPT_AS_TEXT.fullmatch(text)
            if text := (kept[1] or kept[2] or "").strip() if kept else text:
                cells[column] = Cell(text)
    return cells

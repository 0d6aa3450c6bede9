"""Reads the worksheets of an .xlsx file.

`load_workbook` either drops merged and hidden ranges or builds an object for each cell in them, so this
takes its steps one by one.
"""

import warnings
from collections.abc import Iterator
from functools import cache
from itertools import product
from typing import Any

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser

from settingsaudit.sheets.archive import unpacked
from settingsaudit.sheets.grid import EMPTY, MAX_COLUMNS, Cell, Grid, Spot, past_limits
from settingsaudit.sheets.xlsx_cells import UNCALCULATED, cell_of
from settingsaudit.text.files import unusable
from settingsaudit.text.problems import InputError

MAX_MERGED_CELLS = 1_000_000

_EXCEL_COLUMNS = 16_384
_TRUE = ("1", "true")


class _Parser(WorkSheetParser):
    def parse_row(self, row: Any) -> Any:
        if len(row) > _EXCEL_COLUMNS:
            raise ValueError("more cells than a row can have")
        return super().parse_row(row)

    def parse_cell(self, element: Any) -> Any:
        cell: Any = super().parse_cell(element)
        is_empty_text = element.get("t") == "str" and element.find(VALUE_TAG) is not None
        if cell["value"] is None and not is_empty_text and element.find(FORMULA_TAG) is not None:
            cell["value"] = UNCALCULATED
        return cell


def read_xlsx(data: bytes, path: str) -> list[Grid]:
    try:
        with warnings.catch_warnings(action="ignore"):
            return list(_Workbook(data, path).grids())
    except InputError:
        raise
    except Exception:  # openpyxl raises whatever a damaged part happens to cause
        raise unusable(path, "This is a damaged workbook, or no workbook: save it again as .xlsx.") from None


class _Workbook:
    def __init__(self, data: bytes, path: str) -> None:
        self.path = path
        self.reader = ExcelReader(unpacked(data, path), read_only=True, data_only=True, keep_links=False)
        self.reader.read_manifest()
        self.reader.read_strings()
        self.reader.read_workbook()
        self.book: Any = self.reader.wb
        apply_stylesheet(self.reader.archive, self.book)
        self.style = cache(self._style)
        self.cell_count = self.merged_count = 0

    def grids(self) -> Iterator[Grid]:
        sheets = {link.target: sheet for sheet, link in self.reader.parser.find_sheets()}
        for part, sheet in sheets.items():
            with self.reader.archive.open(part) as stream:
                parser: Any = _Parser(
                    stream,
                    self.reader.shared_strings,
                    data_only=True,
                    date_formats=self.book._date_formats,
                    timedelta_formats=self.book._timedelta_formats,
                )
                rows = self._rows(parser, Grid(self.path, {}, sheet.name))
            yield Grid(
                self.path,
                rows,
                sheet.name,
                merged=self._merged(parser, rows),
                hidden=sheet.state in ("hidden", "veryHidden"),
                hidden_rows=frozenset(
                    int(row) for row, given in parser.row_dimensions.items() if given.get("hidden") in _TRUE
                ),
                hidden_columns=frozenset(
                    column
                    for given in parser.column_dimensions.values()
                    if given.get("hidden") in _TRUE
                    for column in range(int(given["min"]), min(int(given["max"]), MAX_COLUMNS) + 1)
                ),
            )

    def _rows(self, parser: Any, place: Grid) -> dict[int, dict[int, Cell]]:
        rows: dict[int, dict[int, Cell]] = {}
        for _, cells in parser.parse():
            for raw in cells:
                if raw["value"] is not None and (cell := self._cell(raw)) is not EMPTY:
                    self.cell_count += 1
                    if cause := past_limits(raw["row"], raw["column"], self.cell_count):
                        raise InputError([place.problem(raw["row"], raw["column"], cause)])
                    rows.setdefault(raw["row"], {})[raw["column"]] = cell
        return {row: dict(sorted(rows[row].items())) for row in sorted(rows)}

    def _cell(self, raw: dict[str, Any]) -> Cell:
        if isinstance(raw["value"], Cell):
            return raw["value"]
        return cell_of(raw["value"], raw["data_type"] == "e", *self.style(raw["style_id"] or 0))

    def _style(self, index: int) -> tuple[str, bool]:
        """The number format, and whether the text is struck through."""
        style = self.book._cell_styles[index]
        own = style.numFmtId - BUILTIN_FORMATS_MAX_SIZE
        pattern = self.book._number_formats[own] if own >= 0 else BUILTIN_FORMATS.get(style.numFmtId, "")
        return pattern[:255], bool(self.book._fonts[style.fontId].strike)

    def _merged(self, parser: Any, rows: dict[int, dict[int, Cell]]) -> dict[Spot, Spot]:
        ranges = [each.bounds for each in parser.merged_cells.mergeCell] if parser.merged_cells else []
        self.merged_count += sum((right - left + 1) * (low - top + 1) for left, top, right, low in ranges)
        if self.merged_count > MAX_MERGED_CELLS:
            cause = f"The merged ranges are too large: the limit is {MAX_MERGED_CELLS:,} cells in all."
            raise unusable(self.path, cause)
        last_row, last_column = max(rows, default=0), max(map(max, rows.values()), default=0)
        merged: dict[Spot, Spot] = {}
        for left, top, right, low in ranges:
            spots = product(range(top, min(low, last_row) + 1), range(left, min(right, last_column) + 1))
            merged |= dict.fromkeys(spots, (top, left))
        for row, column in (spot for spot, first in merged.items() if spot != first):
            rows.get(row, {}).pop(column, None)  # a value that the merge covers cannot be seen
        for row in [row for row, cells in rows.items() if not cells]:
            del rows[row]
        return merged

"""Finds the rows of a checklist that has been filled in, in either language and in any order."""

from collections.abc import Iterator
from dataclasses import dataclass

from settingsaudit.sheets.grid import Cell, Grid
from settingsaudit.sheets.reader import read_grids
from settingsaudit.text.files import unusable
from settingsaudit.text.messages import LANGUAGES, message
from settingsaudit.text.names import listed, squeeze
from settingsaudit.text.problems import InputError, Problem

_NEEDED = ("measured", "key", "fingerprint")


@dataclass(frozen=True, slots=True)
class FilledRow:
    grid: Grid
    row: int
    columns: dict[str, int]

    def cell(self, column: str) -> Cell:
        return self.grid.rows[self.row].get(self.columns.get(column, 0), Cell())

    def problem(self, column: str, text: str) -> Problem:
        return self.grid.problem(self.row, self.columns[column], text)


def filled_rows(data: bytes, path: str) -> list[FilledRow]:
    """Every row below a checklist's header, hidden or not, since a filter hides rows."""
    names = {
        _bare(message(f"checklist.column_{key}").text(language)): key
        for key in (*_NEEDED, "device", "remarks")
        for language in LANGUAGES
    }
    tables = [list(_rows(grid, names)) for grid in read_grids(data, path)]
    if not any(tables):
        headings = listed((message(f"checklist.column_{key}").text() for key in _NEEDED), "and")
        raise unusable(path, f"This is not a checklist: it has no rows under the headings {headings}.")
    return [row for table in tables for row in table]


def _bare(heading: str) -> str:
    """Only seconds may be dropped: under any other unit the numbers would be misread."""
    return squeeze(heading.removesuffix("(s)"))


def _rows(grid: Grid, names: dict[str, str]) -> Iterator[FilledRow]:
    columns = None
    for row, cells in grid.rows.items():
        headings = [
            (names[text], at) for at, cell in cells.items() if (text := _bare(cell.text[:40])) in names
        ]
        if dict(headings).keys() >= set(_NEEDED):
            columns = dict(reversed(headings))
            if sum(key in _NEEDED for key, _ in headings) > len(_NEEDED):
                cause = "A heading stands twice. To record a test again, copy its row instead."
                raise InputError([grid.problem(row, None, cause)])
        elif columns:
            yield FilledRow(grid, row, columns)


def holds_entries(data: bytes, path: str) -> bool:
    """Whether someone has written a measurement or a remark in this checklist."""
    return any(row.cell(key).text for row in filled_rows(data, path) for key in ("measured", "remarks"))

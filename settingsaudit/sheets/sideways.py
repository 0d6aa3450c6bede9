"""Turns a sheet with one device a column into a grid with one device a row."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

from settingsaudit.sheets.grid import MAX_COLUMNS, Cell, Grid
from settingsaudit.sheets.headings import Heading, read_heading
from settingsaudit.sheets.tables import Table, starts_with_number
from settingsaudit.sheets.words import NAME_ROLES, read_label

_SECTION_TAGS = {"phase", "earth", "relay", "overcurrent", "directional"}
_CORNERS = {"parameter", "uraian", "deskripsi", "description", "item", "setting", "setelan"}
_SPLIT = "is on a line with more cells than the names: a decimal comma may have split a number. Quote it."

Cells = Mapping[int, Cell]


def has_devices_in_rows(table: Table) -> bool:
    headings = {column: read_heading(labels) for column, labels in table.labels.items()}
    return any(
        column in headings and headings[column].is_setting and starts_with_number(cell.text)
        for row in table.body
        for column, cell in table.grid.rows[row].items()
    ) and any(heading.role in NAME_ROLES for heading in headings.values())


def turned(grid: Grid) -> tuple[Grid, list[int]] | None:
    """The grid and the rows that it leaves out, if labels down the side have settings beside them."""
    if max(grid.rows) > MAX_COLUMNS:
        return None
    starts = {row: found for row, cells in grid.rows.items() if (found := _label_and_value(cells))}
    if len(starts) < 2:
        return None
    label_column, first_device = map(min, zip(*starts.values(), strict=True))
    names_row = _names_row(grid, first_device, min(starts))
    if names_row is None:
        return None
    names: Cells = {label_column: Cell("name"), **_from(grid.rows[names_row], first_device)}
    rows = {names_row: names}
    rows |= dict(_labelled_rows(grid, names_row, label_column, first_device, max(starts)))
    columns: dict[int, dict[int, Cell]] = defaultdict(dict)
    for row in sorted(rows):
        for column, cell in rows[row].items():
            columns[column][row] = cell
    merged = {
        spot[::-1]: first[::-1] for spot, first in grid.merged.items() if first[1] in rows.get(first[0], ())
    }
    result = replace(
        grid,
        rows=dict(sorted(columns.items())),
        merged=merged,
        hidden_rows=grid.hidden_columns,
        hidden_columns=grid.hidden_rows,
        comma_counts={},
        turned=True,
    )
    return result, [row for row in grid.rows if row not in rows]


def _label_and_value(cells: Cells) -> tuple[int, int] | None:
    """The columns of a setting's label, and of the first number after it."""
    labels = (c for c, cell in cells.items() if not cell.text.isdigit() and _heading(cell).is_setting)
    if (label := next(labels, None)) is None:
        return None
    values = (c for c, cell in cells.items() if c > label and starts_with_number(cell.text))
    return next(((label, value) for value in values), None)


def _heading(cell: Cell) -> Heading:
    return read_heading([read_label(cell.text)])


def _role(cell: Cell) -> str | None:
    return "name" if cell.text.casefold() in _CORNERS else _heading(cell).role


def _names_row(grid: Grid, first_device: int, first_setting: int) -> int | None:
    """The one row above the settings that is labelled as the names', or else the one with no known label."""
    roles = {
        row: {_role(cell) for column, cell in cells.items() if column < first_device} - {None, "number"}
        for row, cells in grid.rows.items()
        if row < first_setting and first_device in cells
    }
    for wanted in (*({role} for role in NAME_ROLES[:-1]), set()):
        if rows := [row for row, found in roles.items() if found == wanted]:
            return rows[0] if len(rows) == 1 else None
    return None


def _labelled_rows(
    grid: Grid, names_row: int, label_column: int, first_device: int, last_setting: int
) -> Iterator[tuple[int, Cells]]:
    """Each row below the names, with the heading of its section, such as `GFR`, put before its label."""
    section = ""
    for row, cells in grid.rows.items():
        has_values = bool(_from(cells, first_device))
        if row <= names_row or (row > last_setting and not has_values):
            continue
        label = next((c for c in cells if label_column <= c < first_device), None)
        words = read_label(cells[label or max(cells)].text)
        if not has_values and (words.unknown or (words.names_function and words.tags <= _SECTION_TAGS)):
            section = words.text
            continue
        if section and label:
            cells = {**cells, label: Cell(f"{section} {words.text}")}
        if grid.comma_counts.get(row, 0) > grid.comma_counts.get(names_row, 0):
            cells = {
                **cells,
                **{c: Cell(cell.text, _SPLIT) for c, cell in _from(cells, first_device).items()},
            }
        yield row, cells


def _from(cells: Cells, first_column: int) -> Cells:
    return {column: cell for column, cell in cells.items() if column >= first_column}

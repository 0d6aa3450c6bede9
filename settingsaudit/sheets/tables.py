"""Finds the tables of a grid: title rows, the rows of each header, and the rows below it."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import groupby

from settingsaudit.sheets.grid import Grid
from settingsaudit.sheets.headings import read_heading
from settingsaudit.sheets.words import NAME_ROLES, Label, read_label

_MOST_HEADER_ROWS = 6
_VALUE = re.compile(r"[.,]?[0-9]")
_DEVICE_NUMBER = re.compile(r"(5[01]|67)[png]?\b|3i[o0]", re.IGNORECASE)


@dataclass(slots=True)
class Table:
    grid: Grid
    titles: list[int] = field(default_factory=list)
    header: list[int] = field(default_factory=list)
    labels: Mapping[int, tuple[Label, ...]] = field(default_factory=dict)  # by column, from the top down
    spread: frozenset[int] = frozenset()  # columns under a label that was typed further left, unmerged
    body: list[int] = field(default_factory=list)


def find_tables(grid: Grid) -> list[Table]:
    """Where no header is recognised, one table with no labels holds every row."""
    tables = [Table(grid)]
    for is_header, run in groupby(grid.rows, lambda row: _could_be_header(grid, row)):
        rows = list(run)
        if is_header and (table := _table(grid, rows)):
            above = tables[-1].body
            while above and (len(tables) == 1 or len(grid.rows[above[-1]]) == 1):
                table.titles.append(above.pop())
            table.titles.sort()
            tables.append(table)
        else:
            tables[-1].body += rows
    return tables[1:] or tables


def starts_with_number(text: str) -> bool:
    return _VALUE.match(text) is not None


def _could_be_header(grid: Grid, row: int) -> bool:
    texts = [cell.text for cell in grid.rows[row].values()]
    if any(starts_with_number(text) and not _DEVICE_NUMBER.match(text) for text in texts):
        return False
    if any(text.startswith(":") for text in texts) or (len(texts) <= 2 and texts[0].endswith(":")):
        return False
    understood = [label for label in map(read_label, texts) if label.is_understood]
    if len(understood) < len(texts) and all("other" in label.tags for label in understood):
        return False  # such as `Gardu Induk | Sengkaling`
    return len(understood) >= 2 or len(texts) <= 3


def _table(grid: Grid, rows: list[int]) -> Table | None:
    """The table that starts with these rows, if they do make a header."""
    wide = {row for row in rows if len(grid.rows[row]) > 1}
    if not wide:
        return None
    margin = min(min(grid.rows[row]) for row in wide)
    # A lone label at the left edge is a title above the header, and starts a section below it.
    header = [row for row in rows if row in wide or min(grid.rows[row]) > margin][:_MOST_HEADER_ROWS]
    header = _before_first_device(grid, header)
    labels, spread = _stacks(grid, header)
    headings = [read_heading(stack) for stack in labels.values()]
    settings = sum(heading.is_setting for heading in headings)
    if settings + any(heading.role in NAME_ROLES for heading in headings) < 2:
        return None
    titles = [row for row in rows if row < header[0]]
    body = [row for row in rows if row > header[0] and row not in header]
    return Table(grid, titles, header, labels, spread, body)


def _before_first_device(grid: Grid, rows: list[int]) -> list[int]:
    """The header ends where a name stands under the heading of the names."""
    name_columns: set[int] = set()
    for index, row in enumerate(rows):
        labels = {column: read_label(cell.text) for column, cell in grid.rows[row].items()}
        if any(
            labels[column].unknown or (len(labels) == 1 and labels[column].names_function)
            for column in name_columns & labels.keys()
        ):
            return rows[:index]
        name_columns |= {c for c, label in labels.items() if read_heading([label]).role in NAME_ROLES[:-1]}
    return rows


def _stacks(grid: Grid, header: list[int]) -> tuple[dict[int, tuple[Label, ...]], frozenset[int]]:
    last = max(max(grid.rows[row]) for row in header)
    origins: dict[int, dict[tuple[int, int], None]] = {column: {} for column in range(1, last + 1)}
    spread = set()
    for depth, row in enumerate(header):
        for column, origin, is_spread in _covered(grid, row, header[:depth], header[depth + 1 :], last):
            origins[column][origin] = None
            if is_spread:
                spread.add(column)
    labels = {
        column: tuple(read_label(grid.rows[row][first].text) for row, first in spots)
        for column, spots in origins.items()
        if spots
    }
    return labels, frozenset(spread)


def _covered(
    grid: Grid, row: int, above: list[int], below: list[int], last: int
) -> Iterator[tuple[int, tuple[int, int], bool]]:
    """Each column of a header row with the cell that labels it.

    CSV keeps a merged label only in its first column, so one with labels below it spreads right, over
    the columns that have labels below too, as far as the next label in its own row or a row above.
    """
    group = None
    for column in range(1, last + 1):
        origin = grid.origin(row, column)
        has_below = any(column in grid.rows[lower] for lower in below)
        if origin[1] in grid.rows.get(origin[0], {}):
            yield column, origin, False
            group = origin if has_below and (row, column) not in grid.merged else None
        elif any(column in grid.rows[upper] for upper in above):
            group = None
        elif group and has_below:
            yield column, group, True

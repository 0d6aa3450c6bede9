"""A worksheet or a CSV file as filled cells, with the limits on its size."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field

from settingsaudit.text.decoding import CONTROL_CHARACTER, plain_spaces
from settingsaudit.text.names import shown
from settingsaudit.text.problems import Problem

MAX_ROWS = 100_000
MAX_COLUMNS = 256
MAX_CELLS = 500_000
MAX_CELL_CHARACTERS = 32_767  # as in Excel

_NOTHING = {"", "n/a", "na", "n.a.", "n.a"}
_ROW_OR_COLUMN = re.compile(r"`[^`]*`|(?<!-)\b(?:row|column)(?=s?\b)")  # but not in a quotation or a flag


@dataclass(frozen=True, slots=True)
class Cell:
    text: str = ""
    flaw: str | None = None  # why it holds no value to rely on, as the end of a sentence about the cell

    @property
    def is_blank(self) -> bool:
        """Empty, or with a mark that says so."""
        return not self.flaw and self.text.strip("-–—_. ").casefold() in _NOTHING

    def value(self) -> str:
        if self.flaw:
            raise ValueError(f"The cell {self.flaw}")
        return self.text


EMPTY = Cell()
Spot = tuple[int, int]
"""A row and a column, both counted from 1. In a CSV file the row is the line on which it starts."""


@dataclass(frozen=True, slots=True, eq=False)
class Grid:
    path: str
    rows: Mapping[int, Mapping[int, Cell]]  # only what is filled, in order
    name: str | None = None  # None in a CSV file
    merged: Mapping[Spot, Spot] = field(default_factory=dict)  # each merged cell, to its range's first
    hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    comma_counts: Mapping[int, int] = field(default_factory=dict)  # where commas separate a row's cells
    turned: bool = False  # its rows are the file's columns

    def column_name(self, column: int) -> str:
        """As the file has it, and as `--column` takes it."""
        return str(column) if self.turned else column_letter(column)

    def row_name(self, row: int) -> str:
        return column_letter(row) if self.turned else str(row)

    def cell_name(self, row: int, column: int) -> str:
        return f"{column_letter(row)}{column}" if self.turned else f"{column_letter(column)}{row}"

    def worded(self, text: str) -> str:
        """A text about the grid's rows and columns, as one about the file's."""
        other = {"row": "column", "column": "row"}
        return _ROW_OR_COLUMN.sub(lambda word: other.get(word[0], word[0]), text) if self.turned else text

    def origin(self, row: int, column: int) -> Spot:
        return self.merged.get((row, column), (row, column))

    def cell(self, row: int, column: int) -> Cell:
        """A range that is merged downwards gives its value to each of its rows, in its first column."""
        first_row, first_column = self.origin(row, column)
        return self.rows.get(first_row, {}).get(column, EMPTY) if first_column == column else EMPTY

    def problem(self, row: int | None, column: int | None, text: str) -> Problem:
        if self.turned:
            row, column, text = column, row, self.worded(text)
        parts = [f"Worksheet {shown(self.name)}"] if self.name is not None else []
        if column:
            parts.append(f"cell {column_letter(column)}{row}" if row else f"column {column_letter(column)}")
        elif row:
            parts.append(f"row {row}")
        place = ", ".join(parts)
        message = f"{place[0].upper()}{place[1:]}: {text}" if place else text
        return Problem(self.path, row, column if row else None, message)

    def left_out(self, row: int, reason: str) -> Problem:
        content = " | ".join(cell.text for cell in self.rows[row].values())
        return self.problem(row, None, f"Left out ({reason}): {shown(content)}.")


def cell_text(typed: str) -> str:
    """Trimmed, with only plain spaces and line feeds, and nothing that a terminal would obey."""
    text = unicodedata.normalize("NFC", plain_spaces(typed))
    return CONTROL_CHARACTER.sub(" ", text).replace("\r\n", "\n").replace("\r", "\n").strip()


def past_limits(row: int, column: int, cell_count: int) -> str | None:
    """The cause for a refusal, given a filled cell and the number of those so far."""
    if row > MAX_ROWS or column > MAX_COLUMNS:
        return f"The sheet is too large: the limits are {MAX_ROWS:,} rows and {MAX_COLUMNS} columns."
    return f"The file has too many cells: the limit is {MAX_CELLS:,}." if cell_count > MAX_CELLS else None


def column_letter(column: int) -> str:
    before, last = divmod(column - 1, 26)
    return (column_letter(before) if before else "") + chr(ord("A") + last)


def column_number(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(letters.upper()[::-1]))

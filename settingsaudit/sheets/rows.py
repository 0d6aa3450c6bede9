"""Sorts a table's rows into those of devices and those that are left out."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from settingsaudit.sheets.columns import Column, Columns
from settingsaudit.sheets.devices import is_off
from settingsaudit.sheets.mappings import CT_FIELDS, SKIP, Meaning
from settingsaudit.sheets.model import Entry, Layout, Sheet
from settingsaudit.sheets.stage_columns import stage_name
from settingsaudit.sheets.tables import Table, starts_with_number
from settingsaudit.sheets.words import Label, read_label
from settingsaudit.text.names import fold, shown

Row = tuple[Entry, list[Entry]]
"""The cell with a device's name, and the other cells that are read."""

_NO_DEVICE = re.compile(
    r"\(?(?:(?:penyulang|feeder|bay) )?(spare|cadangan|kosong|total|jumlah)\b[ 0-9#.)-]*"
    r"|(tanggal|date|catatan|keterangan|notes?|sumber|source)|.*:"
)
_DATE_OR_LIST_ITEM = re.compile(r"[0-9]+[ /.-]\w+[ /.-](19|20)[0-9]{2}$|[0-9]+[.)] [a-z]{3}", re.IGNORECASE)
_RATIO = re.compile(r"[0-9]+0 ?[/:] ?[15]( ?a)?", re.IGNORECASE)
_EXAMPLES = {
    "ct": "ct", "pickup": "{}.pickup:A", "tms": "{}.tms", "dial": "{}.tms", "time": "{}.delay:s",
    "delay": "{}.delay:s", "curve": "{}.curve", "direction": "{}.direction",
}  # fmt: skip
_STAGE_TAGS = frozenset(("phase", "earth", "instant", ">", ">>", ">>>"))
_HOLDS_SETTING = re.compile(r"[a-z ]{0,20}[=: ] ?[0-9][.,][0-9]+", re.IGNORECASE)  # `SI 0,05`


class TableReader:
    def __init__(self, table: Table, stated: Mapping[int, Meaning], sheet: Sheet) -> None:
        self.table = table
        self.grid = table.grid
        self.sheet = sheet
        self.columns = Columns(table, stated)
        self.layouts: dict[frozenset[str], list[Column]] = {}
        self.section = None if self.columns.name_protections else self._function_in_title()
        self.most_commas = max((self.grid.comma_counts.get(row, 0) for row in table.header), default=0)

    def rows(self) -> Iterator[Row]:
        for row in self.table.titles:
            self._leave_out(row, "a title")
        names = self.columns.holding("name")
        if len(names) != 1:
            self._layout(self.section)
            cause = "More than one column could hold" if names else "No heading says which column holds"
            advice = f'{cause} the names of the devices. Say which, as in --column "B=name".'
            self.sheet.problems.append(self.grid.problem(next(iter(self.table.header), None), None, advice))
            return
        previous = None
        for row in self.table.body:
            found = self._row(row, names[0], previous)
            previous = found[0] if found else None
            if found:
                yield found

    def _row(self, row: int, name_column: int, previous: Entry | None) -> Row | None:
        cells = self.grid.rows[row]
        label = read_label(next(iter(cells.values())).text)
        if len(cells) == 1 and not label.text.isdigit() and label.names_function:
            self.section = label
            return self._leave_out(row, "the start of a section")
        if row in self.grid.hidden_rows:
            return self._leave_out(row, "hidden")
        if _numbers_the_columns([cell.text for cell in cells.values()]):
            return self._leave_out(row, "the numbers of the columns")
        own = self._function_of(row)
        has_function = own is not None and own.names_function
        if own and not has_function:
            return self._leave_out(row, f"{shown(own.text)} is no overcurrent or earth-fault stage")
        if not any(_is_value(self.grid.cell(row, n).text) or c.flaw for n, c in cells.items()):
            return self._leave_out(row, "no settings")
        entries = [
            Entry(self.grid, row, column, cell)
            for column in self._layout(own or self.section)
            if column.meaning != SKIP and not (cell := self.grid.cell(row, column.number)).is_blank
        ]
        name = next((entry for entry in entries if entry.column.number == name_column), None)
        return self._device_row(row, name or (previous if has_function else None), entries)

    def _device_row(self, row: int, name: Entry | None, entries: list[Entry]) -> Row | None:
        settings = [e.cell for e in entries if e.meaning.stage or e.meaning.field in CT_FIELDS]
        if name and _NO_DEVICE.fullmatch(fold(name.cell.text)):
            return self._leave_out(row, "a spare bay or a footer")
        if not any(name if cell.flaw else _is_value(cell.text) for cell in settings):
            return self._leave_out(row, "no settings")
        if name is None:
            cause = "It has settings but no device's name."
        elif name.cell.flaw:
            cause = f"The name's cell {name.cell.flaw}"
        elif _RATIO.fullmatch(name.cell.text):
            cause = f"The name {shown(name.cell.text)} is a CT ratio: the header may have shifted."
        elif self._has_split_number(row):
            cause = "It has more cells than the header: a decimal comma may have split a number. Quote it."
        else:
            return name, entries
        self.sheet.problems.append(self.grid.problem(row, None, cause))
        return None

    def _has_split_number(self, row: int) -> bool:
        cells = self.grid.rows[row]
        return 0 < self.most_commas < self.grid.comma_counts.get(row, 0) and any(
            re.fullmatch(r"[^./]*[0-9]", cell.text) and re.fullmatch(r"[0-9]+[^./]*", cells[column + 1].text)
            for column, cell in cells.items()
            if column + 1 in cells
        )

    def _function_of(self, row: int) -> Label | None:
        cells = (self.grid.cell(row, column) for column in self.columns.holding("function"))
        return next((read_label(cell.text) for cell in cells if not cell.is_blank), None)

    def _function_in_title(self) -> Label | None:
        """A table called `Setting GFR` holds earth stages, even under `I>`."""
        titles = [cell.text for row in self.table.titles[::-1] for cell in self.grid.rows[row].values()]
        for label in map(read_label, (*titles, self.grid.name or "")):
            if len(kinds := label.among(("phase", "earth"))) == 1:
                return Label(label.text, frozenset(kinds), ())
        return None

    def _layout(self, function: Label | None) -> list[Column]:
        tags = function.tags & _STAGE_TAGS if function else frozenset()
        if function and "pickup" in function.tags and "earth" not in tags:
            tags |= {"phase"}
        if tags not in self.layouts:
            columns = self.columns.read(replace(function, tags=tags) if function else None)
            self.layouts[tags] = columns
            name = function.text if function else None
            self.sheet.layouts.append(Layout(self.grid, tuple(self.table.header), name, tuple(columns)))
            for column in columns:
                self._comment_on(column)
            if self.columns.directional and all(column.meaning.field != "direction" for column in columns):
                text = "The relay is directional, but no column says which way: add `direction` in the study."
                self.sheet.notes.append(self.grid.problem(None, self.columns.directional[0], text))
        return self.layouts[tags]

    def _comment_on(self, column: Column) -> None:
        row = next(iter(self.table.header), None)
        if column.doubt:
            heading = self.columns.own[column.number]
            stage = stage_name(heading.protection or "phase", heading.level or 1)
            meaning = _EXAMPLES.get(heading.role or "", "name").format(stage)
            example = f'--column "{column.letter}={meaning}" or "{column.letter}=skip"'
            cause = f"The heading {shown(column.heading)} is ambiguous: {column.doubt}."
            advice = f"Say what the column holds, as in {example}."
            self.sheet.problems.append(self.grid.problem(row, column.number, f"{cause} {advice}"))
        elif column.meaning != SKIP and column.number in self.grid.hidden_columns:
            self.sheet.notes.append(self.grid.problem(None, column.number, "It is hidden, but is read."))

    def _leave_out(self, row: int, reason: str) -> Row | None:
        self.sheet.notes.append(self.grid.left_out(row, reason))
        return None


def _is_value(text: str) -> bool:
    if _DATE_OR_LIST_ITEM.match(text):
        return False
    return starts_with_number(text.lstrip("-+")) or is_off(text) or _HOLDS_SETTING.match(text) is not None


def _numbers_the_columns(texts: list[str]) -> bool:
    return len(texts) > 2 and [text.strip("()") for text in texts] == [str(n + 1) for n in range(len(texts))]

"""Gives each column of a table its meaning, or the reason why it has none."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from settingsaudit.catalog.curves import find_curve, is_definite_time
from settingsaudit.catalog.lookup import Lookup
from settingsaudit.sheets.headings import Heading, read_heading
from settingsaudit.sheets.mappings import SKIP, Meaning
from settingsaudit.sheets.stage_columns import StageColumns
from settingsaudit.sheets.tables import Table
from settingsaudit.sheets.words import NAME_ROLES, SECONDS, TIMING_ROLES, Label, read_label
from settingsaudit.text.names import fold
from settingsaudit.text.quantities import is_instant

_ENOUGH_ROWS = 200  # to tell what kind of text a column holds
_SHIFTED = "its unit does not fit it, as when a row of the header has shifted"
_DEVICE_TYPES = {"relay", "rele", "relai", "recloser", "pbo", "fuse", "fco", "pmt", "lbs"}


@dataclass(frozen=True, slots=True)
class Column:
    number: int
    letter: str  # or, in a turned grid, the number of the file's row
    heading: str
    meaning: Meaning = SKIP
    doubt: str | None = None  # it seems to hold settings, but is left out for this reason
    stated: bool = False  # by the user


class Columns:
    """A table's columns. Where rows say `OCR` or `GFR`, their meaning depends on the row."""

    def __init__(self, table: Table, stated: Mapping[int, Meaning]) -> None:
        self.table = table
        self.stated = stated
        self.texts: dict[int, list[str]] = defaultdict(list)
        for cells in (table.grid.rows[row] for row in table.body):
            for number, cell in cells.items():
                if len(cells) > 1 and not cell.is_blank:  # a lone cell is a footer or a section's name
                    self.texts[number].append(cell.text)
        self.numbers = sorted({*table.labels, *stated, *self.texts})
        self.own = {number: read_heading(table.labels.get(number, ())) for number in self.numbers}
        self.text_fields = self._text_fields()

    @property
    def name_protections(self) -> bool:
        """Whether the headings themselves tell phase from earth."""
        return any(heading.protection for heading in self.own.values() if heading.role != "ct")

    @property
    def directional(self) -> list[int]:
        return [number for number, heading in self.own.items() if "directional" in heading.tags]

    def holding(self, field: str) -> list[int]:
        stated = [number for number, meaning in self.stated.items() if meaning.field == field]
        return stated or [number for number, each in self.text_fields.items() if each == field]

    def read(self, function: Label | None) -> list[Column]:
        headings = {n: self._heading(n, function) for n in self.numbers if n not in self.stated}
        assigned = StageColumns(headings, self.stated)
        assigned.assign()
        doubts = assigned.doubts | self._misplaced_groups(headings, assigned.doubts)
        doubts |= {n: _SHIFTED for n, heading in headings.items() if self._is_shifted(n, heading)}
        columns = []
        for number in self.numbers:
            column = Column(number, self.table.grid.column_name(number), self.own[number].text)
            if number in self.stated:
                column = replace(column, meaning=self._stated(number), stated=True)
            elif number in self.text_fields:
                column = replace(column, meaning=Meaning(self.text_fields[number]))
            elif doubt := doubts.get(number) or headings[number].doubt:
                column = replace(column, doubt=doubt if self.texts[number] else None)
            elif headings[number].is_setting:
                column = replace(column, meaning=_meaning(headings[number], assigned.stages.get(number)))
            columns.append(column)
        return _without_twins(columns)

    def _stated(self, number: int) -> Meaning:
        """A mapping that names no unit keeps the heading's."""
        meaning, heading = self.stated[number], self.own[number]
        fits = meaning.field == ("delay" if heading.unit in SECONDS else "pickup")
        if meaning.unit or not fits or heading.unit == "x":
            return meaning
        return replace(meaning, unit=heading.unit, side=heading.side)

    def _heading(self, number: int, function: Label | None) -> Heading:
        labels, heading = self.table.labels.get(number, ()), self.own[number]
        if number in self.text_fields:
            return Heading()
        if heading.role == "kind" and self._mostly(number, _is_curve):
            labels = (*labels, read_label("curve"))
        elif not (heading.is_setting or heading.tags & {"A", "In", "s", "ms", "primary", "secondary"}):
            return heading
        return read_heading((function, *labels) if function else labels)

    def _mostly(self, number: int, test: Callable[[str], object]) -> bool:
        texts = self.texts[number][:_ENOUGH_ROWS]
        return 2 * sum(bool(test(text)) for text in texts) > len(texts)

    def _text_fields(self) -> dict[int, str]:
        fields, names = {}, []
        taken = {meaning.field for meaning in self.stated.values()}
        for number, heading in self.own.items():
            if number in self.stated or heading.is_setting:
                continue
            if self._mostly(number, _is_function):
                fields[number] = "function"
            elif heading.role in ("make", "model"):
                fields[number] = heading.role
            elif self._holds_models(number, heading):
                fields[number] = "model"
            elif heading.role in NAME_ROLES:
                names.append((NAME_ROLES.index(heading.role), number))
            elif heading.role == "number" and heading.tags & set(NAME_ROLES):
                names.append((len(NAME_ROLES), number))
        fields |= {number: "name" for rank, number in names if rank == min(names)[0]}
        first = {field: number for number, field in reversed(fields.items())}
        return {n: f for n, f in fields.items() if f not in taken and (f == "name" or first[f] == n)}

    def _holds_models(self, number: int, heading: Heading) -> bool:
        if heading.role == "relay":
            return any(map(Lookup().relay, self.texts[number][:_ENOUGH_ROWS]))
        return heading.role == "kind" and not self._mostly(
            number, lambda text: _is_curve(text) or fold(text) in _DEVICE_TYPES
        )

    def _is_shifted(self, number: int, heading: Heading) -> bool:
        """`I>` may stand above seconds, or `t>` above amperes, only as the label of a group."""
        if not heading.is_setting or heading.role == "ct":
            return False
        labels = self.table.labels
        beside = (*labels.get(number - 1, ()), *labels.get(number + 1, ()))
        roles = (read_heading([label]).role for label in labels[number] if label not in beside)
        own = [role for role in roles if role in ("pickup", *TIMING_ROLES)]
        return bool(own) and (heading.role == "pickup") not in {role == "pickup" for role in own}

    def _misplaced_groups(self, headings: Mapping[int, Heading], doubts: Mapping[int, str]) -> dict[int, str]:
        """Labels spread right only if each is typed over its group's first column, not its middle."""
        grouped = [n for n, heading in headings.items() if heading.is_setting and heading.protection]
        settings = [n for n, heading in headings.items() if heading.is_setting and heading.role != "ct"]
        if not grouped or grouped[0] - 1 not in settings or grouped[0] - 1 not in doubts:
            return {}
        return {n: "it is not clear which group it is under" for n in grouped if n in self.table.spread}


def _is_curve(text: str) -> bool:
    return bool(find_curve(text)) or is_definite_time(text) or is_instant(text)


def _is_function(text: str) -> bool:
    return not text.isdigit() and not is_instant(text) and read_label(text).names_function


def _meaning(heading: Heading, stage: str | None) -> Meaning:
    if heading.role == "ct":
        return Meaning("earth_ct" if heading.protection == "earth" else "ct", side=heading.side)
    if heading.role == "pickup":
        unit = heading.unit or ("A" if heading.side and not heading.tags & {"In", "%"} else None)
        return Meaning("pickup", stage, unit, heading.side, instant="instant" in heading.tags)
    unit = heading.unit if heading.unit in SECONDS else None
    return Meaning(heading.role or "", stage, unit, curve=heading.curve)


def _without_twins(columns: list[Column]) -> list[Column]:
    """Two columns with one meaning may be old and new settings. One that the user mapped wins."""
    alike = defaultdict(list)
    for column in columns:
        alike[replace(column.meaning, instant=False)].append(column)
    result = []
    for column in columns:
        twins = [twin for twin in alike[replace(column.meaning, instant=False)] if twin is not column]
        if twins and column.meaning != SKIP and not column.stated:
            doubt = f"column {twins[0].letter} seems to hold the same thing"
            column = Column(column.number, column.letter, column.heading, doubt=doubt)
        result.append(column)
    return result

"""Reads the settings of every device in a spreadsheet."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from settingsaudit.sheets.devices import read_device
from settingsaudit.sheets.grid import Grid
from settingsaudit.sheets.mappings import Meaning
from settingsaudit.sheets.matching import match_devices
from settingsaudit.sheets.model import Entry, Sheet, SheetDevice
from settingsaudit.sheets.reader import read_grids
from settingsaudit.sheets.rows import TableReader
from settingsaudit.sheets.sideways import has_devices_in_rows, turned
from settingsaudit.sheets.tables import Table, find_tables
from settingsaudit.study.devices import Device
from settingsaudit.study.model import Study
from settingsaudit.text.files import unusable
from settingsaudit.text.names import did_you_mean, fold, listed, shown

_NO_TABLE = (
    "No table of settings was found: one device a row or a column, with headings such as `Penyulang`, `CT`, "
    '`I>` and `TMS`. Other headings need a mapping, as in --column "B=name" --column "F=I>.pickup:A".'
)


@dataclass(frozen=True, slots=True, kw_only=True)
class Choices:
    """What the user states, where the sheet leaves it open."""

    columns: Mapping[int, Meaning] = field(default_factory=dict)
    worksheets: Sequence[str] = ()  # none: all that are visible
    names: Sequence[str] = ()  # each as `the sheet's name=the study's name`


def read_sheet(
    data: bytes, path: str, choices: Choices | None = None, study: Study | None = None
) -> tuple[Sheet, dict[str, Device]]:
    """What the sheet gives and, by its names, the devices of `study` that they stand for."""
    choices, sheet = choices or Choices(), Sheet()
    grids = _chosen(read_grids(data, path), choices.worksheets, sheet, path)
    entries = _gather(grids, choices.columns, sheet)
    if not sheet.layouts and not any(choices.columns):
        raise unusable(path, _NO_TABLE)
    chosen = _chosen_names(choices.names, sheet, study, path)
    matches, causes = match_devices(sheet.devices, study.devices, chosen) if study else ({}, {})
    for device in sheet.devices:
        read_device(device, entries[fold(device.name)], matches.get(device.name))
        if device.name in causes:
            sheet.problems.append(device.place.problem(causes[device.name]))
        if study is None:
            device.name = chosen.get(device.name, device.name)
    if len({fold(device.name) for device in sheet.devices}) < len(sheet.devices):
        raise unusable(path, "--device gives two devices the same name.")
    if not sheet.devices and not sheet.problems:
        sheet.problems += unusable(path, "No row has both a name and settings.").problems
    sheet.problems = list(dict.fromkeys(sheet.problems))
    return sheet, matches


def _chosen(grids: list[Grid], wanted: Sequence[str], sheet: Sheet, path: str) -> list[Grid]:
    names = [grid.name for grid in grids if grid.name is not None]
    for name in wanted:
        if fold(name) not in map(fold, names):
            others = f"The file has {listed(names, 'and')}." if names else "A CSV file has none."
            raise unusable(path, f"There is no worksheet {shown(name)}. {others}")
    chosen = []
    for grid in grids:
        if fold(grid.name or "") in map(fold, wanted) if wanted else not grid.hidden:
            chosen.append(grid)
        elif grid.rows:
            reason = "not chosen" if wanted else "hidden; --worksheet reads it"
            sheet.notes.append(grid.problem(None, None, f"Left out ({reason})."))
    return chosen


def _gather(grids: Iterable[Grid], stated: Mapping[int, Meaning], sheet: Sheet) -> dict[str, list[Entry]]:
    """Adds the devices to `sheet`, and gives the cells of each by its folded name."""
    entries: dict[str, list[Entry]] = {}
    firsts: dict[str, Entry] = {}
    has_names = any(meaning.field == "name" for meaning in stated.values())
    for table in (table for grid in grids if grid.rows for table in _tables(grid, stated, sheet)):
        if not table.header and not has_names:
            sheet.notes.append(table.grid.problem(None, None, "Left out (no table of settings)."))
            continue
        own = {abs(n): meaning for n, meaning in stated.items() if (n < 0) == table.grid.turned}
        for place, cells in TableReader(table, own, sheet).rows():
            name = " ".join(place.cell.text.split())
            first = firsts.setdefault(fold(name), place)
            if fold(name) not in entries:
                sheet.devices.append(SheetDevice(name, place))
            elif first is not place and place.grid.origin(place.row, place.column.number)[0] == place.row:
                sheet.notes.append(place.problem(f"{shown(name)} is named again: its rows are read as one."))
            entries.setdefault(fold(name), []).extend(cells)
    return entries


def _tables(grid: Grid, stated: Mapping[int, Meaning], sheet: Sheet) -> list[Table]:
    """With a device in each row, if the sheet can be read so or a mapping names a column."""
    tables = find_tables(grid)
    if any(n > 0 for n in stated) or any(map(has_devices_in_rows, tables)) or not (sideways := turned(grid)):
        return tables
    others = find_tables(sideways[0])
    if not any(map(has_devices_in_rows, others)):
        return tables
    for row in sideways[1]:
        sheet.notes.append(grid.left_out(row, "a title, a section's name or a footer"))
    return others


def _chosen_names(pairs: Sequence[str], sheet: Sheet, study: Study | None, path: str) -> dict[str, str]:
    own = {fold(device.name): device.name for device in sheet.devices}
    known = {fold(name): name for name in study.devices} if study else {}
    chosen = {}
    for pair in pairs:
        # A name may hold `=` itself.
        splits = [(pair[:at], pair[at + 1 :].strip()) for at, sign in enumerate(pair) if sign == "="]
        name, target = next((split for split in splits if fold(split[0]) in own), (None, ""))
        if name is None or not target:
            typed = pair.partition("=")[0]
            cause = (
                f"--device takes `SHEET NAME=STUDY NAME`, and {shown(pair)} pairs none of the sheet's names"
            )
            raise unusable(path, cause + did_you_mean(typed, own.values()))
        if study and fold(target) not in known:
            raise unusable(
                study.path, f"There is no device {shown(target)}{did_you_mean(target, study.devices)}"
            )
        chosen[own[fold(name)]] = known.get(fold(target), target)
    return chosen

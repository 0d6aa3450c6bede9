"""What `import` prints: a `devices:` section, how the sheet was read, and how it differs from a study."""

from collections.abc import Iterator

from settingsaudit.report.terminal import Screen, Terminal, harmless
from settingsaudit.sheets.columns import Column
from settingsaudit.sheets.comparison import Comparison
from settingsaudit.sheets.differences import DeviceComparison
from settingsaudit.sheets.entries import device_entry
from settingsaudit.sheets.mappings import SKIP
from settingsaudit.sheets.model import Layout, Sheet, SheetDevice
from settingsaudit.text.content import scalar_text, value_text
from settingsaudit.text.messages import Language, Message, message
from settingsaudit.text.names import shown

_FIELD_WORDS = {
    "function": "the stage that the row sets",
    "ct": "CT ratio",
    "earth_ct": "CT ratio of the earth stages",
    "dial": "TMS or delay, by the curve",
    "time": "TMS or delay, by the cell",
    "tms": "TMS",
}
_LONGEST_KEY = 200  # YAML refuses a long key unless `?` marks it


def render_devices(sheet: Sheet) -> str:
    lines = [
        "# A sheet does not say where a device is: give each its `element` and `at`.",
        "devices:" if sheet.devices else "devices: {}",
    ]
    for device in sheet.devices:
        lines += _device_lines(device)
    return "\n".join(lines) + "\n"


def _device_lines(device: SheetDevice) -> Iterator[str]:
    entry, name = device_entry(device), scalar_text(device.name)
    if device.name.casefold() in ("on", "off", "yes", "no", "true", "false") or not name[0].isalpha():
        name = scalar_text(device.name, style='"')  # other YAML readers would not take it for text
    key = f"? {name}\n  " if len(name) > _LONGEST_KEY else name
    yield f"  {key}:" if entry else f"  {key}: {{}}"
    for field, value in entry.items():
        lacking = device.stages[field].lacking if field in device.stages else []
        comment = f"  # the sheet does not give: {', '.join(lacking)}" if lacking else ""
        yield f"    {field}: {value_text(value)}{comment}"
    for field in device.unread:
        yield f"    # {field} is left out: it could not be read safely."


def render_reading(sheet: Sheet, screen: Screen) -> list[str]:
    """The lines that say how each column was read, and what was left out."""
    terminal = Terminal(screen)
    shown_already = set()
    for layout in sheet.layouts:
        if (layout.grid, layout.function, layout.columns) not in shown_already:
            shown_already.add((layout.grid, layout.function, layout.columns))
            terminal.unwrapped(_title(layout))
            terminal.table((), [(c.letter, c.heading or "(no heading)", _reading(c)) for c in layout.columns])
    return terminal.text().splitlines() + [harmless(str(note)) for note in sheet.notes]


def _title(layout: Layout) -> str:
    grid, header = layout.grid, layout.header
    parts = [grid.path] + ([f"worksheet {shown(grid.name)}"] if grid.name is not None else [])
    if header:
        first, last = grid.row_name(header[0]), grid.row_name(header[-1])
        parts.append(
            grid.worded(f"header in rows {first} to {last}" if header[1:] else f"header in row {first}")
        )
    if layout.function:
        parts.append(grid.worded(f"rows of {shown(layout.function)}"))
    return ", ".join(parts) + ":"


def _reading(column: Column) -> str:
    meaning = column.meaning
    if meaning == SKIP:
        return "left out: ambiguous" if column.doubt else "left out"
    words = " ".join(filter(None, (meaning.stage, _FIELD_WORDS.get(meaning.field, meaning.field))))
    unit = " ".join(filter(None, (meaning.side, meaning.unit)))
    if meaning.field == "pickup":
        unit = f"in {unit}" if unit else "in each cell's unit"
    elif meaning.unit:
        unit = f"delays in {unit}"
    details = (
        words,
        unit,
        meaning.curve.name if meaning.curve else "",
        "instant if no time is given" if meaning.instant else "",
    )
    return ", ".join(filter(None, details)) + (" (--column)" if column.stated else "")


def render_comparison(comparison: Comparison, outcome: Message, screen: Screen, language: Language) -> str:
    terminal = Terminal(screen, language)
    rows = [
        (each.device.name, difference.setting, difference.in_study, difference.in_sheet)
        for each in comparison.devices
        for difference in each.differences
    ]
    if rows:
        terminal.heading(message("import.differences"))
        terminal.table([message(f"import.{key}") for key in ("device", "setting", "study", "sheet")], rows)
        terminal.blank()
    agreeing = [
        each for each in comparison.devices if not (each.differences or each.problems or each.given.problems)
    ]
    for key, names in (
        ("agree", tuple(map(_name, agreeing))),
        ("only_in_sheet", comparison.only_in_sheet),
        ("only_in_study", comparison.only_in_study),
    ):
        if names:
            terminal.line(message(f"import.{key}", names=names), hang=2)
    for each in comparison.devices:
        locked = [message("import.locked", device=each.device.name)] * (
            each.device.locked and bool(each.differences)
        )
        for warning in (*locked, *each.warnings):
            terminal.line(warning, hang=2)
    terminal.heading(outcome)
    return terminal.text()


def _name(each: DeviceComparison) -> Message | str:
    study, sheet = each.device.name, each.given.name
    return study if study == sheet else message("import.renamed", study=study, sheet=sheet)

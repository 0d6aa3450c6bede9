"""What one cell of a workbook shows, and whether that is what was typed."""

import re
from datetime import date, time, timedelta
from math import isfinite

from settingsaudit.sheets.grid import EMPTY, MAX_CELL_CHARACTERS, Cell, cell_text
from settingsaudit.text.names import shown
from settingsaudit.text.numbers import could_be_thousands, number_text

UNCALCULATED = Cell("=", "holds a formula with no saved result: open the file in Excel and save it again.")

_RETYPE = "format the cell as Text and type the value again."
_FORMAT_PART = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|(general|[0#?][0#?.,]*(?:e[+-]0+)?)|(.)', re.I)


def cell_of(value: object, is_error: bool, number_format: str, struck: bool) -> Cell:
    if isinstance(value, date | time | timedelta):
        kind = "date" if isinstance(value, date) else "time of day"
        return Cell(str(value), f"was turned into a {kind} by Excel, as `10/5` and `600:5` are: {_RETYPE}")
    if isinstance(value, int | float) and not isinstance(value, bool):
        text = _number_as_shown(value, number_format)
    else:
        text = "" if value is None else cell_text(str(value)[:MAX_CELL_CHARACTERS])
    if not text:
        return EMPTY
    if is_error:
        return Cell(text, f"holds the error {shown(text)}.")
    return Cell(text, "is struck through: delete it, or remove the line." if struck else None)


def _number_as_shown(value: float, number_format: str) -> str:
    """All its digits, with the words that its format adds: `0.8` as `0.00" In"` is `0.8 In`."""
    if abs(value) > 1e30 or not isfinite(value):
        return "#NUM!"
    parts = _FORMAT_PART.findall(number_format.split(";")[0])
    digits = number_text(value * (100 if any(part[3] == "%" for part in parts) else 1))
    if could_be_thousands(digits):
        digits += "0"  # a stored number has only one reading
    if sum(bool(part[2]) for part in parts) != 1:
        return digits
    return cell_text("".join(digits if part[2] else "".join(part) for part in parts))

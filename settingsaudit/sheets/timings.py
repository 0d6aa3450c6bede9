"""Reads a stage's curve, TMS and delay from cells such as `0,05 SI`, `Instant` and `300 ms`."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

from settingsaudit.catalog.curves import find_curve, is_definite_time, parse_curve
from settingsaudit.catalog.model import Curve
from settingsaudit.sheets.model import CellError, Entry, Timing
from settingsaudit.text.names import shown
from settingsaudit.text.numbers import normalised, parse_number
from settingsaudit.text.quantities import TIME_UNITS, TMS, is_instant, parse_delay
from settingsaudit.text.units import Measure

Value = TypeVar("Value")

INSTANT = Measure(0.0, "s")

_LONGEST = 80
_AROUND = " /,;:=()[]"
_NUMBER = re.compile(r"(?<![a-z0-9.,])(?:^-|(?<= )-(?=[0-9]))?[.,]?[0-9](?:[0-9.,]*[0-9])?", re.IGNORECASE)
_WORD = re.compile(r" ?([a-z]+)\b\.?", re.IGNORECASE)
_SAYS_TMS = re.compile(r"\b(tms|tds|td|tmd|dial|k)\b ?[=:]?", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Piece:
    """What one cell says about the timing."""

    entry: Entry
    curve: Curve | None = None
    definite: bool = False
    instant: bool = False
    number: str | None = None
    unit: str | None = None  # typed in the cell
    is_tms: bool = False  # the cell says so, or has the curve beside the number


def read_piece(entry: Entry, typed: str) -> Piece:
    text = normalised(typed[: _LONGEST + 1])
    if len(text) <= _LONGEST:
        if piece := _words(entry, text):
            return piece
        for number in _NUMBER.finditer(text):
            if piece := _with_number(entry, text, number):
                return piece
    if entry.meaning.field == "curve":
        parse_curve(text)
    raise ValueError(f"A timing is expected, such as `0,05 SI`, `0,3 s` or `instant`, not {shown(typed)}.")


def _words(entry: Entry, text: str) -> Piece | None:
    if re.search(r"[0-9][.,][0-9]", text):
        return None
    if is_instant(text):
        return Piece(entry, definite=True, instant=True)
    curve = find_curve(text)
    return Piece(entry, curve, not curve) if curve or is_definite_time(text) else None


def _with_number(entry: Entry, text: str, number: re.Match[str]) -> Piece | None:
    before, after, unit = text[: number.start()], text[number.end() :], None
    # `DT` is definite time, though `dt` is also short for detik.
    if (word := _WORD.match(after)) and word[1].lower() in TIME_UNITS and word[1] != "DT":
        unit, after = word[1], after[word.end() :]
    rest, tms_words = _SAYS_TMS.subn("", f"{before} {after}")
    rest = rest.strip(_AROUND)
    words = _words(entry, rest) if rest else Piece(entry)
    if words is None or (not rest and entry.meaning.field == "curve") or re.search("[<>~±]", rest):
        return None
    is_tms = bool(words.curve or (tms_words and not words.definite))
    return Piece(entry, words.curve, words.definite, False, number[0], unit, is_tms)


def agreed_timing(pieces: Sequence[Piece]) -> tuple[Timing, list[Entry]]:
    """The timing, and the cells that are left out since they hold a time worked out from the curve."""
    kinds = [(piece.entry, piece.curve) for piece in pieces if piece.curve or piece.definite]
    kinds = kinds or [
        (piece.entry, piece.entry.meaning.curve) for piece in pieces if piece.entry.meaning.curve
    ]
    curve = agreed(kinds, "curve")
    definite = bool(kinds) and curve is None
    numbers = [piece for piece in pieces if piece.number]
    multipliers = [piece for piece in numbers if not definite and _is_tms(piece, curve)]
    times = [piece for piece in numbers if piece not in multipliers]
    if multipliers:
        tms = agreed([(piece.entry, _tms(piece)) for piece in multipliers], "TMS")
        return Timing(curve, tms), [piece.entry for piece in times]
    if curve and times:
        raise _unclear(times[0], f"could be the TMS of the {curve.name} curve or an operating time")
    delays = [(piece.entry, _delay(piece, definite)) for piece in times]
    # A relay's own time may stand beside the word `instant`.
    delays = delays or [(piece.entry, INSTANT) for piece in pieces if piece.instant]
    agreed([(entry, delay.value) for entry, delay in delays], "delay")
    return Timing(curve, None, delays[0][1] if delays else None, definite), []


def agreed(values: Sequence[tuple[Entry, Value]], noun: str) -> Value | None:
    """The one value that these cells give."""
    for entry, value in values[1:]:
        if value != values[0][1]:
            other = values[0][0]
            place = other.grid.cell_name(other.row, other.column.number)
            if other.grid is not entry.grid:
                place += f" of the worksheet {shown(other.grid.name or '')}"
            cause = (
                f"{shown(entry.cell.text)} and {shown(other.cell.text)} in {place} disagree on the {noun}."
            )
            raise CellError(entry, cause)
    return values[0][1] if values else None


def _is_tms(piece: Piece, curve: Curve | None) -> bool:
    field = piece.entry.meaning.field
    return not piece.unit and (piece.is_tms or field == "tms" or (field == "dial" and curve is not None))


def _tms(piece: Piece) -> float:
    try:
        return TMS(piece.number or "")
    except ValueError as error:
        raise CellError(piece.entry, error) from None


def _delay(piece: Piece, definite: bool) -> Measure:
    meaning, number = piece.entry.meaning, piece.number or ""
    try:
        if parse_number(number) == 0:
            return INSTANT
        is_clear = definite or piece.unit or meaning.field == "delay" or (meaning.stage or "").endswith(">>")
        if not is_clear:
            raise _unclear(piece, "names no curve, so it could be a TMS or a definite time")
        if not (unit := piece.unit or meaning.unit):
            raise _unclear(piece, "has no unit, and neither has its heading")
        return parse_delay(f"{number} {unit}")
    except ValueError as error:
        raise CellError(piece.entry, error) from None


def _unclear(piece: Piece, cause: str) -> CellError:
    entry = piece.entry
    start = f"{entry.column.letter}={entry.meaning.stage}"
    advice = f'Say which it is, as in --column "{start}.tms:SI" or "{start}.delay:s".'
    return CellError(entry, f"{shown(entry.cell.text)} {cause}. {advice}")

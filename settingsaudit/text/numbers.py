"""Numbers as people type them: with a decimal point or comma, and with thousands marked or not."""

import re
import unicodedata
from decimal import Decimal

from settingsaudit.text.decoding import plain_spaces
from settingsaudit.text.names import shown

UNSIGNED = r"(?:[0-9]{1,3}(?:[ '][0-9]{3})+(?![0-9])[0-9.,]*|[0-9][0-9.,]*|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?"
NUMBER = rf"[+-]? ?{UNSIGNED}"

_NUMBER = re.compile(NUMBER)
_DECIMAL = re.compile(r"[0-9]*[.,]?[0-9]*")
_EITHER = re.compile(r"([1-9][0-9]{0,2})[.,]([0-9]{3})")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([ '.,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]*))?")
_LOOK_ALIKES = str.maketrans(
    {"“": "", "”": "", "−": "-", "–": "-", "’": "'", "\u2044": "/", "\u2215": "/", "²": "^2", "³": "^3"}
)


def normalised(text: str) -> str:
    """The text with single plain spaces, and with signs from a word processor made plain."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", plain_spaces(text).translate(_LOOK_ALIKES))
    return " ".join(text.split())


def tidy(value: float) -> float:
    """Drops the noise that a change of unit leaves in the last digit: 0.72 × 500 is 360."""
    return float(f"{value:.15g}")


def could_be_thousands(digits: str) -> bool:
    return _EITHER.fullmatch(digits) is not None


def read_digits(text: str, doubtful_in: str | None = None) -> float:
    """The value of a match of NUMBER. In the unit `doubtful_in`, `3.480` is refused as ambiguous."""
    digits, _, exponent = text.lstrip("+- ").lower().partition("e")
    if doubtful_in is not None and not exponent and (either := _EITHER.fullmatch(digits)):
        small, large = f"{either[1]}.{either[2]}".rstrip("0").rstrip("."), either[1] + either[2]
        clear = f"{small}0" if could_be_thousands(small) else small
        raise ValueError(
            f"`{digits} {doubtful_in}` could be {small} {doubtful_in} or {large} {doubtful_in}: "
            f"type `{clear}` or `{large}`."
        )
    if _DECIMAL.fullmatch(digits):
        digits = digits.replace(",", ".")
    elif grouped := _GROUPED.fullmatch(digits):
        digits = f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    else:
        raise ValueError(f"{shown(text)} is not a number: it has a point or a comma too many.")
    value = float(f"{digits}e{exponent or 0}")
    return -value if text.startswith("-") and value else value


def is_number(text: str) -> bool:
    return _NUMBER.fullmatch(normalised(text)) is not None


def parse_number(text: str) -> float:
    """A number with no unit, in which a single point or comma is the decimal mark."""
    if not is_number(text) or abs(value := read_digits(normalised(text))) == float("inf"):
        raise ValueError(f"A number is expected, not {shown(text)}.")
    return value


def number_text(value: float, digits: int = 12) -> str:
    """A value to so many significant digits, with no exponent and no trailing zeros."""
    return f"{Decimal(f'{value:.{digits}g}'):f}"

"""Kinds of quantity: the units that each takes, in English and Indonesian, and its valid range."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from settingsaudit.text.names import listed, shown
from settingsaudit.text.numbers import NUMBER, UNSIGNED, normalised, number_text, read_digits, tidy
from settingsaudit.text.records import record

_QUANTITY = re.compile(rf"({NUMBER}) ?([^0-9]*)")
_COMPLEX = re.compile(
    rf"\(? ?(?:(?P<real>{NUMBER}) ?(?=[+-]))?(?P<sign>[+-]?) ?"
    rf"(?:[ji] ?\*?(?P<before>{UNSIGNED})|(?P<after>{UNSIGNED}) ?[ji](?![a-z])) ?\)? ?(?P<unit>[^0-9]*)",
    re.IGNORECASE,
)
_LONGEST = 200
_SMALLEST = 1e-12


class Unit(NamedTuple):
    symbol: str
    factor: float = 1.0
    doubtful: bool = False  # values in it run to thousands, so `3.480` has two readings


class Measure(NamedTuple):
    value: float
    unit: str


def unit_table(*rows: tuple[Unit, str]) -> dict[str, Unit]:
    """Each unit under its symbol and its other spellings."""
    return {fold_unit(word): unit for unit, words in rows for word in (unit.symbol, *words.split())}


@lru_cache(maxsize=1024)
def fold_unit(text: str) -> str:
    folded = normalised(text).casefold().replace("ω", "ohm").replace("ohms", "ohm").replace("μ", "u")
    return re.sub(r"[ ()\[\]._]", "", folded.replace(" per ", "/").replace("×", "x").replace("*", "x"))


@record
class Kind:
    """Reads one kind of quantity. Each failure is a ValueError whose text is fit to show to a user."""

    noun: str
    examples: tuple[str, ...]
    units: Mapping[str, Unit]
    high: float
    low: float = 0.0
    zero: bool = False  # whether 0 is valid
    base: str = ""  # the unit of the result and of the range

    def __call__(self, text: str) -> float:
        return self.measure(text).value

    def measure(self, text: str) -> Measure:
        """The value in the base unit, and the symbol of the unit that it was typed in."""
        found = _QUANTITY.fullmatch(normalised(text)) if len(text) < _LONGEST else None
        if not found:
            raise self._unexpected(text)
        unit = self._unit(text, found[2])
        return Measure(self._in_range(text, _scaled(found[1], unit)), unit.symbol)

    def impedance(self, text: str) -> complex:
        """R + jX, or either part alone."""
        found = _COMPLEX.fullmatch(normalised(text)) if len(text) < _LONGEST else None
        if not found:
            return complex(self(text))
        unit = self._unit(text, found["unit"])
        real = _scaled(found["real"] or "0", unit)
        imaginary = _scaled(found["sign"] + (found["before"] or found["after"]), unit)
        if real < 0 or imaginary < 0:
            raise ValueError(f"{shown(text)} is out of range: neither R nor X can be negative.")
        self._in_range(text, max(real, imaginary))
        return complex(real, imaginary)

    def _unit(self, text: str, typed: str) -> Unit:
        unit = self.units.get(fold_unit(typed))
        if unit is not None:
            return unit
        if not typed.strip():
            raise ValueError(f"{shown(text)} needs a unit, as in {listed(self.examples)}.")
        if "?" in typed:
            raise ValueError(
                f"The unit in {shown(text)} was lost on saving: type it as in `{self.examples[0]}`."
            )
        raise self._unexpected(text)

    def _unexpected(self, text: str) -> ValueError:
        expected = f"{self.noun[0].upper()}{self.noun[1:]} is expected"
        valid = f" The valid range is {self._range()}." if "" in self.units else ""
        return ValueError(f"{expected}, such as {listed(self.examples)}, not {shown(text)}.{valid}")

    def _in_range(self, text: str, value: float) -> float:
        if max(self.low, _SMALLEST) <= value <= self.high or (self.zero and value == 0):
            return value
        raise ValueError(f"{shown(text)} is out of range: {self.noun} must be {self._range()}.")

    def _range(self) -> str:
        high = f"{number_text(self.high)} {self.base}".strip()
        if self.low or self.zero:
            return f"from {number_text(self.low)} to {high}"
        return f"greater than 0 and at most {high}"


def _scaled(digits: str, unit: Unit) -> float:
    value = read_digits(digits, unit.symbol if unit.doubtful else None)
    return value if unit.factor == 1 else tidy(value * unit.factor)

"""Reads a pickup from one or more cells, each of which may give it in several forms."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from math import isclose

from settingsaudit.sheets.model import CellError, Entry
from settingsaudit.study.devices import CurrentTransformer
from settingsaudit.study.resolve_devices import amperes_per_unit
from settingsaudit.text.names import shown
from settingsaudit.text.numbers import is_number, normalised, number_text
from settingsaudit.text.quantities import parse_pickup
from settingsaudit.text.units import Measure

ROUNDING = 0.02  # how far the forms of one pickup may be apart

# The highest settings in × In of the widest ranges in the catalogue, for a first stage and a high-set.
_HIGHEST_MULTIPLE = {False: 5.0, True: 40.0}
_LOWEST_MULTIPLE = 0.02  # a phase pickup below it is no likelier than a high secondary one
_IMPOSSIBLE_MULTIPLE = 100.0
_USUAL_SECONDARY_A = 5.0
_LONGEST = 200
_BETWEEN_FORMS = re.compile(r"[=≈/;\n]|\((?= ?[0-9])")
_PLAIN_AMPERES = re.compile(r".*[0-9] ?\(?(a|amp|amps|amperes?|amper|ma)\.?\)?", re.IGNORECASE)
_SIDE_ONLY = re.compile(r"(.*[0-9]) ?\(?(prim(?:er|ary)?|sekunder|secondary)\)?", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Form:
    entry: Entry
    text: str
    pickup: Measure
    plain: bool  # amperes, with no word on which side of the CT

    def readings_a(self, ct: CurrentTransformer) -> list[float]:
        units = ("A", "A sec") if self.plain else (self.pickup.unit,)
        return [self.pickup.value * (amperes_per_unit(unit, ct) or 0) for unit in units]


def read_forms(entry: Entry, text: str) -> list[Form]:
    if len(text) > _LONGEST:
        raise ValueError(f"A pickup is expected, not {shown(text)}.")
    parts = [normalised(part) for part in _BETWEEN_FORMS.split(text) if part.strip()]
    parts = [part.removesuffix(")") if part.count(")") > part.count("(") else part for part in parts]
    if len(parts) > 1 and any(map(is_number, parts)):
        raise ValueError(f"{shown(text)} has several values, and not each with its unit.")
    return [_form(entry, part) for part in parts or [text]]


def _form(entry: Entry, text: str) -> Form:
    meaning = entry.meaning
    if is_number(text) or (text.endswith("%") and meaning.unit in ("In", "% In")):
        if meaning.unit in (None, "%"):
            raise ValueError(f"Neither {shown(text)} nor its heading has a unit. {_state_unit(entry)}")
        text = f"{text} In" if text.endswith("%") else f"{text} {meaning.unit}"
    elif sided := _SIDE_ONLY.fullmatch(text):
        text = f"{sided[1]} A {sided[2]}"
    plain = _PLAIN_AMPERES.fullmatch(text) is not None
    pickup = parse_pickup(f"{text} sec" if plain and meaning.side == "secondary" else text)
    return Form(entry, text, pickup, plain and meaning.side is None)


def _state_unit(entry: Entry) -> str:
    start = f"{entry.column.letter}={entry.meaning.stage}.pickup"
    multiple = "% In" if entry.meaning.unit == "%" else "In"
    return f'Say which: --column "{start}:A" for primary amperes, "{start}:A sec" or "{start}:{multiple}".'


def agreed_form(forms: Sequence[Form], ct: CurrentTransformer | None) -> Form:
    """The form that stands for all: the one in primary amperes, if there is one."""
    for form in forms:
        _check_possible(form, ct)
    first = forms[0]
    if all((form.pickup, form.plain) == (first.pickup, first.plain) for form in forms):
        return first
    if ct is None:
        raise CellError(
            first.entry, "The pickup is given in several forms, and no CT ratio tells whether they agree."
        )
    for value_a in first.readings_a(ct):
        if all(any(_agree(value_a, each) for each in form.readings_a(ct)) for form in forms):
            primary = [f for f in forms if f.pickup.unit in ("A", "kA") and _agree(value_a, f.pickup.value)]
            chosen = (primary or [form for form in forms if not form.plain])[0]
            return Form(
                chosen.entry,
                chosen.text,
                chosen.pickup,
                all(f.plain for f in primary) and len(primary) == len(forms),
            )
    meanings = "; ".join(dict.fromkeys(_in_primary(form, ct) for form in forms))
    raise CellError(first.entry, f"The forms of the pickup disagree on a {ratio_text(ct)} CT: {meanings}.")


def _agree(one_a: float, other_a: float) -> bool:
    return isclose(one_a, other_a, rel_tol=ROUNDING)


def _in_primary(form: Form, ct: CurrentTransformer) -> str:
    value, unit = form.pickup
    amperes = f"{number_text(form.readings_a(ct)[-1], 6)} A"
    if form.plain and value <= _HIGHEST_MULTIPLE[True] * ct.secondary_a:
        return f"{number_text(value)} A is {amperes} if it is secondary"
    return f"{number_text(value)} {unit} is {amperes}" if unit in ("In", "A sec") else _primary(value)


def _primary(value_a: float) -> str:
    return f"{number_text(value_a)} A is primary"


def _check_possible(form: Form, ct: CurrentTransformer | None) -> None:
    value, unit = form.pickup
    rated = {"In": 1.0, "A sec": ct.secondary_a if ct else _USUAL_SECONDARY_A}.get(unit)
    if rated and value > _IMPOSSIBLE_MULTIPLE * rated:
        cause = f"{number_text(value)} {unit} is over {_IMPOSSIBLE_MULTIPLE:g} times the CT's rating."
        raise CellError(form.entry, f"{cause} {_state_unit(form.entry)}")


def could_be_secondary(form: Form, ct: CurrentTransformer | None) -> bool:
    """Whether a relay could be set to this many secondary amperes."""
    stage = form.entry.meaning.stage or ""
    too_low_for_primary = (
        stage == "I>" and ct is not None and form.pickup.value < _LOWEST_MULTIPLE * ct.primary_a
    )
    highest = _HIGHEST_MULTIPLE[stage.endswith(">>") or too_low_for_primary]
    return form.plain and form.pickup.value <= highest * (ct.secondary_a if ct else _USUAL_SECONDARY_A)


def which_side(form: Form, ct: CurrentTransformer | None) -> CellError:
    cause = f"{number_text(form.pickup.value)} A could be primary or secondary amperes"
    if ct:
        cause += f": on a {ratio_text(ct)} CT, secondary means {number_text(form.readings_a(ct)[1], 6)} A"
    return CellError(form.entry, f"{cause}. {_state_unit(form.entry)}")


def ratio_text(ct: CurrentTransformer) -> str:
    return f"{number_text(ct.primary_a)}/{number_text(ct.secondary_a)}"

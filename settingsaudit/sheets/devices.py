"""From the cells of a device's rows to its CTs and stages."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import Any, TypeVar

from settingsaudit.sheets.mappings import CT_FIELDS
from settingsaudit.sheets.model import CellError, Entry, SheetDevice, SheetStage, Timing
from settingsaudit.sheets.pickups import Form, agreed_form, could_be_secondary, read_forms, which_side
from settingsaudit.sheets.timings import INSTANT, Piece, agreed, agreed_timing, read_piece
from settingsaudit.study.devices import STAGE_NAMES, CurrentTransformer, Device
from settingsaudit.text.fields import Choice
from settingsaudit.text.names import shown, squeeze
from settingsaudit.text.numbers import number_text
from settingsaudit.text.quantities import parse_ct_ratio

Value = TypeVar("Value")

_MOST_CELLS = 500
_OFF = Choice({None: "off disable disabled block blocked blok diblok mati non_aktif tidak_aktif not_used ∞"})
_DIRECTION = Choice(
    {
        "forward": "forward fwd maju",
        "reverse": "reverse rev mundur",
        "none": "none non_directional non_dir nd tidak_berarah",
    }
)
_BEFORE_TIMING = re.compile(r"(?<=[a-z)])[ ,;/\n]+", re.IGNORECASE)


def ct_for(stage: str, device: SheetDevice, known: Device | None) -> CurrentTransformer | None:
    """The CT that a stage is set on: the sheet's or, where it gives none, the study's."""
    phase = device.cts.get("ct") or (known.ct if known else None)
    earth = device.cts.get("earth_ct") or (known.earth_ct if known else None)
    return (earth or phase) if stage.startswith("Io") else phase


def read_device(device: SheetDevice, entries: Sequence[Entry], known: Device | None) -> None:
    """Fills in `device`. `known` is the same device in a study."""
    if len(entries) > _MOST_CELLS:
        device.problems.append(
            device.place.problem(f"Over {_MOST_CELLS} cells are given under this one name.")
        )
        return
    groups = defaultdict(list)
    for entry in entries:
        groups[entry.meaning.stage or entry.meaning.field].append(entry)
    device.model = _model(groups["make"], groups["model"])
    for key in CT_FIELDS:
        with _reading(device, key):
            if ct := _ct(groups[key]):
                device.cts[key] = ct
    stages = _Stages(device, known)
    for name in STAGE_NAMES:
        if groups[name]:
            with _reading(device, name):
                device.stages[name] = stages.read(name, groups[name])


@contextmanager
def _reading(device: SheetDevice, key: str) -> Iterator[None]:
    try:
        yield
    except CellError as error:
        device.problems.append(error.problem)
        device.unread.append(key)


def _parsed(entry: Entry, parse: Callable[[str], Value]) -> Value:
    try:
        return parse(entry.cell.value())
    except ValueError as error:
        raise CellError(entry, error) from None


def _model(makes: list[Entry], models: list[Entry]) -> str | None:
    make, model = (
        next((" ".join(entry.cell.text.split()) for entry in entries if not entry.cell.flaw), "")
        for entries in (makes, models)
    )
    return (model if squeeze(model).startswith(squeeze(make)) else f"{make} {model}".strip()) or None


def _ct(entries: list[Entry]) -> CurrentTransformer | None:
    ratios = []
    for entry in entries:
        side = None if "/" in entry.cell.text or ":" in entry.cell.text else entry.meaning.side
        if side is None:
            ratios.append((entry, _parsed(entry, parse_ct_ratio)))
            continue
        halves = {e.meaning.side: e for e in entries if (e.grid, e.row) == (entry.grid, entry.row)}
        if not {"primary", "secondary"} <= halves.keys():
            raise CellError(entry, f"Only the CT's {side} current is given: the ratio needs both.")
        text = "/".join(_parsed(halves[each], str) for each in ("primary", "secondary"))
        ratios.append((entry, _parsed(replace(entry, cell=replace(entry.cell, text=text)), parse_ct_ratio)))
    ratio = agreed(ratios, "CT ratio")
    return CurrentTransformer(primary_a=ratio[0], secondary_a=ratio[1]) if ratio else None


def is_off(text: str) -> bool:
    return _OFF.matches(text)


class _Stages:
    """Reads a device's stages in order, since the first tells on which side plain amperes are."""

    def __init__(self, device: SheetDevice, known: Device | None) -> None:
        self.device = device
        self.known = known
        self.plain_primary: dict[str, Form] = {}

    def read(self, name: str, entries: list[Entry]) -> SheetStage:
        directions = [entry for entry in entries if entry.meaning.field == "direction"]
        settings = [entry for entry in entries if entry.meaning.field != "direction"]
        if off := [entry for entry in settings if _parsed(entry, is_off)]:
            pickups = [entry for entry in settings if entry.meaning.field == "pickup"]
            agreed([(entry, entry in off) for entry in (*off, *pickups)], "stage being in use")
            return SheetStage(off=True)
        forms: list[Form] = []
        pieces: list[Piece] = []
        for entry in settings:
            found = _parsed(entry, lambda text, entry=entry: _contents(entry, text))  # type: ignore[misc]
            forms += found[0]
            pieces += found[1]
        form = self._pickup(name, forms) if forms else None
        timing, unused = agreed_timing(pieces)
        for entry in unused:
            self._note(entry, f"{shown(entry.cell.text)} is left out: the stage is set by its TMS.")
        if not pieces and any(each.entry.meaning.instant for each in forms):
            timing = Timing(delay=INSTANT, definite=True)
        direction: Any = agreed([(e, _parsed(e, _DIRECTION.choose)) for e in directions], "direction")
        return SheetStage(form.pickup if form else None, timing, direction)

    def _pickup(self, name: str, forms: list[Form]) -> Form:
        ct = ct_for(name, self.device, self.known)
        needs_ct = len(forms) > 1 or forms[0].pickup.unit in ("In", "A sec")
        if needs_ct and {"ct", "earth_ct" if name.startswith("Io") else "ct"} & set(self.device.unread):
            raise CellError(forms[0].entry, "The pickup depends on a CT ratio that could not be read.")
        form = agreed_form(forms, ct)
        if could_be_secondary(form, ct):
            witness = self.plain_primary.get("I>")
            first = self.plain_primary.get(name.rstrip(">") + ">")
            is_in_order = name == "Io>" or (first is not None and form.pickup.value > first.pickup.value)
            if witness is None or not is_in_order:
                raise which_side(form, ct)
            amperes = number_text(form.pickup.value), number_text(witness.pickup.value)
            self._note(form.entry, "{} A is read as primary, as the {} A of I> must be.".format(*amperes))
        if form.plain:
            self.plain_primary[name] = form
        return form

    def _note(self, entry: Entry, text: str) -> None:
        self.device.notes.append(entry.problem(text))


def _contents(entry: Entry, text: str) -> tuple[list[Form], list[Piece]]:
    """A pickup's cell may hold the whole stage: `320 A, SI 0,05`."""
    if entry.meaning.field != "pickup":
        return [], [read_piece(entry, text)]
    try:
        return read_forms(entry, text), []
    except ValueError:
        for gap in _BEFORE_TIMING.finditer(text[:80]):
            with suppress(ValueError):
                piece = read_piece(entry, text[gap.end() :])
                if piece.curve or piece.definite or piece.unit:
                    timing = replace(
                        entry, column=replace(entry.column, meaning=replace(entry.meaning, unit=None))
                    )
                    return read_forms(entry, text[: gap.start()]), [replace(piece, entry=timing)]
        raise

"""The file in which a user types phasors."""

import os
import re
from cmath import rect
from dataclasses import replace
from math import radians
from os import PathLike
from typing import Annotated, Any, ClassVar

import numpy as np
from pydantic import Field

from settingsaudit.locate.phasors import Measurement, Snapshot
from settingsaudit.study.model import Study
from settingsaudit.text.document import read_document
from settingsaudit.text.fields import Entry, Text, quantity
from settingsaudit.text.files import read_bytes
from settingsaudit.text.names import did_you_mean, fold, shown
from settingsaudit.text.numbers import parse_number
from settingsaudit.text.quantities import CURRENT_A, VOLTAGE_KV
from settingsaudit.text.units import Kind

_POLAR = re.compile(
    r"(.*?) ?(?:[@∠<]|\bat\b|\bsudut\b) ?(.*?) ?(?:[°º˚]|deg|degrees?|derajat)?( ?k?[AV])?", re.IGNORECASE
)


def _phasor(kind: Kind, example: str, factor: float) -> Any:
    size = replace(kind, low=0.0, zero=True)

    def parse(text: str) -> complex:
        found = _POLAR.fullmatch(" ".join(text.split())[:200])
        if not found:
            raise ValueError(
                f"A size and an angle in degrees are expected, as in `{example}`, not {shown(text)}."
            )
        return rect(factor * size(found[1] + (found[3] or "")), radians(parse_number(found[2])))

    return quantity(replace(kind, examples=(example,)), parse)


Volts = Annotated[complex, _phasor(VOLTAGE_KV, "11.55 kV @ -120 deg", 1000)]
Amperes = Annotated[complex, _phasor(CURRENT_A, "480 A @ -65 deg", 1)]


class PhasorsEntry(Entry):
    """Primary RMS values: each phase's voltage to earth, and its current into the line."""

    key_aliases: ClassVar = {
        f"{letter}{name}": f"{usual}{phase}"
        for letter, usual in (("v", "V"), ("u", "V"), ("i", "I"))
        for phase, names in (("A", "a r l1"), ("B", "b s l2"), ("C", "c t l3"))
        for name in names.split()
        if f"{letter}{name}".upper() != f"{usual}{phase}"
    }

    va: Volts = Field(alias="VA", description="Such as `11.55 kV @ 0 deg`.")
    vb: Volts = Field(alias="VB", description="Such as `11.55 kV @ -120 deg`.")
    vc: Volts = Field(alias="VC", description="Such as `11.55 kV @ 120 deg`.")
    ia: Amperes = Field(alias="IA", description="Such as `480 A @ -65 deg`.")
    ib: Amperes = Field(alias="IB", description="Such as `0 A @ 0 deg`.")
    ic: Amperes = Field(alias="IC", description="Such as `0 A @ 0 deg`.")

    def snapshot(self) -> Snapshot:
        return Snapshot(np.array([self.va, self.vb, self.vc]), np.array([self.ia, self.ib, self.ic]))


class FarEndEntry(PhasorsEntry):
    """The same during the fault at the far end, against any reference angle."""

    bus: Text | None = Field(
        None, description="Where they were measured. Default: the end of the device's line."
    )


class PhasorDocument(Entry):
    """The voltages and currents that a device measured for one fault."""

    key_hints: ClassVar = {
        "prefault": "before",
        "pre_fault": "before",
        "during": "fault",
        "remote": "far_end",
    }

    note: Text | None = Field(None, description="Free text.")
    fault: PhasorsEntry = Field(description="VA, VB, VC, IA, IB and IC during the fault.")
    before: PhasorsEntry | None = Field(
        None, description="The same before it, against the same reference angle."
    )
    far_end: FarEndEntry | None = Field(None, description="The same during it, at the far end.")


def load_phasors(path: str | PathLike[str], study: Study) -> Measurement:
    document, draft = read_document(read_bytes(path), os.fspath(path), PhasorDocument)
    far_end, far_bus = document.far_end, None
    if far_end and far_end.bus:
        far_bus = next((bus for bus in study.buses if fold(bus) == fold(far_end.bus)), None)
        if far_bus is None:
            cause = f"The study has no bus {shown(far_end.bus)}{did_you_mean(far_end.bus, list(study.buses))}"
            draft.complain(("far_end", "bus"), cause)
            draft.raise_problems()
    return Measurement(
        path=os.fspath(path),
        fault=document.fault.snapshot(),
        before=document.before.snapshot() if document.before else None,
        far_end=far_end.snapshot() if far_end else None,
        far_bus=far_bus,
    )

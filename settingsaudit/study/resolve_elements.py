"""From the network's entries to resolved elements, with the checks that need more than one value."""

from collections.abc import Iterator
from math import sqrt
from typing import Any

from settingsaudit.catalog.lookup import Lookup
from settingsaudit.catalog.model import Conductor
from settingsaudit.study import element_entries as entries
from settingsaudit.study.document import StudyDocument
from settingsaudit.study.elements import Bus, Coupler, Generator, Line, Motor, Section, Source, Transformer
from settingsaudit.text.document import Draft
from settingsaudit.text.names import shown
from settingsaudit.text.problems import KeyPath
from settingsaudit.text.units import Measure

_RATED_VOLTAGE_SPREAD = 1.35  # beyond any tap range, and short of the next voltage level
_CONSTANTS = ("z1", "z0", "c0", "ampacity")


class ElementResolver:
    """An element is None where it rests on something that is invalid and already reported."""

    def __init__(self, draft: Draft[StudyDocument], document: StudyDocument, catalog: Lookup | None) -> None:
        self.draft = draft
        self.document = document
        self.catalog = catalog  # None where one of the user's catalogues cannot be read
        self.kv = {name: bus.voltage for name, bus in document.buses.items()}

    def sections(self) -> Iterator[tuple[str, dict[str, Any]]]:
        makers: dict[str, Any] = {
            "buses": self._bus,
            "sources": self._source,
            "transformers": self._transformer,
            "lines": self._line,
            "couplers": self._coupler,
            "generators": self._generator,
            "motors": self._motor,
        }
        for section, make in makers.items():
            made = {
                name: make((section, name), entry) for name, entry in getattr(self.document, section).items()
            }
            yield section, {name: element for name, element in made.items() if element is not None}

    def _bus(self, path: KeyPath, entry: entries.BusEntry) -> Bus:
        return Bus(**_common(path, entry), voltage_kv=entry.voltage)

    def _source(self, path: KeyPath, entry: entries.SourceEntry) -> Source | None:
        if entry.bus not in self.kv:
            return None
        highest = _mva(entry.fault_level, self.kv[entry.bus])
        lowest, earth = (
            level and _mva(level, self.kv[entry.bus])
            for level in (entry.min_fault_level, entry.earth_fault_level)
        )
        # The two may be the same level, one rounded in kA and the other in MVA.
        if lowest and lowest > highest * 1.001:
            cause = f"The lowest level, {lowest:.6g} MVA, is above `fault_level`, {highest:.6g} MVA."
            self.draft.complain((*path, "min_fault_level"), cause)
        if earth and earth > 1.5 * highest * (1 + 1e-12):
            self.draft.complain(
                (*path, "earth_fault_level"),
                f"The earth fault level, {earth:.6g} MVA, is more than 1.5 times the three-phase level, "
                f"{highest:.6g} MVA: that would need a negative Z0.",
            )
        return Source(
            **_common(path, entry),
            bus=entry.bus,
            fault_level_mva=highest,
            min_fault_level_mva=min(lowest, highest) if lowest else None,
            earth_fault_level_mva=earth or None,
            x_over_r=entry.x_over_r,
        )

    def _transformer(self, path: KeyPath, entry: entries.TransformerEntry) -> Transformer | None:
        if not self._two_buses((*path, "lv"), entry.hv, entry.lv):
            return None
        if self.kv[entry.hv] < self.kv[entry.lv]:
            cause = f"`hv` is {self._at_kv(entry.hv)} and `lv` is {self._at_kv(entry.lv)}: they seem swapped."
            self.draft.complain((*path, "hv"), cause)
        group = entry.vector_group
        for key, winding, ohm in (
            ("neutral", group.lv, entry.neutral),
            ("hv_neutral", group.hv, entry.hv_neutral),
        ):
            if ohm and not winding.endswith("N"):
                self.draft.complain(
                    (*path, key),
                    f"`{key}` is an impedance to earth, but in `vector_group` that winding has no neutral. "
                    "An earthed star has an N, as in `Dyn11` or `YNd1`; `neutral` is on the LV side.",
                )
        return Transformer(
            **_common(path, entry),
            hv=entry.hv,
            lv=entry.lv,
            rating_mva=entry.rating,
            impedance_pu=entry.impedance,
            vector_group=group,
            hv_voltage_kv=self._rated_kv((*path, "hv_voltage"), entry.hv_voltage, entry.hv),
            lv_voltage_kv=self._rated_kv((*path, "lv_voltage"), entry.lv_voltage, entry.lv),
            neutral_ohm=entry.neutral,
            hv_neutral_ohm=entry.hv_neutral,
            x_over_r=entry.x_over_r,
            x0_over_x1=entry.x0_over_x1,
            inrush_multiple=entry.inrush,
        )

    def _rated_kv(self, path: KeyPath, rated_kv: float | None, bus: str) -> float:
        if rated_kv and not 1 / _RATED_VOLTAGE_SPREAD <= rated_kv / self.kv[bus] <= _RATED_VOLTAGE_SPREAD:
            self.draft.complain(
                path, f"A winding of {rated_kv:g} kV does not fit its bus, {self._at_kv(bus)}."
            )
        return rated_kv or self.kv[bus]

    def _line(self, path: KeyPath, entry: entries.LineEntry) -> Line | None:
        if entry.to is not None:
            self._same_voltage(path, "line", entry.from_bus, entry.to)
        conductor = self._conductor(path, entry, entry.z1 is not None or _all_have_z1(entry.sections))
        sections = [
            self._section((*path, "sections", index), section, entry, conductor)
            for index, section in enumerate(entry.sections)
        ]
        if self.draft.is_faulty(path, "length", "sections", "to") or self.draft.is_faulty(
            (*path, "sections")
        ):
            return None
        if entry.length is not None and sections:
            self.draft.complain((*path, "length"), "A line has either `length` or `sections`, not both.")
        elif entry.length is not None:
            sections = [_section_of(entry.length, conductor, entry)]
        elif not sections:
            self.draft.complain(
                path, f"{shown(str(path[1]))} needs `length`, such as `12.5 km`, or `sections`."
            )
            return None
        notes = [
            entry.note,
            *(f"Section {n}: {each.note}" for n, each in enumerate(entry.sections, 1) if each.note),
        ]
        common = _common(path, entry)
        common["note"] = " ".join(filter(None, notes)) or None
        return Line(**common, from_bus=entry.from_bus, to_bus=entry.to, sections=tuple(sections))

    def _section(
        self, path: KeyPath, entry: entries.SectionEntry, line: entries.LineEntry, of_line: Conductor | None
    ) -> Section:
        """What the line gives is the default, unless it describes another conductor than the section's."""
        inherits_z1 = line.z1 is not None and line.conductor is None
        own = self._conductor(path, entry, entry.z1 is not None or inherits_z1)
        if own is not None and of_line is not None and own != of_line:
            return _section_of(entry.length, own, entry)
        return _section_of(entry.length, own or of_line, entry, line)

    def _conductor(self, path: KeyPath, entry: entries.Strung, has_z1: bool) -> Conductor | None:
        if not entry.conductor or self.catalog is None:
            return None
        if conductor := self.catalog.conductor(entry.conductor):
            return conductor
        if not has_z1 and not self.draft.is_faulty(path, "z1"):
            self.draft.complain(
                (*path, "conductor"),
                f"Unknown conductor {shown(entry.conductor)}{self.catalog.conductors_like(entry.conductor)} "
                "For another conductor give `z1` and `z0`, or add it to a `catalog` of your own.",
            )
        return Conductor(entry.conductor, source="")

    def _coupler(self, path: KeyPath, entry: entries.CouplerEntry) -> Coupler:
        self._same_voltage(path, "coupler", entry.from_bus, entry.to)
        return Coupler(**_common(path, entry), from_bus=entry.from_bus, to_bus=entry.to)

    def _generator(self, path: KeyPath, entry: entries.GeneratorEntry) -> Generator | None:
        if entry.bus not in self.kv:
            return None
        in_watts = entry.rating.unit.endswith("W")
        if in_watts and entry.power_factor is None and not self.draft.is_faulty(path, "power_factor"):
            cause = f"A rating in {entry.rating.unit} needs `power_factor`, such as `power_factor: 0.8`; "
            self.draft.complain((*path, "rating"), cause + "or give the rating in MVA.")
        return Generator(
            **_common(path, entry),
            bus=entry.bus,
            rating_mva=entry.rating.value / ((entry.power_factor or 1) if in_watts else 1),
            xd_pu=entry.xd,
            x2_pu=entry.x2,
            x0_pu=entry.x0,
            x_over_r=entry.x_over_r,
            power_factor=entry.power_factor,
            neutral_ohm=entry.neutral,
            neutral_given="neutral" in entry.model_fields_set,
        )

    def _motor(self, path: KeyPath, entry: entries.MotorEntry) -> Motor:
        if entry.locked_rotor_current < entry.full_load_current:
            cause = f"The locked-rotor current is below the full-load current, {entry.full_load_current:g} A."
            self.draft.complain((*path, "locked_rotor_current"), cause)
        return Motor(
            **_common(path, entry),
            bus=entry.bus,
            full_load_current_a=entry.full_load_current,
            locked_rotor_current_a=entry.locked_rotor_current,
            power_kw=entry.power,
            start_time_s=entry.start_time,
            x_over_r=entry.x_over_r,
        )

    def _two_buses(self, path: KeyPath, first: str, second: str) -> bool:
        if first == second:
            self.draft.complain(
                path, f"Both ends are on the bus {shown(first)}: they must be different buses."
            )
        return first != second and first in self.kv and second in self.kv

    def _same_voltage(self, path: KeyPath, noun: str, first: str, second: str) -> None:
        if self._two_buses((*path, "to"), first, second) and self.kv[first] != self.kv[second]:
            cause = f"A {noun} cannot join two voltages: {self._at_kv(first)} and {self._at_kv(second)}."
            self.draft.complain((*path, "to"), cause)

    def _at_kv(self, bus: str) -> str:
        return f"{shown(bus)} at {self.kv[bus]:g} kV"


def _common(path: KeyPath, entry: entries.ElementEntry) -> dict[str, Any]:
    return {"name": path[1], "note": entry.note, "in_service": entry.in_service}


def _mva(level: Measure, voltage_kv: float) -> float:
    return level.value if level.unit.endswith("VA") else sqrt(3) * voltage_kv * level.value / 1000


def _all_have_z1(sections: tuple[entries.SectionEntry, ...]) -> bool:
    return bool(sections) and all(section.z1 is not None for section in sections)


def _section_of(length_km: float, conductor: Conductor | None, *given: entries.Strung) -> Section:
    """Each constant comes from the first entry that gives it, else from the catalogue."""
    values: list[Any] = [None] * len(_CONSTANTS)
    if conductor:
        values = [
            conductor.z1_ohm_per_km,
            conductor.z0_ohm_per_km,
            conductor.c0_farad_per_km,
            conductor.ampacity_a,
        ]
    for entry in reversed(given):
        values = [
            old if (new := getattr(entry, key)) is None else new
            for key, old in zip(_CONSTANTS, values, strict=True)
        ]
    z1, z0, c0, ampacity = values
    return Section(
        length_km=length_km,
        conductor=conductor,
        z1_ohm_per_km=z1,
        z0_ohm_per_km=z0,
        c0_farad_per_km=c0,
        ampacity_a=ampacity,
    )

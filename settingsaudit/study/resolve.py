"""From a validated document to the study."""

from collections.abc import Mapping
from dataclasses import dataclass

from settingsaudit.catalog.lookup import Lookup
from settingsaudit.study.document import ScenarioEntry, StatedFaultEntry, StudyDocument, WaiverEntry
from settingsaudit.study.elements import Element, Line
from settingsaudit.study.model import FAULT_TYPES, Scenario, StatedFault, Study, Waiver
from settingsaudit.study.placement import places_on, read_at
from settingsaudit.study.resolve_devices import DeviceResolver
from settingsaudit.study.resolve_elements import ElementResolver
from settingsaudit.text.document import Draft
from settingsaudit.text.names import listed, shown
from settingsaudit.text.problems import KeyPath, Position


@dataclass(frozen=True, slots=True)
class StudyLocator:
    draft: Draft[StudyDocument]

    def position(self, path: KeyPath) -> Position:
        stand_ins = [path]
        if path[:1] == ("lines",) and path[2:3] == ("sections",) and len(path) > 4:
            stand_ins.append((*path[:2], *path[4:]))
        elif path[-1:] == ("tms",):
            stand_ins.append((*path[:-1], "t10"))
        return self.draft.position(next(filter(self.draft.find, stand_ins), path))


def resolve(draft: Draft[StudyDocument], document: StudyDocument, catalog: Lookup | None) -> Study:
    """The study, which is only sound if `draft` has no problems afterwards."""
    sections = dict(ElementResolver(draft, document, catalog).sections())
    elements = {name: element for section in reversed(sections.values()) for name, element in section.items()}
    stated = [
        _stated_fault(draft, ("stated_faults", index), entry, elements)
        for index, entry in enumerate(document.stated_faults)
    ]
    if not document.buses and not draft.is_faulty(("buses",)):
        draft.complain(("buses",), "A study needs at least one bus, such as `20kV: {voltage: 20 kV}`.")
    return Study(
        name=document.name or "",
        note=document.note,
        profile=document.profile,
        method=document.method,
        frequency_hz=document.frequency,
        fault_resistance_ohm=document.fault_resistance,
        **sections,  # type: ignore[arg-type]
        scenarios={name: _scenario(draft, name, entry) for name, entry in document.scenarios.items()},
        devices=DeviceResolver(draft, document.devices, elements, catalog).devices(),
        stated_faults=tuple(filter(None, stated)),
        waivers=tuple(map(_waiver, document.waivers)),
        locator=StudyLocator(draft),
    )


def _scenario(draft: Draft[StudyDocument], name: str, entry: ScenarioEntry) -> Scenario:
    opened, closed = dict.fromkeys(entry.open), dict.fromkeys(entry.close)
    if both := [element for element in closed if element in opened]:
        draft.complain(
            ("scenarios", name, "close"), f"{shown(name)} both opens and closes {listed(both, 'and')}."
        )
    return Scenario(name=name, open=tuple(opened), close=tuple(closed), note=entry.note)


def _stated_fault(
    draft: Draft[StudyDocument], path: KeyPath, entry: StatedFaultEntry, elements: Mapping[str, Element]
) -> StatedFault | None:
    given = zip(
        FAULT_TYPES, (entry.three_phase, entry.two_phase, entry.one_phase, entry.two_phase_earth), strict=True
    )
    currents_a = {fault_type: current_a for fault_type, current_a in given if current_a is not None}
    if not currents_a and not draft.is_faulty(path, *FAULT_TYPES):
        draft.complain(path, f"A stated fault needs a current under {listed(FAULT_TYPES)}.")
    if draft.is_faulty(path, "bus", "element", "at"):
        return None
    if (entry.bus is None) == (entry.element is None):
        draft.complain(path, "A stated fault has either `bus`, or `element` with `at`.")
        return None
    element = elements.get(entry.bus or entry.element or "")
    if element is None:
        return None
    try:
        km = _stated_km(entry.at, element)
    except ValueError as error:
        draft.complain((*path, "at"), str(error))
        return None
    return StatedFault(
        element=element.name,
        km=km,
        seen_by=entry.seen_by,
        case=entry.case,
        currents_a=currents_a,
        note=entry.note,
    )


def _stated_km(at: str | None, element: Element) -> float | None:
    if not isinstance(element, Line):
        if at is not None:
            raise ValueError("A fault at a bus has no `at`.")
        return None
    if at is None:
        raise ValueError(f"A fault on a line needs `at`: {places_on(element)}.")
    return read_at(at, element)[1]


def _waiver(entry: WaiverEntry) -> Waiver:
    return Waiver(
        rule=entry.rule.lower(),
        reason=entry.reason,
        device=entry.device,
        backup=entry.backup,
        element=entry.element,
        protection=entry.protection,
        until=entry.until,
    )

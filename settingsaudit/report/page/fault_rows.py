"""The page's fault table: for each place in the normal state, each fault's current and the first trip."""

from collections.abc import Iterator
from itertools import groupby, islice, takewhile
from math import inf

from settingsaudit.protection.places import Place
from settingsaudit.protection.survey import Row, Seen, cases_agree, survey
from settingsaudit.protection.system import System
from settingsaudit.study.model import CASES, FAULT_TYPES, Case
from settingsaudit.text.messages import Message, message
from settingsaudit.text.records import record

_MOST_PLACES = 150
_STEPS_PERCENT = (10, 25, 50, 100)


@record
class Cell:
    row: Row
    devices: list[Seen]  # the first to operate or, where only devices' own currents are known, each of them
    uncertain: bool  # a device's time is unknown, so another may be first


@record
class FaultTable:
    # The buses (under None), then each line. A row holds a cell for each type of fault.
    sections: list[tuple[str | None, list[tuple[Place, Case, list[Cell]]]]]
    one_case: bool
    remarks: list[Message]


def fault_table(system: System) -> FaultTable:
    study = system.study
    room = _MOST_PLACES - len(study.buses)
    step = next((s for s in _STEPS_PERCENT if len(study.lines) * (100 // s + 1) <= room), _STEPS_PERCENT[-1])
    normal = takewhile(lambda row: row.scenario is None, survey(system, step=f"{step} %"))
    rows = list(islice(normal, _MOST_PLACES * len(FAULT_TYPES) * len(CASES)))
    one_case = cases_agree(rows)
    sections = [
        (line, list(_lines(list(section), CASES[:1] if one_case else CASES)))
        for line, section in groupby(rows, lambda row: None if row.place.km is None else row.place.element)
    ]
    cells = [cell for _, lines in sections for _, _, line in lines for cell in line]
    remarks = {
        "fault_table.one_case": one_case,
        "fault_table.resistance": any(row.resistance_ohm for row in rows),
        "fault_table.stated": any(row.stated for row in rows),
        "page.faults_own": any(cell.row.current_a is None and cell.devices for cell in cells),
        "fault_table.unknown": any(cell.uncertain or cell.row.current_a is None for cell in cells),
        "page.faults_cut": next(normal, None) is not None,
        "page.faults_scenarios": bool(study.scenarios),
    }
    words = {"ohm": study.fault_resistance_ohm, "count": _MOST_PLACES}
    return FaultTable(sections, one_case, [message(key, **words) for key, holds in remarks.items() if holds])


def _lines(rows: list[Row], cases: tuple[Case, ...]) -> Iterator[tuple[Place, Case, list[Cell]]]:
    for place, group in groupby(rows, lambda row: row.place):
        here = list(group)
        for case in cases:
            yield place, case, [_cell(row) for row in here if row.case == case]


def _cell(row: Row) -> Cell:
    uncertain = any(seen.time_s is None for seen in row.devices)
    if row.current_a is None:
        return Cell(row, [seen for seen in row.devices if seen.current_a], uncertain)
    operating = [seen for seen in row.devices if seen.time_s not in (None, inf)]
    return Cell(row, sorted(operating, key=lambda seen: seen.time_s or 0.0)[:1], uncertain)

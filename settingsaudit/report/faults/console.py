"""The fault table for a console, and the sequence of operation for a single place."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from math import inf

from settingsaudit.network.faults import Fault
from settingsaudit.protection.survey import Row, Seen, cases_agree
from settingsaudit.protection.timeline import Clearing, Timeline, Trip
from settingsaudit.report.console_parts import add_assumptions, amperes
from settingsaudit.report.terminal import Part, Screen, Terminal, Words
from settingsaudit.study.model import CASES, FAULT_TYPES, Study
from settingsaudit.text.messages import Language, Message, format_number, message, with_decimal_mark

_MOST_DEVICES = 4


def render_fault_table(
    study: Study, rows: Iterable[Row], screen: Screen, language: Language
) -> Iterator[str]:
    """A table for the buses and one for each line or, where the rows have timelines, a sequence for each."""
    terminal = Terminal(screen, language)
    terminal.line((study.name, "bold"))
    yield terminal.text()
    for _, section in groupby(rows, lambda row: (row.scenario, row.place.km is None or row.place.element)):
        terminal = Terminal(screen, language)
        _add_section(terminal, study, list(section))
        yield f"\n{terminal.text()}"
    terminal = Terminal(screen, language)
    add_assumptions(terminal, study)
    yield f"\n{terminal.text()}"


def _add_section(terminal: Terminal, study: Study, rows: list[Row]) -> None:
    one_case = cases_agree(rows) and not any(row.resistance_ohm for row in rows)
    shown = [row for row in rows if row.case == CASES[0]] if one_case else rows
    if rows[0].timeline is None:
        _add_table(terminal, shown, one_case)
    for row in shown:
        if row.timeline:
            _add_sequence(terminal, study, row, row.timeline)
    remarks = {
        "one_case": one_case,
        "resistance": any(row.resistance_ohm for row in rows) and rows[0].timeline is None,
        "stated": any(row.stated for row in rows),
        "unknown": any(row.current_a is None or any(s.time_s is None for s in row.devices) for row in rows),
    }
    if rows[0].timeline:
        terminal.blank()
    for key in filter(remarks.get, remarks):
        terminal.line((message(f"fault_table.{key}", ohm=study.fault_resistance_ohm), "dim"), indent=2)


def _add_table(terminal: Terminal, rows: list[Row], one_case: bool) -> None:
    place, scenario = rows[0].place, rows[0].scenario
    title: Words = message("fault_table.buses") if place.km is None else place.element
    if scenario is not None:
        title = message("fault_table.in_scenario", title=title, scenario=scenario)
    terminal.line((title, "bold"))
    if place.km is not None:
        rows = sorted(rows, key=lambda row: (FAULT_TYPES.index(row.type), CASES.index(row.case)))
    where: list[Part] = [message("console.bus")] if place.km is None else ["km", "%"]
    # A few devices get a column each, as in a published table; more are listed.
    devices = list(dict.fromkeys(seen.device for row in rows for seen in row.devices if seen.time_s != inf))
    columns = devices if len(devices) <= _MOST_DEVICES else []
    last: list[Part] = [*columns] or [message("fault_table.operates")]
    headers = [*where, message("fault_table.fault"), "A", *last]
    cells = [
        [
            *_place_cells(row, terminal.language),
            row.type if one_case else message(f"fault_table.{row.case}", type=row.type),
            _total(row, terminal),
            *(_device_cells(row, columns, terminal) or [_who_operates(row, terminal.language)]),
        ]
        for row in rows
    ]
    terminal.table(headers, cells, right=[2] if place.km is None else [0, 1, 3])


def _total(row: Row, terminal: Terminal) -> str:
    return amperes(row.current_a, terminal) + "*" * (row.stated and row.current_a is not None)


def _device_cells(row: Row, devices: list[str], terminal: Terminal) -> list[str]:
    """Where only a device's own current is stated, it stands beside the time."""
    cells = dict.fromkeys(devices, "-")
    for seen in row.devices:
        if seen.device in cells:
            own = row.current_a is None and seen.current_a is not None
            current = f"{amperes(seen.current_a, terminal)} A* " if own else ""
            cells[seen.device] = current + _stage_and_time(seen, terminal.language)
    return list(cells.values())


def _stage_and_time(seen: Seen, language: Language) -> str:
    return f"{seen.stage or ''} {_time(seen, language)}".strip()


def _place_cells(row: Row, language: Language) -> list[str]:
    _, km, percent = row.place
    if km is None or percent is None:
        return [row.place.element]
    return [
        with_decimal_mark(f"{km:.3f}", language),
        format_number(percent, "%", language).removesuffix(" %"),
    ]


def _who_operates(row: Row, language: Language) -> str:
    operating = sorted(
        (s for s in row.devices if s.time_s != inf), key=lambda s: inf if s.time_s is None else s.time_s
    )
    if row.current_a is None and all(seen.time_s is None for seen in operating):
        return "?"
    words = [
        f"{_label(seen.device, seen.stage)} {_time(seen, language)}" for seen in operating[:_MOST_DEVICES]
    ]
    if len(operating) > len(words):
        words.append(message("check.more", count=len(operating) - len(words)).text(language))
    return "; ".join(words) or message("fault_table.nothing").text(language)


def _time(seen: Seen, language: Language) -> str:
    if seen.time_s is None:
        return "?"
    return "-" if seen.time_s == inf else format_number(seen.time_s, "s", language)


def _label(device: str, stage: str | None) -> str:
    return f"{device} {stage}" if stage else device


def _add_sequence(terminal: Terminal, study: Study, row: Row, timeline: Timeline) -> None:
    fault = Fault(row.place.element, row.place.km, row.type, row.case, row.scenario, None, row.resistance_ohm)
    current = _total(row, terminal)
    terminal.heading(message("fault_table.sequence", fault=fault.describe(), current=current))
    starts = {start.device: start.stages for start in timeline.starts}
    devices = sorted(row.devices, key=lambda seen: (seen.time_s is None, seen.time_s))
    cells = [
        [
            seen.device,
            amperes(seen.current_a, terminal) + "*" * (row.stated and seen.current_a is not None),
            amperes(seen.earth_current_a, terminal),
            " ".join(starts.get(seen.device, ())) or "-",
            _stage_and_time(seen, terminal.language),
        ]
        for seen in devices
    ]
    if cells:
        keys = ("device", "phase", "earth", "starts", "time")
        terminal.table([message(f"fault_table.{key}") for key in keys], cells, right=[1, 2, 4])
    for start in timeline.starts:
        for stage, blocker in start.blocked:
            terminal.line(
                message("fault_table.blocked", stage=f"{start.device} {stage}", by=blocker), indent=2
            )
    terminal.line((_outcome(study, row, timeline.clearing), "green"), indent=2, hang=2)
    for clearing in timeline.if_stuck:
        outcome = _outcome(study, row, clearing)
        terminal.line(message("fault_table.stuck", device=clearing.stuck, outcome=outcome), indent=2, hang=2)


def _outcome(study: Study, row: Row, clearing: Clearing) -> Message:
    trips = tuple(trip_in_words(study, trip) for trip in clearing.trips)
    if row.current_a == 0:
        return message("fault_table.no_current")
    if clearing.cleared_s is not None:
        return message("fault_table.cleared", trips=trips, time=clearing.cleared_s)
    if _is_uncertain(row, clearing.stuck):
        return message("fault_table.first_trip" if trips else "fault_table.not_known", trips=trips)
    return message("fault_table.stays_after" if trips else "fault_table.stays", trips=trips)


def _is_uncertain(row: Row, stuck: str | None) -> bool:
    unknown = any(seen.time_s is None for seen in row.devices if seen.device != stuck)
    return row.stated or row.current_a is None or unknown


def trip_in_words(study: Study, trip: Trip) -> Message:
    own = "blows" if study.devices[trip.device].fuse else "trips"
    verb = "breaker_failure" if trip.by_breaker_failure else own
    return message(f"fault_table.{verb}", device=_label(trip.device, trip.stage), time=trip.time_s)

"""Where a fault was: for a console, and as the document that schemas/locate.schema.json describes."""

from collections.abc import Iterator

from settingsaudit.locate.results import Candidate, Location
from settingsaudit.protection.timeline import Start, Timeline
from settingsaudit.report.console_parts import amperes
from settingsaudit.report.faults.console import trip_in_words
from settingsaudit.report.strict_json import FORMAT, Record, document, dumps, number
from settingsaudit.report.terminal import Part, Screen, Terminal
from settingsaudit.study.model import Study
from settingsaudit.text.messages import Language, Message, format_number, message

_EXPLAINED = 5  # candidates whose trips are shown
_SAME_KM = 0.005


def render_location(study: Study, location: Location, screen: Screen, language: Language) -> str:
    terminal = Terminal(screen, language)
    terminal.line((study.name, "bold"))
    for sentence in _measured(location):
        terminal.line(sentence)
    terminal.blank()
    if location.reason:
        terminal.line((location.reason, "yellow"))
    elif len(location.candidates) == 1:
        terminal.line((message("locate.found", place=_place(study, location.candidates[0])), "bold green"))
    else:
        terminal.line((message("locate.several", count=len(location.candidates)), "bold green"))
        for index, candidate in enumerate(location.candidates, 1):
            terminal.line(f"{index}. ", _place(study, candidate), indent=2, hang=3)
    for note in location.notes:
        terminal.line((note, "dim"))
    for candidate in location.candidates[:_EXPLAINED]:
        _add_expected(terminal, study, candidate.expected)
    return terminal.text()


def _measured(location: Location) -> list[Message]:
    sentences = []
    if location.type:
        key = "locate.measured" if location.phases else "locate.displayed"
        phases = "-".join(location.phases or "")
        sentences.append(
            message(
                key, device=location.device, type=location.type, phases=phases, current=location.current_a
            )
        )
    if location.type and location.start_s is not None:
        key = "locate.started" if location.duration_s is None else "locate.lasted"
        sentences.append(message(key, start=location.start_s, duration=location.duration_s))
    return sentences


def _place(study: Study, candidate: Candidate) -> Message:
    km, low, high = candidate.km, candidate.km_low, candidate.km_high
    if km is None or low is None or high is None:
        return message("fault.at", element=candidate.element)
    place = message(
        "locate.on_line", km=km, element=candidate.element, bus=study.lines[candidate.element].from_bus
    )
    if high - low > _SAME_KM:
        place = message("locate.between", place=place, low=low, high=high)
    if resistance := round(candidate.resistance_ohm or 0, 1):
        place = message("locate.through", place=place, resistance=resistance)
    return place


def _add_expected(terminal: Terminal, study: Study, expected: Timeline) -> None:
    terminal.heading(message("locate.expected", fault=expected.fault.describe()))
    if expected.starts:
        headers = [message(f"fault_table.{key}") for key in ("device", "phase", "earth", "starts", "time")]
        terminal.table(headers, [_cells(terminal, start) for start in expected.starts], right=[1, 2, 4])
    trips = tuple(trip_in_words(study, trip) for trip in expected.clearing.trips)
    if expected.fault.current_a is None:
        key = "not_known"
    else:
        key = "cleared" if trips and expected.clearing.cleared_s else "stays_after" if trips else "stays"
    terminal.line(
        message(f"fault_table.{key}", trips=trips, time=expected.clearing.cleared_s), indent=2, hang=2
    )


def _cells(terminal: Terminal, start: Start) -> list[Part]:
    time = "-" if start.time_s is None else format_number(start.time_s, "s", terminal.language)
    currents = (
        amperes(number(current_a), terminal) for current_a in (start.current_a, start.earth_current_a)
    )
    return [start.device, *currents, " ".join(start.stages) or "-", f"{start.stage or ''} {time}".strip()]


def render_location_json(study: Study, location: Location) -> Iterator[str]:
    head = {
        "format": FORMAT,
        "path": study.path,
        "device": location.device,
        "type": location.type,
        "phases": location.phases,
        "current": number(location.current_a),
        "start": location.start_s,
        "duration": location.duration_s,
        "message": location.reason.text() if location.reason else None,
        "notes": [note.text() for note in location.notes],
    }
    return document(head, candidates=(dumps(_record(candidate)) for candidate in location.candidates))


def _record(candidate: Candidate) -> Record:
    clearing = candidate.expected.clearing
    return {
        "element": candidate.element,
        "km": candidate.km,
        "km_low": candidate.km_low,
        "km_high": candidate.km_high,
        "resistance": candidate.resistance_ohm,
        "devices": {
            start.device: {
                "current": number(start.current_a),
                "earth_current": number(start.earth_current_a),
                "stage": start.stage,
                "time": start.time_s,
            }
            for start in candidate.expected.starts
        },
        "trips": [
            {"device": trip.device, "stage": trip.stage, "time": trip.time_s} for trip in clearing.trips
        ],
        "cleared": clearing.cleared_s,
    }

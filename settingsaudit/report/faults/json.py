"""The document of `faults --format json`. schemas/faults.schema.json describes it."""

from collections.abc import Iterable, Iterator
from math import inf

from settingsaudit.network.assumptions import assumptions
from settingsaudit.protection.survey import Row, Seen
from settingsaudit.protection.timeline import Clearing, Start, Timeline
from settingsaudit.report.strict_json import FORMAT, Record, document, dumps, number
from settingsaudit.study.model import Study


def render_fault_json(study: Study, rows: Iterable[Row]) -> Iterator[str]:
    head = {
        "format": FORMAT,
        "path": study.path,
        "name": study.name,
        "method": study.method,
        "assumptions": [sentence.text() for sentence in assumptions(study)],
    }
    return document(head, faults=(dumps(row_record(row)) for row in rows))


def row_record(row: Row) -> Record:
    record = {
        "element": row.place.element,
        "km": row.place.km,
        "percent": row.place.percent,
        "type": row.type,
        "case": row.case,
        "scenario": row.scenario,
        "resistance": row.resistance_ohm,
        "stated": row.stated,
        "current": number(row.current_a),
        "devices": {seen.device: _device(seen) for seen in row.devices},
    }
    return {**record, "sequence": _sequence(row.timeline)} if row.timeline else record


def _device(seen: Seen) -> Record:
    return {
        "current": seen.current_a,
        "earth_current": seen.earth_current_a,
        "operates": None if seen.time_s is None else seen.time_s < inf,
        "stage": seen.stage,
        "time": number(seen.time_s),
    }


def _sequence(timeline: Timeline) -> Record:
    return {
        "starts": [_start(start) for start in timeline.starts],
        **_clearing(timeline.clearing),
        "if_stuck": [{"stuck": clearing.stuck, **_clearing(clearing)} for clearing in timeline.if_stuck],
    }


def _start(start: Start) -> Record:
    return {
        "device": start.device,
        "stages": list(start.stages),
        "blocked": [{"stage": stage, "by": device} for stage, device in start.blocked],
    }


def _clearing(clearing: Clearing) -> Record:
    trips = [
        {"device": t.device, "stage": t.stage, "time": t.time_s, "breaker_failure": t.by_breaker_failure}
        for t in clearing.trips
    ]
    return {"trips": trips, "cleared": number(clearing.cleared_s)}

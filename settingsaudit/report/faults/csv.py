"""The fault table as CSV: a line for each fault and each device that sees it."""

import csv
import io
from collections.abc import Iterable, Iterator

from settingsaudit.protection.survey import Row, Seen
from settingsaudit.report.cells import csv_text
from settingsaudit.report.strict_json import number

_FAULT_COLUMNS = ("element", "km", "percent", "type", "case", "scenario", "resistance", "stated", "current")
_DEVICE_COLUMNS = ("device", "device_current", "earth_current", "stage", "time")


def render_fault_csv(rows: Iterable[Row]) -> Iterator[str]:
    """What is unknown or absent is an empty cell."""
    yield _lines([(*_FAULT_COLUMNS, *_DEVICE_COLUMNS)])
    for row in rows:
        element, km, percent = row.place
        fault = (
            csv_text(element),
            km,
            percent,
            row.type,
            row.case,
            csv_text(row.scenario),
            row.resistance_ohm,
        )
        devices = [_device(seen) for seen in row.devices] or [(None,) * len(_DEVICE_COLUMNS)]
        yield _lines((*fault, str(row.stated).lower(), row.current_a, *device) for device in devices)


def _device(seen: Seen) -> tuple[object, ...]:
    return csv_text(seen.device), seen.current_a, seen.earth_current_a, seen.stage, number(seen.time_s)


def _lines(records: Iterable[Iterable[object]]) -> str:
    buffer = io.StringIO()
    csv.writer(buffer, lineterminator="\n").writerows(records)
    return buffer.getvalue()

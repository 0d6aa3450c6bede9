"""A study with every kind of test in its checklist, and ways to fill that in."""

import csv
import io

from openpyxl import load_workbook

from settingsaudit.checks.audit import audit_study
from settingsaudit.checks.profile_reader import profile_of
from settingsaudit.commissioning.plan import build_checklist
from settingsaudit.study.reader import parse_study

STUDY = """\
settingsaudit: 1
name: Substation
buses: {HV: {voltage: 150 kV}, MV: {voltage: 20 kV}}
sources: {Grid: {bus: HV, fault_level: 3000 MVA}}
transformers:
  T1: {hv: HV, lv: MV, rating: 30 MVA, impedance: 12 %, vector_group: YNyn0+d, neutral: 12 ohm}
lines: {L1: {from: MV, length: 20 km, conductor: AAAC 150}}
devices:
  Incomer:
    element: T1
    at: MV
    ct: {ratio: 2000/5}
    I>: {pickup: 1000 A, curve: SI, tms: 0.25}
    I>>: {pickup: 3400 A, delay: 80 ms, blocked_by: Feeder}
  Feeder:
    element: L1
    at: 0 km
    ct: {ratio: 400/5}
    I>: {pickup: 320 A, curve: SI, tms: 0.1}
    I>>: {pickup: 2000 A, delay: instant}
    Io>: {pickup: 40 A, curve: SI, tms: 0.3, direction: forward}
    breaker_failure: {delay: 150 ms, trips: Incomer}
  Branch: {type: fuse, element: L1, at: 15 km, rating: 40 A, curve: K}
"""
MEASURED, KEY, EXPECTED = 9, 11, 6  # the places of these columns


def checklist_of(text):
    study = parse_study(text)
    return build_checklist(audit_study(study, profile_of(study)))


def fill_workbook(path, changes):
    """Copies each expected value into Measured, except where `changes` has another for the test's ID."""
    book = load_workbook(path)
    for row in book.worksheets[0].iter_rows():
        if "@" in str(row[KEY].value):
            row[MEASURED].value = changes.get(row[KEY].value, row[EXPECTED].value)
    book.save(path)


def filled_csv(path, changes):
    text = path.read_text("utf-8-sig")
    header, *rows = csv.reader(io.StringIO(text), delimiter=";" if text.startswith("Pengaman") else ",")
    for row in rows:
        if row[KEY]:
            row[MEASURED] = changes.get(row[KEY], row[EXPECTED].replace(".", ","))
    return [header, *rows]


def save_csv(path, rows, encoding="cp1252"):
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=";").writerows(rows)

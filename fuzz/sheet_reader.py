"""Coverage-guided fuzzing of the sheet reader: any bytes give valid YAML or an error that names the file.

What is read must also merge into a study. An input that starts with `<` is taken for a worksheet's XML and
packed into a workbook, since mutating a whole archive only breaks its checksums. Needs atheris:

    python fuzz/sheet_reader.py CORPUS_FOLDER tests/data -max_total_time=600
"""

import io
import random
import sys
from contextlib import suppress
from pathlib import Path
from zipfile import ZipFile

import atheris
import yaml
from openpyxl import Workbook

with atheris.instrument_imports(include=["settingsaudit"]):
    import settingsaudit.sheets.xlsx_grid  # noqa: F401 (the reader imports it late)
    from settingsaudit.report.sheet_import import render_devices, render_reading
    from settingsaudit.report.terminal import Screen
    from settingsaudit.sheets.comparison import compare, updated_study
    from settingsaudit.sheets.importer import read_sheet
    from settingsaudit.study.reader import parse_study
    from settingsaudit.text.problems import InputError

STUDY_BYTES = (Path(__file__).parents[1] / "fixtures" / "gi_sengkaling.yaml").read_bytes()
STUDY = parse_study(STUDY_BYTES)
CELLS = (
    b";Bay;CT;OCR;GFR;I>;I>>;Io>>;Iset;Moment;TMS;td;t>;Delay;Kurva;Arah;Type;(A);(ms);xIn;% In;"
    b"primer;sekunder;Incomer;Junrejo;0;4;320;0,05;3.480;1e-9;600/1;SI;VI;DT;instant;off;"
    b"reverse;0.3 s;2 kA;= 5 A;0,8 In"
).split(b";")
BLANK = io.BytesIO()
Workbook().save(BLANK)


def packed(worksheet: bytes) -> bytes:
    result = io.BytesIO()
    with ZipFile(BLANK) as blank, ZipFile(result, "w") as archive:
        for name in blank.namelist():
            archive.writestr(name, worksheet if name.endswith("sheet1.xml") else blank.read(name))
    return result.getvalue()


def read(data: bytes) -> None:
    data = packed(data) if data.startswith(b"<") else data
    try:
        sheet, matches = read_sheet(data, "sheet", study=STUDY)
    except InputError as error:
        assert error.problems
        assert all(problem.path == "sheet" for problem in error.problems)
        return
    render_reading(sheet, Screen())
    printed = yaml.load(render_devices(sheet), yaml.CSafeLoader)
    assert list(printed["devices"]) == [device.name for device in sheet.devices]
    comparison = compare(sheet, matches, STUDY, "sheet")
    if not comparison.problems and any(each.edits for each in comparison.devices):
        with suppress(InputError):  # such as a pickup that is out of range in the study's unit
            updated = parse_study(updated_study(comparison, STUDY_BYTES))
            again = compare(*read_sheet(data, "sheet", study=updated), updated, "sheet")
            assert not any(each.differences for each in again.devices)


def mutate(data: bytes, max_size: int, seed: int) -> bytes:
    """Mostly whole cells, since few changes to single bytes leave a heading that means something."""
    chance = random.Random(seed)
    if b";" not in data or chance.random() < 0.3:
        return atheris.Mutate(data, max_size)
    rows = [line.split(b";") for line in data.split(b"\n")]
    row, other = chance.choice(rows), chance.choice(rows)
    at = chance.randrange(len(row))
    joined = row[at] + b" " + chance.choice(CELLS)
    row[at : at + chance.choice((0, 1, 1, 1, 2))] = [
        chance.choice((chance.choice(CELLS), chance.choice(other), joined))
    ]
    return b"\n".join(b";".join(row) for row in rows)[:max_size]


if __name__ == "__main__":
    atheris.Setup(sys.argv, read, custom_mutator=mutate)
    atheris.Fuzz()

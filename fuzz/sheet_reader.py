"""Coverage-guided fuzzing of the sheet reader: any bytes give valid YAML or an error that names the file.

What is read must also merge into a study. An input that starts with `<` is taken for a worksheet's XML and
packed into a workbook, since mutating a whole archive only breaks its checksums. Needs atheris:

    python fuzz/sheet_reader.py CORPUS_FOLDER tests/data -max_total_time=600
"""

import io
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


if __name__ == "__main__":
    atheris.Setup(sys.argv, read)
    atheris.Fuzz()

"""Setting sheets for tests, and `import` run on them."""

import io
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook

from tests.support import program
from tests.support.studies import DATA

SAMPLE = DATA / "settings_sheet.csv"
SAMPLE_MERGES = ("A1:L1", "A3:A5", "B3:B5", "C3:C5", "D3:I3", "J3:K3", "D4:D5", "E4:E5", "L4:L5")


def run(*arguments):
    """On a screen so wide that nothing wraps."""
    return program.run(*arguments, COLUMNS="200")


def workbook(text, merges=()):
    """A workbook with the rows of a semicolon CSV, in which whole numbers are stored as numbers."""
    book = Workbook()
    fill(book.active, text)
    for cells in merges:
        book.active.merge_cells(cells)
    return book


def fill(sheet, text):
    for line in text.splitlines():
        sheet.append([int(cell) if cell.isdigit() else cell or None for cell in line.split(";")])


def sample_workbook():
    return workbook(SAMPLE.read_text("utf-8-sig"), SAMPLE_MERGES)


def saved(book):
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def with_part_changed(data, change, name="xl/worksheets/sheet1.xml"):
    result = io.BytesIO()
    with ZipFile(io.BytesIO(data)) as old, ZipFile(result, "w", ZIP_DEFLATED, compresslevel=1) as new:
        for part in old.namelist():
            new.writestr(part, change(old.read(part)) if part == name else old.read(part))
    return result.getvalue()


def import_sheet(folder, content, *options):
    """`content` is a CSV's text, a file's bytes or a workbook."""
    data = saved(content) if isinstance(content, Workbook) else content
    path = folder / "sheet"
    path.write_bytes(data.encode() if isinstance(data, str) else data)
    return run("import", path, *options)

"""From a spreadsheet's bytes to grids. The content decides the format, not the file's name."""

from settingsaudit.sheets.csv_grid import read_csv
from settingsaudit.sheets.grid import Grid
from settingsaudit.text.files import check_size, unusable


def read_grids(data: bytes, path: str) -> list[Grid]:
    check_size(data, path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        cause = "This is an old Excel file (.xls), or has a password: save it as plain .xlsx or as CSV."
        raise unusable(path, cause)
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        from settingsaudit.sheets.xlsx_grid import read_xlsx  # openpyxl is slow to import

        return read_xlsx(data, path)
    return [read_csv(data, path)]

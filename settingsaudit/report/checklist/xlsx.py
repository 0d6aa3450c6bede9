"""The checklist as a workbook: the tests, the settings and the open findings."""

import io
from collections.abc import Iterable, Sequence
from datetime import datetime
from math import ceil
from textwrap import wrap
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from settingsaudit.report.cells import looks_like_formula
from settingsaudit.report.checklist.words import (
    FINDING_COLUMNS,
    NUMBER_COLUMNS,
    ROLES,
    SETTING_COLUMNS,
    SIGN_LINES,
    Content,
    Figure,
    Row,
    Wording,
)
from settingsaudit.report.terminal import harmless
from settingsaudit.text.messages import message

_WIDTHS = {
    "device": 16, "stage": 8, "action": 44, "injection": 15, "primary": 10, "secondary": 11, "expected": 12,
    "low": 8, "high": 8, "measured": 13, "remarks": 20, "outcome": 30, "key": 28, "fingerprint": 12,
    "ct": 12, "multiple": 9, "timing": 50, "level": 13, "rule": 26, "finding": 100,
}  # fmt: skip
_STYLE_OF_COLUMN = {"measured": "entry", "remarks": "entry", "key": "faint", "fingerprint": "faint"}
_LINE_POINTS = 13.5
_NO_DATE = datetime(2000, 1, 1)  # the same study gives the same bytes


def render_checklist_xlsx(words: Wording) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    for style in _styles():
        book.add_named_style(style)
    _tests(_Page(book, words, "tests", words.sheet_columns))
    _settings(_Page(book, words, "settings", ("device", *SETTING_COLUMNS)))
    _findings(_Page(book, words, "findings", FINDING_COLUMNS))
    book.properties.creator = "settingsaudit"
    book.properties.created = book.properties.modified = _NO_DATE
    return _saved(book)


def _styles() -> list[NamedStyle]:
    line = Side("thin", color="B5BDC7")
    box = Border(line, line, line, line)

    def style(name: str, fill: str = "", boxed: bool = True, size: int = 10, **font: Any) -> NamedStyle:
        made = NamedStyle(name, Font("Calibri", size, **font), border=box if boxed else Border())
        made.fill = PatternFill("solid", fgColor=fill) if fill else PatternFill()
        made.alignment = Alignment("center" if name == "entry" else None, "center", wrap_text=name != "band")
        return made

    return [
        style("body"),
        style("entry", "FFF9E0"),
        style("faint", size=8, color="6B7683"),
        style("header", "14426B", bold=True, color="FFFFFF"),
        style("band", "E3EAF1", boxed=False, bold=True),
        style("prose", boxed=False),
        style("caption", boxed=False, size=14, bold=True, color="14426B"),
    ]


class _Page:
    """A worksheet that is filled from the top."""

    def __init__(self, book: Workbook, words: Wording, name: str, columns: tuple[str, ...]) -> None:
        self.words, self.columns, self.row = words, columns, 0
        self.sheet = sheet = book.create_sheet(words.say(name))
        for index, column in enumerate(columns, 1):
            sheet.column_dimensions[get_column_letter(index)].width = _WIDTHS[column]
        sheet.sheet_view.showGridLines = False
        sheet.page_setup.paperSize, sheet.page_setup.orientation = sheet.PAPERSIZE_A4, "landscape"
        sheet.page_setup.fitToPage, sheet.page_setup.fitToHeight = True, 0
        sheet.page_margins.left = sheet.page_margins.right = 0.4
        sheet.page_margins.top = 0.5
        sheet.oddFooter.right.text = "&P / &N"
        self.across(f"{words.title}: {words.checklist.audit.study.name}", "caption")
        sheet.row_dimensions[self.row].height = 28

    def across(self, text: str, style: str = "prose") -> None:
        """Merged only as far as the measurements, so that nothing covers that column."""
        count = self.columns.index("measured") if "measured" in self.columns else len(self.columns)
        self.spans([(text, style, count)])

    def band(self, text: str) -> None:
        """Not merged, since Excel cannot sort such rows: the text runs on over the empty cells."""
        self.spans([("", "band", 1)] * len(self.columns))
        self._put(1, text, "band")

    def spans(self, parts: Sequence[tuple[Content, str, int]], least_lines: int = 1) -> None:
        """A row of (content, style, the number of columns that it takes)."""
        self.row += 1
        first, lines = 1, least_lines
        for content, style, count in parts:
            self._put(first, content, style)
            if count > 1:
                self.sheet.merge_cells(None, self.row, first, self.row, first + count - 1)
            width = sum(_WIDTHS[column] for column in self.columns[first - 1 : first - 1 + count])
            letters = ceil(width * (1.2 if style == "faint" else 1))
            lines = max(lines, len(wrap(self.words.text(content), letters)))
            first += count
        # Excel does not fit the height of rows that it has not laid out itself.
        self.sheet.row_dimensions[self.row].height = lines * _LINE_POINTS + 5

    def _put(self, column: int, content: Content, style: str) -> None:
        cell = self.sheet.cell(self.row, column)
        cell.style = style
        if isinstance(content, Figure):
            cell.value, cell.number_format = content.value, f"{0:.{content.decimals}f}"
            return
        if content:
            cell.value = harmless(content)
            cell.data_type = "s"  # never a formula or an error, whatever it starts with
            cell.quotePrefix = looks_like_formula(content)
        if style == "entry":
            cell.number_format = "@"  # so that Excel keeps `0.450` and `10/5` as they are typed
        elif (name := self.columns[column - 1]) in NUMBER_COLUMNS and style in ("body", "header"):
            cell.alignment = Alignment(horizontal="right", vertical="center", wrap_text=True)
        elif name == "timing":
            cell.alignment = Alignment(horizontal="left", vertical="center", wrap_text=True, indent=1)

    def header(self) -> None:
        self.spans([(text, "header", 1) for text in self.words.headings(self.columns)])
        self.sheet.freeze_panes = f"B{self.row + 1}"
        self.sheet.print_title_rows = f"{self.row}:{self.row}"

    def table(self, rows: Iterable[Row]) -> None:
        for row in rows:
            self.spans([(row[column], _STYLE_OF_COLUMN.get(column, "body"), 1) for column in self.columns])


def _tests(page: _Page) -> None:
    words = page.words
    page.across(words.verdict(words.judgement)[1] if words.judgement else words.say("how_measured"))
    page.header()
    for each in words.checklist.devices:
        page.band(f"{each.device.name}: {words.description(each.device)}")
        page.table(words.steps(each))
    page.across("")
    page.band(words.say("how"))
    for text in (*words.instructions(), "", *words.provenance(), ""):
        page.across(text)
    _sign_off(page)
    page.sheet.print_area = f"A1:{get_column_letter(page.columns.index('key'))}{page.row}"  # without the IDs


def _sign_off(page: _Page) -> None:
    """It ends left of the measurements, so that nothing written here is taken for one."""
    words, counts = page.words, (1, 3, 3)
    page.spans([(words.say("equipment"), "body", 3), ("", "entry", 6)])
    page.spans([(words.say("restored"), "body", 3), ("", "entry", 6)])
    page.spans(
        [
            (words.say("sign_off"), "band", 2),
            *((words.say(role), "band", n) for role, n in zip(ROLES, counts, strict=True)),
        ]
    )
    for line in SIGN_LINES:
        label = message(f"page.sign_{line}").text(words.language)
        page.spans([(label, "body", 2), *(("", "entry", n) for n in counts)], 4 if line == "signature" else 1)


def _settings(page: _Page) -> None:
    page.header()
    for each in page.words.checklist.devices:
        page.table(row | {"device": each.device.name} for row in page.words.settings(each.device))


def _findings(page: _Page) -> None:
    page.across(page.words.audit_summary())
    page.header()
    page.table(map(page.words.finding, page.words.open_findings()))


def _saved(book: Workbook) -> bytes:
    """`Workbook.save` would stamp the time on the properties and on each part."""
    draft, result = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, ZipFile(draft, "w")).save()
    with ZipFile(draft) as parts, ZipFile(result, "w") as archive:
        for name in parts.namelist():
            entry = ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, parts.read(name), ZIP_DEFLATED)
    return result.getvalue()

"""Unpacks a workbook within fixed limits, so that what parses it never meets a zip bomb."""

import io
import re
from dataclasses import dataclass
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from settingsaudit.text.files import unusable

MAX_PARTS = 5_000
MAX_UNPACKED_BYTES = 100_000_000
MAX_CELL_TAGS = 3_000_000
MAX_OTHER_TAGS = 200_000  # styles and names cost far more to parse than cells do
MAX_RANGES = 30_000

_RANGE_TAG = re.compile(rb"<(?:\w{1,20}:)?(?:mergeCell|hyperlink|dataValidation|cfRule)\b")
_XML = re.compile(r".*\.(xml|rels)", re.IGNORECASE)
_UNUSED = re.compile(
    r"(?:^|/)(drawings|charts|theme|externalLinks|pivot\w+|customXml|revisions|calcChain|comments)", re.I
)
_HOLDS_CELLS = re.compile(r"xl/(worksheets/[^/]+|sharedStrings\.xml)", re.IGNORECASE)
_OTHER_FORMATS = {
    "content.xml": "an OpenDocument file (.ods)",
    "xl/workbook.bin": "a binary workbook (.xlsb)",
}


def unpacked(data: bytes, path: str) -> io.BytesIO:
    """An uncompressed archive of the parts that cells are read from."""
    result = io.BytesIO()
    with ZipFile(io.BytesIO(data)) as archive, ZipFile(result, "w") as copy:
        parts = {part.filename: part for part in archive.infolist()}
        _check_directory(parts, path)
        budget = _Budget(path)
        for name, part in parts.items():
            if _XML.fullmatch(name) and not _UNUSED.search(name):
                with archive.open(part) as stream:
                    content = stream.read(part.file_size)  # bounded, even if the directory lies
                budget.spend(name, content)
                copy.writestr(name, content)
    return result


@dataclass(slots=True)
class _Budget:
    path: str
    cell_tags: int = 0
    other_tags: int = 0
    range_tags: int = 0

    def spend(self, name: str, content: bytes) -> None:
        count = content.count(b"<") + content.count(b"=") // 4
        if _HOLDS_CELLS.fullmatch(name):
            self.cell_tags += count
        else:
            self.other_tags += count
        if self.cell_tags > MAX_CELL_TAGS or self.other_tags > MAX_OTHER_TAGS:
            self._refuse(f"{MAX_CELL_TAGS:,} XML tags for cells and {MAX_OTHER_TAGS:,} for the rest")
        self.range_tags += len(_RANGE_TAG.findall(content))
        if self.range_tags > MAX_RANGES:
            self._refuse(f"{MAX_RANGES:,} merged ranges, links and rules")

    def _refuse(self, limit: str) -> None:
        raise unusable(self.path, f"The workbook is too large: the limit is {limit}.")


def _check_directory(parts: dict[str, ZipInfo], path: str) -> None:
    for name, kind in _OTHER_FORMATS.items():
        if name in parts:
            raise unusable(path, f"This is {kind}: save it as .xlsx or CSV.")
    if len(parts) > MAX_PARTS or sum(part.file_size for part in parts.values()) > MAX_UNPACKED_BYTES:
        limits = f"{MAX_UNPACKED_BYTES / 1e6:g} MB in {MAX_PARTS:,} parts"
        raise unusable(path, f"The workbook is too large once unpacked: the limit is {limits}.")
    if any(part.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for part in parts.values()):
        raise unusable(path, "This archive is not packed as a workbook is: save it again as .xlsx.")

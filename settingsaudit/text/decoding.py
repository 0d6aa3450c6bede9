"""From a file's bytes to text, whichever way an editor saved it, and back."""

import codecs
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from functools import cached_property

from settingsaudit.text.files import check_size, unusable
from settingsaudit.text.problems import InputError, Position, Problem

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_SPREADSHEET_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
SPREADSHEET_ADVICE = "To bring in the settings of a spreadsheet, use `settingsaudit import`."

# Soft hyphens, zero-width and direction marks, and the end-of-file mark of DOS.
_INVISIBLE = re.compile("[\x1a\xad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_ODD_SPACE = re.compile("[\x0c\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]")
_TABS_BEFORE_NOTHING = re.compile(r"(?<![^\r\n]) *\t[ \t]*(?=[#\r\n]|\Z)")
CONTROL_CHARACTER = re.compile("[\x00-\x08\x0b-\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
LINE_END = re.compile(r"\r\n|\r|\n")


def plain_spaces(text: str) -> str:
    """The text as it looks: every kind of space is a plain one, and what cannot be seen is gone."""
    return _ODD_SPACE.sub(" ", _INVISIBLE.sub("", text))


class SourceText:
    """A file's text. `typed` is exactly what it holds; offsets count in `text`, which is as it looks."""

    def __init__(self, typed: str, path: str, encoding: str = "utf-8", mark: bytes = b"") -> None:
        self.typed = typed
        self.path = path
        self.encoding = encoding
        self.mark = mark
        self.text = plain_spaces(typed)
        if "\t" in self.text:
            self.text = _TABS_BEFORE_NOTHING.sub(lambda tabs: " " * len(tabs[0]), self.text)

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(end.end() for end in LINE_END.finditer(self.text))]

    @cached_property
    def _removed_before(self) -> list[int]:
        return [found.start() - count for count, found in enumerate(_INVISIBLE.finditer(self.typed))]

    def line_and_column(self, offset: int) -> tuple[int, int]:
        line = bisect_right(self._line_starts, offset)
        return line, offset - self._line_starts[line - 1] + 1

    def position(self, start: int, end: int) -> Position:
        return Position(*self.line_and_column(start), *self.line_and_column(end))

    def problem(self, offset: int, message: str) -> Problem:
        return Problem(self.path, *self.line_and_column(offset), message)

    def error(self, offset: int, message: str) -> InputError:
        return InputError([self.problem(offset, message)])

    def line_at(self, offset: int) -> tuple[int, int]:
        """The start and end of the line that holds `offset`, without its line end."""
        end = LINE_END.search(self.text, offset)
        return offset - self.line_and_column(offset)[1] + 1, end.start() if end else len(self.text)

    def spliced(self, splices: Iterable[tuple[int, int, str]]) -> str:
        """What is typed, with new text for each (start, end, new) stretch of `text`, given in order."""
        pieces, done = [], 0
        for start, end, new in splices:
            first = start + bisect_right(self._removed_before, start)
            pieces += [self.typed[done:first], new]
            done = max(first, end + bisect_left(self._removed_before, end))
        return "".join(pieces) + self.typed[done:]

    def encode(self, typed: str) -> bytes:
        """Bytes for new text, saved as this file is."""
        try:
            return self.mark + typed.encode(self.encoding)
        except UnicodeEncodeError as error:
            cause = f"The file's encoding cannot hold `{typed[error.start]}`: save it as UTF-8."
            raise unusable(self.path, cause) from None


def decode(data: bytes | str, path: str) -> SourceText:
    """Reads UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, and else Windows-1252."""
    check_size(data, path)
    if isinstance(data, str):
        return SourceText(data, path)
    if data.startswith(_SPREADSHEET_SIGNATURES):
        cause = f"This is a spreadsheet or an archive, not a text file. {SPREADSHEET_ADVICE}"
        raise InputError([Problem(path, 1, 1, cause)])
    mark, encoding = _encoding_of(data)
    body = data[len(mark) :]
    try:
        return SourceText(body.decode(encoding), path, encoding, mark)
    except UnicodeDecodeError as error:
        before = SourceText(body[: error.start].decode(encoding, "replace"), path)
        cause = "These bytes are not text in any encoding that is read here: save the file as UTF-8."
        raise before.error(len(before.text), cause) from None


def _encoding_of(data: bytes) -> tuple[bytes, str]:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return mark, encoding
    head = data[:400]
    zeros = tuple(head[lane::4].count(0) > len(head) / 8 for lane in range(4))
    wide: dict[tuple[bool, ...], str] = {
        (False, True, False, True): "utf-16-le",
        (True, False, True, False): "utf-16-be",
        (False, True, True, True): "utf-32-le",
        (True, True, True, False): "utf-32-be",
    }
    if zeros in wide:
        return b"", wide[zeros]
    # UTF-8 with a stray byte is still UTF-8: as Windows-1252, every accent in it would be garbled.
    text = data.decode("utf-8", "ignore")
    stray_bytes = len(data) - len(text.encode())
    valid_characters = len(text) - len(text.encode("ascii", "ignore"))
    return b"", "cp1252" if stray_bytes and stray_bytes >= valid_characters else "utf-8"

"""Lays out text for any console. Whatever a name holds, it stays text: never markup or an escape code.

terminal = Terminal(screen, language)
terminal.line(("error", "red"), " ", result.message, hang=6)
terminal.table(["Bus", "kV"], rows, right=[1])
text = terminal.text()
"""

import os
import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import groupby, zip_longest
from typing import TextIO

from settingsaudit.text.messages import Language, Message
from settingsaudit.text.records import record

Words = str | Message
Part = Words | tuple[Words, str]
"""Some text, or some text with a rich style such as "bold red"."""

_Run = tuple[str, str]
_NARROWEST, _WIDEST = 40, 120
_SHORTEST_COLUMN, _LONGEST_WORD = 9, 40
_GAP = "  "
_LINE_BREAKS = re.compile("[\t\n\v\f\r\x85\u2028\u2029]+")
# Control characters, those that reverse the direction of text, and the bytes of a name that is not UTF-8.
_HARMFUL = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
# A line never breaks inside "0.181 s", "Recloser 1 Io>" or "Trafo III".
_UNIT = r"(?<=\d) (?:[kM]?V?A|m?s|km|kV|ohm|%|×|x)(?![\w-])"
_SUFFIX = r" Io?>|(?<=[A-Za-z]) (?:[A-Z]?\d\d?|[IVX]{1,4})(?![.,]?\w)"
_WORD = re.compile(rf"\s*\S+(?:(?:{_UNIT}|{_SUFFIX})\S*){{0,3}}")
_STAND_INS = {
    "×": "x", "÷": "/", "−": "-", "–": "-", "—": "-", "·": ".", "…": "...", "°": "deg", "√": "sqrt",
    "≥": ">=", "≤": "<=", "≠": "!=", "≈": "~", "±": "+/-", "→": "->", "←": "<-", "∞": "inf",
    "Ω": "ohm", "\u2126": "ohm", "µ": "u", "μ": "u", "φ": "ph", "²": "^2", "─": "-", "•": "*",
    "ω": "w", "’": "'", "\u2018": "'", "′": "'", "″": '"', "“": '"', "”": '"',
}  # fmt: skip


@record
class Screen:
    """What a console can show. It can be sent to a worker process."""

    width: int = 80
    colour: bool = False
    encoding: str = "utf-8"


def screen_of(stream: TextIO) -> Screen:
    """A pipe is 80 columns without colour, unless COLUMNS or FORCE_COLOR says otherwise."""
    width, interactive = 80, stream.isatty()
    if interactive:
        with suppress(OSError, ValueError):
            width = min(os.get_terminal_size(stream.fileno()).columns or width, _WIDEST)
    with suppress(KeyError, ValueError):
        width = int(os.environ["COLUMNS"]) or width
    colour = False
    if (interactive or os.environ.get("FORCE_COLOR")) and not os.environ.get("NO_COLOR"):
        from rich.console import Console

        console = Console(file=stream)
        colour = console.color_system is not None and not console.legacy_windows
    return Screen(max(width, _NARROWEST), colour, stream.encoding or "utf-8")


def harmless(text: str) -> str:
    """One line, with each control character spelled out."""
    if text.isprintable():
        return text
    return _HARMFUL.sub(lambda found: ascii(found[0])[1:-1], _LINE_BREAKS.sub(" ", text))


def encodable(text: str, encoding: str | None) -> str:
    """Replaces what the encoding lacks: ≥ by >=, é by e, and anything else by its escape."""
    try:
        text.encode(encoding or "utf-8")
    except UnicodeEncodeError:
        return "".join(_stand_in(character, encoding or "utf-8") for character in text)
    return text


@cache
def _stand_in(character: str, encoding: str) -> str:
    unaccented = "".join(c for c in unicodedata.normalize("NFKD", character) if not unicodedata.combining(c))
    for candidate in filter(None, (character, _STAND_INS.get(character), unaccented)):
        with suppress(UnicodeEncodeError):
            candidate.encode(encoding)
            return candidate
    return ascii(character)[1:-1]


class Terminal:
    """Collects the lines of a report."""

    def __init__(self, screen: Screen, language: Language = "en") -> None:
        self.screen, self.language = screen, language
        self._lines: list[str] = []

    def text(self) -> str:
        return "".join(f"{line}\n" for line in self._lines)

    def line(self, *parts: Part, indent: int = 0, hang: int = 0) -> None:
        """A paragraph, wrapped to the screen. Lines after the first are indented by `hang` more."""
        room = self.screen.width - indent
        for number, runs in enumerate(_wrap(self._runs(parts), room, room - hang)):
            self._lines.append((" " * (indent + (hang if number else 0)) + self._paint(runs)).rstrip())

    def unwrapped(self, *parts: Part, indent: int = 0) -> None:
        """One line however long, for what is copied or clicked: a path, a command, a line of a diff."""
        self._lines.append(" " * indent + self._paint(self._runs(parts)))

    def blank(self) -> None:
        """Never at the top, and never two together."""
        if self._lines and self._lines[-1]:
            self._lines.append("")

    def heading(self, words: Words, style: str = "bold") -> None:
        self.blank()
        self.line((words, style))

    def table(
        self,
        headers: Sequence[Part],
        rows: Iterable[Sequence[Part]],
        right: Collection[int] = (),
        indent: int = 2,
    ) -> None:
        """`right` holds the columns of numbers. The widest of the others wrap on a narrow screen."""
        head = [[header if isinstance(header, tuple) else (header, "dim") for header in headers]]
        cells = [[self._runs([cell]) for cell in row] for row in (*(head if headers else ()), *rows)]
        columns = [list(map(_plain, column)) for column in zip(*cells, strict=True)]
        widths = _column_widths(columns, self.screen.width - indent - len(_GAP) * (len(columns) - 1), right)
        for row in cells:
            wrapped = [_wrap(cell, width, width) for cell, width in zip(row, widths, strict=True)]
            for pieces in zip_longest(*wrapped, fillvalue=()):
                padded = (self._pad(runs, widths[i], i in right) for i, runs in enumerate(pieces))
                self._lines.append((" " * indent + _GAP.join(padded)).rstrip())

    def _runs(self, parts: Iterable[Part]) -> list[_Run]:
        runs = []
        for part in parts:
            words, style = part if isinstance(part, tuple) else (part, "")
            text = words.text(self.language) if isinstance(words, Message) else words
            runs.append((encodable(harmless(text), self.screen.encoding), style))
        return runs

    def _pad(self, runs: Sequence[_Run], width: int, right: bool) -> str:
        padding = " " * (width - _width(_plain(runs)))
        return padding + self._paint(runs) if right else self._paint(runs) + padding

    def _paint(self, runs: Sequence[_Run]) -> str:
        if not self.screen.colour:
            return _plain(runs)
        from rich.color import ColorSystem
        from rich.style import Style

        return "".join(
            Style.parse(style or "none").render(_plain(same), color_system=ColorSystem.STANDARD)
            for style, same in groupby(runs, key=lambda run: run[1])
        )


def _plain(runs: Iterable[_Run]) -> str:
    return "".join(text for text, _ in runs)


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)


def _column_widths(columns: Sequence[Sequence[str]], room: int, fixed: Collection[int]) -> list[int]:
    """Narrows the widest column first, and cuts a word only once no wrapping is left to do."""
    widths = [max(map(_width, column)) for column in columns]
    if sum(widths) <= room:
        return widths
    words = [max((_width(word) for cell in column for word in cell.split()), default=0) for column in columns]
    for floors in ([min(word, _LONGEST_WORD) for word in words], [_SHORTEST_COLUMN] * len(columns)):
        while sum(widths) > room:
            loose = [i for i, width in enumerate(widths) if width > floors[i] and i not in fixed]
            if not loose:
                break
            widths[max(loose, key=widths.__getitem__)] -= 1
    return widths


def _wrap(runs: Sequence[_Run], first_width: int, later_width: int) -> list[Sequence[_Run]]:
    text = _plain(runs)
    if _width(text) <= first_width:
        return [runs]
    return [_between(runs, start, end) for start, end in _breaks(text, first_width, later_width)]


def _breaks(text: str, width: int, later_width: int) -> Iterator[tuple[int, int]]:
    """Where each line starts and ends. Only a word that no line could hold is cut."""
    start = end = 0
    for word in _WORD.finditer(text):
        if end > start and _width(text[start : word.end()]) > width:
            yield start, end
            start, width = word.end() - len(word[0].lstrip()), later_width
        end = word.end()
        while _width(text[start : min(end, start + 2 * width + 2)]) > max(width, 2):
            cut = next(
                n for n in range(max(width, 2), 0, -1) if _width(text[start : start + n]) <= max(width, 2)
            )
            yield start, start + cut
            start, width = start + cut, later_width
    yield start, end


def _between(runs: Sequence[_Run], start: int, end: int) -> list[_Run]:
    chosen, offset = [], 0
    for text, style in runs:
        if piece := text[max(start - offset, 0) : max(end - offset, 0)]:
            chosen.append((piece, style))
        offset += len(text)
    return chosen

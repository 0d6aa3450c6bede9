"""Measures and wraps the labels of figures, in points, for the Arial or Helvetica that pages use."""

import re
from functools import cache
from pathlib import Path

from matplotlib import get_data_path

FONT_PT = 7.5
LINE_PT = 9.0
_SLACK = 1.04  # for a substitute font, and for hinting on screens


def text_width(text: str, *, bold: bool = False) -> float:
    widths = _ascii_widths(bold)
    # Nothing is known of other letters, so they are taken to be as wide as they come.
    return _SLACK * FONT_PT * sum(widths.get(letter, 0.7 if letter < "\u0250" else 1.0) for letter in text)


def shortened(text: str, width: float, *, bold: bool = False) -> str:
    """One line that fits. The middle goes, since similar names tend to differ at an end."""
    text = " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())
    short, kept = text, min(len(text) // 2, int(width))
    while kept and text_width(short, bold=bold) > width:
        kept -= 1
        short = f"{text[:kept].rstrip()}…{text[len(text) - kept :].lstrip()}"
    return short


def wrapped(text: str, width: float, most: int = 3, *, bold: bool = False) -> tuple[str, ...]:
    lines: list[str] = []
    for word in text.split():
        if lines and (len(lines) == most or text_width(f"{lines[-1]} {word}", bold=bold) <= width):
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return tuple(shortened(line, width, bold=bold) for line in lines)


@cache
def _ascii_widths(bold: bool) -> dict[str, float]:
    metrics = Path(get_data_path(), "fonts", "pdfcorefonts", f"Helvetica{'-Bold' if bold else ''}.afm")
    found = re.findall(r"^C (\d+) ; WX (\d+) ;", metrics.read_text(encoding="latin-1"), re.MULTILINE)
    return {chr(int(code)): int(width) / 1000 for code, width in found if int(code) < 128}

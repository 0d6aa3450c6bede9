"""How devices are told apart in a plot: by Okabe and Ito's colours, and in black and white too."""

from settingsaudit.text.records import record

INK, MUTED, GRID, FINE_GRID = "#1a2330", "#535e6c", "#b9c1cb", "#e4e8ed"
LEVEL_COLOURS = {"error": "#b3261e", "warning": "#8a5a00", "pass": "#0b6b4f"}
LEVEL_MARKERS = {"error": "D", "warning": "^"}


@record
class Pen:
    tag: str
    colour: str
    dashes: tuple[float, ...]  # in widths of the line
    marker: str  # never that of a level


_PENS = (
    Pen("1", "#0072b2", (), "o"),
    Pen("2", "#d55e00", (4.5, 1.5), "s"),
    Pen("3", "#009e73", (6, 1.2, 1.2, 1.2), "v"),
    Pen("4", "#000000", (2.2, 1.2), "P"),
    Pen("5", "#cc79a7", (9, 1.5), ">"),
    Pen("6", "#e69f00", (5, 1, 1, 1, 1, 1), "<"),
)


def pen_of(number: int) -> Pen:
    """For a device's number in its plot."""
    return _PENS[number - 1]

"""Results go to standard output or to `--output`; messages go to standard error."""

import os
import sys
from collections.abc import Iterable
from contextlib import suppress
from os import PathLike
from pathlib import Path

from settingsaudit.report.terminal import Screen, encodable, harmless, screen_of
from settingsaudit.text.files import unusable, write_atomically

_Paths = Iterable[str | PathLike[str]]


def screen_for(output: Path | None = None) -> Screen:
    """What a report for people is laid out for. A file is 80 columns of UTF-8 without colour."""
    return Screen() if output else screen_of(sys.stdout)


def show(text: str | Iterable[str], output: Path | None = None, inputs: _Paths = ()) -> None:
    """Writes text for people, in the console's own encoding."""
    if output:
        emit(text, output, inputs)
        return
    for piece in _pieces(text):
        sys.stdout.write(encodable(piece, sys.stdout.encoding))
    sys.stdout.flush()


def emit(text: str | Iterable[str], output: Path | None = None, inputs: _Paths = ()) -> None:
    """Writes a machine format: UTF-8 with bare line feeds, whatever the console."""
    data = (piece.encode("utf-8", "backslashreplace") for piece in _pieces(text))
    if output:
        write_file(output, b"".join(data), inputs)
        return
    sys.stdout.flush()
    sys.stdout.buffer.writelines(data)
    sys.stdout.buffer.flush()


def write_file(output: Path, data: bytes, inputs: _Paths = ()) -> None:
    """Writes atomically, and never over one of the files that the command may have read."""
    if any(_same_file(output, path) for path in inputs):
        raise unusable(output, "The output would replace this input file: give another name.")
    if output.suffix.lower() in (".yaml", ".yml") and os.path.lexists(output):
        # No report is YAML: this is a study, a profile or a catalogue, which a study may have led to.
        raise unusable(output, "The output would replace this YAML file: give another name.")
    write_atomically(output, data)


def complain(*lines: object) -> None:
    """Writes each as one line of standard error."""
    with suppress(OSError):
        for line in lines:
            sys.stderr.write(encodable(harmless(str(line)), sys.stderr.encoding) + "\n")
        sys.stderr.flush()


def _pieces(text: str | Iterable[str]) -> Iterable[str]:
    return [text] if isinstance(text, str) else text


def _same_file(first: Path, second: str | PathLike[str]) -> bool:
    with suppress(OSError, ValueError):
        return first.samefile(Path(second))
    return False

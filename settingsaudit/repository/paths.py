"""Names for files that do not depend on how they were reached, or on the operating system."""

import os
import unicodedata
from os import PathLike
from pathlib import Path


def identity(path: str | PathLike[str]) -> str:
    """Equal for any two ways to one file."""
    return os.path.normcase(os.path.realpath(path))


def relative_name(path: str | PathLike[str], folder: str | PathLike[str]) -> str:
    """With forward slashes. It is absolute only where the file is on another drive."""
    try:
        name = os.path.relpath(os.path.realpath(path), os.path.realpath(folder))
    except ValueError:
        name = os.path.realpath(path)
    return unicodedata.normalize("NFC", Path(name).as_posix())


def repository_top(folder: Path) -> Path | None:
    """The top of the git work tree that holds an absolute path."""
    return next(filter(is_repository_top, (folder, *folder.parents)), None)


def is_repository_top(folder: Path) -> bool:
    return os.path.lexists(folder / ".git")


def name_in_repository(path: str) -> str:
    """From the top of the repository that we are in, else of the file's own, else from here."""
    file, here = Path(os.path.realpath(path)), Path(os.path.realpath(os.curdir))
    top = repository_top(here)
    if top is None or not file.is_relative_to(top):
        top = repository_top(file) or here
    return relative_name(file, top)

"""A repository's defaults, and how the file that holds them is found."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from settingsaudit.repository.paths import is_repository_top
from settingsaudit.text.messages import Language
from settingsaudit.text.records import record

_NAMES = (".settingsaudit.yaml", ".settingsaudit.yml")
FailOn = Literal["error", "warning", "unchecked", "never"]
FAILING: dict[FailOn, tuple[str, ...]] = {
    "error": ("error",),
    "warning": ("error", "warning"),
    "unchecked": ("error", "warning", "unchecked"),
    "never": (),
}


@record(kw_only=True)
class Config:
    """Its paths start from the working directory. `path` is None where there is no file."""

    path: Path | None = None
    profile: str | None = None  # a built-in profile's name, or a path
    fail_on: FailOn = "error"
    exclude: tuple[str, ...] = ()  # as in .gitignore, from the file's folder
    baseline: Path | None = None
    language: Language = "en"


def find_config() -> Config:
    path = next(filter(os.path.lexists, config_places()), None)
    if path is None:
        return Config()
    from settingsaudit.repository.config_document import read_config

    return read_config(path)


def config_places() -> Iterator[Path]:
    """Nearest first: in and above the working directory, but not above the repository's top."""
    here = Path.cwd()
    for depth, folder in enumerate((here, *here.parents)):
        yield from (Path(*[os.pardir] * depth, name) for name in _NAMES)
        if is_repository_top(folder):
            return

"""Finds the top-level data folders, which the wheel carries inside the package."""

from pathlib import Path
from typing import Any, Literal

import yaml

PACKAGE = Path(__file__).resolve().parent.parent


def shipped(folder: Literal["rules", "schemas"]) -> Path:
    installed = PACKAGE / "shipped" / folder
    return installed if installed.is_dir() else PACKAGE.parent / folder


def read_own_yaml(path: Path) -> Any:
    """Reads one of our own data files. Users' files go through the located reader instead."""
    return yaml.load(path.read_bytes(), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))

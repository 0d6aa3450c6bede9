"""Finds the studies that a commit affects: those that it changes, and those that use what it changes."""

import os
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

from settingsaudit.repository.config import Config
from settingsaudit.repository.discovery import (
    Found,
    each_once,
    exclusions,
    is_folder,
    is_yaml,
    may_be_study,
    yaml_files,
)
from settingsaudit.repository.paths import identity, repository_top
from settingsaudit.text.binding import Binder
from settingsaudit.text.decoding import decode
from settingsaudit.text.files import read_bytes
from settingsaudit.text.names import fold
from settingsaudit.text.problems import InputError, Problem
from settingsaudit.text.shapes import FREE
from settingsaudit.text.tree import parse_tree


def affected_studies(paths: Sequence[str], config: Config, shared: Iterable[str | Path | None]) -> Found:
    """`shared` holds the files that bear on every study: the config, the baseline, a `--profile`."""
    problems: list[Problem] = []
    files = [
        file for path in paths for file in (yaml_files(path, config, problems) if is_folder(path) else [path])
    ]
    studies = [path for path in files if (is_yaml(path) or not os.path.lexists(path)) and may_be_study(path)]
    others = set(files).difference(studies)
    everywhere = {identity(path) for path in shared if path}
    if any(is_yaml(path) or identity(path) in everywhere for path in others):
        studies += _users_of(others, config, everywhere)
    excluded = exclusions(config)
    return Found(each_once(path for path in studies if not excluded(path)), tuple(problems))


def _users_of(others: Collection[str], config: Config, everywhere: set[str]) -> list[str]:
    top = config.path.parent if config.path else os.path.relpath(repository_top(Path.cwd()) or os.curdir)
    files = {
        path: may_be_study(path) for path in yaml_files(str(top), Config(), []) if os.access(path, os.R_OK)
    }
    studies = [path for path, is_study in files.items() if is_study]
    profiles = [path for path, is_study in files.items() if not is_study]
    changed = {identity(path): Path(path).name for path in others}
    while extending := [p for p in profiles if identity(p) not in changed and _uses(p, changed, "extends")]:
        changed |= {identity(path): Path(path).name for path in extending}
    if not everywhere.isdisjoint(changed):
        return studies
    default_changed = config.profile is not None and identity(config.profile) in changed
    return [
        path
        for path in studies
        if _uses(path, changed, "profile", "catalog")
        or (default_changed and not _named(path, ["profile"], ["profile"]))
    ]


def _uses(path: str, changed: dict[str, str], *keys: str) -> bool:
    named = _named(path, keys, changed.values())
    return any(identity(Path(path).parent / name.replace("\\", "/")) in changed for name in named)


def _named(path: str, keys: Collection[str], telling: Iterable[str]) -> list[str]:
    """The values of these top-level keys. A file that holds none of the `telling` words is not parsed."""
    try:
        source = decode(read_bytes(path), path)
        text = source.text.casefold()
        if not any(word.casefold() in text for word in telling):
            return []
        top = Binder(source).bind(None, parse_tree(source), FREE).data
    except InputError:
        return []
    values = [value for key, value in top.items() if fold(key) in keys] if isinstance(top, dict) else []
    names = (name for value in values for name in (value if isinstance(value, list) else [value]))
    return [name for name in names if isinstance(name, str) and "\0" not in name]

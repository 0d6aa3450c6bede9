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
from settingsaudit.repository.references import files_named
from settingsaudit.text.problems import Problem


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
        or (default_changed and not files_named(path, ["profile"], ["profile"]))
    ]


def _uses(path: str, changed: dict[str, str], *keys: str) -> bool:
    return any(identity(file) in changed for file in files_named(path, keys, changed.values()))

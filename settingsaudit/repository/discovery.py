"""Finds the studies among the files and folders that a command is given."""

import os
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path, PurePosixPath

from settingsaudit.repository.config import Config
from settingsaudit.repository.paths import identity, relative_name
from settingsaudit.study.recognition import is_study
from settingsaudit.text.files import MAX_FILE_BYTES
from settingsaudit.text.problems import Problem
from settingsaudit.text.records import record

_Excluded = Callable[[str], bool]
_FOREIGN_FOLDERS = ("node_modules", "site-packages", "__pycache__")
_ENVIRONMENT_MARKS = ("pyvenv.cfg", "conda-meta")
_NO_STUDY = "There is no study in this folder: a study is a .yaml file with the line `settingsaudit: 1`."


@record
class Found:
    studies: tuple[str, ...]  # sorted, each file once
    problems: tuple[Problem, ...]  # folders that cannot be read or hold no study


def find_studies(paths: Iterable[str], config: Config) -> Found:
    """A file that is named is always taken, so that reading it says what is wrong with it."""
    studies: list[str] = []
    problems: list[Problem] = []
    for path in dict.fromkeys(paths):
        if not is_folder(path):
            studies.append(path)
            continue
        unreadable: list[Problem] = []
        inside = list(filter(may_be_study, yaml_files(path, config, unreadable)))
        studies += inside
        problems += unreadable or ([] if inside else [Problem(path, None, None, _NO_STUDY)])
    return Found(each_once(studies), tuple(problems))


def each_once(paths: Iterable[str]) -> tuple[str, ...]:
    """In an order that depends neither on the arguments' nor on the file system's."""
    first: dict[str, str] = {}
    for path in sorted(paths, key=lambda path: (Path(path).as_posix(), path)):
        first.setdefault(identity(path), path)
    return tuple(first.values())


def is_folder(path: str) -> bool:
    return os.path.isdir(path)


def is_yaml(path: str) -> bool:
    return path.lower().endswith((".yaml", ".yml"))


def may_be_study(path: str) -> bool:
    """A file that cannot be read is not known to be anything else."""
    try:
        with Path(path).open("rb") as stream:
            return is_study(stream.read(MAX_FILE_BYTES))
    except OSError:
        return True


def exclusions(config: Config) -> _Excluded:
    """Tells whether the config excludes a path, or a folder that holds it."""
    if not config.exclude or config.path is None:
        return lambda _: False
    from pathspec import GitIgnoreSpec

    patterns, top = GitIgnoreSpec.from_lines(config.exclude), config.path.parent

    def excluded(path: str) -> bool:
        name = PurePosixPath(relative_name(path, top))
        if not name.parts or name.parts[0] == os.pardir:
            return False
        own = f"{name}/" if is_folder(path) else str(name)
        return any(map(patterns.match_file, (own, *(f"{parent}/" for parent in name.parents[:-1]))))

    return excluded


def yaml_files(top: str, config: Config, problems: list[Problem]) -> Iterator[str]:
    """Those in and below a folder. One that is asked for by name is searched even if it is excluded."""
    excluded = exclusions(config)
    excluded = (lambda _: False) if excluded(top) else excluded

    def unreadable(error: OSError) -> None:
        cause = f"The folder cannot be read: {str(error.strerror).lower()}."
        problems.append(Problem(error.filename, None, None, cause))

    seen, roots = set(), [top]
    for root in roots:  # links come last, so that a folder goes by its own name where it can
        for folder, folders, files in os.walk(root, onerror=unreadable):
            if identity(folder) in seen:
                folders.clear()
                continue
            seen.add(identity(folder))
            wanted = [Path(folder, name) for name in sorted(folders) if not _is_foreign(Path(folder, name))]
            wanted = [path for path in wanted if not excluded(str(path))]
            folders[:] = [path.name for path in wanted]
            roots += [str(path) for path in wanted if path.is_symlink() and not _leads_up(path, top)]
            paths = (Path(folder, name) for name in files if is_yaml(name) and not name.startswith("."))
            yield from (str(path) for path in paths if not (_is_special(path) or excluded(str(path))))


def _is_foreign(folder: Path) -> bool:
    if folder.name.startswith(".") or folder.name in _FOREIGN_FOLDERS:
        return True
    return any(os.path.lexists(folder / mark) for mark in _ENVIRONMENT_MARKS)


def _leads_up(link: Path, top: str) -> bool:
    return Path(identity(top)).is_relative_to(identity(link))


def _is_special(path: Path) -> bool:
    """A pipe or a device, which reading would wait for."""
    return os.path.exists(path) and not os.path.isfile(path)

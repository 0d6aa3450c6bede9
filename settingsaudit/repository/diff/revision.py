"""Reads a study as it was at a git revision, with the profile, catalogues and config of that time."""

import os
import subprocess
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from settingsaudit.checks.profile import Profile
from settingsaudit.repository.config import Config, config_places, find_config
from settingsaudit.repository.config_document import read_config
from settingsaudit.repository.paths import repository_top
from settingsaudit.repository.profiles import profile_for
from settingsaudit.repository.references import files_named
from settingsaudit.study.model import Study
from settingsaudit.study.reader import load_study
from settingsaudit.text.files import read_bytes, unusable
from settingsaudit.text.names import shown
from settingsaudit.text.problems import InputError
from settingsaudit.text.records import record

_NAMING_KEYS = ("profile", "catalog", "extends")


@record
class OldStudy:
    study: Study  # its path is a label such as "HEAD:studies/kapal.yaml"
    profile: Profile
    borrowed: tuple[str, ...]  # the files that it needs and the revision lacks, read as they are today


def study_at(revision: str, path: str, profile_flag: str | None = None) -> OldStudy | None:
    """None where the revision has no such file. A study that git sees as renamed is followed."""
    commit = _Commit(revision, path)
    file = Path(os.path.realpath(path))
    if commit.read(file) is None:
        file = commit.name_before(file)
        if commit.read(file) is None:
            return None
    with TemporaryDirectory() as folder:
        copies = _Copies(commit, Path(folder))
        try:
            study = load_study(copies.of(file))
            config = copies.config() if profile_flag is None and study.profile is None else Config()
            profile = profile_for(study, profile_flag, config)
        except InputError as error:
            raise InputError(
                replace(problem, path=copies.labelled(problem.path), message=copies.labelled(problem.message))
                for problem in error.problems
            ) from None
        return OldStudy(replace(study, path=copies.labelled(study.path)), profile, tuple(copies.borrowed))


class _Commit:
    def __init__(self, revision: str, path: str) -> None:
        self.revision, self._path = revision, path
        top = repository_top(Path(os.path.realpath(path)).parent)
        if top is None:
            raise unusable(path, "`--git` needs a study that lies in a git repository.")
        self.top = top
        # git reads the revision from its input, where nothing is an option.
        found = self._git("cat-file", "--batch-check", given=f"{revision}^{{commit}}\n").split()
        if len(found) != 3 or found[1] != b"commit" or not revision.isprintable():
            raise unusable(path, f"Its repository has no revision {shown(revision)}.")
        self._name = found[0].decode()

    def read(self, file: Path) -> bytes | None:
        if not file.is_relative_to(self.top):
            return None
        wanted = f"{self._name}:{file.relative_to(self.top).as_posix()}\n"
        head, _, rest = self._git("cat-file", "--batch", "--follow-symlinks", given=wanted).partition(b"\n")
        return rest[:-1] if head.split()[1:2] == [b"blob"] else None

    def name_before(self, file: Path) -> Path:
        listing = self._git(
            "diff", "--name-status", "-z", "--find-renames", "--diff-filter=R", self._name, "--"
        )
        words = os.fsdecode(listing).split("\0")
        before = {self.top / new: self.top / old for old, new in zip(words[1::3], words[2::3], strict=True)}
        return before.get(file, file)

    def _git(self, *arguments: str, given: str = "") -> bytes:
        try:
            done = subprocess.run(
                ["git", *arguments], cwd=self.top, input=os.fsencode(given), capture_output=True
            )
        except OSError:
            raise unusable(self._path, "`--git` needs the program `git`, which cannot be run.") from None
        if done.returncode:
            raise unusable(
                self._path, f"git failed: {' '.join(done.stderr.decode(errors='replace').split())}"
            )
        return done.stdout


class _Copies:
    """Old files, laid out in a temporary folder as on the disk, so that their relative paths hold."""

    def __init__(self, commit: _Commit, folder: Path) -> None:
        self._commit, self._folder = commit, folder
        self.borrowed: list[str] = []

    def of(self, file: Path) -> Path:
        """Copies the file, and those that it names."""
        copy = self._place(file)
        if os.path.lexists(copy):
            return copy
        data = self._commit.read(file)
        if data is None and os.path.isfile(file):
            data = read_bytes(file)
            self.borrowed.append(str(file))
        if data is not None:
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(data)
            for named in files_named(str(copy), _NAMING_KEYS, _NAMING_KEYS):
                plain = Path(os.path.normpath(named))
                if plain.is_relative_to(self._folder):
                    self.of(Path(file.anchor, plain.relative_to(self._folder)))
        return copy

    def config(self) -> Config:
        if not Path(os.path.realpath(os.curdir)).is_relative_to(self._commit.top):
            return find_config()
        places = (Path(os.path.realpath(place.parent), place.name) for place in config_places())
        file = next((place for place in places if self._commit.read(place) is not None), None)
        return read_config(self.of(file)) if file else Config()

    def labelled(self, text: str) -> str:
        """With "REVISION:" in place of the temporary folder."""
        inside = text.replace(f"{self._place(self._commit.top)}{os.sep}", f"{self._commit.revision}:")
        return inside.replace(str(self._folder), "")

    def _place(self, file: Path) -> Path:
        return self._folder.joinpath(*file.parts[1:])

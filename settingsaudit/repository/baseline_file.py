"""Reads and writes a baseline: JSON with one finding to a line, sorted, so that it merges well."""

import json
import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from sys import intern
from typing import Literal, NotRequired

from pydantic import ConfigDict, TypeAdapter, ValidationError, with_config
from typing_extensions import TypedDict

from settingsaudit.checks.results import KEY_FIELDS
from settingsaudit.repository.baseline import Accepted
from settingsaudit.repository.paths import identity, relative_name
from settingsaudit.repository.standing import Grade, Key, Standing
from settingsaudit.text.files import read_bytes, unusable, write_atomically
from settingsaudit.text.names import shown
from settingsaudit.text.problems import InputError, Problem

FORMAT = 1
_LARGEST_BYTES = 500_000_000
_STRICT = ConfigDict(extra="forbid", strict=True, allow_inf_nan=False)


@with_config(_STRICT)
class Finding(TypedDict):
    """An accepted finding. It fails again if it becomes more severe, or worse in value."""

    rule: str
    device: NotRequired[str]
    backup: NotRequired[str]
    element: NotRequired[str]
    protection: NotRequired[Literal["phase", "earth"]]
    detail: NotRequired[str]
    severity: Grade
    value: float | None


@with_config(_STRICT)
class BaselineDocument(TypedDict):
    """The accepted findings of each study, by its path from this file's folder."""

    format: Literal[1]
    studies: dict[str, list[Finding]]


class Baseline:
    def __init__(self, path: Path, may_be_new: bool = False) -> None:
        self.path = path
        self._folder = Path(os.path.realpath(path)).parent
        self._studies: dict[str, Accepted] = {}
        if not os.path.lexists(path) and not may_be_new:
            raise unusable(path, "There is no such baseline: `check --write-baseline FILE` writes one.")
        data = read_bytes(path, _LARGEST_BYTES) if os.path.lexists(path) else b""
        if data or not may_be_new:
            for name, findings in _parse(data, str(path))["studies"].items():
                self._studies[name.replace("\\", "/")] = dict(map(_entry, findings))

    def of(self, study: str) -> Accepted:
        return self._studies.get(relative_name(study, self._folder), {})

    def update(self, study: str, accepted: Accepted, was_run: Callable[[str], bool]) -> None:
        """The findings of rules that were not run stay as they are."""
        kept = {key: old for key, old in self.of(study).items() if not was_run(key[0] or "")}
        self._studies[relative_name(study, self._folder)] = {**kept, **accepted}

    def forget_deleted(self, folders: Iterable[str]) -> None:
        """Only within these folders: a checkout may hold just a part of the repository."""
        tops = [identity(folder) for folder in folders]
        for name in [name for name in self._studies if not os.path.lexists(self._folder / name)]:
            if any(map(Path(identity(self._folder / name)).is_relative_to, tops)):
                del self._studies[name]

    def save(self) -> None:
        studies = [
            f"  {_json(name)}: [\n" + ",\n".join(_lines(accepted)) + "\n  ]"
            for name, accepted in sorted(self._studies.items())
            if accepted
        ]
        body = "\n" + ",\n".join(studies) + "\n" if studies else ""
        text = f'{{"format": {FORMAT}, "studies": {{{body}}}}}\n'
        write_atomically(self.path, text.encode("utf-8", "backslashreplace"))


def _parse(data: bytes, path: str) -> BaselineDocument:
    try:
        content = json.loads(data)
    except json.JSONDecodeError as error:
        merging = error.doc.startswith(("<<<<<<<", "=======", ">>>>>>>"), error.pos)
        cause = "it has an unresolved merge conflict" if merging else f"it is not JSON ({error.msg.lower()})"
        problem = Problem(path, error.lineno, error.colno, f"This is not a usable baseline: {cause}.")
        raise InputError([problem]) from None
    except (ValueError, RecursionError):
        raise unusable(path, "This is not a usable baseline: it is not JSON in UTF-8.") from None
    if isinstance(content, dict) and isinstance(content.get("format"), int) and content["format"] != FORMAT:
        found = shown(str(content["format"]))
        raise unusable(
            path, f"This version of settingsaudit reads baselines of format {FORMAT}, not {found}."
        )
    try:
        return TypeAdapter(BaselineDocument).validate_python(content)
    except ValidationError as failure:
        first = failure.errors()[0]
        place = " > ".join(f"finding {key + 1}" if isinstance(key, int) else key for key in first["loc"])
        cause = f"{place or 'the file'}: {first['msg'].lower()}"
        raise unusable(path, f"This is not a usable baseline: {cause}.") from None


def _entry(finding: Finding) -> tuple[Key, Standing]:
    fields: Mapping[str, object] = finding
    key = tuple(intern(str(fields[name])) if name in fields else None for name in KEY_FIELDS)
    return key, Standing(finding["severity"], finding["value"])


def _lines(accepted: Accepted) -> Iterable[str]:
    for key in sorted(accepted, key=lambda key: [part or "" for part in key]):
        subject = {name: part for name, part in zip(KEY_FIELDS, key, strict=True) if part is not None}
        yield "    " + _json({**subject, "severity": accepted[key].grade, "value": accepted[key].value})


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)

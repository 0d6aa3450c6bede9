"""The format of `.settingsaudit.yaml`."""

import os
from pathlib import Path
from typing import Annotated, ClassVar

from pydantic import Field

from settingsaudit.repository.config import FAILING, Config, FailOn
from settingsaudit.text.decoding import decode
from settingsaudit.text.document import Draft
from settingsaudit.text.fields import Choice, Entry, OneOrMore, Parsed, Text
from settingsaudit.text.files import read_bytes
from settingsaudit.text.messages import Language
from settingsaudit.text.names import did_you_mean, fold, shown


def _parse_pattern(text: str) -> str:
    from pathspec import GitIgnoreSpec

    pattern = text.replace("\\", "/")
    pattern = pattern[1:] if pattern.startswith("./") else pattern
    try:
        GitIgnoreSpec.from_lines([pattern])
    except Exception:  # pathspec passes on the errors of `re` beside its own
        raise ValueError(f"{shown(text)} is not a pattern such as `archive/` or `*.draft.yaml`.") from None
    return pattern


class ConfigDocument(Entry):
    """A repository's defaults. Paths start from this file's folder."""

    key_aliases: ClassVar = {"fail-on": "fail_on", "language": "lang"}

    profile: Text | None = Field(
        default=None, description="A built-in profile or a path, for the studies that name none."
    )
    fail_on: Annotated[FailOn, Choice({level: level for level in FAILING})] | None = Field(
        default=None, description="The least that fails `check`. Default: `error`."
    )
    exclude: Annotated[tuple[Annotated[str, Parsed(_parse_pattern)], ...], OneOrMore()] = Field(
        default=(), description="Files and folders to pass over, as patterns like those of .gitignore."
    )
    baseline: Text | None = Field(default=None, description="The file that `check --write-baseline` wrote.")
    lang: Annotated[Language, Choice({"en": "en english", "id": "id indonesian indonesia"})] | None = Field(
        default=None, description="The language of reports: `en` (the default) or `id`."
    )


def read_config(path: Path) -> Config:
    source = decode(read_bytes(path), str(path))
    if all(line.strip()[:1] in ("", "#") or line.strip() == "---" for line in source.text.splitlines()):
        return Config(path=path)
    draft = Draft(source, ConfigDocument)
    document = draft.validate() or ConfigDocument()
    profile = _profile(draft, document.profile, path.parent) if document.profile else None
    draft.raise_problems()
    return Config(
        path=path,
        profile=profile,
        fail_on=document.fail_on or "error",
        exclude=document.exclude,
        baseline=path.parent / document.baseline.replace("\\", "/") if document.baseline else None,
        language=document.lang or "en",
    )


def _profile(draft: Draft[ConfigDocument], typed: str, folder: Path) -> str:
    from settingsaudit.checks.profile_reader import builtin_profile_names

    if fold(typed) in builtin_profile_names():
        return typed
    path = str(folder / typed.replace("\\", "/"))
    if not os.path.isfile(path):
        suggestion = did_you_mean(typed, builtin_profile_names())
        draft.complain(("profile",), f"There is no profile or file {shown(typed)}{suggestion}")
    return path

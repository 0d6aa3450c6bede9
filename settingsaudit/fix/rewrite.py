"""Puts new values into a study's file."""

from collections.abc import Iterable
from os import PathLike

from settingsaudit.checks.results import Change
from settingsaudit.fix.settings import field_of
from settingsaudit.study.model import Study
from settingsaudit.text.edits import apply_edits
from settingsaudit.text.files import read_bytes, unusable, write_atomically


def rewritten(data: bytes, study: Study, changes: Iterable[Change]) -> bytes:
    edits = {
        (
            *change.setting.path[:-1],
            field_of(study.devices[change.setting.device], change.setting),
        ): change.new_text
        for change in changes
    }
    return apply_edits(data, study.path, edits) if edits else data


def replace_file(path: str | PathLike[str], old: bytes, new: bytes) -> None:
    """Refuses if the file no longer holds what the plan was made from."""
    if read_bytes(path) != old:
        raise unusable(path, "The file changed while the settings were being worked out: run `fix` again.")
    write_atomically(path, new)

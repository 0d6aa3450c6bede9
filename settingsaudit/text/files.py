"""Reads and writes users' files, with errors that name the file and the cause."""

import os
import shutil
import stat
from contextlib import suppress
from os import PathLike
from pathlib import Path

from settingsaudit.text.problems import InputError, Problem

MAX_FILE_BYTES = 20_000_000


def unusable(path: str | PathLike[str], cause: str) -> InputError:
    """The error for a file as a whole, where no line is at fault."""
    return InputError([Problem(os.fspath(path), None, None, cause)])


def check_size(data: bytes | str, path: str | PathLike[str], limit_bytes: int = MAX_FILE_BYTES) -> None:
    if len(data) > limit_bytes:
        raise unusable(path, f"The file is too large: the limit is {limit_bytes / 1e6:g} MB.")


def read_bytes(path: str | PathLike[str], limit_bytes: int = MAX_FILE_BYTES) -> bytes:
    file = Path(path)
    try:
        if stat.S_ISDIR(file.stat().st_mode):
            raise unusable(path, "This is a folder, not a file.")
        with file.open("rb") as stream:
            data = stream.read(limit_bytes + 1)
    except FileNotFoundError:
        raise unusable(path, "No such file.") from None
    except (OSError, ValueError) as error:
        raise unusable(path, f"The file cannot be read: {_reason(error)}.") from None
    check_size(data, path, limit_bytes)
    return data


def write_atomically(path: str | PathLike[str], data: bytes) -> None:
    """Leaves either the old content or the new. A link stays a link, and permissions stay as they are."""
    try:
        file = Path(path)
        if file.is_dir():
            raise unusable(path, "This is a folder, not a file.")
        if file.exists() and not file.is_file():
            file.write_bytes(data)  # a pipe or a device such as the null device must not be replaced
        else:
            _replace(Path(os.path.realpath(file)), data)
    except FileNotFoundError:
        raise unusable(path, "The file cannot be written: its folder does not exist.") from None
    except (OSError, ValueError) as error:
        raise unusable(path, f"The file cannot be written: {_reason(error)}.") from None


def _replace(target: Path, data: bytes) -> None:
    exists = target.exists()
    if exists and not os.access(target, os.W_OK):
        raise PermissionError("it is read-only")
    draft = target.with_name(f".{os.urandom(8).hex()}.tmp")
    try:
        with draft.open("xb") as stream:
            if exists:
                shutil.copymode(target, draft)
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()


def _reason(error: Exception) -> str:
    return str(getattr(error, "strerror", None) or error).lower()

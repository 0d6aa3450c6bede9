"""The unified diff of `fix --format diff`."""

import os
from difflib import diff_bytes, unified_diff
from io import BytesIO
from pathlib import Path

from settingsaudit.text.decoding import decode

_NO_LINE_END = b"\n\\ No newline at end of file\n"


def render_fix_diff(path: str, old: bytes, new: bytes) -> bytes:
    """In the file's own bytes, so that `git apply` and `patch -p1` take it. UTF-16 and -32 become UTF-8."""
    if decode(old, path).encoding.startswith(("utf-16", "utf-32")):
        old, new = (decode(data, path).typed.encode() for data in (old, new))
    name = os.fsencode(_relative(path))
    # A tab tells `patch` where a name with spaces ends.
    before, after = (side + name + b"\t" * (b" " in name) for side in (b"a/", b"b/"))
    lines = diff_bytes(unified_diff, BytesIO(old).readlines(), BytesIO(new).readlines(), before, after)
    return b"".join(line if line.endswith(b"\n") else line + _NO_LINE_END for line in lines)


def _relative(path: str) -> str:
    """From the working directory where the file lies below it, and otherwise from the file's own folder."""
    file = Path(path).resolve()
    here = Path.cwd().resolve()
    return file.relative_to(here).as_posix() if file.is_relative_to(here) else file.name

"""Compares names as users expect, and suggests the nearest for one that is unknown."""

import unicodedata
from collections.abc import Iterable, Mapping
from difflib import get_close_matches

_LONGEST_SHOWN = 60


def fold(name: str) -> str:
    """The form in which two spellings of a key or a name are equal: case and spacing do not count."""
    if not name.isascii():
        name = unicodedata.normalize("NFC", name)
    return " ".join(name.casefold().split())


def squeeze(name: str) -> str:
    """Only the letters and digits, for the names of products: `SPAJ-140 C` is `spaj140c`."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", name).casefold()))


def shown(text: str) -> str:
    """A user's text in a message: quoted, on one line and of bounded length."""
    line = " ".join(text.split())
    return f"`{line}`" if len(line) <= _LONGEST_SHOWN else f"`{line[:_LONGEST_SHOWN]}...`"


def listed(texts: Iterable[str], last: str = "or") -> str:
    *first, final = map(shown, texts)
    return f"{', '.join(first)} {last} {final}" if first else final


def nearest(name: str, known: Iterable[str] | Mapping[str, str]) -> str | None:
    """The known name most like `name`. A mapping leads from other spellings to the names."""
    spellings = known if isinstance(known, Mapping) else {each: each for each in known}
    by_fold = {fold(spelling)[:_LONGEST_SHOWN]: each for spelling, each in spellings.items()}
    found = get_close_matches(fold(name)[:_LONGEST_SHOWN], by_fold, n=1)
    return by_fold[found[0]] if found else None


def did_you_mean(name: str, known: Iterable[str] | Mapping[str, str]) -> str:
    """The end of a sentence that says that `name` is unknown."""
    suggestion = nearest(name, known)
    return "." if suggestion is None else f"; did you mean {shown(suggestion)}?"

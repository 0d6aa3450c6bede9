"""The forms in which two spellings of a catalogue name are equal."""

import re
from functools import lru_cache

from settingsaudit.text.names import squeeze
from settingsaudit.text.numbers import normalised

_AREA_UNIT = re.compile(r"(sq\.? ?mm|mm ?\^?2|mm)(?![a-z0-9])")
_THREE_PHASES = re.compile(r"(?<![0-9])3 ?[x×] ?(1 ?[x×] ?)?(?=[0-9])")  # unlike 2 x, which is a bundle
_WORD_OR_NUMBER = re.compile(r"[^\W\d_]+|[0-9]+(?:[.,][0-9]+)?")
_METALS = {"copper": "cu", "tembaga": "cu", "aluminium": "al", "aluminum": "al", "alumunium": "al"}


@lru_cache(maxsize=1024)
def _conductor_words(name: str) -> tuple[str, ...]:
    text = _AREA_UNIT.sub("", _THREE_PHASES.sub(" ", normalised(name).casefold().replace("a3c", "aaac")))
    return tuple(_METALS.get(word, word.replace(",", ".")) for word in _WORD_OR_NUMBER.findall(text))


def conductor_key(name: str) -> str:
    """The words in any order, then the numbers in theirs: ACSR 240/40 is not ACSR 40/240."""
    words = _conductor_words(name)
    return " ".join(sorted(words, key=lambda word: "~" if word[0].isdigit() else word))


def relay_key(name: str) -> str:
    return squeeze(name).replace("schneiderelectric", "schneider")


KEY_OF = {"conductors": conductor_key, "cables": conductor_key, "relays": relay_key, "fuses": squeeze}

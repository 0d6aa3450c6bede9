"""Finds catalogue entries by the names that users type. A near miss is never a match."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import TypeVar

from settingsaudit.catalog.model import Catalog, Conductor, FuseCurve, RelayModel
from settingsaudit.catalog.reader import Part, builtin_part
from settingsaudit.text.names import squeeze
from settingsaudit.text.numbers import normalised

Named = TypeVar("Named", Conductor, RelayModel, FuseCurve)

_AREA_UNIT = re.compile(r"(sq\.? ?mm|mm ?\^?2|mm)(?![a-z0-9])")
_THREE_PHASES = re.compile(r"(?<![0-9])3 ?[x×] ?(1 ?[x×] ?)?(?=[0-9])")  # unlike 2 x, which is a bundle
_AREA = re.compile(r"[1-9][0-9]{0,3}(\.5)?")
_WORD_OR_NUMBER = re.compile(r"[^\W\d_]+|[0-9]+(?:[.,][0-9]+)?")
_METALS = {"copper": "cu", "tembaga": "cu", "aluminium": "al", "aluminum": "al", "alumunium": "al"}


@lru_cache(maxsize=1024)
def _conductor_words(name: str) -> tuple[str, ...]:
    text = _AREA_UNIT.sub("", _THREE_PHASES.sub(" ", normalised(name).casefold().replace("a3c", "aaac")))
    return tuple(_METALS.get(word, word.replace(",", ".")) for word in _WORD_OR_NUMBER.findall(text))


def _conductor_key(name: str) -> str:
    """The words in any order, then the numbers in theirs: ACSR 240/40 is not ACSR 40/240."""
    words = _conductor_words(name)
    return " ".join(sorted(words, key=lambda word: "~" if word[0].isdigit() else word))


def _relay_key(name: str) -> str:
    return squeeze(name).replace("schneiderelectric", "schneider")


class Lookup:
    """The built-in catalogue with users' own on top of it; of two entries with one name the later counts."""

    def __init__(self, own: Sequence[Catalog] = ()) -> None:
        self.own = own

    def _layers(self, part: Part) -> list[Catalog]:
        return [builtin_part(part), *self.own]

    @cached_property
    def conductors(self) -> dict[str, Conductor]:
        return _index((layer.conductors.values() for layer in self._layers("conductors")), _conductor_key)

    @cached_property
    def cables(self) -> dict[str, Conductor]:
        return _index((layer.cables.values() for layer in self._layers("conductors")), _conductor_key)

    @cached_property
    def relays(self) -> dict[str, RelayModel]:
        return _index((layer.relays.values() for layer in self._layers("relays")), _relay_key)

    @cached_property
    def fuses(self) -> dict[str, FuseCurve]:
        return _index((layer.fuses.values() for layer in self._layers("fuses")), squeeze)

    def conductor(self, name: str) -> Conductor | None:
        key = _conductor_key(name)
        if key in self.conductors:
            return self.conductors[key]
        kind, _, area = key.rpartition(" ")
        if kind in self.cables and _AREA.fullmatch(area):
            cable = self.cables[kind]
            return replace(cable, name=f"{cable.name} {area}", area_mm2=float(area), aliases=())
        return None

    def relay(self, name: str) -> RelayModel | None:
        return self.relays.get(_relay_key(name))

    def fuse(self, name: str) -> FuseCurve | None:
        return self.fuses.get(squeeze(name))


def _index(layers: Iterable[Iterable[Named]], key: Callable[[str], str]) -> dict[str, Named]:
    index: dict[str, Named] = {}
    for entries in map(list, layers):
        index |= {key(alias): entry for entry in entries for alias in entry.aliases}
        for entry in entries:
            replaced = index.get(key(entry.name))
            if replaced is not None and replaced is not entry and replaced not in entries:
                index = {name: entry if old is replaced else old for name, old in index.items()}
            index[key(entry.name)] = entry
    return index

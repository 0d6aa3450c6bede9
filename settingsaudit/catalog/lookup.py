"""Finds catalogue entries by the names that users type. A near miss is never a match."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TypeVar

from settingsaudit.catalog.keys import conductor_key, relay_key
from settingsaudit.catalog.model import Catalog, Conductor, FuseCurve, RelayModel
from settingsaudit.catalog.reader import Part, builtin_part
from settingsaudit.text.names import did_you_mean, squeeze

Named = TypeVar("Named", Conductor, RelayModel, FuseCurve)

_AREA = re.compile(r"[1-9][0-9]{0,3}(\.5)?")


class Lookup:
    """The built-in catalogue with users' own on top of it; of two entries with one name the later counts."""

    def __init__(self, own: Sequence[Catalog] = ()) -> None:
        self.own = own

    def _layers(self, part: Part) -> list[Catalog]:
        return [builtin_part(part), *self.own]

    @cached_property
    def conductors(self) -> dict[str, Conductor]:
        return _index((layer.conductors.values() for layer in self._layers("conductors")), conductor_key)

    @cached_property
    def cables(self) -> dict[str, Conductor]:
        return _index((layer.cables.values() for layer in self._layers("conductors")), conductor_key)

    @cached_property
    def relays(self) -> dict[str, RelayModel]:
        return _index((layer.relays.values() for layer in self._layers("relays")), relay_key)

    @cached_property
    def fuses(self) -> dict[str, FuseCurve]:
        return _index((layer.fuses.values() for layer in self._layers("fuses")), squeeze)

    def conductor(self, name: str) -> Conductor | None:
        key = conductor_key(name)
        if key in self.conductors:
            return self.conductors[key]
        kind, _, area = key.rpartition(" ")
        if kind in self.cables and _AREA.fullmatch(area):
            cable = self.cables[kind]
            return replace(cable, name=f"{cable.name} {area}", area_mm2=float(area), aliases=())
        return None

    def conductors_like(self, name: str) -> str:
        """The end of a sentence on an unknown conductor. It lists other sizes, but suggests none of them."""
        kind, _, area = conductor_key(name).rpartition(" ")
        sizes = {each.name: each for key, each in self.conductors.items() if key.rpartition(" ")[0] == kind}
        if kind and sizes:
            return f". The catalogue has {', '.join(sizes)}."
        cables = [f"{each.name} {area if _AREA.fullmatch(area) else 240}" for each in self.cables.values()]
        return did_you_mean(name, [each.name for each in self.conductors.values()] + cables)

    def relay(self, name: str) -> RelayModel | None:
        return self.relays.get(relay_key(name))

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

"""Reads catalogue files, the built-in ones and users' own alike."""

from functools import cache
from itertools import chain
from typing import Literal

from settingsaudit.catalog.curves import DATA
from settingsaudit.catalog.document import CatalogDocument, ConductorEntry, FuseEntry, RangeEntry, RelayEntry
from settingsaudit.catalog.fields import melting_and_clearing
from settingsaudit.catalog.keys import KEY_OF
from settingsaudit.catalog.model import Catalog, Conductor, FuseCurve, RelayModel, SettingRange
from settingsaudit.text.document import Draft, read_document
from settingsaudit.text.names import shown

Part = Literal["conductors", "relays", "fuses"]


def parse_catalog(data: bytes | str, path: str = "<catalog>") -> Catalog:
    document, draft = read_document(data, path, CatalogDocument)
    _check_names(document, draft)
    return Catalog(
        conductors={name: _conductor(name, entry) for name, entry in document.conductors.items()},
        relays={name: _relay(name, entry) for name, entry in document.relays.items()},
        fuses={name: _fuse(name, entry) for name, entry in document.fuses.items()},
        cables={
            name: Conductor(name, entry.source, adiabatic_k=entry.adiabatic_k, aliases=entry.aliases)
            for name, entry in document.cables.items()
        },
    )


def _check_names(document: CatalogDocument, draft: Draft[CatalogDocument]) -> None:
    for section, key_of in KEY_OF.items():
        owners: dict[str, str] = {}
        for name, entry in getattr(document, section).items():
            for spelling in (name, *entry.aliases):
                if (owner := owners.setdefault(key_of(spelling), name)) != name:
                    line = draft.position((section, owner)).line
                    draft.complain((section, name), f"{shown(spelling)} also names the entry on line {line}.")
    draft.raise_problems()


@cache
def builtin_part(part: Part) -> Catalog:
    """One built-in file, so that a study pays only for what it uses."""
    path = DATA / f"{part}.yaml"
    return parse_catalog(path.read_bytes(), str(path))


def _conductor(name: str, entry: ConductorEntry) -> Conductor:
    return Conductor(
        name,
        entry.source,
        entry.z1,
        entry.z0,
        entry.c0,
        entry.ampacity,
        entry.area,
        entry.adiabatic_k,
        entry.aliases,
    )


def _range(entry: RangeEntry) -> SettingRange:
    curves = tuple(chain(*entry.curves))
    return SettingRange(
        entry.setting, entry.unit, entry.low, entry.high, entry.step, entry.stages, curves, entry.ct_secondary
    )


def _relay(name: str, entry: RelayEntry) -> RelayModel:
    inverse = tuple(curve for curve in chain(*entry.curves or ()) if curve != "definite")
    return RelayModel(
        name,
        entry.source,
        ranges=tuple(map(_range, entry.ranges)),
        curves=None if entry.curves is None else inverse,
        minimum_time_s=entry.minimum_time,
        highset_blocks_inverse=entry.highset_blocks_inverse,
        aliases=entry.aliases,
    )


def _fuse(name: str, entry: FuseEntry) -> FuseCurve:
    melting, clearing = melting_and_clearing(entry.points)
    return FuseCurve(name, entry.source, melting, clearing, tuple(sorted(entry.ratings)), entry.aliases)

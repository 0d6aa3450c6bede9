"""The settings and network data that differ between two studies."""

from collections import Counter
from collections.abc import Iterable
from itertools import chain
from math import isclose
from typing import Literal

from settingsaudit.checks.audit import Audit
from settingsaudit.repository.diff.values import Place, Value, Values, profile_values, study_values
from settingsaudit.repository.standing import Key, folded
from settingsaudit.text.names import fold
from settingsaudit.text.records import record

_NOT_GIVEN = Value(None)


@record
class FieldChange:
    field: str
    old: Value
    new: Value


@record
class Difference:
    """One entry or stage. Of one that is added or removed, `fields` holds what is no default."""

    kind: Literal["added", "removed", "changed"]
    section: str
    name: str | None
    stage: str | None
    fields: tuple[FieldChange, ...]


def differences(old: Audit | None, new: Audit) -> list[Difference]:
    """Thresholds are compared only within one profile: a change of profile is one difference."""
    same_profile = old is not None and old.profile.name == new.profile.name
    before, after = (_entries(audit, same_profile) if audit else {} for audit in (old, new))
    found = []
    for key in {**after, **before}:
        place = (after.get(key) or before[key])[0]
        was, now = (side[key][1] if key in side else None for side in (before, after))
        if was is None or now is None:
            given = {name: value for name, value in (was or now or {}).items() if not value.is_default}
            changes = _changes({}, given) if was is None else _changes(given, {})
            found.append(Difference("added" if was is None else "removed", *place, changes))
        elif changes := _changes(was, now):
            found.append(Difference("changed", *place, changes))
    return _entries_together(found)


def _entries(audit: Audit, with_profile: bool) -> dict[tuple[Key, int], tuple[Place, Values]]:
    """Waivers and stated faults have no names, and several may have one subject: those are numbered."""
    entries: Iterable[tuple[Place, Values]] = study_values(audit.study, audit.profile)
    numbered, seen = {}, Counter[Key]()
    for place, values in chain(entries, profile_values(audit.profile) if with_profile else ()):
        seen[folded(place)] += 1
        numbered[folded(place), seen[folded(place)]] = place, values
    return numbered


def _changes(old: Values, new: Values) -> tuple[FieldChange, ...]:
    pairs = (FieldChange(key, old.get(key, _NOT_GIVEN), new.get(key, _NOT_GIVEN)) for key in {**new, **old})
    return tuple(pair for pair in pairs if not _same(pair.old, pair.new))


def _same(old: Value, new: Value) -> bool:
    if isinstance(old.plain, float) and isinstance(new.plain, float):
        return isclose(old.plain, new.plain, rel_tol=1e-9)
    if isinstance(old.plain, str) and isinstance(new.plain, str):
        return fold(old.plain) == fold(new.plain)
    return old.plain == new.plain


def _entries_together(found: list[Difference]) -> list[Difference]:
    sections: dict[str, dict[str, list[Difference]]] = {}
    for difference in found:
        sections.setdefault(difference.section, {}).setdefault(fold(difference.name or ""), []).append(
            difference
        )
    return [difference for entries in sections.values() for entry in entries.values() for difference in entry]

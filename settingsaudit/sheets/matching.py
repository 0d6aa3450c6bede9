"""Pairs a sheet's names with a study's devices. Only case, spacing and punctuation may differ."""

from collections import defaultdict
from collections.abc import Mapping

from settingsaudit.sheets.model import SheetDevice
from settingsaudit.study.devices import Device
from settingsaudit.text.names import listed, shown, squeeze


def match_devices(
    devices: list[SheetDevice], known: Mapping[str, Device], chosen: Mapping[str, str]
) -> tuple[dict[str, Device], dict[str, str]]:
    """By the sheet's names: the study's device for each that has one, and the cause where two would do.

    `chosen` leads from the sheet's names to the study's, where the user has paired them.
    """
    by_key = defaultdict(list)
    for name in known:
        if name not in chosen.values():
            by_key[squeeze(name) or name].append(name)
    causes = {}
    claims = defaultdict(list)
    for name in (device.name for device in devices):
        found = [chosen[name]] if name in chosen else by_key[squeeze(name) or name]
        if len(found) > 1:
            causes[name] = f"{shown(name)} could be {listed(found)}. {_advice(name, found[0])}"
        elif found:
            claims[found[0]].append(name)
    for target, names in claims.items():
        if len(names) > 1:
            cause = f"{listed(names, 'and')} each match {shown(target)}."
            causes |= {name: f"{cause} {_advice(name, target)}" for name in names}
    return {names[0]: known[target] for target, names in claims.items() if len(names) == 1}, causes


def _advice(name: str, target: str) -> str:
    return f'Say which is meant, as in --device "{name}={target}".'

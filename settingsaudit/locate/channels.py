"""Finds the three voltages and three currents among a record's analogue channels."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from settingsaudit.text.names import did_you_mean, fold, listed, shown

_NAMINGS = (("a", "b", "c"), ("r", "s", "t"), ("l1", "l2", "l3"), ("r", "y", "b"), ("1", "2", "3"))
_UNITS = {
    "v": ("V", 1.0),
    "kv": ("V", 1e3),
    "mv": ("V", 1e-3),
    "a": ("I", 1.0),
    "ka": ("I", 1e3),
    "ma": ("I", 1e-3),
}
_NOUNS = {"V": "voltage", "I": "current"}
_ADVICE = "Name the six with --channels, in the order VA,VB,VC,IA,IB,IC."


class Channel(NamedTuple):
    name: str
    phase: str
    unit: str

    @property
    def _unit(self) -> tuple[str, float]:
        unit = re.sub(r"olts?$|mp(ere)?s?$|rms$|[^a-z]", "", self.unit.casefold())
        return _UNITS.get(unit, ("", 1.0))

    @property
    def quantity(self) -> str:
        """V or I, by its unit; or, where it has none, by its name."""
        by_name = {"v": "V", "u": "V", "i": "I"}.get(fold(self.name)[:1], "")
        return self._unit[0] or ("" if self.unit.strip() else by_name)

    @property
    def factor(self) -> float:
        return self._unit[1]


def choose_channels(channels: Sequence[Channel], named: Sequence[str] | None) -> list[int]:
    """The indices of VA, VB, VC, IA, IB and IC. Raises a ValueError that is fit to show."""
    if named is None:
        return [index for quantity in _NOUNS for index in _three_phases(channels, quantity)]
    chosen = [_named(channels, name) for name in named]
    if len(set(chosen)) != 6 or len(chosen) != 6:
        raise ValueError(f"Six different channels are needed. {_ADVICE}")
    for index, quantity in zip(chosen, "VVVIII", strict=True):
        if channels[index].quantity not in (quantity, ""):
            raise ValueError(
                f"The channel {shown(channels[index].name)} is not a {_NOUNS[quantity]}. {_ADVICE}"
            )
    return chosen


def _named(channels: Sequence[Channel], name: str) -> int:
    found = [index for index, channel in enumerate(channels) if fold(channel.name) == fold(name)]
    if len(found) > 1:
        raise ValueError(f"Several channels are named {shown(name)}: give its number instead.")
    if not found and name.strip() in (str(index + 1) for index in range(len(channels))):
        return int(name) - 1
    if not found:
        raise ValueError(f"There is no channel {shown(name)}{did_you_mean(name, [c.name for c in channels])}")
    return found[0]


def _three_phases(channels: Sequence[Channel], quantity: str) -> list[int]:
    own = {index: channel for index, channel in enumerate(channels) if channel.quantity == quantity}
    several = False
    for texts in ({i: c.name for i, c in own.items()}, {i: c.phase for i, c in own.items()}):
        for naming in _NAMINGS:
            found = [[i for i, text in texts.items() if _phase_in(text, naming) == phase] for phase in naming]
            if all(len(each) == 1 for each in found):
                return [index for (index,) in found]
            several |= all(found)
    noun, names = _NOUNS[quantity], [channel.name for channel in channels]
    if several:
        cause = f"The record has more than one set of phase {noun}s."
    else:
        cause = f"The record lacks a {noun} channel for one or more phases, or they are not named as phases."
    present = (
        f"Its analogue channels are {listed(names[:24], 'and')}." if names else "It has no analogue channel."
    )
    raise ValueError(f"{cause} {present} {_ADVICE}")


def _phase_in(text: str, naming: tuple[str, ...]) -> str | None:
    """The one phase that the text names: `UL1-E`, `I_R` and `Phase A` do, and `VAB` and `U L1-L2` do not."""
    words = re.findall(r"[a-z0-9]+", re.sub(r"[(\[] ?[km]?[av] ?[)\]]", "", text.casefold()))
    pattern = re.compile(rf"([vui]?)(?:ph|phase|fasa)?({'|'.join(naming)})[neg]?")
    found = [match for word in words if (match := pattern.fullmatch(word))]
    # In `Trafo B IA`, the letter that stands alone is no phase; in `VA-B` it is.
    while len(found) > 1 and not found[0][1] and any(match[1] for match in found):
        del found[0]
    phases = {match[2] for match in found}
    return phases.pop() if len(phases) == 1 else None

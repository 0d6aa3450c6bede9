"""What setting from scratch gives, and the record that it keeps as it goes."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from settingsaudit.checks.results import Setting
from settingsaudit.fix.scales import Side, scale_of
from settingsaudit.fix.settings import with_value
from settingsaudit.study.devices import Device
from settingsaudit.text.messages import Message
from settingsaudit.text.records import record

Rounding = Side | Literal["nearest"]


@record
class Wanted:
    """What the method asks of one setting, and to which side of it the relay's step may fall."""

    value: float
    side: Rounding
    basis: Message


@record
class Derived:
    exact: float  # as by hand, with nothing rounded on the way
    value: float  # on the relay's step
    basis: Message


@record
class Derivation:
    derived: Mapping[Setting, Derived]
    underived: Mapping[Setting, Message]  # why each of the others stays as installed


@dataclass(slots=True)
class Worksheet:
    """The devices as set so far. Given the `exact` sheet, it rounds, and never to the wrong side of that."""

    devices: dict[str, Device]
    exact: "Worksheet | None" = None
    entries: dict[Setting, Wanted | Message] = field(default_factory=dict)

    def enter(self, setting: Setting, wanted: Wanted | Message) -> None:
        """A message says why the setting cannot be derived."""
        if isinstance(wanted, Wanted):
            device, value = self.devices[setting.device], wanted.value
            if self.exact:
                value = self._rounded(device, setting, wanted, self.exact.entries.get(setting))
            self.devices[device.name] = with_value(device, setting, value)
            wanted = Wanted(value, wanted.side, wanted.basis)
        self.entries[setting] = wanted

    @staticmethod
    def _rounded(device: Device, setting: Setting, wanted: Wanted, exact: Wanted | Message | None) -> float:
        scale = scale_of(device, setting)
        if wanted.side == "nearest":
            return scale.nearest(wanted.value)
        both = (wanted.value, exact.value if isinstance(exact, Wanted) else wanted.value)
        return scale.rounded(max(both) if wanted.side == "at_least" else min(both), wanted.side)

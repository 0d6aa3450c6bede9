"""Sets every device from scratch by the profile's method, as the published studies do by hand."""

from settingsaudit.checks.cures import timing_of
from settingsaudit.checks.profile import Profile
from settingsaudit.checks.results import Setting
from settingsaudit.fix.derivation import Derivation, Derived, Wanted, Worksheet
from settingsaudit.fix.method_pickups import wanted_pickup, wanted_rating
from settingsaudit.fix.method_times import wanted_time
from settingsaudit.fix.order import far_ends_first
from settingsaudit.fix.scales import hold_on
from settingsaudit.fix.settings import settings_of, stage_of
from settingsaudit.protection.system import System
from settingsaudit.text.messages import Message, message

_MOST_ROUNDS = 12  # a radial network is settled after one; in a ring, each round goes round once


def derive(system: System, profile: Profile) -> Derivation:
    exact = _worked(system, profile, Worksheet(dict(system.study.devices)))
    rounded = _worked(system, profile, Worksheet(dict(system.study.devices), exact))
    derived, underived = {}, {}
    for device in system.study.devices.values():
        for setting in settings_of(device):
            entry, by_hand = rounded.entries[setting], exact.entries[setting]
            if isinstance(entry, Message):
                underived[setting] = entry
            else:
                by_hand = by_hand if isinstance(by_hand, Wanted) else entry
                derived[setting] = Derived(by_hand.value, entry.value, by_hand.basis)
    return Derivation(derived, underived)


def _worked(system: System, profile: Profile, sheet: Worksheet) -> Worksheet:
    """The first round looks at no other device, so that no installed value is read before it is replaced."""
    names = far_ends_first(system)
    for round_number in range(_MOST_ROUNDS):
        before = dict(sheet.devices)
        for name in names:
            _set_device(system, profile, sheet, name, alone=round_number == 0)
        if round_number and sheet.devices == before:
            break
    return sheet


def _set_device(system: System, profile: Profile, sheet: Worksheet, name: str, *, alone: bool) -> None:
    device, others = sheet.devices[name], {} if alone else sheet.devices
    if hold := hold_on(device):
        for setting in settings_of(device):
            sheet.enter(setting, message(f"method.{hold}"))
    elif device.fuse:
        sheet.enter(Setting(name, None, "rating"), wanted_rating(system, profile.method, device))
    else:
        for stage in device.stages:
            pickup, timing = Setting(name, stage.name, "pickup"), timing_of(device, stage)
            device = sheet.devices[name]
            sheet.enter(pickup, wanted_pickup(system, profile, device, stage_of(device, pickup), others))
            device, entry = sheet.devices[name], sheet.entries[pickup]
            if stage.is_highset and isinstance(entry, Message):
                sheet.enter(timing, entry)
            else:
                sheet.enter(
                    timing, wanted_time(system, profile.method, device, stage_of(device, timing), others)
                )

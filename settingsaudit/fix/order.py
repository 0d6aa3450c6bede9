"""The order in which devices are set: each after those that it backs up."""

from settingsaudit.protection.system import System


def far_ends_first(system: System) -> list[str]:
    """In a ring, where each device backs up another, the one that the file names first comes last."""
    done: dict[str, None] = {}
    entered: set[str] = set()
    pending = [(device, False) for device in reversed([*system.study.devices.values()])]
    while pending:
        device, leaving = pending.pop()
        if leaving:
            done[device.name] = None
        elif device.name not in entered:
            entered.add(device.name)
            pending += [(device, True), *((primary, False) for primary in reversed(system.primaries(device)))]
    return list(done)

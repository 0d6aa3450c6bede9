"""Grading paths: chains of devices and their backups that together hold every pair that is graded."""

from collections.abc import Hashable, Iterator, Mapping

from settingsaudit.checks.audit import Audit
from settingsaudit.checks.results import Result, seriousness
from settingsaudit.protection.characteristic import protections_of
from settingsaudit.protection.zone import Pair
from settingsaudit.study.devices import PROTECTIONS, Device, Protection
from settingsaudit.text.records import record

MOST_DEVICES = 6  # that one plot can tell apart

_Pairs = Mapping[str, Mapping[str, Pair]]  # by device, then by backup


@record
class GradingPath:
    protection: Protection
    devices: tuple[Device, ...]  # from the source outwards
    pairs: tuple[tuple[Pair, Result | None], ...]  # no result where the profile leaves grading out

    @property
    def name(self) -> str:
        return " → ".join(device.name for device in self.devices)


@record
class Selection:
    shown: list[GradingPath]
    repeated: list[GradingPath]  # left out, with the same settings as one that is shown
    omitted: list[GradingPath]


def grading_paths(audit: Audit) -> list[GradingPath]:
    """In the file's order, with a path's earth plot after its phase plot."""
    order = {name: index for index, name in enumerate(audit.study.devices)}
    paths = [path for protection in PROTECTIONS for path in _paths(audit, protection)]
    return sorted(paths, key=lambda path: order[path.devices[-1].name])


def select(paths: list[GradingPath], most: int) -> Selection:
    """Where there are too many, those with the worst margins, and one of each set of settings."""
    if len(paths) <= most:
        return Selection(paths, [], [])
    chosen: dict[Hashable, int] = {}
    for index in sorted(range(len(paths)), key=lambda index: _worst_margin(paths[index])):
        if len(chosen) < most:
            chosen.setdefault(_settings(paths[index]), index)
    selection = Selection([], [], [])
    for index, path in enumerate(paths):
        twin = chosen.get(_settings(path))
        group = (
            selection.omitted if twin is None else selection.shown if twin == index else selection.repeated
        )
        group.append(path)
    return selection


def _paths(audit: Audit, protection: Protection) -> Iterator[GradingPath]:
    devices, pairs = audit.study.devices, {}
    for name, device in devices.items():
        zone = audit.system.zone(device)
        pairs[name] = {pair.other.device.name: pair for pair in zone.backups(protection)} if zone else {}
    margins = {
        (result.device, result.backup): result
        for result in audit.results
        if result.rule == "grading-margin" and result.protection == protection
    }
    backups = {backup for above in pairs.values() for backup in above}
    alone = [
        [n] for n in devices if not pairs[n] and n not in backups and protection in protections_of(devices[n])
    ]
    for chain in (*_chains(pairs, backups), *alone):
        names = chain[::-1]
        among = [(pairs[n][b], margins.get((n, b))) for n in names for b in pairs[n] if b in names]
        yield GradingPath(protection, tuple(devices[name] for name in names), tuple(among))


def _chains(pairs: _Pairs, backups: set[str]) -> Iterator[list[str]]:
    """Each starts at a pair that no earlier one holds, the outermost first, and climbs towards a source."""
    unseen = {name: list(above) for name, above in pairs.items()}
    pending = sorted(pairs, key=lambda name: name in backups)[::-1]
    while pending:
        chain = [pending.pop()]
        if not unseen[chain[0]]:
            continue
        while len(chain) < MOST_DEVICES:
            onward = [name for name in (*unseen[chain[-1]], *pairs[chain[-1]]) if name not in chain]
            if not onward:
                break
            chain.append(onward[0])
        for name in chain:
            unseen[name] = [backup for backup in unseen[name] if backup not in chain]
        pending += (chain[-1], chain[0])
        yield chain


def _worst_margin(path: GradingPath) -> list[tuple[int, float]]:
    """Paths that share their worst pair are told apart by the next."""
    return [*sorted(seriousness(result) for _, result in path.pairs if result), (5, 0.0)]


def _settings(path: GradingPath) -> Hashable:
    return path.protection, *((d.stages, d.fuse, d.minimum_time_s, d.model) for d in path.devices)

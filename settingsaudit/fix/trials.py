"""A study under trial settings. Results are worked out only when asked for, and remembered."""

from collections import OrderedDict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

from settingsaudit.checks.audit import Audit, device_rules, rule_results
from settingsaudit.checks.results import Cure, Result, Setting, Severity
from settingsaudit.checks.waivers import covers
from settingsaudit.fix.budget import Budget
from settingsaudit.fix.settings import Values, value_of, with_values
from settingsaudit.protection.system import System
from settingsaudit.study.devices import Device

Check = tuple[str, str]
"""A device's name and a rule's."""

_MOST_SHEETS = 32  # each holds on to the sampled faults of a few regions


@dataclass(slots=True)
class _Sheet:
    """What is known of one device under one choice of its own and its neighbours' settings."""

    results: dict[str, list[Result]] = field(default_factory=dict)  # by rule
    cures: dict[tuple[object, ...], list[Cure]] = field(default_factory=dict)


class Bench:
    """What all the trials of one audit share."""

    def __init__(self, audit: Audit, budget: Budget | None = None) -> None:
        self.audit, self.profile, self.devices = audit, audit.profile, audit.study.devices
        order = {rule: place for place, rule in enumerate(dict.fromkeys(self.profile.fix_order))}
        self.rank = {rule: order.get(rule, len(order)) for rule in device_rules(self.profile)}
        self.rules = sorted(self.rank, key=self.rank.__getitem__)
        self.neighbours = {name: audit.system.neighbours(name) for name in self.devices}
        self.consulted: set[str] = set()  # the devices whose results were read; a search clears it
        self.breached: dict[Check, None] = {}  # each that has stood in the way of some trial
        self._budget = budget
        applied = {result.waiver for result in audit.results}
        self._waivers = [w for w in audit.study.waivers if w.until is None or w in applied]
        self._sheets: OrderedDict[tuple[str, frozenset[tuple[Setting, float]]], _Sheet] = OrderedDict()
        self._installed = self._installed_sheets()

    def installed(self) -> "Trial":
        return Trial(self, {}, dict(self.devices), None, rough=False)

    def run(self, system: System, check: Check) -> list[Result]:
        name, rule = check
        if self._budget:
            self._budget.spend_on(name)
        return rule_results(system, self.profile, rule, name)

    def is_waived(self, result: Result) -> bool:
        return any(covers(waiver, result) for waiver in self._waivers)

    def near(self, names: Iterable[str]) -> list[str]:
        """The devices whose settings bear on these devices' results, and the other way round."""
        return list(dict.fromkeys(other for name in names for other in self.neighbours[name]))

    def sheet(self, name: str, values: Values) -> _Sheet:
        near = set(self.neighbours[name])
        bearing = frozenset(item for item in values.items() if item[0].device in near)
        if not bearing:
            return self._installed[name]
        sheet = self._sheets.setdefault((name, bearing), _Sheet())
        self._sheets.move_to_end((name, bearing))
        if len(self._sheets) > _MOST_SHEETS:
            self._sheets.popitem(last=False)
        return sheet

    def _installed_sheets(self) -> dict[str, _Sheet]:
        sheets = {name: _Sheet({rule: [] for rule in self.rules}) for name in self.devices}
        results = [r for r in self.audit.results if r.rule in self.rank and r.device]
        for result in results:
            sheets[result.device or ""].results[result.rule].append(result)
        # A waiver hides whether the result failed or was unchecked, so it is worked out again.
        for result in results:
            if result.status == "waived":
                sheets[result.device or ""].results.pop(result.rule, None)
        return sheets


class Trial:
    """`values` holds the settings that differ from the installed ones.

    A rough trial judges only the faults that were sampled for the exact trial from which it comes.
    Each failure that it finds is real, but it may miss one.
    """

    def __init__(
        self, bench: Bench, values: Values, devices: dict[str, Device], base: "Trial | None", rough: bool
    ) -> None:
        self.bench, self.values, self.devices, self.rough = bench, values, devices, rough
        self._base = base
        self._sheets: dict[str, _Sheet] = {}

    def with_values(self, new: Values) -> "Trial":
        """A rough trial."""
        values = {**self.values, **new}
        for setting, value in new.items():
            if value == value_of(self.bench.devices[setting.device], setting):
                del values[setting]
        devices = self.devices | with_values(self.devices, new)
        return Trial(self.bench, values, devices, self._base if self.rough else self, rough=True)

    def exact(self) -> "Trial":
        if not self.rough:
            return self
        assert self._base is not None
        trial = Trial(self.bench, self.values, self.devices, self._base, rough=False)
        trial._sheets = {name: s for name, s in self._base._sheets.items() if name not in self._affected}
        return trial

    @cached_property
    def system(self) -> System:
        if self._base is None:
            return self.bench.audit.system
        changed = [self.devices[name] for name in self._changed]
        system = self._base.system.with_settings(changed, rough=self.rough)
        if not self.rough:
            self._base = None  # so that earlier trials can be freed
        return system

    @cached_property
    def _changed(self) -> set[str]:
        return {setting.device for setting in self.differences(self._base)} if self._base else set()

    @cached_property
    def _affected(self) -> set[str]:
        return set(self.bench.near(self._changed))

    def value(self, setting: Setting) -> float:
        return value_of(self.devices[setting.device], setting)

    def differences(self, other: "Trial") -> list[Setting]:
        return sorted(
            {setting for setting, _ in self.values.items() ^ other.values.items()}, key=lambda s: s.path
        )

    def results(self, check: Check) -> list[Result]:
        name, rule = check
        sheet = self._sheet(name).results
        if rule not in sheet:
            sheet[rule] = self.bench.run(self.system, check)
        return sheet[rule]

    def results_of(self, names: Iterable[str]) -> Iterator[Result]:
        for name in names:
            for rule in self.bench.rules:
                yield from self.results((name, rule))

    def counterpart(self, result: Result) -> Result | None:
        """This trial's result on the same subject."""
        key = result.key
        return next((other for other in self.results(check_of(result)) if other.key == key), None)

    def cures(self, result: Result, below: Severity) -> list[Cure]:
        known, key = self._sheet(result.device or "").cures, (*result.key, below)
        if key not in known:
            known[key] = list(result.cures(below)) if result.cures else []
        return known[key]

    def _sheet(self, name: str) -> _Sheet:
        self.bench.consulted.add(name)
        if name not in self._sheets:
            self._sheets[name] = _Sheet() if self.rough else self.bench.sheet(name, self.values)
        return self._sheets[name]


def check_of(result: Result) -> Check:
    return result.device or "", result.rule

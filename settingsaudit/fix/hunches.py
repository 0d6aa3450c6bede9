"""What a search can guess before it tries anything, from the settings that it starts with."""

from collections.abc import Iterator
from math import inf

from settingsaudit.checks.results import Cure, Result, Setting
from settingsaudit.fix.clearing import Clearing
from settingsaudit.fix.demands import WARNING, grade
from settingsaudit.fix.moves import move_for
from settingsaudit.fix.trials import Check, Trial, check_of

_MOST_SUSPECTS = 4
_FAILING_SLACK = 0.1  # a failure may well get worse, but a pass at its very limit is likelier to break

_Wish = tuple[Setting, bool]  # and whether it is to rise


class Hunches:
    """They only order the work. All searches from one trial share them."""

    def __init__(self, start: Trial) -> None:
        self.start = start
        self._clearing = Clearing(start)
        self._results: dict[str, list[Result]] = {}
        self._suspects: dict[Setting, list[Check]] = {}
        self._wishes: dict[str, list[tuple[_Wish, Result]]] = {}

    def delay_s(self, trial: Trial) -> float:
        """How much slower the trial's settings clear faults."""
        names = sorted({setting.device for setting in trial.differences(self.start)})
        return round(sum(self._clearing.delay_s(trial.devices[name]) for name in names), 9)

    def suspects(self, setting: Setting) -> list[Check]:
        """The checks that moving it is likeliest to breach: the tightest few, and then the device's own."""
        results = self._involving(setting.device)
        if setting not in self._suspects:
            other_kind = "phase" if (setting.stage or "").startswith("Io") else "earth"
            results = sorted((r for r in results if r.protection != other_kind and r.path), key=_slack)
            kinds = (True,) if setting.field in ("tms", "delay") else (False, True)
            groups = [
                list(dict.fromkeys(check_of(r) for r in results if _is_timed(r) == kind)) for kind in kinds
            ]
            tightest = [check for group in groups for check in group[:_MOST_SUSPECTS]]
            own = [check for group in groups for check in group if check[0] == setting.device]
            self._suspects[setting] = tightest + own
        return self._suspects[setting]

    def weight(self, trial: Trial, finding: Result) -> float:
        """How many settings the trial moves. One that other findings want moved too is charged to each."""
        total = 0.0
        for setting in trial.differences(self.start):
            wish = (setting, trial.value(setting) > self.start.value(setting))
            others = (other for wanted, other in self._wishes_for(setting.device) if wanted == wish)
            total += 1 / (1 + sum(other.key != finding.key for other in others))
        return total

    def _involving(self, name: str) -> list[Result]:
        """The device's own results, and those in which it is the backup."""
        bench = self.start.bench
        names = [name, *(device.name for device in bench.audit.system.primaries(bench.devices[name]))]
        bench.consulted.update(names)
        if name not in self._results:
            self._results[name] = [r for r in self.start.results_of(names) if name in (r.device, r.backup)]
        return self._results[name]

    def _wishes_for(self, name: str) -> list[tuple[_Wish, Result]]:
        results = self._involving(name)
        if name not in self._wishes:
            findings = (r for r in results if grade(r) <= WARNING and not self.start.bench.is_waived(r))
            self._wishes[name] = [(wish, r) for r in findings for wish in set(self._wishes_of(r, name))]
        return self._wishes[name]

    def _wishes_of(self, finding: Result, name: str) -> Iterator[_Wish]:
        """Only each setting's own kind of cure counts: a pickup is no natural cure for a time."""
        cures = self.start.cures(finding, "warning")
        for cure in cures:
            usual = len(cure) == 1 and cure[0].setting.device == name and not unlike(cure, cures[0])
            if usual and not move_for(self.start, cure).obstacle:
                yield cure[0].setting, cure[0].side == "at_least"


def unlike(cure: Cure, first: Cure) -> bool:
    """Whether it works by a pickup where the rule's first cure works by a time, or the other way round."""
    by_pickup, first_by_pickup = (any(b.setting.field == "pickup" for b in each) for each in (cure, first))
    return by_pickup != first_by_pickup


def _is_timed(result: Result) -> bool:
    return result.unit == "s" or result.path[-1:] in (("tms",), ("delay",))


def _slack(result: Result) -> float:
    if result.value is None or not result.limit:
        return inf
    return abs(result.value / result.limit - 1) if result.status == "pass" else _FAILING_SLACK

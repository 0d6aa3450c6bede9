"""Looks for the fewest settings that meet a demand.

A trial that breaches the demand leads to one new trial for each cure of that breach. So raising a backup
leads on to raising the next one, and a cure that is cut short leads on to a cure in the other device.
Work is limited by counting trials, so the same study always gives the same answer.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from heapq import heapify, heappop, heappush
from itertools import count
from math import inf

from settingsaudit.checks.results import Bound, Cure, Result, Setting
from settingsaudit.fix.clearing import Clearing
from settingsaudit.fix.demands import Breach, Demand, breaches
from settingsaudit.fix.moves import Move, Obstacle, move_for
from settingsaudit.fix.trials import Check, Trial, check_of

_MOST_SUSPECTS = 4
_REPEAT = 0.25  # of a new setting: what it costs to move one again, so that a ring is not chased for ever


@dataclass(frozen=True, slots=True)
class Limits:
    """So many trials in order of cost; then so many more, keeping close to each rule's first cure."""

    cheapest: int
    usual: int = 0
    bold: bool = False  # also trades a stage's pickup against its TMS, which seldom ends well


@dataclass(slots=True)
class Outcome:
    """`obstacles` holds what first stood in the way of each cure of the first breach, by the cure's place."""

    found: Trial | None = None
    breach: Result | None = None  # the first
    obstacles: dict[int, Obstacle] = field(default_factory=dict)
    conflicts: dict[tuple[object, ...], Result] = field(default_factory=dict)  # all that were met, by key
    locked: dict[str, None] = field(default_factory=dict)  # the locked devices that a cure asked for
    exhausted: bool = True  # False where the limit of work ended the search

    def note(self, lead: tuple[int, Bound] | None, result: Result) -> None:
        self.breach = self.breach or result
        if lead and result.key != self.breach.key:
            # Without its cures, which would keep a whole trial in memory.
            other = self.conflicts.setdefault(result.key, replace(result, cures=None))
            self.obstacles.setdefault(lead[0], Obstacle(lead[1], "conflict", other))


@dataclass(frozen=True, slots=True)
class _Node:
    trial: Trial
    signs: Mapping[Setting, int]  # the way in which each setting last moved
    turned: frozenset[Setting] = frozenset()  # those that have given ground, which each may do once
    lead: tuple[int, Bound] | None = None  # the cure of the first breach from which it comes
    depth: int = 0
    penalty: float = 0.0
    unusual: int = 0
    detours: float = 0.0
    short: bool = False
    pending: tuple[Check, ...] = ()  # those that are sure or likely to be breached still


_Heap = list[tuple[tuple[float, ...], int, _Node]]


class Search:
    def __init__(
        self,
        demand: Demand,
        weight: Callable[[Trial], float],
        *,
        propose: Callable[[Trial, Cure], Move] = move_for,
        first: Sequence[Check] = (),
        thorough: bool = True,
    ) -> None:
        """`first` is looked at before the rest. Unless `thorough`, only it is judged on an exact trial."""
        self._demand, self._start, self._weight, self._propose = demand, demand.start, weight, propose
        self._first, self._thorough = first, thorough
        self._clearing = Clearing(demand.start)
        self._suspects: dict[Setting, list[Check]] = {}

    def run(self, root: Trial, limits: Limits) -> Outcome:
        outcome, serial = Outcome(), count()
        seen = {frozenset(root.values.items())}
        order = self._cost
        heap: _Heap = [((), next(serial), _Node(root, {}, pending=tuple(self._first)))]
        for tried in range(limits.cheapest + limits.usual + 1):
            if tried == limits.cheapest + 1:
                order = _closeness
                heap = [(order(node), number, node) for _, number, node in heap]
                heapify(heap)
            node = self._pop(heap) if tried <= limits.cheapest else heappop(heap)[2]
            trial, breach = self._judge(node)
            if breach is None:
                outcome.found = trial
                return outcome
            outcome.note(node.lead, breach[0])
            for child in self._children(
                outcome, node, check_of(breach[0]), trial.cures(*breach), limits.bold
            ):
                if (key := frozenset(child.trial.values.items())) not in seen:
                    seen.add(key)
                    heappush(heap, (order(child), next(serial), child))
            if not heap:
                return outcome
        outcome.exhausted = False
        return outcome

    def delay_s(self, trial: Trial) -> float:
        names = {setting.device for setting in trial.differences(self._start)}
        return round(sum(self._clearing.delay_s(trial.devices[name]) for name in sorted(names)), 9)

    def _pop(self, heap: _Heap) -> _Node:
        """Of the cheapest, the one that clears fastest."""
        equal = [heappop(heap)]
        while heap and heap[0][0] == equal[0][0]:
            equal.append(heappop(heap))
        if len(equal) > 1:
            equal.sort(key=lambda entry: self.delay_s(entry[2].trial))
        for entry in equal[1:]:
            heappush(heap, entry)
        return equal[0][2]

    def _judge(self, node: _Node) -> tuple[Trial, Breach | None]:
        """Most trials fail, so the likeliest checks come first, and on a rough trial."""
        trial, moved = node.trial, node.trial.differences(self._start)
        suspects = [check for setting in moved for check in self._suspects_of(setting)]
        likely = dict.fromkeys([*node.pending, *suspects, *self._first])
        if trial.rough and (breach := next(breaches(self._demand, trial, likely), None)):
            return trial, breach
        trial, bench = trial.exact() if moved else self._start, trial.bench
        rest = [(name, rule) for name in bench.near(s.device for s in moved) for rule in bench.rules]
        checks = likely | dict.fromkeys(rest) if self._thorough else self._first
        return trial, next(breaches(self._demand, trial, checks), None)

    def _suspects_of(self, setting: Setting) -> list[Check]:
        """The checks nearest to their limits: those of times and, for a pickup, those of currents first."""
        if setting not in self._suspects:
            earth = (setting.stage or "").startswith("Io")
            results = [r for r in self._start.involving(setting.device) if (r.protection == "earth") == earth]
            results.sort(key=_slack)
            times, others = (
                list(dict.fromkeys(check_of(r) for r in results if (r.unit == "s") == timed))[:_MOST_SUSPECTS]
                for timed in (True, False)
            )
            self._suspects[setting] = times if setting.field in ("tms", "delay") else others + times
        return self._suspects[setting]

    def _children(
        self, outcome: Outcome, node: _Node, check: Check, cures: Sequence[Cure], bold: bool
    ) -> Iterator[_Node]:
        usable: list[frozenset[Setting]] = []
        for place, cure in enumerate(cures):
            move = self._propose(node.trial, cure)
            if move.obstacle and node.depth == 0:
                outcome.obstacles[place] = move.obstacle
            if move.obstacle and move.obstacle.kind == "locked":
                outcome.locked[move.obstacle.bound.setting.device] = None
            signs = {s: 1 if value > node.trial.value(s) else -1 for s, value in move.values.items()}
            turned = {setting for setting, sign in signs.items() if node.signs.get(setting) == -sign}
            if not signs or not all(self._may_turn(node, s, move.values[s]) for s in turned):
                continue
            if (
                not bold
                and _unlike(cure, cures[0]) == 1
                and (move.obstacle or _same_stage(signs, node.signs))
            ):
                continue
            settings, repeats = frozenset(signs), _REPEAT * len(signs.keys() & node.signs.keys())
            yield _Node(
                node.trial.with_values(move.values),
                {**node.signs, **signs},
                node.turned | turned,
                node.lead or (place, next(bound for bound in cure if bound.setting in settings)),
                node.depth + 1,
                node.penalty + repeats,
                node.unusual + usable.count(settings) + _unlike(cure, cures[0]),
                node.detours + len(usable) + 2 * repeats + bool(move.obstacle),
                # What has been cut short, or has given ground, needs one more setting to finish the job.
                bool(move.obstacle or turned),
                (check,) if move.obstacle else tuple(self._first) if turned or node.depth else (),
            )
            usable.append(settings)

    def _may_turn(self, node: _Node, setting: Setting, value: float) -> bool:
        """A setting that went too far may go part of the way back, and leave the rest to another."""
        kept = node.signs[setting] * (value - self._start.value(setting))
        return setting not in node.turned and kept > 0

    def _cost(self, node: _Node) -> tuple[float, ...]:
        weight = round(self._weight(node.trial) + node.penalty + node.short, 9)
        return weight, node.unusual


def _closeness(node: _Node) -> tuple[float, ...]:
    return node.detours, -node.depth


def _unlike(cure: Cure, first: Cure) -> int:
    """A time is not set by way of a pickup, nor a pickup by way of a time, where the usual way will do."""
    fields, usual = ({bound.setting.field for bound in each} for each in (cure, first))
    if "rating" in fields:
        return 2
    return int(("pickup" in fields) != ("pickup" in usual))


def _same_stage(settings: Iterable[Setting], others: Iterable[Setting]) -> bool:
    return not {s.path[:-1] for s in settings}.isdisjoint(s.path[:-1] for s in others)


def _slack(result: Result) -> float:
    if result.value is None or not result.limit:
        return inf
    return abs(result.value / result.limit - 1) if result.status == "pass" else 0.1

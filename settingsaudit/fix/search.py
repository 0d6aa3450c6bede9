"""Looks for the fewest settings that meet a demand.

A trial that breaches the demand leads to one new trial for each cure of that breach. So raising a backup
leads on to raising the next one, and a cure that is cut short leads on to a cure in the other device.
Work is limited by counting trials, so the same study always gives the same answer.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from heapq import heapify, heappop, heappush
from itertools import count

from settingsaudit.checks.results import Bound, Cure, Result, Setting
from settingsaudit.fix.demands import Breach, Demand, breaches
from settingsaudit.fix.hunches import Hunches, unlike
from settingsaudit.fix.moves import Move, Obstacle, move_for
from settingsaudit.fix.trials import Check, Trial, check_of
from settingsaudit.text.records import record

_REPEAT = 0.25  # of a new setting: what it costs to move one again, so that a ring is not chased for ever
_NEW_FUSE = 2  # among equally few changes, a new link comes after any setting


@record
class Effort:
    """So many trials in order of cost; then so many more, keeping close to each rule's first cure."""

    cheapest: int
    usual: int = 0
    bold: bool = False  # also trades a stage's pickup against its TMS, which seldom ends well


@dataclass(slots=True)
class Outcome:
    """`obstacles` holds what first stood in the way of each cure of the first breach, by the cure's place."""

    found: Trial | None = None
    obstacles: dict[int, Obstacle] = field(default_factory=dict)
    conflicts: dict[tuple[object, ...], Result] = field(default_factory=dict)  # all that were met, by key
    locked: dict[str, None] = field(default_factory=dict)  # the locked devices that a cure asked for
    exhausted: bool = True  # False where the limit of work ended the search

    def note_conflict(self, place: int, bound: Bound, result: Result) -> None:
        # Without its cures, which would keep a whole trial in memory.
        other = self.conflicts.setdefault(result.key, replace(result, cures=None))
        self.obstacles.setdefault(place, Obstacle(bound, "conflict", other))

    def note_obstacle(self, place: int | None, obstacle: Obstacle) -> None:
        if place is not None:
            self.obstacles[place] = obstacle
        if obstacle.kind == "locked":
            self.locked[obstacle.bound.setting.device] = None


@record(kw_only=True)
class _Node:
    trial: Trial
    pending: tuple[Check, ...]  # those that are sure or likely to be breached still
    signs: Mapping[Setting, int] = field(default_factory=dict)  # the way in which each setting last moved
    turned: frozenset[Setting] = frozenset()  # those that have given ground, which each may do once
    lead: tuple[int, Bound] | None = None  # the cure of the first breach from which it comes
    depth: int = 0
    short: bool = False  # cut short, or giving ground: one more setting is needed to finish the job
    repeats: int = 0
    unusual: int = 0
    detours: float = 0.0


_Heap = list[tuple[tuple[float, ...], int, _Node]]


@record(kw_only=True)
class Search:
    demand: Demand
    hunches: Hunches
    finding: Check  # the one that is breached to begin with
    weight: Callable[[Trial], float] = lambda trial: len(trial.values)
    propose: Callable[[Trial, Cure], Move] = move_for
    # Whether a trial that passes the likely checks is worth putting to all. Else only `finding` is.
    worth_proving: Callable[[Trial], bool] = lambda trial: True

    def run(self, root: Trial, effort: Effort) -> Outcome:
        outcome, serial, seen = Outcome(), count(1), {frozenset(root.values.items())}
        heap: _Heap = [((), 0, _Node(trial=root, pending=(self.finding,)))]
        order, first_key = self._cost, None
        for tried in range(effort.cheapest + effort.usual + 1):
            if tried == effort.cheapest + 1:
                order = _closeness
                heap = [(order(node), number, node) for _, number, node in heap]
                heapify(heap)
            node = self._pop_fastest(heap) if tried <= effort.cheapest else heappop(heap)[2]
            trial, breach = self._judge(node)
            if breach is None:
                outcome.found = trial
                return outcome
            first_key = first_key or breach[0].key
            if node.lead and breach[0].key != first_key:
                outcome.note_conflict(*node.lead, breach[0])
            for child in self._children(outcome, node, check_of(breach[0]), trial.cures(*breach), effort):
                if (key := frozenset(child.trial.values.items())) not in seen:
                    seen.add(key)
                    heappush(heap, (order(child), next(serial), child))
            if not heap:
                return outcome
        outcome.exhausted = False
        return outcome

    def _cost(self, node: _Node) -> tuple[float, ...]:
        return round(self.weight(node.trial) + _REPEAT * node.repeats + node.short, 9), node.unusual

    def _pop_fastest(self, heap: _Heap) -> _Node:
        """Of the cheapest, the one that clears fastest."""
        equal = [heappop(heap)]
        while heap and heap[0][0] == equal[0][0]:
            equal.append(heappop(heap))
        if len(equal) > 1:
            equal.sort(key=lambda entry: self.hunches.delay_s(entry[2].trial))
        for entry in equal[1:]:
            heappush(heap, entry)
        return equal[0][2]

    def _judge(self, node: _Node) -> tuple[Trial, Breach | None]:
        """Most trials fail, so the likeliest checks come first, and on a rough trial."""
        start, trial = self.hunches.start, node.trial
        moved = trial.differences(start)
        if not moved:
            return start, next(breaches(self.demand, start, [self.finding]), None)
        if breach := next(breaches(self.demand, trial, self._likely(node, moved)), None):
            return trial, breach
        names = start.bench.near(setting.device for setting in moved) if self.worth_proving(trial) else []
        every = [self.finding, *((name, rule) for rule in start.bench.rules for name in names)]
        trial = trial.exact()
        return trial, next(breaches(self.demand, trial, every), None)

    def _likely(self, node: _Node, moved: list[Setting]) -> Iterator[Check]:
        yield from node.pending
        for setting in moved:
            yield from self.hunches.suspects(setting)
        yield self.finding

    def _children(
        self, outcome: Outcome, node: _Node, breached: Check, cures: list[Cure], effort: Effort
    ) -> Iterator[_Node]:
        usable: list[frozenset[Setting]] = []
        for place, cure in enumerate(cures):
            move, odd = self.propose(node.trial, cure), unlike(cure, cures[0])
            if move.obstacle:
                outcome.note_obstacle(None if node.depth else place, move.obstacle)
            signs = {s: 1 if value > node.trial.value(s) else -1 for s, value in move.values.items()}
            turned = {setting for setting, sign in signs.items() if node.signs.get(setting) == -sign}
            if not signs or not all(self._may_turn(node, s, move.values[s]) for s in turned):
                continue
            if odd and not effort.bold and (move.obstacle or _share_a_stage(signs, node.signs)):
                continue
            settings, repeats = frozenset(signs), len(signs.keys() & node.signs.keys())
            fuse = any(setting.field == "rating" for setting in settings)
            yield _Node(
                trial=node.trial.with_values(move.values),
                pending=(breached,) if move.obstacle else (self.finding,) if node.depth else (),
                signs={**node.signs, **signs},
                turned=node.turned | turned,
                lead=node.lead or (place, next(bound for bound in cure if bound.setting in settings)),
                depth=node.depth + 1,
                short=bool(move.obstacle or turned),
                repeats=node.repeats + repeats,
                # Of a rule's cures in the same settings, the first is usual and the rest a last resort.
                unusual=node.unusual + usable.count(settings) + (_NEW_FUSE if fuse else odd),
                detours=node.detours + len(usable) + repeats / 2 + bool(move.obstacle),
            )
            usable.append(settings)

    def _may_turn(self, node: _Node, setting: Setting, value: float) -> bool:
        """A setting that went too far may go part of the way back, and leave the rest to another."""
        kept = node.signs[setting] * (value - self.hunches.start.value(setting))
        return setting not in node.turned and kept > 0


def _closeness(node: _Node) -> tuple[float, ...]:
    return node.detours, -node.depth


def _share_a_stage(settings: Iterable[Setting], others: Iterable[Setting]) -> bool:
    return not {(s.device, s.stage) for s in settings}.isdisjoint((s.device, s.stage) for s in others)

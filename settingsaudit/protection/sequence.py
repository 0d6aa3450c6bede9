"""The sequence of trips for many faults at once.

Each timer gains dt ÷ (its time at the present current), and resets when its stage drops out. When a
breaker opens, the network is solved again and the timers run on at the new currents.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import fields, replace
from functools import cache, cached_property
from itertools import accumulate
from typing import Any

import numpy as np

from settingsaudit.network.faults import Faults, Floats, Indices, Mask
from settingsaudit.protection.characteristic import (
    CLEARING,
    highset_started,
    starts_abruptly,
    timer_count,
    timers_s,
)
from settingsaudit.protection.response import Response
from settingsaudit.protection.scheme import Scheme
from settingsaudit.study.devices import Device
from settingsaudit.text.records import record


@record
class State:
    """Steady currents with one set of breakers open, and how long each timer would take at them."""

    fault_a: Floats
    currents_a: Floats  # [device, phase or earth, fault]
    timers_s: Floats  # [timer, fault]
    uncomputed: Mask

    @staticmethod
    def merged(states: Sequence["State"], order: Indices) -> "State":
        """Their faults laid end to end, then taken in the given order."""
        return State(*(_merged(states, each.name, order) for each in fields(State)))


States = Callable[[Indices, frozenset[int]], State]
"""Gives the state of some of the faults, with a set of gates open."""


@record
class Run:
    first: State
    timers_s: Floats
    last_a: Floats
    lowest_a: Floats
    highest_a: Floats
    cleared_s: Floats | None = None  # when the fault's current stops; None where nothing may open
    opened_s: Floats | None = None  # [device, fault]
    history: Floats | None = None  # differs between faults whose stages start in different patterns

    @staticmethod
    def steady(first: State) -> "Run":
        """No breaker opens."""
        return Run(first, first.timers_s, first.currents_a, first.currents_a, first.currents_a)

    @staticmethod
    def merged(runs: Sequence["Run"], order: Indices, first: State) -> "Run":
        if runs[0].history is None:
            return Run.steady(first)
        return Run(first, *(_merged(runs, each.name, order) for each in fields(Run)[1:]))


def _merged(parts: Sequence[object], name: str, order: Indices) -> Any:
    return np.concatenate([getattr(part, name) for part in parts], axis=-1).take(order, axis=-1)


class Panel:
    """The devices that are watched together, and their timers as the rows of one array."""

    def __init__(self, scheme: Scheme, devices: Mapping[str, Device], gates: Sequence[int]) -> None:
        self.scheme, self.gates = scheme, list(gates)
        self.devices = [devices[scheme.graph.gates[gate].device] for gate in gates]
        self.row_of = {device.name: row for row, device in enumerate(self.devices)}
        ends = list(accumulate(map(timer_count, self.devices)))
        self.timers = [slice(start, end) for start, end in zip([0, *ends], ends, strict=False)]
        blockers = {name for device in self.devices for stage in device.stages for name in stage.blocked_by}
        self._blockers = [self.row_of[name] for name in blockers if name in self.row_of]

    @cached_property
    def abrupt(self) -> Mask:
        """The timers whose start makes a step in what follows."""
        abrupt = np.ones(self.timers[-1].stop, dtype=bool)
        for device, timers in zip(self.devices, self.timers, strict=True):
            for row, stage in enumerate(device.stages, timers.start):
                abrupt[row] = starts_abruptly(stage)
        return abrupt

    def state(self, faults: Faults, opened: frozenset[int] = frozenset()) -> State:
        currents, uncomputed = self.scheme.currents(faults, self.gates, opened)
        currents_a = np.stack((currents.phase_a, currents.earth_a), axis=1)
        return State(currents.fault_a, currents_a, self._timers_s(currents_a, {}), uncomputed)

    def retimed(self, state: State, earlier: "Panel") -> State:
        """The state of a panel with the same gates, under this panel's settings."""
        pairs = () if self._blockers else enumerate(zip(self.devices, earlier.devices, strict=True))
        kept = {row: state.timers_s[self.timers[row]] for row, (new, old) in pairs if new is old}
        return replace(state, timers_s=self._timers_s(state.currents_a, kept))

    def _timers_s(self, currents_a: Floats, kept: Mapping[int, Floats]) -> Floats:
        blocking = {
            self.devices[row].name: highset_started(self.devices[row], *currents_a[row])
            for row in self._blockers
        }
        times_s = [
            time_s
            for row, device in enumerate(self.devices)
            for time_s in (
                kept[row]
                if row in kept
                else timers_s(device, currents_a[row, 0], currents_a[row, 1], blocking)
            )
        ]
        return np.array(times_s).reshape(len(times_s), currents_a.shape[-1])

    def run(self, faults: Faults, first: State, openers: Sequence[int], stuck: int | None = None) -> Run:
        """Lets the gates in `openers` open as they trip. A `stuck` gate's breaker-failure timer runs."""
        return self.run_through(
            lambda chosen, opened: self.state(faults[chosen], opened), first, openers, stuck
        )

    def run_through(
        self, states: States, first: State, openers: Sequence[int], stuck: int | None = None
    ) -> Run:
        """As `run`, for a caller that knows the later states."""
        if not openers:
            return Run.steady(first)
        return _Runner(self, states, first, [self.gates.index(gate) for gate in openers], stuck).finish()

    def response(self, run: Run, device: str) -> Response:
        row = self.row_of[device]
        currents_a = (run.first.currents_a, run.last_a, run.lowest_a, run.highest_a)
        return Response(self.devices[row], run.timers_s[self.timers[row]], *(a[row] for a in currents_a))

    def trip_s(self, times_s: Floats, row: int) -> Floats:
        own_s = times_s[self.timers[row]]
        trip_s: Floats = own_s[CLEARING] if self.devices[row].fuse else own_s.min(axis=0)
        return trip_s


def pattern(flags: Mask) -> Floats:
    """One number for each column, equal where the columns are. Whole weights keep the sums exact."""
    return _weights(len(flags)) @ flags


@cache
def _weights(count: int) -> Floats:
    return np.array([pow(48271, power + 7, 2**31 - 1) for power in range(count)], dtype=np.float64)


class _Runner:
    def __init__(
        self, panel: Panel, states: States, first: State, opener_rows: list[int], stuck: int | None
    ) -> None:
        self._panel, self._states, self._first, self._opener_rows = panel, states, first, opener_rows
        count = len(first.fault_a)
        self._stuck_row = None if stuck is None else panel.gates.index(stuck)
        self._operated_s = np.full(first.timers_s.shape, np.inf)
        self._progress = np.zeros(first.timers_s.shape)
        self._last_a, self._lowest_a, self._highest_a = (first.currents_a.copy() for _ in range(3))
        self._now_s, self._history = np.zeros(count), np.zeros(count)
        self._cleared_s = np.full(count, np.inf)
        self._opened_s = np.full((len(panel.gates), count), np.inf)

    def finish(self) -> Run:
        wave = self._advance(frozenset(), np.arange(len(self._now_s)), self._first)
        while wave:
            following: dict[frozenset[int], list[Indices]] = {}
            for opened, groups in wave.items():
                chosen = np.concatenate(groups)
                state = self._states(chosen, opened)
                self._record(chosen, state, len(opened))
                for next_opened, next_groups in self._advance(opened, chosen, state).items():
                    following.setdefault(next_opened, []).extend(next_groups)
            wave = following
        currents_a = (self._last_a, self._lowest_a, self._highest_a)
        return Run(self._first, self._operated_s, *currents_a, self._cleared_s, self._opened_s, self._history)

    def _record(self, chosen: Indices, state: State, step: int) -> None:
        self._last_a[..., chosen] = state.currents_a
        self._lowest_a[..., chosen] = np.minimum(self._lowest_a[..., chosen], state.currents_a)
        self._highest_a[..., chosen] = np.maximum(self._highest_a[..., chosen], state.currents_a)
        self._history[chosen] += (step + 1) * pattern(state.timers_s[self._panel.abrupt] < np.inf)
        dead = chosen[state.fault_a == 0]
        self._cleared_s[dead] = np.minimum(self._cleared_s[dead], self._now_s[dead])

    def _advance(
        self, opened: frozenset[int], chosen: Indices, state: State
    ) -> dict[frozenset[int], list[Indices]]:
        """Runs the timers until the next breaker opens, and groups the faults by that breaker."""
        now_s = self._now_s[chosen]
        progress, done_s = self._progress.take(chosen, axis=1), self._operated_s.take(chosen, axis=1)
        due_s = np.where(done_s < np.inf, done_s, now_s + np.maximum(1 - progress, 1e-12) * state.timers_s)
        rows = [row for row in self._opener_rows if self._panel.gates[row] not in opened]
        opening_s = np.array([*(self._opening_s(due_s, row) for row in rows), np.full(len(chosen), np.inf)])
        # Stated levels say nothing of how the current moves, so they are taken to stay as they are.
        opening_s[np.isnan(opening_s) | state.uncomputed] = np.inf
        event_s, opener = opening_s.min(axis=0), opening_s.argmin(axis=0)
        self._operated_s[:, chosen] = np.where(due_s > event_s, done_s, due_s)
        going_on = event_s < np.inf
        elapsed_s = np.where(going_on, event_s - now_s, 0.0)
        with np.errstate(divide="ignore", invalid="ignore"):
            gained = np.where(state.timers_s > 0, elapsed_s / state.timers_s, 0.0)
        self._progress[:, chosen] = np.where(state.timers_s == np.inf, 0.0, progress + gained)
        self._now_s[chosen] = now_s + elapsed_s
        groups = {}
        for index in set(opener[going_on].tolist()):
            group = chosen[going_on & (opener == index)]
            self._opened_s[rows[index], group] = self._now_s[group]
            groups[opened | {self._panel.gates[rows[index]]}] = [group]
        return groups

    def _opening_s(self, due_s: Floats, row: int) -> Floats:
        device, trip_s = self._panel.devices[row], self._panel.trip_s(due_s, row)
        if self._stuck_row is not None:
            timer = self._panel.devices[self._stuck_row].breaker_failure
            if timer and device.name in timer.trips:
                trip_s = np.fmin(trip_s, self._panel.trip_s(due_s, self._stuck_row) + timer.delay_s)
        return trip_s + (device.breaker_time_s or 0.0)

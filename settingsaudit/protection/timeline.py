"""What happens for one fault: who starts, who is blocked, who trips when, and what if a breaker sticks."""

from collections.abc import Sequence

import numpy as np

from settingsaudit.network.faults import Fault, Faults
from settingsaudit.protection.characteristic import highset_started, measured_a
from settingsaudit.protection.scheme import Scheme
from settingsaudit.protection.sequence import Panel, Run, State
from settingsaudit.protection.table import times_in_turn
from settingsaudit.study.model import Study
from settingsaudit.text.records import record

MOTOR_FEED_S = 0.1
"""A motor's contribution is taken to last this long: it dies away within a few cycles."""


@record
class Start:
    """A device that picks up, at once or after another breaker opens."""

    device: str
    current_a: float
    earth_current_a: float
    stages: tuple[str, ...]  # those that start at once
    blocked: tuple[tuple[str, str], ...]  # (stage, the device that blocks it)
    stage: str | None  # the one by which it would trip
    time_s: float | None  # when it would trip if the fault stayed on it


@record
class Trip:
    device: str
    stage: str | None  # None for a fuse, or a trip by the breaker-failure timer
    time_s: float
    by_breaker_failure: bool = False


@record
class Clearing:
    stuck: str | None
    trips: tuple[Trip, ...]
    cleared_s: float | None  # breaker times included where they are given; None: the fault stays on


@record
class Timeline:
    fault: Fault
    starts: tuple[Start, ...]
    clearing: Clearing
    if_stuck: tuple[Clearing, ...]  # one for each breaker that trips in `clearing`


def timeline(study: Study, scheme: Scheme, fault: Faults, gates: Sequence[int] | None = None) -> Timeline:
    """`fault` holds one fault. Each of the gates (by default, all) may trip, in turn or out of it."""
    panel = Panel(scheme, study.devices, range(len(scheme.graph.gates)) if gates is None else gates)
    first = panel.state(fault)
    spent = _spent(study, panel, fault, first)
    clearing = _clearing(panel, fault, first, spent, None)
    breakers = [trip.device for trip in clearing.trips if not study.devices[trip.device].fuse]
    current_a = float(first.fault_a[0])
    return Timeline(
        scheme.network.fault(fault, 0, None if np.isnan(current_a) else current_a),
        _starts(panel, fault, first, spent),
        clearing,
        tuple(_clearing(panel, fault, first, spent, name) for name in breakers),
    )


def _spent(study: Study, panel: Panel, fault: Faults, first: State) -> set[str]:
    """The devices that carry only motors' contribution, and are too slow to trip before it dies away."""
    if not study.motors:
        return set()
    scheme = panel.scheme
    region = scheme.regions.of_node[scheme.graph.spans[fault.span[0]].start]
    # Earthed neutrals and capacitance beyond a device also feed back, but with a residual current.
    phase_a, earth_a = np.abs(first.currents_a[..., 0]).T
    return {
        device.name
        for row, (gate, device) in enumerate(zip(panel.gates, panel.devices, strict=True))
        if earth_a[row] < phase_a[row] / 2
        and panel.trip_s(first.timers_s, row)[0] > MOTOR_FEED_S
        and not scheme.zones.may_carry(gate, region)
    }


def _starts(panel: Panel, fault: Faults, first: State, spent: set[str]) -> tuple[Start, ...]:
    currents_a = {device.name: first.currents_a[row] for row, device in enumerate(panel.devices)}
    blocking = {d.name for d in panel.devices if highset_started(d, *currents_a[d.name]).any()}
    starts = []
    for response in times_in_turn(panel, fault, first):
        device = response.device
        time_s = np.inf if device.name in spent else float(response.trip_s[0])
        phase_a, earth_a = currents_a[device.name]
        started = [
            stage for stage in device.stages if measured_a(stage, phase_a, earth_a)[0] >= stage.pickup_a
        ]
        if started or time_s < np.inf:
            fastest = response.fastest_stage(0) if time_s < np.inf else None
            starts.append(
                Start(
                    device.name,
                    abs(float(phase_a[0])),
                    abs(float(earth_a[0])),
                    tuple(stage.name for stage in started),
                    tuple((s.name, name) for s in started for name in s.blocked_by if name in blocking),
                    fastest.name if fastest else None,
                    time_s if time_s < np.inf else None,
                )
            )
    return tuple(sorted(starts, key=lambda start: np.inf if start.time_s is None else start.time_s))


def _clearing(panel: Panel, fault: Faults, first: State, spent: set[str], stuck: str | None) -> Clearing:
    stuck_gate = None if stuck is None else panel.scheme.graph.gate_of[stuck]
    shut = {stuck, *spent}
    openers = [
        gate for gate, device in zip(panel.gates, panel.devices, strict=True) if device.name not in shut
    ]
    run = panel.run(fault, first, openers, stuck_gate)
    if first.uncomputed[0]:
        return _stated_clearing(panel, run, stuck)
    if run.opened_s is None or run.cleared_s is None:
        return Clearing(stuck, (), None)
    trips = []
    for device, opened_s in zip(panel.devices, run.opened_s[:, 0].tolist(), strict=True):
        if opened_s < np.inf:
            trips.append(_trip(panel, run, device.name, opened_s - (device.breaker_time_s or 0.0)))
    cleared_s = float(run.cleared_s[0])
    return Clearing(
        stuck, tuple(sorted(trips, key=lambda t: t.time_s)), cleared_s if cleared_s < np.inf else None
    )


def _trip(panel: Panel, run: Run, device: str, time_s: float) -> Trip:
    response = panel.response(run, device)
    if not response.trip_s[0] <= time_s + 1e-9:
        return Trip(device, None, time_s, by_breaker_failure=True)
    stage = response.fastest_stage(0)
    return Trip(device, stage.name if stage else None, time_s)


def _stated_clearing(panel: Panel, run: Run, stuck: str | None) -> Clearing:
    """Stated levels give each device's own time, but not when the current stops."""
    times_s = {d.name: float(panel.trip_s(run.timers_s, row)[0]) for row, d in enumerate(panel.devices)}
    operating = sorted(
        (time_s, name) for name, time_s in times_s.items() if time_s < np.inf and name != stuck
    )
    return Clearing(stuck, tuple(_trip(panel, run, name, time_s) for time_s, name in operating[:1]), None)

"""Whether a device rides through the healthy surges beyond it: motors' starts and transformers' inrush."""

from collections.abc import Callable, Iterable, Iterator

import numpy as np

from settingsaudit.checks.context import Context, Fields
from settingsaudit.checks.cures import JUST_ABOVE, pickup_at_least
from settingsaudit.checks.fuse_sizes import outlasting
from settingsaudit.checks.results import Bound, Cure, Result, Setting, most_serious
from settingsaudit.checks.search import finite, label, pickup_path, timing_path
from settingsaudit.checks.supply_tree import faults_at, per_scheme, supply_tree
from settingsaudit.network.faults import MIN_CASE, THREE_PHASE, Floats, Indices, Mask
from settingsaudit.network.forest import NONE
from settingsaudit.protection.characteristic import MELTING, measured_a, timers_s
from settingsaudit.protection.curves import unit_time_s
from settingsaudit.protection.scheme import Scheme
from settingsaudit.study.devices import Device, Stage
from settingsaudit.text.problems import KeyPath
from settingsaudit.text.records import record

# A share of a surge that is too small to count as passing through a device.
_NEGLIGIBLE = 1e-4


@record
class Surges:
    """One entry for each live element that draws a surge, in the order of the supply tree."""

    names: tuple[str, ...]
    nodes: Indices
    ranks: Indices
    currents_a: Floats
    durations_s: Floats  # NaN: not given


def surges_of(scheme: Scheme, drawn: Iterable[tuple[str, int, float, float | None]]) -> Surges:
    """From each element's name, node, current and duration."""
    rank = supply_tree(scheme).forest.rank
    live = sorted((entry for entry in drawn if rank[entry[1]] != NONE), key=lambda entry: rank[entry[1]])
    nodes = np.array([entry[1] for entry in live], dtype=np.intp)
    currents_a, durations_s = (np.array([entry[column] for entry in live], dtype=float) for column in (2, 3))
    return Surges(tuple(entry[0] for entry in live), nodes, rank[nodes], currents_a, durations_s)


@per_scheme
def inrush_surges(scheme: Scheme, multiple: float, time_s: float) -> Surges:
    transformers = scheme.network.study.transformers
    drawn = (
        (
            link.element,
            link.start,
            (found.inrush_multiple or multiple) * found.rated_current_a(found.hv),
            time_s,
        )
        for link in scheme.graph.links
        if (found := transformers.get(link.element))
    )
    return surges_of(scheme, drawn)


@record
class _Carried:
    """The surges that pass one device."""

    surges: Surges
    chosen: Indices
    currents_a: Floats  # signed, at the device's voltage
    assumed: Mask  # the network's data does not give the device's share, so it is taken to carry it all


def ride_through(context: Context, device: Device, surges_in: Callable[[Scheme], Surges]) -> Iterator[Result]:
    """At most one result: for the surge that the device comes nearest to operating on."""
    if device.stages and not device.stages_of("phase"):
        return
    results = []
    for scheme in context.system.schemes:
        surges = surges_in(scheme)
        if surges.names and device.name in scheme.graph.gate_of:
            carried = _carried(scheme, device, surges)
            results += [_judge(context, device, scheme, carried)] if len(carried.chosen) else []
    if results:
        yield most_serious(results)


def _carried(scheme: Scheme, device: Device, surges: Surges) -> _Carried:
    tree, gate = supply_tree(scheme), scheme.graph.gate_of[device.name]
    for sign in (1, -1):
        branch, behind, ahead = tree.ends_of(scheme.regions.post(gate, sign))
        if ranks := tree.fed_only_by(branch, behind):
            chosen = np.arange(*np.searchsorted(surges.ranks, (ranks.start, ranks.stop)))
            voltages = _no_load_voltages(scheme)
            shares = sign * voltages[surges.ranks[chosen]] / voltages[tree.forest.rank[ahead]]
            return _Carried(surges, chosen, shares * surges.currents_a[chosen], np.zeros(len(chosen), bool))
    shares, assumed = _meshed_shares(scheme, device, surges)
    chosen = np.flatnonzero(shares)
    return _Carried(surges, chosen, (shares * surges.currents_a)[chosen], assumed[chosen])


@per_scheme
def _no_load_voltages(scheme: Scheme) -> Floats:
    """By rank, relative to the source: currents are referred by the transformers' rated voltages."""
    tree, voltages = supply_tree(scheme), list[float]()
    for parent, branch in zip(tree.forest.parents, tree.forest.branches, strict=True):
        near = tree.forest.nodes[parent]
        voltages.append(1.0 if parent == NONE else voltages[parent] * tree.turns(branch, near))
    return np.array(voltages)


def _meshed_shares(scheme: Scheme, device: Device, surges: Surges) -> tuple[Floats, Mask]:
    """A surge divides among parallel paths as a three-phase fault at the same place does."""
    graph, gate = scheme.graph, scheme.graph.gate_of[device.name]
    currents = scheme.network.currents(faults_at(scheme, surges.nodes, [THREE_PHASE], [MIN_CASE]), [gate])
    whole = _node_kv(scheme)[surges.nodes] / graph.node_kv[graph.gates[gate].back]
    with np.errstate(divide="ignore", invalid="ignore"):
        shares = currents.phase_a[0] / currents.fault_a
    assumed = np.isnan(shares) & (currents.phase_a[0] != 0)
    shares = np.where(assumed, whole, np.where(np.abs(shares) > _NEGLIGIBLE * whole, shares, 0.0))
    transformer = scheme.network.study.transformers.get(device.element)
    if transformer and transformer.name in surges.names:
        # It is energised from its HV side, with its LV side open.
        own = surges.names.index(transformer.name)
        shares[own], assumed[own] = device.at_bus == transformer.hv, False
    return shares, assumed


@per_scheme
def _node_kv(scheme: Scheme) -> Floats:
    return np.array(scheme.graph.node_kv)


def _judge(context: Context, device: Device, scheme: Scheme, carried: _Carried) -> Result:
    currents_a, durations_s = carried.currents_a, carried.surges.durations_s[carried.chosen]
    all_s = np.array(timers_s(device, currents_a, np.zeros(len(currents_a))))
    times_s = all_s[MELTING] if device.fuse else all_s.min(axis=0)
    margins_s = np.where(times_s == np.inf, np.inf, times_s - durations_s)
    early = margins_s <= 0
    doubtful = np.isnan(margins_s) | (early & carried.assumed)
    failing = early & ~doubtful
    among = failing if failing.any() else doubtful if doubtful.any() else ~doubtful
    order = np.lexsort((-np.abs(currents_a), np.where(np.isnan(margins_s), times_s, margins_s), ~among))
    worst = int(order[0])
    element, time_s = carried.surges.names[carried.chosen[worst]], float(times_s[worst])
    stage = device.stages[all_s[:, worst].argmin()] if device.stages and time_s < np.inf else None
    figures = {
        "stage": label(device, stage),
        "element": element,
        "current": abs(float(currents_a[worst])),
        "time": time_s,
        "duration": float(durations_s[worst]),
    }
    fields: Fields = {"device": device.name, "protection": "phase", "limit": finite(durations_s[worst])}
    if doubtful[worst]:
        missing = _missing(scheme, device, carried, worst, time_s)
        decisive = np.isfinite(time_s) and np.isnan(durations_s[worst])
        fields["bound"] = context.say("bound", **figures) if decisive else None
        return context.unchecked(missing, **fields)
    fields |= {
        "value": finite(time_s),
        "path": pickup_path(device, stage) if stage and not stage.curve else timing_path(device, stage),
        "advice": context.say("advice_fuse" if device.fuse else "advice"),
        "cures": lambda _: _cures(device, currents_a[failing], durations_s[failing], all_s[:, failing]),
    }
    variant = "error" if failing[worst] else "pass" if time_s < np.inf else "never"
    return context.result("error" if failing[worst] else None, context.say(variant, **figures), **fields)


def _missing(scheme: Scheme, device: Device, carried: _Carried, worst: int, time_s: float) -> list[KeyPath]:
    surges, index = carried.surges, carried.chosen[worst]
    missing: list[KeyPath] = []
    if np.isnan(time_s):
        missing.append(("devices", device.name, "curve" if device.fuse else "I>"))
    if np.isnan(surges.durations_s[index]):
        missing.append(("motors", surges.names[index], "start_time"))
    if carried.assumed[worst]:
        fault = faults_at(scheme, [surges.nodes[index]], [THREE_PHASE], [MIN_CASE])
        missing += scheme.missing(int(fault.span[0]), earth=False)
    return missing


def _cures(device: Device, currents_a: Floats, durations_s: Floats, all_s: Floats) -> list[Cure]:
    """An inverse stage is slowed, and a definite one set above the surge; or the other way about."""
    if device.fuse:
        return outlasting(device, np.abs(currents_a), durations_s)
    slower, higher = {}, {}
    for stage, stage_s in zip(device.stages, all_s, strict=True):
        if (early := stage_s <= durations_s).any():
            seen_a = measured_a(stage, currents_a, currents_a)[early]
            slower[stage] = _slower(device, stage, seen_a, durations_s[early])
            higher[stage] = pickup_at_least(device, stage, JUST_ABOVE * float(seen_a.max()))
    usual = tuple(slower[stage] if stage.curve else higher[stage] for stage in slower)
    return list(dict.fromkeys([usual, tuple(higher.values()), tuple(slower.values())]))


def _slower(device: Device, stage: Stage, currents_a: Floats, durations_s: Floats) -> Bound:
    needed = durations_s / unit_time_s(stage, currents_a) if stage.curve else durations_s
    setting = Setting(device.name, stage.name, "tms" if stage.curve else "delay")
    return Bound(setting, "at_least", JUST_ABOVE * float(needed.max()))

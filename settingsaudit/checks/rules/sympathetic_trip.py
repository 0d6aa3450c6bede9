import re
from collections.abc import Iterator
from math import floor, pi, sqrt

import numpy as np

from settingsaudit.checks.context import Context, Fields, exceeds
from settingsaudit.checks.cures import JUST_ABOVE, pickup_at_least
from settingsaudit.checks.results import Result, most_serious
from settingsaudit.checks.roles import roles
from settingsaudit.checks.search import label, pickup_path
from settingsaudit.checks.supply_tree import faults_at, per_scheme, posts_of, supply_tree
from settingsaudit.network.faults import MAX_CASE, MIN_CASE, ONE_PHASE, Fault, Floats, Indices
from settingsaudit.network.forest import NONE
from settingsaudit.network.impedances import neutral_ohm, voltage_factor
from settingsaudit.protection.scheme import Scheme
from settingsaudit.study.devices import Device, Stage
from settingsaudit.text.messages import message
from settingsaudit.text.records import record

_BARE = re.compile(r"(AAAC|AAC|T?ACSR|ACCC)(?!-?S)", re.IGNORECASE)
_MICRO = 1e-6


@record
class _Feeder:
    """The lines beyond a device, in its own earthing island."""

    amperes_per_farad: float  # with the whole phase voltage on the neutral
    farads: float  # of the lines that give c0
    bare_km: float  # of those that do not
    other_km: float
    lacking: tuple[str, ...]
    behind: int


def check_device(context: Context, device: Device) -> Iterator[Result]:
    stages = [stage for stage in device.stages_of("earth") if stage.direction is None]
    if not stages or device.element in context.study.transformers:
        return
    results = [
        result
        for scheme in context.system.schemes
        if (feeder := _feeder(scheme, device.name))
        for result in _judge(context, device, stages, scheme, feeder)
    ]
    if results:
        yield most_serious(results)


def _judge(
    context: Context, device: Device, stages: list[Stage], scheme: Scheme, feeder: _Feeder
) -> Iterator[Result]:
    stage, limit = min(stages, key=lambda stage: stage.pickup_a), context["error_at"]
    sensitive = feeder.bare_km and _limited(context, device)
    bare_c0 = context["cable_c0" if sensitive else "bare_c0"]
    assumed_farads = _MICRO * (feeder.bare_km * bare_c0 + feeder.other_km * context["cable_c0"])
    most_a = feeder.amperes_per_farad * (feeder.farads + assumed_farads)
    can_matter = not exceeds(stage.pickup_a, limit * most_a)
    fields: Fields = {"device": device.name, "protection": "earth", "limit": limit}
    figures = {"stage": label(device, stage), "pickup": stage.pickup_a}
    if not can_matter:
        if not feeder.lacking:
            fields |= {"value": stage.pickup_a / most_a, "path": pickup_path(device, stage)}
            yield context.result(None, context.say("pass", current=most_a, **figures), **fields)
        return
    current_a, fault, span = _charging(scheme, device.name, feeder.behind)
    picks_up = current_a > 0 and not exceeds(stage.pickup_a, limit * current_a)
    if not picks_up and feeder.lacking:
        spare = stage.pickup_a / limit / feeder.amperes_per_farad - feeder.farads
        c0 = floor(1e4 * spare / _MICRO / (feeder.bare_km + feeder.other_km)) / 1e4
        fields["bound"] = context.say("bound", c0=c0) if c0 > 0 else None
        yield context.unchecked([("lines", line, "c0") for line in feeder.lacking], **fields)
        return
    if np.isnan(current_a):
        yield context.unchecked(scheme.missing(span, earth=True), **fields)
        return
    if current_a:
        fields["fault"] = fault
        fields["remarks"] = (message("check.fault", fault=fault.describe(), current=fault.current_a or 0.0),)
    least_a = limit * JUST_ABOVE * current_a
    fields |= {
        "value": stage.pickup_a / current_a if current_a else None,
        "path": pickup_path(device, stage),
        "advice": context.say("advice"),
        "cures": lambda _: [
            tuple(pickup_at_least(device, s, least_a) for s in stages if s.pickup_a < least_a)
        ],
    }
    text = context.say("error" if picks_up else "pass", current=current_a, **figures)
    yield context.result("error" if picks_up else None, text, **fields)


def _limited(context: Context, device: Device) -> bool:
    """Whether earth faults are so small that charging current counts, even that of a short cable tail."""
    zone = context.system.zone(device)
    if zone is None:
        return False
    currents_a = zone.fault_a[zone.types == ONE_PHASE]
    return bool(currents_a.max(initial=0.0) < context["small_earth_fault"])


@per_scheme
def _charging(scheme: Scheme, device: str, behind: int) -> tuple[float, Fault, int]:
    """The residual current for an earth fault just behind the device, that fault and its span."""
    faults = faults_at(scheme, [behind], [ONE_PHASE], [MAX_CASE, MIN_CASE])
    currents = scheme.network.currents(faults, [scheme.graph.gate_of[device]])
    worst = int(np.abs(currents.earth_a[0]).argmax())
    fault = scheme.network.fault(faults, worst, float(currents.fault_a[worst]))
    return abs(float(currents.earth_a[0, worst])), fault, int(faults.span[worst])


@per_scheme
def _feeder(scheme: Scheme, device: str) -> _Feeder | None:
    """None in a loop or with an earthed neutral beyond: more than charging current then flows back."""
    posts, tree, study = posts_of(scheme, device), supply_tree(scheme), scheme.network.study
    if not posts or device in roles(scheme).incomers:
        return None
    branch, behind, ahead = tree.ends_of(posts[0])
    ranks = tree.beyond(branch, behind)
    if ranks is None:
        return None
    ranked, islands, amounts, lines = _earth_paths(scheme)
    chosen = np.arange(*np.searchsorted(ranked, (ranks.start, ranks.stop)))
    chosen = chosen[islands[chosen] == scheme.network.earthing_island()[ahead]]
    farads, bare_km, other_km, neutrals = amounts[chosen].sum(axis=0).tolist()
    if neutrals or not farads + bare_km + other_km:
        return None
    kv = scheme.graph.node_kv[ahead]
    phase_volts = voltage_factor(study, kv, "max") * 1000 * kv / sqrt(3)
    lacking = dict.fromkeys(lines[index] for index in chosen[amounts[chosen, 1:].any(axis=1)].tolist())
    return _Feeder(
        6 * pi * study.frequency_hz * phase_volts, farads, bare_km, other_km, tuple(lacking), behind
    )


@per_scheme
def _earth_paths(scheme: Scheme) -> tuple[Indices, Indices, Floats, list[str]]:
    """In the supply tree's order: rank, island, (farads, bare km, other km, neutrals) and element."""
    rank = supply_tree(scheme).forest.rank
    paths = sorted((path for path in _paths(scheme) if rank[path[0]] != NONE), key=lambda path: rank[path[0]])
    nodes = [path[0] for path in paths]
    amounts = np.array([path[2] for path in paths]).reshape(-1, 4)
    return rank[nodes], scheme.network.earthing_island()[nodes], amounts, [path[1] for path in paths]


def _paths(scheme: Scheme) -> Iterator[tuple[int, str, tuple[float, ...]]]:
    study, graph, neutral = scheme.network.study, scheme.graph, (0.0, 0.0, 0.0, 1.0)
    for link in graph.links:
        if transformer := study.transformers.get(link.element):
            group = transformer.vector_group
            closed = "D" in (group.hv, group.lv) or "ZN" in (group.hv, group.lv) or group.delta_tertiary
            ends = ((link.start, neutral_ohm(transformer, "hv")), (link.end, neutral_ohm(transformer, "lv")))
            yield from ((node, link.element, neutral) for node, ohm in ends if closed and ohm is not None)
        elif link.span is not None:
            span = graph.spans[link.span]
            section = study.lines[link.element].sections[span.section]
            km, c0 = (span.to_km or 0.0) - (span.from_km or 0.0), section.c0_farad_per_km
            bare = bool(section.conductor and _BARE.match(section.conductor.name))
            unknown_km = (0.0, 0.0) if c0 is not None else (km, 0.0) if bare else (0.0, km)
            yield link.start, link.element, (km * (c0 or 0.0), *unknown_km, 0.0)
    earthed = [*study.sources, *(g.name for g in study.generators.values() if g.neutral_ohm is not None)]
    yield from ((graph.node_of[name], name, neutral) for name in earthed if name in graph.node_of)

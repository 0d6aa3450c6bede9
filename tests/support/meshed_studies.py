"""The random meshed networks, with random settings on their devices."""

from dataclasses import replace
from random import Random

from settingsaudit.catalog.curves import CURVES
from settingsaudit.study.devices import BreakerFailure, CurrentTransformer, Fuse, Stage
from settingsaudit.study.model import Scenario
from tests.support.random_networks import random_network

K_LINK = ((2, 300), (2.2, 20), (3, 4), (4, 1.3), (6, 0.41), (30, 0.02))


def meshed_study(seed, *, awkward=False):
    """`awkward` adds scenarios, fault resistance, blocking and every kind of missing data."""
    rng = Random(seed)
    study = random_network(seed, capacitance=seed % 2, method=rng.choice(["classical", "iec60909"]))
    kept = [device for device in study.devices.values() if rng.random() < 0.7]
    names = [device.name for device in kept]
    study = replace(study, devices={d.name: _set(rng, d, names if awkward else None) for d in kept})
    if not awkward:
        return study
    gap = rng.choice([{}, {}, {"z0_ohm_per_km": None}, {"z0_ohm_per_km": None, "z1_ohm_per_km": None}])
    line = rng.choice(list(study.lines.values()))
    study = replace(
        study,
        profile=rng.choice(["pln-distribution", "pln-transmission", "industrial"]),
        lines=study.lines
        | {line.name: replace(line, sections=tuple(replace(s, **gap) for s in line.sections))},
        scenarios={
            "Out": Scenario(name="Out", open=tuple(rng.sample([*study.lines, *study.transformers], 2)))
        },
        fault_resistance_ohm=rng.choice([0, 0, 20]),
    )
    return (
        replace(study, sources={}, generators={}, devices=_without(study, study.generators))
        if seed % 7 == 6
        else study
    )


def _without(study, elements):
    gone = {name for name, device in study.devices.items() if device.element in elements}
    return {
        name: replace(
            device, breaker_failure=None, stages=tuple(replace(s, blocked_by=()) for s in device.stages)
        )
        for name, device in study.devices.items()
        if name not in gone
    }


def _set(rng, device, names):
    if rng.random() < 0.1:
        rating_a = rng.choice([50, 100, 200])
        points = tuple((multiple * rating_a, time_s) for multiple, time_s in K_LINK)
        points = () if names and rng.random() < 0.3 else points
        return replace(device, type="fuse", fuse=Fuse(rating_a=rating_a, melting=points, clearing=points))
    direction = rng.choice([None, None, "forward", "forward", "reverse"])
    stages = [
        _stage(rng, name, scale_a, direction)
        for name, scale_a, chance in (
            ("I>", 300, 0.95),
            ("I>>", 2500, 0.4),
            ("Io>", 60, 0.7),
            ("Io>>", 600, 0.2),
        )
        if rng.random() < chance
    ]
    ct = CurrentTransformer(primary_a=400, secondary_a=5, accuracy_class="5P20", accuracy_limit_factor=20)
    device = replace(device, stages=tuple(stages), ct=ct, breaker_time_s=rng.choice([None, 0.06]))
    if not names:
        return device if stages else _set(rng, device, names)
    others = (rng.choice([name for name in names if name != device.name]),)
    return replace(
        device,
        ct=rng.choice([ct, ct, None, CurrentTransformer(primary_a=400, secondary_a=5)]),
        load_a=rng.choice([None, 0.0, 150.0]),
        stages=tuple(
            replace(s, blocked_by=others, direction=None) if rng.random() < 0.1 else s for s in stages
        ),
        breaker_failure=BreakerFailure(0.1, others) if rng.random() < 0.1 else None,
        breaker_rating_ka=rng.choice([None, 12.5]),
    )


def _stage(rng, name, scale_a, direction):
    inverse = {"curve": CURVES[rng.choice(["SI", "VI"])], "tms": round(rng.uniform(0.05, 0.4), 2)}
    timing = {"delay_s": rng.choice([0, 0.3, 0.7])} if name.endswith(">>") or rng.random() < 0.2 else inverse
    return Stage(name=name, pickup_a=round(scale_a * rng.uniform(0.5, 2)), direction=direction, **timing)

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.cures import pickup_at_most
from settingsaudit.checks.results import Result, most_serious
from settingsaudit.checks.roles import roles
from settingsaudit.checks.search import label, pickup_path
from settingsaudit.network.impedances import LOW_VOLTAGE_KV
from settingsaudit.protection.system import System
from settingsaudit.study.devices import Device, Stage
from settingsaudit.study.elements import Transformer


def check_device(context: Context, device: Device) -> Iterator[Result]:
    stage = device.stage("I>>")
    if stage is None:
        return
    if results := [_judge(context, device, stage, *bank) for bank in banks_of(context.system, device)]:
        yield most_serious(results)


def banks_of(system: System, device: Device) -> list[tuple[tuple[Transformer, ...], bool]]:
    """Each set of transformers that feeds an incomer or a feeder, and whether it is the incomer."""
    banks: dict[tuple[Transformer, ...], bool] = {}
    for found in map(roles, system.schemes):
        if transformer := found.incomers.get(device.name):
            banks[transformer,] = True
        elif board := found.feeders.get(device.name):
            banks[board.transformers] = False
    return [(bank, flag) for bank, flag in banks.items() if bank and bank[0].lv_voltage_kv > LOW_VOLTAGE_KV]


def multiple_and_rating(
    parameters: Mapping[str, Any], bank: tuple[Transformer, ...], is_incomer: bool
) -> tuple[float, float]:
    """The highest multiple that I>> may be, and the rated current that it is a multiple of."""
    sizes_mva, factors = zip(*sorted(parameters["feeder_multiples"].items()), strict=True)
    rated_a = [transformer.rated_current_a(transformer.lv) for transformer in bank]
    multiples = np.interp([transformer.rating_mva for transformer in bank], sizes_mva, factors)
    return parameters["incomer_multiple"] if is_incomer else float(multiples @ rated_a) / sum(rated_a), sum(
        rated_a
    )


def _judge(
    context: Context, device: Device, stage: Stage, bank: tuple[Transformer, ...], is_incomer: bool
) -> Result:
    limit, rated_a = multiple_and_rating(
        context.profile.rules[context.rule.name].parameters, bank, is_incomer
    )
    sizes_mva, ratings_mva = sorted(context["feeder_multiples"]), [each.rating_mva for each in bank]
    limit_a = limit * rated_a
    high = exceeds(stage.pickup_a, limit_a)
    remarks = [
        context.say("between" if sizes_mva[0] < size < sizes_mva[-1] else "outside", size=size)
        for size in dict.fromkeys(ratings_mva)
        if not is_incomer and size not in sizes_mva
    ]
    return context.result(
        "warning" if high else None,
        context.say(
            "warning" if high else "pass",
            stage=label(device, stage),
            pickup=stage.pickup_a,
            most=limit_a,
            limit=round(limit, 3),
            transformers=tuple(transformer.name for transformer in bank),
        ),
        device=device.name,
        protection="phase",
        value=stage.pickup_a / rated_a,
        limit=limit,
        remarks=tuple(remarks),
        path=pickup_path(device, stage),
        advice=context.say("advice"),
        cures=lambda _: [(pickup_at_most(device, stage, limit_a),)],
    )

from collections.abc import Iterator

import numpy as np

from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.cures import pickup_at_most
from settingsaudit.checks.results import Result, most_serious
from settingsaudit.checks.roles import roles
from settingsaudit.checks.search import label, pickup_path
from settingsaudit.network.impedances import LOW_VOLTAGE_KV
from settingsaudit.study.devices import Device, Stage
from settingsaudit.study.elements import Transformer


def check_device(context: Context, device: Device) -> Iterator[Result]:
    stage = device.stage("I>>")
    if stage is None:
        return
    banks: dict[tuple[Transformer, ...], bool] = {}
    for found in map(roles, context.system.schemes):
        if transformer := found.incomers.get(device.name):
            banks[transformer,] = True
        elif board := found.feeders.get(device.name):
            banks[board.transformers] = False
    results = [
        _judge(context, device, stage, bank, is_incomer)
        for bank, is_incomer in banks.items()
        if bank and bank[0].lv_voltage_kv > LOW_VOLTAGE_KV
    ]
    if results:
        yield most_serious(results)


def _judge(
    context: Context, device: Device, stage: Stage, bank: tuple[Transformer, ...], is_incomer: bool
) -> Result:
    sizes_mva, factors = zip(*sorted(context["feeder_multiples"].items()), strict=True)
    ratings_mva = [transformer.rating_mva for transformer in bank]
    rated_a = [transformer.rated_current_a(transformer.lv) for transformer in bank]
    multiples = np.interp(ratings_mva, sizes_mva, factors).tolist()
    limit = context["incomer_multiple"] if is_incomer else float(np.average(multiples, weights=rated_a))
    limit_a = limit * sum(rated_a)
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
        value=stage.pickup_a / sum(rated_a),
        limit=limit,
        remarks=tuple(remarks),
        path=pickup_path(device, stage),
        advice=context.say("advice"),
        cures=lambda _: [(pickup_at_most(device, stage, limit_a),)],
    )

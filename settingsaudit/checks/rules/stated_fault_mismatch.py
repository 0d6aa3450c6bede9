from collections import Counter
from collections.abc import Iterator
from math import sqrt

import numpy as np

from settingsaudit.checks.context import Context, Fields, exceeds
from settingsaudit.checks.results import Result
from settingsaudit.network.faults import ONE_PHASE, Faults
from settingsaudit.study.model import CASES, FAULT_TYPES, FaultType, StatedFault

_NEAR_ROOT_THREE = 0.02


def check_study(context: Context) -> Iterator[Result]:
    if not (context.study.sources or context.study.generators):
        return
    repeats: Counter[tuple[str | None, ...]] = Counter()
    for index, stated in enumerate(context.study.stated_faults):
        for kind in stated.currents_a:
            place = None if stated.km is None else f"{stated.km:g} km"
            detail = " ".join(filter(None, (kind, place, stated.case)))
            repeats[key := (stated.element, stated.seen_by, detail)] += 1
            fields: Fields = {
                "device": stated.seen_by,
                "element": stated.element,
                "detail": detail if repeats[key] == 1 else f"{detail} ({repeats[key]})",
                "limit": context["warning_above"],
                "path": ("stated_faults", index, kind),
            }
            yield _judge(context, stated, kind, fields)


def _judge(context: Context, stated: StatedFault, kind: FaultType, fields: Fields) -> Result:
    scheme, number = context.system.normal, FAULT_TYPES.index(kind)
    graph, network = scheme.graph, scheme.network
    if stated.element not in graph.spans_of or (stated.seen_by and stated.seen_by not in graph.gate_of):
        return context.unchecked((), context.say("out_of_service", element=stated.element), **fields)
    span, fraction = network.locate(stated.element, stated.km)
    cases = np.array([CASES.index(case) for case in CASES if stated.case in (None, case)])
    faults = Faults.bolted(span, fraction, number, cases)
    currents = network.currents(faults, [graph.gate_of[stated.seen_by]] if stated.seen_by else [])
    computed_a = currents.fault_a
    if stated.seen_by:
        # For an earth fault, a study may quote either the phase's current or the residual.
        computed_a = np.abs(
            np.concatenate([currents.phase_a[0], currents.earth_a[0]][: 1 + (number == ONE_PHASE)])
        )
    if np.isnan(computed_a).any():
        return context.unchecked(scheme.missing(span, number >= ONE_PHASE), **fields)
    stated_a = stated.currents_a[kind]
    deviations = np.array([100 * abs(stated_a / a - 1) if a else np.inf for a in computed_a.tolist()])
    nearest = int(deviations.argmin())
    current_a, deviation = float(computed_a[nearest]), float(deviations[nearest])
    fault = network.fault(faults, nearest % len(cases), float(currents.fault_a[nearest % len(cases)]))
    wrong = exceeds(deviation, context["warning_above"])
    ratio = max(stated_a, current_a) / max(min(stated_a, current_a), 1e-9)
    remarks = [context.say("seen_by", device=stated.seen_by)] if stated.seen_by else []
    remarks += [context.say("root_three")] if abs(ratio / sqrt(3) - 1) < _NEAR_ROOT_THREE else []
    fields |= {
        "value": deviation if current_a else None,
        "fault": fault,
        "remarks": tuple(remarks),
        "advice": context.say("advice"),
    }
    variant = "pass" if not wrong else "none" if not current_a else "low" if stated_a < current_a else "high"
    text = context.say(
        variant, fault=fault.describe(), stated=stated_a, current=current_a, deviation=deviation
    )
    return context.result("warning" if wrong else None, text, **fields)

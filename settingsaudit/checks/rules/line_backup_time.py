from collections.abc import Iterator

import numpy as np

from settingsaudit.checks.context import Context, Fields, exceeds
from settingsaudit.checks.results import Bound, Cure, Result, Setting
from settingsaudit.checks.search import finite, label, timing_path
from settingsaudit.checks.supply_tree import per_scheme, posts_of
from settingsaudit.network.faults import MAX_CASE, MIN_CASE, ONE_PHASE, TWO_PHASE, Fault, Faults
from settingsaudit.protection.characteristic import looks, measured_a
from settingsaudit.protection.curves import stage_time_s, unit_time_s
from settingsaudit.protection.scheme import Scheme
from settingsaudit.study.devices import Device, Stage
from settingsaudit.text.messages import message
from settingsaudit.text.problems import KeyPath
from settingsaudit.text.records import record


@record
class _Point:
    fault: Fault
    sign: int
    current_a: float  # signed: the phase current of a two-phase fault, or the residual of an earth fault
    stated: bool
    missing: tuple[KeyPath, ...]


def check_device(context: Context, device: Device) -> Iterator[Result]:
    if device.element not in context.study.lines:
        return
    for stage in (stage for stage in device.stages if not stage.is_highset):
        kind = ONE_PHASE if stage.protection == "earth" else TWO_PHASE
        points = [
            point
            for scheme in context.system.schemes
            for point in close_in_points(scheme, device.name, kind, context["position"])
        ]
        if points := [point for point in points if looks(stage, point.sign)]:
            yield _judge(context, device, stage, points)


@per_scheme
def close_in_points(scheme: Scheme, name: str, kind: int, percent: float) -> list[_Point]:
    """The close-in fault in both cases, counted from the device into the line that it protects."""
    device = scheme.network.study.devices[name]
    line, points = scheme.network.study.lines[device.element], []
    for post in posts_of(scheme, name):
        onward = post.sign if device.at_bus in (None, line.from_bus) else -post.sign
        km = (device.at_km or 0.0) + onward * line.length_km * percent / 100
        if not 0 <= km <= line.length_km:
            continue
        span, fraction = scheme.network.locate(line.name, km)
        cases = np.array([MAX_CASE, MIN_CASE])
        faults = Faults.bolted(span, fraction, kind, cases)
        currents, uncomputed = scheme.currents(faults, [post.gate])
        for index, seen_a in enumerate(
            (currents.earth_a if kind == ONE_PHASE else currents.phase_a)[0].tolist()
        ):
            total_a = float(currents.fault_a[index])
            fault = scheme.network.fault(faults, index, abs(seen_a) if np.isnan(total_a) else total_a)
            missing = scheme.missing(span, kind == ONE_PHASE) if np.isnan(seen_a) else ()
            points.append(_Point(fault, post.sign, seen_a, bool(uncomputed[index]), missing))
    return points


def _judge(context: Context, device: Device, stage: Stage, points: list[_Point]) -> Result:
    target_s, tolerance = context["time"], context["tolerance"]
    signed_a = np.array([point.current_a for point in points])
    currents_a = measured_a(stage, signed_a, signed_a)
    times_s = stage_time_s(stage, currents_a, device.minimum_time_s)
    deviations = 100 * np.abs(times_s / target_s - 1)
    worst = int(np.nan_to_num(deviations, nan=-1.0).argmax())
    point, failed = points[worst], exceeds(float(deviations[worst]), tolerance)
    fields: Fields = {"device": device.name, "protection": stage.protection, "limit": tolerance}
    if not failed and np.isnan(deviations).any():
        return context.unchecked(list(dict.fromkeys(path for p in points for path in p.missing)), **fields)

    def cures() -> list[Cure]:
        """Aim at the design time; else just reach the band."""
        known_a = currents_a[~np.isnan(currents_a)]
        unit_s = unit_time_s(stage, known_a) if stage.curve else np.ones(1)
        if not np.isfinite(times_s[worst]):
            return []
        least, most = (
            target_s * (1 - tolerance / 100) / unit_s.min(),
            target_s * (1 + tolerance / 100) / unit_s.max(),
        )
        setting = Setting(device.name, stage.name, "tms" if stage.curve else "delay")
        slow = times_s[worst] > target_s
        values = ((least + most) / 2, most if slow else least) if least <= most else ()
        return [(Bound(setting, "at_most" if slow else "at_least", float(value)),) for value in values]

    remark = message("check.fault", fault=point.fault.describe(), current=point.fault.current_a or 0.0)
    fields |= {
        "value": finite(deviations[worst]),
        "fault": point.fault,
        "remarks": (remark, message("check.stated")) if point.stated else (remark,),
        "path": timing_path(device, stage),
        "advice": context.say("advice"),
        "cures": lambda _: cures(),
    }
    text = context.say(
        "never" if times_s[worst] == np.inf else "warning" if failed else "pass",
        stage=label(device, stage),
        time=float(times_s[worst]),
        target=target_s,
        limit=tolerance,
    )
    return context.result("warning" if failed else None, text, **fields)

"""Pickups and fuse sizes by a profile's method."""

from collections.abc import Mapping

from settingsaudit.checks.library import describe_rule
from settingsaudit.checks.profile import Profile
from settingsaudit.checks.ratings import ratings_in_series
from settingsaudit.checks.roles import roles
from settingsaudit.checks.rules.highset_limit import banks_of, multiple_and_rating
from settingsaudit.fix.currents import onward_views, own_view
from settingsaudit.fix.derivation import Rounding, Wanted
from settingsaudit.network.faults import ONE_PHASE, TWO_PHASE
from settingsaudit.protection.system import System
from settingsaudit.study.devices import Device, Stage
from settingsaudit.text.messages import Message, message

NO_CURRENT, NO_RULE = message("method.no_current"), message("method.no_rule")
_TABLE_RULE = "highset-limit"


def by_line_method(system: System, method: Mapping[str, float], device: Device) -> bool:
    return bool(method.get("line_time_s")) and device.element in system.study.lines


def wanted_pickup(
    system: System, profile: Profile, device: Device, stage: Stage, devices: Mapping[str, Device]
) -> Wanted | Message:
    """`devices` holds the settings derived so far."""
    method = profile.method
    if by_line_method(system, method, device):
        return NO_RULE if stage.is_highset else _by_line_rating(system, method, device, stage)
    if stage.name == "I>":
        return _above_load(system, method, device)
    if stage.name == "Io>":
        return _below_earth_faults(system, method, device, stage, devices)
    wanted = _highset(system, profile, device, stage) if stage.name.count(">") == 2 else NO_RULE
    first = device.stages_of(stage.protection)[0]
    too_low = isinstance(wanted, Wanted) and first is not stage and wanted.value < first.pickup_a
    return message("method.below_first", stage=first.name) if too_low else wanted


def wanted_rating(system: System, method: Mapping[str, float], device: Device) -> Wanted | Message:
    transformer = next((r for r in ratings_in_series(system, device) if r.section is None), None)
    load_a = transformer.own_a * transformer.turns if transformer and transformer.own_a else device.load_a
    if not load_a:
        return message("method.no_load")
    return _times(method.get("fuse_multiple"), load_a, "at_least", "rated" if transformer else "load")


def _times(multiple: float | None, current_a: float, side: Rounding, basis: str) -> Wanted | Message:
    if not multiple:
        return NO_RULE
    words = message(f"method.{basis}", multiple=multiple, current=current_a)
    return Wanted(multiple * current_a, side, words)


def _by_line_rating(
    system: System, method: Mapping[str, float], device: Device, stage: Stage
) -> Wanted | Message:
    line = system.study.lines[device.element]
    ratings_a = [section.ampacity_a or 0.0 for section in line.sections]
    if not all(ratings_a):
        return message("method.no_ampacity", line=line.name)
    return _times(method.get(f"line_{stage.protection}_multiple"), min(ratings_a), "nearest", "line_rating")


def _above_load(system: System, method: Mapping[str, float], device: Device) -> Wanted | Message:
    transformer = roles(system.normal).incomers.get(device.name)
    rated_a = transformer.rated_current_a(transformer.lv) if transformer else 0.0
    if not (rated_a or device.load_a):
        return message("method.no_load")
    is_load = device.load_given and (device.load_a or 0.0) > rated_a
    current_a = max(rated_a, device.load_a or 0.0)
    return _times(method.get("load_multiple"), current_a, "at_least", "load" if is_load else "rated")


def _below_earth_faults(
    system: System, method: Mapping[str, float], device: Device, stage: Stage, devices: Mapping[str, Device]
) -> Wanted | Message:
    """It must see the zones that it backs up too, yet not be keener than their own devices."""
    onward = list(onward_views(system, device))
    views = filter(None, (own_view(system, device), *onward))
    seen_a = [view.seen_a(stage)[view.faults(stage, ONE_PHASE)] for view in views]
    least_a = min((float(currents_a.min()) for currents_a in seen_a if len(currents_a)), default=None)
    if least_a is None:
        return NO_CURRENT
    wanted = _times(method.get("earth_fault_share"), least_a, "at_most", "earth_fault")
    for view in onward if devices else ():
        primary = devices[view.zone.device.name].stage("Io>")
        reached = view.faults(stage, ONE_PHASE).any()
        if isinstance(wanted, Wanted) and primary and reached and primary.pickup_a > wanted.value:
            wanted = Wanted(
                primary.pickup_a, "at_least", message("method.as_next", device=view.zone.device.name)
            )
    return wanted


def _highset(system: System, profile: Profile, device: Device, stage: Stage) -> Wanted | Message:
    method, own = profile.method, own_view(system, device)
    if stage.curve:
        return NO_RULE
    if stage.protection == "phase" and (share := method.get("highset_fault_share")):
        currents_a = own.seen_a(stage)[own.at_terminals(stage, TWO_PHASE)] if own else ()
        return (
            _times(share, float(min(currents_a)), "at_most", "two_phase") if len(currents_a) else NO_CURRENT
        )
    limits = _table_limits(system, profile, device) if stage.protection == "phase" else []
    wanted: Wanted | Message = NO_RULE
    if limits:
        multiple, rated_a = min(limits, key=lambda limit: limit[0] * limit[1])
        wanted = _times(multiple, rated_a, "at_most", "transformer")
    if stage.blocked_by or device.name in roles(system.normal).incomers:
        return wanted
    seen_a = (view.seen_a(stage)[view.faults(stage)] for view in onward_views(system, device))
    next_a = max((float(currents_a.max()) for currents_a in seen_a if len(currents_a)), default=0.0)
    short = _times(method.get("overreach_multiple"), next_a, "at_least", "next_device")
    higher = isinstance(short, Wanted) and short.value > (wanted.value if isinstance(wanted, Wanted) else 0.0)
    return short if higher else wanted


def _table_limits(system: System, profile: Profile, device: Device) -> list[tuple[float, float]]:
    """The multiples of rated current that `highset-limit` allows, whether or not that rule runs."""
    parameters = {name: each.default for name, each in describe_rule(_TABLE_RULE).parameters.items()}
    if _TABLE_RULE in profile.rules:
        parameters |= profile.rules[_TABLE_RULE].parameters
    return [multiple_and_rating(parameters, *bank) for bank in banks_of(system, device)]

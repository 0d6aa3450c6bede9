"""Finds a rule's worst fault in a zone, and is honest about the faults that could not be computed."""

from collections.abc import Sequence
from dataclasses import replace
from math import isfinite, isnan
from typing import Unpack

import numpy as np

from settingsaudit.checks.context import Context, Fields, lacking
from settingsaudit.checks.results import Result
from settingsaudit.network.faults import MAX_CASE, TWO_PHASE_EARTH, Floats, Mask
from settingsaudit.protection.response import Response
from settingsaudit.protection.stretches import Stretch
from settingsaudit.protection.zone import Zone
from settingsaudit.study.devices import Device, Protection, Stage
from settingsaudit.text.messages import Message, few, message
from settingsaudit.text.problems import KeyPath

_ROUNDING = 1e-10


def highest(values: Floats, among: Mask) -> int | None:
    """The fault with the highest known value; of equal ones, the first."""
    index = int(np.where(among, values, -np.inf).argmax())
    if values.item(index) > -np.inf and among.item(index):
        return index
    candidates = np.flatnonzero(among & ~np.isnan(values))
    return int(candidates[values[candidates].argmax()]) if len(candidates) else None


def lowest(values: Floats, among: Mask) -> int | None:
    return highest(-values, among)


def worst_of(zone: Zone, values: Floats, among: Mask, *, weakest: bool = False) -> int | None:
    """As `highest`. Of faults that differ only by rounding it takes one on a line, which has a distance.

    With `weakest`, it takes the min case before that.
    """
    index = highest(values, among)
    if index is None or not isfinite(values.item(index)):
        return index
    part, within = zone.part_of(index)
    other_case = weakest and zone.cases.item(index) == MAX_CASE and part.scheme.network.cases_differ()
    if not other_case and part.scheme.graph.spans[part.faults.span.item(within)].kind == "line":
        return index
    value = values.item(index)
    equal = np.flatnonzero(among & (values >= value - _ROUNDING * abs(value)))

    def preference(candidate: int) -> tuple[bool, bool]:
        part, within = zone.part_of(candidate)
        span = part.scheme.graph.spans[part.faults.span.item(within)]
        return weakest and zone.cases.item(candidate) != MAX_CASE, span.kind == "line"

    return max(equal.tolist(), key=preference)


def finite(value: float) -> float | None:
    return float(value) if isfinite(value) else None


def lead_s(later_s: Floats, earlier_s: Floats) -> Floats:
    """How much later one time is. Infinite where the later device never operates, whatever the other."""
    with np.errstate(invalid="ignore"):
        return np.where(later_s == np.inf, np.inf, later_s - earlier_s)


def unfed(context: Context, device: Device, protection: Protection | None = None) -> Result:
    """The result of a rule that needs a zone, for a device that has none."""
    text = message("check.unfed", device=device.name)
    return context.unchecked((), text, device=device.name, protection=protection)


def unknown(context: Context, zone: Zone, among: Mask, *others: Device, **fields: Unpack[Fields]) -> Result:
    """The result of a rule for which none of the faults `among` is known."""
    fields.setdefault("device", zone.device.name)
    return context.unchecked(_missing(zone, among, others), **fields)


def covered(result: Result, zone: Zone, values: Floats, among: Mask, *others: Device) -> Result:
    """Says where stated levels were used. If some faults are unknown, a pass becomes unchecked.

    `others` are the devices beside the zone's own on whose curves the values depend.
    """
    if zone.computed and not isnan(values.item(values.argmin())):
        return result
    gaps = among & np.isnan(values)
    remarks = list(result.remarks)
    if (among & zone.uncomputed & ~gaps & ~np.isnan(zone.own.initial_a("phase"))).any():
        remarks.append(message("check.stated"))
        # Other studies rarely publish two-phase-to-earth levels; asking for them would leave all unchecked.
        gaps &= zone.types != TWO_PHASE_EARTH
    if not gaps.any():
        return result if len(remarks) == len(result.remarks) else replace(result, remarks=tuple(remarks))
    missing = _missing(zone, gaps, others)
    remarks.append(message("check.not_covered", stretches=describe(zone.stretches(gaps))))
    if result.status != "pass":
        return replace(result, remarks=tuple(remarks))
    return replace(
        result,
        status="unchecked",
        severity="note",
        message=lacking(missing),
        remarks=(message("check.where_known", verdict=result.message), *remarks),
        missing=missing,
    )


def describe(stretches: Sequence[Stretch]) -> tuple[object, ...]:
    return few([_stretch(stretch) for stretch in stretches])


def label(device: Device, stage: Stage | None) -> str:
    return f"{device.name} {stage.name}" if stage else device.name


def fault_and_times(zone: Zone, index: int, *times: Message, weakest: bool = False) -> Message:
    """The sentence that gives a finding's fault, its current, and what each device then does."""
    fault = zone.fault(index, weakest=weakest)
    key = "check.fault_and_times" if times else "check.fault"
    return message(key, fault=fault.describe(), current=fault.current_a or 0.0, times=times)


def trip(response: Response, index: int, protection: Protection | None = None) -> Message:
    """What a device does for one fault. With a kind of stage, it is taken as a backup."""
    device, stage = response.device, response.fastest_stage(index, protection)
    time_s = float((response.backup_s(protection) if protection else response.trip_s)[index])
    if time_s == np.inf:
        return message("check.no_trip", device=device.name)
    verb = "trips" if stage else "melts" if protection else "clears"
    return message(f"check.{verb}", device=label(device, stage), time=time_s)


def timing_path(device: Device, stage: Stage | None) -> KeyPath:
    """The setting that decides how fast a stage or a fuse is."""
    if stage is None:
        return ("devices", device.name, "rating") if device.fuse else ("devices", device.name)
    return ("devices", device.name, stage.name, "tms" if stage.curve else "delay")


def pickup_path(device: Device, stage: Stage) -> KeyPath:
    return ("devices", device.name, stage.name, "pickup")


def _stretch(stretch: Stretch) -> Message | str:
    if stretch.from_km is None:
        return stretch.element
    if stretch.length_km < 0.005:
        return message("check.point", element=stretch.element, km=stretch.from_km)
    return message("check.stretch", element=stretch.element, start=stretch.from_km, end=stretch.to_km)


def _missing(zone: Zone, gaps: Mask, others: Sequence[Device]) -> tuple[KeyPath, ...]:
    settings: list[KeyPath] = [
        ("devices", device.name, "curve" if device.fuse else "I>")
        for device in (zone.device, *others)
        if not (device.fuse.clearing if device.fuse else device.stages)
    ]
    return (*zone.missing(gaps), *settings)

"""From the entries of `devices` to resolved devices, in primary amperes and seconds."""

from collections.abc import Mapping
from math import sqrt
from typing import cast

from settingsaudit.catalog.fields import melting_and_clearing
from settingsaudit.catalog.lookup import Lookup
from settingsaudit.catalog.model import Curve, FusePoints
from settingsaudit.study.device_entries import CtEntry, DeviceEntry, StageEntry
from settingsaudit.study.devices import (
    DEFAULT_MINIMUM_TIME_S,
    STAGE_NAMES,
    BreakerFailure,
    CurrentTransformer,
    Device,
    Fuse,
    PickupUnit,
    Stage,
)
from settingsaudit.study.document import StudyDocument
from settingsaudit.study.elements import Bus, Element, Generator, Motor, Transformer
from settingsaudit.study.placement import places_on, read_at
from settingsaudit.text.document import Draft
from settingsaudit.text.names import did_you_mean, shown
from settingsaudit.text.numbers import tidy
from settingsaudit.text.problems import KeyPath
from settingsaudit.text.units import Measure

_FUSE_KEYS = ("rating", "curve", "points")


def t10_factor(curve: Curve) -> float:
    """The time at 10 × pickup for a TMS of 1: the maker's rounded figure where we have one."""
    if curve.t10_factor:
        return curve.t10_factor
    if curve.family == "RI":
        return 1 / (curve.a - curve.b / 10)
    return float(curve.a / (10**curve.p - 1) + curve.b)


def amperes_per_unit(unit: str, ct: CurrentTransformer | None) -> float | None:
    """Primary amperes for one `In` or one `A sec`. None where that takes a CT and there is none."""
    if unit not in ("In", "A sec"):
        return 1.0
    if ct is None:
        return None
    return ct.primary_a if unit == "In" else ct.primary_a / ct.secondary_a


class DeviceResolver:
    def __init__(
        self,
        draft: Draft[StudyDocument],
        entries: Mapping[str, DeviceEntry],
        elements: Mapping[str, Element],
        catalog: Lookup | None,
    ) -> None:
        self.draft = draft
        self.entries = entries
        self.elements = elements
        self.catalog = catalog

    def devices(self) -> dict[str, Device]:
        return {name: self._device(name, entry) for name, entry in self.entries.items()}

    def _device(self, name: str, entry: DeviceEntry) -> Device:
        path = ("devices", name)
        element = self.elements.get(entry.element)
        at_bus, at_km = self._position(path, entry, element) if element else (None, None)
        model = self.catalog.relay(entry.model) if entry.model and self.catalog else None
        ct, earth_ct = _ct(entry.ct), _ct(entry.earth_ct)
        stages = tuple(
            self._stage((*path, stage), given, (earth_ct or ct) if stage.startswith("Io") else ct)
            for stage, given in zip(STAGE_NAMES, entry.stages, strict=True)
            if given
        )
        self._check_kind(path, entry, stages)
        minimum_times_s = (
            entry.minimum_time,
            model.minimum_time_s if model else None,
            DEFAULT_MINIMUM_TIME_S,
        )
        breaker = entry.breaker
        return Device(
            name=name,
            type=entry.type,
            element=entry.element,
            at_bus=at_bus,
            at_km=at_km,
            note=_notes(entry),
            model_name=entry.model or None,
            model=model,
            ct=ct,
            earth_ct=earth_ct,
            load_a=self._rated_current_a(element, at_bus) if entry.load is None else entry.load,
            load_given=entry.load is not None,
            stages=stages,
            fuse=self._fuse(path, entry) if entry.type == "fuse" else None,
            minimum_time_s=next(time_s for time_s in minimum_times_s if time_s is not None),
            breaker_rating_ka=breaker.rating / 1000 if breaker and breaker.rating else None,
            breaker_time_s=breaker.time if breaker else None,
            breaker_failure=self._breaker_failure(path, entry),
            shots=entry.shots,
            locked=entry.locked,
        )

    def _position(
        self, path: KeyPath, entry: DeviceEntry, element: Element
    ) -> tuple[str | None, float | None]:
        if entry.at is not None:
            try:
                return read_at(entry.at, element)
            except ValueError as error:
                self.draft.complain((*path, "at"), str(error))
        elif isinstance(element, Generator | Motor):
            return element.bus, None
        elif not self.draft.is_faulty(path, "at"):
            self.draft.complain(path, f"{shown(str(path[1]))} needs `at`: {places_on(element)}.")
        return None, None

    def _rated_current_a(self, element: Element | None, bus: str | None) -> float | None:
        if isinstance(element, Transformer) and bus:
            return element.rated_current_a(bus)
        if isinstance(element, Generator):
            return 1000 * element.rating_mva / (sqrt(3) * cast(Bus, self.elements[element.bus]).voltage_kv)
        return element.full_load_current_a if isinstance(element, Motor) else None

    def _check_kind(self, path: KeyPath, entry: DeviceEntry, stages: tuple[Stage, ...]) -> None:
        if self.draft.is_faulty(path, "type"):
            return
        if entry.type == "fuse":
            for key in [stage.name for stage in stages] + ["breaker_failure"] * bool(entry.breaker_failure):
                self.draft.complain(
                    (*path, key), f"A fuse has no `{key}`: it takes `rating`, and `curve` or `points`."
                )
            return
        for key in _FUSE_KEYS:
            if getattr(entry, key) is not None:
                cause = (
                    f"`{key}` here belongs to a fuse: add `type: fuse`, or move it into a stage or `breaker`."
                )
                self.draft.complain((*path, key), cause)

    def _stage(self, path: KeyPath, entry: StageEntry, ct: CurrentTransformer | None) -> Stage:
        value, unit = entry.pickup
        scale = amperes_per_unit(unit, ct)
        if scale is None and not self.draft.is_faulty(path[:2], "ct", "earth_ct"):
            cause = f"A pickup in {unit} needs the CT's ratio, as in `ct: {{ratio: 600/5}}`."
            self.draft.complain((*path, "pickup"), cause)
        return Stage(
            name=str(path[2]),
            pickup_a=value if scale is None or scale == 1 else tidy(value * scale),
            curve=entry.curve,
            tms=entry.t10 / t10_factor(entry.curve) if entry.t10 and entry.curve else entry.tms,
            delay_s=entry.delay.value if entry.delay else None,
            direction=entry.direction,
            flat_above=entry.flat_above,
            blocked_by=self._others((*path, "blocked_by"), entry.blocked_by, "cannot be blocked by itself"),
            pickup_unit=cast(PickupUnit, unit),
            delay_unit="ms" if entry.delay and entry.delay.unit == "ms" else "s",
            set_as_t10=entry.t10 is not None,
        )

    def _others(self, path: KeyPath, names: tuple[str, ...], if_itself: str) -> tuple[str, ...]:
        """The devices that this one exchanges a signal with."""
        for name in names:
            entry = self.entries.get(name)
            if name == path[1]:
                self.draft.complain(path, f"{shown(name)} {if_itself}.")
            elif entry and entry.type == "fuse":
                self.draft.complain(path, f"{shown(name)} is a fuse: it neither sends nor takes a signal.")
        return tuple(dict.fromkeys(names))

    def _breaker_failure(self, path: KeyPath, entry: DeviceEntry) -> BreakerFailure | None:
        if entry.breaker_failure is None:
            return None
        trips, place = entry.breaker_failure.trips, (*path, "breaker_failure", "trips")
        if not trips and not self.draft.is_faulty(place):
            self.draft.complain(place, "`trips` needs the name of at least one device.")
        trips = self._others(place, trips, "cannot trip itself when its own breaker fails")
        return BreakerFailure(entry.breaker_failure.delay, trips)

    def _fuse(self, path: KeyPath, entry: DeviceEntry) -> Fuse | None:
        if entry.rating is None:
            if not self.draft.is_faulty(path, "rating"):
                self.draft.complain(path, f"The fuse {shown(str(path[1]))} needs `rating`, such as `40 A`.")
            return None
        if entry.points is not None:
            if entry.curve is not None:
                self.draft.complain((*path, "points"), "A fuse has either `curve` or `points`, not both.")
            melting, clearing = melting_and_clearing(entry.points)
            return Fuse(rating_a=entry.rating, melting=melting, clearing=clearing)
        if entry.curve is None or self.catalog is None:
            return Fuse(rating_a=entry.rating)
        curve = self.catalog.fuse(entry.curve)
        if curve is None:
            known = dict.fromkeys(each.name for each in self.catalog.fuses.values())
            cause = f"Unknown fuse curve {shown(entry.curve)}{did_you_mean(entry.curve, list(known))}"
            self.draft.complain(
                (*path, "curve"), f"{cause} The catalogue has {', '.join(known)}; or give `points`."
            )
            return None
        melting, clearing = (_in_amperes(points, entry.rating) for points in (curve.melting, curve.clearing))
        return Fuse(rating_a=entry.rating, curve=curve, melting=melting, clearing=clearing)


def _in_amperes(points: FusePoints, rating_a: float) -> FusePoints:
    return tuple((tidy(multiple * rating_a), time_s) for multiple, time_s in points)


def _notes(entry: DeviceEntry) -> str | None:
    """The device's note, then those of its parts, since findings show the notes of devices."""
    parts = {"ct": entry.ct, "earth_ct": entry.earth_ct, **dict(zip(STAGE_NAMES, entry.stages, strict=True))}
    named = (*parts.items(), ("breaker", entry.breaker), ("breaker_failure", entry.breaker_failure))
    notes = [entry.note, *(f"{key}: {part.note}" for key, part in named if part and part.note)]
    return " ".join(filter(None, notes)) or None


def _ct(entry: CtEntry | None) -> CurrentTransformer | None:
    if entry is None:
        return None
    primary_a, secondary_a = entry.ratio
    accuracy_class, limit_factor = entry.accuracy or (None, None)
    return CurrentTransformer(
        primary_a=primary_a,
        secondary_a=secondary_a,
        accuracy_class=accuracy_class,
        accuracy_limit_factor=limit_factor,
        rated_burden_va=_volt_amperes(entry.rated_burden, secondary_a),
        burden_va=_volt_amperes(entry.burden, secondary_a),
        resistance_ohm=entry.resistance,
    )


def _volt_amperes(burden: Measure | None, secondary_a: float) -> float | None:
    if burden is None:
        return None
    return burden.value if burden.unit == "VA" else tidy(burden.value * secondary_a**2)

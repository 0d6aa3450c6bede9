"""Devices and their settings, resolved to primary amperes and seconds. All are hashable."""

from typing import Literal

from settingsaudit.catalog.model import Curve, FuseCurve, FusePoints, RelayModel
from settingsaudit.text.records import record

Protection = Literal["phase", "earth"]
Direction = Literal["forward", "reverse"]
PickupUnit = Literal["A", "kA", "A sec", "In"]

PROTECTIONS: tuple[Protection, ...] = ("phase", "earth")
STAGE_NAMES = ("I>", "I>>", "I>>>", "Io>", "Io>>", "Io>>>")
_PROTECTION_OF = {name: PROTECTIONS[name.startswith("Io")] for name in STAGE_NAMES}
DEFAULT_MINIMUM_TIME_S = 0.04


@record(frozen=True, kw_only=True)
class CurrentTransformer:
    primary_a: float
    secondary_a: float
    accuracy_class: str | None = None
    accuracy_limit_factor: float | None = None  # rated: 10 for 5P10
    rated_burden_va: float | None = None
    burden_va: float | None = None  # one typed in ohms is converted at rated secondary current
    resistance_ohm: float | None = None


@record(frozen=True, kw_only=True)
class Stage:
    """Either `curve` with `tms`, or `delay_s` (0 for instant)."""

    name: str
    pickup_a: float
    curve: Curve | None = None
    tms: float | None = None
    delay_s: float | None = None
    direction: Direction | None = None
    flat_above: float | None = None
    blocked_by: tuple[str, ...] = ()
    # How the user wrote the settings, so that new values come back in the same units.
    pickup_unit: PickupUnit = "A"
    delay_unit: Literal["s", "ms"] = "s"
    set_as_t10: bool = False

    @property
    def protection(self) -> Protection:
        return _PROTECTION_OF[self.name]

    @property
    def is_highset(self) -> bool:
        return self.name.endswith(">>")


@record(frozen=True, kw_only=True)
class Fuse:
    """`melting` and `clearing` are in amperes, and empty where no curve is given."""

    rating_a: float
    curve: FuseCurve | None = None  # None where the points are the study's own
    melting: FusePoints = ()
    clearing: FusePoints = ()


@record(frozen=True)
class BreakerFailure:
    delay_s: float
    trips: tuple[str, ...]


@record(frozen=True, kw_only=True)
class Device:
    name: str
    type: Literal["relay", "recloser", "fuse"] = "relay"
    element: str
    at_bus: str | None = None  # where `at` names a bus; the machine's bus on a generator or motor
    at_km: float | None = None  # on a line, always: the distance from its `from` end
    note: str | None = None
    model_name: str | None = None
    model: RelayModel | None = None  # None where the name is only a label
    ct: CurrentTransformer | None = None
    earth_ct: CurrentTransformer | None = None
    load_a: float | None = None  # as given, else the rated current of a transformer or machine
    load_given: bool = False
    stages: tuple[Stage, ...] = ()  # in the order of STAGE_NAMES
    fuse: Fuse | None = None
    minimum_time_s: float = DEFAULT_MINIMUM_TIME_S
    breaker_rating_ka: float | None = None
    breaker_time_s: float | None = None
    breaker_failure: BreakerFailure | None = None
    shots: int = 1
    locked: bool = False

    def stage(self, name: str) -> Stage | None:
        return next((stage for stage in self.stages if stage.name == name), None)

    def stages_of(self, protection: Protection) -> tuple[Stage, ...]:
        return tuple([stage for stage in self.stages if _PROTECTION_OF[stage.name] == protection])

    def ct_of(self, protection: Protection) -> CurrentTransformer | None:
        return (self.earth_ct or self.ct) if protection == "earth" else self.ct

"""What the catalogue holds. None is a figure for which we have no source."""

from collections.abc import Mapping
from dataclasses import field
from typing import Literal

from settingsaudit.text.records import record

FusePoints = tuple[tuple[float, float], ...]
"""(current, seconds), with the current rising."""


@record(frozen=True)
class Curve:
    """t = TMS × (a ÷ (M^p − 1) + b), or for the family "RI", t = TMS ÷ (a − b ÷ M)."""

    name: str
    family: Literal["IEC", "IEEE", "US", "RI"]
    a: float
    b: float
    p: float
    t10_factor: float | None = None  # β in TMS = T ÷ β, where T is the time at 10 × pickup


@record(frozen=True)
class Conductor:
    name: str
    source: str
    z1_ohm_per_km: complex | None = None
    z0_ohm_per_km: complex | None = None
    c0_farad_per_km: float | None = None
    ampacity_a: float | None = None
    area_mm2: float | None = None
    adiabatic_k: float | None = None  # A·√s/mm²
    aliases: tuple[str, ...] = ()


@record(frozen=True)
class SettingRange:
    """The values that one setting can take, for the stages and curves that it names."""

    setting: Literal["pickup", "tms", "delay"]
    # "x pickup" is a multiple of the first stage of the same kind; "T" is seconds at 10 × pickup.
    unit: Literal["In", "A", "A sec", "x pickup", "s", "T", ""]
    low: float | None = None
    high: float | None = None
    step: float | None = None
    stages: tuple[str, ...] = ()  # empty: every stage
    curves: tuple[str, ...] = ()  # curve names, or "definite"; empty: any
    ct_secondary_a: float | None = None  # holds only on an input of this rating


@record(frozen=True)
class RelayModel:
    name: str
    source: str
    ranges: tuple[SettingRange, ...] = ()
    curves: tuple[str, ...] | None = None  # every inverse curve that it has; None: not known
    minimum_time_s: float | None = None
    highset_blocks_inverse: bool = False
    aliases: tuple[str, ...] = ()


@record(frozen=True)
class FuseCurve:
    """Currents are multiples of the link's rating."""

    name: str
    source: str
    melting: FusePoints
    clearing: FusePoints
    ratings_a: tuple[float, ...] = ()
    aliases: tuple[str, ...] = ()


@record(frozen=True)
class Catalog:
    conductors: Mapping[str, Conductor] = field(default_factory=dict)
    relays: Mapping[str, RelayModel] = field(default_factory=dict)
    fuses: Mapping[str, FuseCurve] = field(default_factory=dict)
    cables: Mapping[str, Conductor] = field(default_factory=dict)  # kinds of cable, which have no area

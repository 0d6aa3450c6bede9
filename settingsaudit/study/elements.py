"""The network's elements, resolved: fixed units, exact names, and None for what was not given."""

from math import sqrt
from typing import Literal

from settingsaudit.catalog.model import Conductor
from settingsaudit.text.records import record

Winding = Literal["Y", "YN", "D", "Z", "ZN"]


@record(frozen=True, kw_only=True)
class Element:
    name: str
    note: str | None = None
    in_service: bool = True


@record(frozen=True, kw_only=True)
class Bus(Element):
    voltage_kv: float


@record(frozen=True, kw_only=True)
class Source(Element):
    """A level in MVA is √3 × the bus's nominal voltage × the current, for earth faults too."""

    bus: str
    fault_level_mva: float
    min_fault_level_mva: float | None = None
    earth_fault_level_mva: float | None = None
    x_over_r: float | None = None


@record(frozen=True)
class VectorGroup:
    hv: Winding
    lv: Winding
    clock: int  # the LV side lags by 30° × clock
    delta_tertiary: bool = False


@record(frozen=True, kw_only=True)
class Transformer(Element):
    hv: str
    lv: str
    rating_mva: float
    impedance_pu: float
    vector_group: VectorGroup
    hv_voltage_kv: float  # rated; the bus's nominal voltage where the study gives none
    lv_voltage_kv: float
    neutral_ohm: complex | None = 0j  # None: isolated
    hv_neutral_ohm: complex | None = 0j
    x_over_r: float | None = None
    x0_over_x1: float | None = None
    inrush_multiple: float | None = None  # × rated current

    def rated_current_a(self, bus: str) -> float:
        voltage_kv = self.hv_voltage_kv if bus == self.hv else self.lv_voltage_kv
        return 1000 * self.rating_mva / (sqrt(3) * voltage_kv)


@record(frozen=True, kw_only=True)
class Section:
    """Its values are the user's where given, else the catalogue's for `conductor`."""

    length_km: float
    conductor: Conductor | None = None
    z1_ohm_per_km: complex | None = None
    z0_ohm_per_km: complex | None = None
    c0_farad_per_km: float | None = None
    ampacity_a: float | None = None


@record(frozen=True, kw_only=True)
class Line(Element):
    from_bus: str
    to_bus: str | None
    sections: tuple[Section, ...]

    @property
    def length_km(self) -> float:
        return sum(section.length_km for section in self.sections)


@record(frozen=True, kw_only=True)
class Coupler(Element):
    from_bus: str
    to_bus: str


@record(frozen=True, kw_only=True)
class Generator(Element):
    """A rating typed in MW has been divided by `power_factor`."""

    bus: str
    rating_mva: float
    xd_pu: float
    x2_pu: float | None = None
    x0_pu: float | None = None
    x_over_r: float | None = None
    power_factor: float | None = None
    neutral_ohm: complex | None = 0j  # None: isolated
    neutral_given: bool = False


@record(frozen=True, kw_only=True)
class Motor(Element):
    bus: str
    full_load_current_a: float
    locked_rotor_current_a: float
    power_kw: float | None = None
    start_time_s: float | None = None
    x_over_r: float | None = None

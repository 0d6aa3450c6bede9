"""The format of a study's network sections."""

from typing import ClassVar

from pydantic import Field

from settingsaudit.catalog.fields import Current, Duration, LineConstants, Noted
from settingsaudit.study import values as v
from settingsaudit.study.references import BusName, BusOrNone
from settingsaudit.text.fields import Flag, Text

_X_OVER_R = "X ÷ R. Under the `classical` method, an element without it is a pure reactance."
_NEUTRAL = "`solid`, `isolated` or the impedance to earth, such as `40 ohm`."


class ElementEntry(Noted):
    in_service: Flag = Field(True, description="`false` takes it out of the normal state.")


class BusEntry(ElementEntry):
    """A busbar, or any point where elements meet."""

    key_hints: ClassVar = {"kv": "voltage", "tegangan": "voltage"}

    voltage: v.Voltage = Field(description="The nominal voltage between phases, such as `20 kV`.")


class SourceEntry(ElementEntry):
    """The grid behind a bus."""

    bus: BusName = Field(description="The name of the bus that it feeds.")
    fault_level: v.FaultLevel = Field(description="The highest three-phase level, in MVA or kA.")
    min_fault_level: v.FaultLevel | None = Field(None, description="The lowest three-phase level.")
    earth_fault_level: v.FaultLevel | None = Field(None, description="The one-phase level. Default: Z0 = Z1.")
    x_over_r: v.Ratio | None = Field(None, description=_X_OVER_R)


class TransformerEntry(ElementEntry):
    """A transformer with two loaded windings."""

    key_hints: ClassVar = {"ngr": "neutral", "lv_neutral": "neutral", "uk": "impedance", "mva": "rating"}

    hv: BusName = Field(description="The name of the bus on the high-voltage side.")
    lv: BusName = Field(description="The name of the bus on the low-voltage side.")
    rating: v.Rating = Field(description="The rated power, such as `60 MVA`.")
    impedance: v.PerUnit = Field(description="The short-circuit impedance on that rating, such as `12.5 %`.")
    vector_group: v.Group = Field(description="Such as `Dyn11`, or `YNyn0+d` with a delta tertiary.")
    neutral: v.Neutral = Field(0j, description=f"The LV star point: {_NEUTRAL}")
    hv_neutral: v.Neutral = Field(0j, description=f"The HV star point: {_NEUTRAL}")
    x_over_r: v.Ratio | None = Field(None, description=_X_OVER_R)
    x0_over_x1: v.Ratio | None = Field(
        None, description="X0 ÷ X1 from the LV side. Default: by vector group."
    )
    hv_voltage: v.Voltage | None = Field(None, description="The rated HV voltage. Default: the bus's.")
    lv_voltage: v.Voltage | None = Field(None, description="The rated LV voltage. Default: the bus's.")
    inrush: v.Inrush | None = Field(None, description="The inrush as a multiple of rated current: `12 x`.")


class Strung(LineConstants):
    key_hints: ClassVar = {"panjang": "length", "penghantar": "conductor", "kha": "ampacity"}

    conductor: Text | None = Field(None, description="A conductor of the catalogue, such as `AAAC 240`.")


class SectionEntry(Strung):
    """A stretch of a line with one conductor."""

    length: v.Length = Field(description="Its length, such as `3.2 km`.")


class LineEntry(Strung, ElementEntry):
    """An overhead line or a cable."""

    from_bus: BusName = Field(alias="from", description="The name of the bus where it starts.")
    to: BusOrNone | None = Field(None, description="The bus where it ends. Without it, a dead end.")
    length: v.Length | None = Field(None, description="Its length, unless it has `sections`.")
    sections: tuple[SectionEntry, ...] = Field((), description="Its stretches, in order from `from`.")


class CouplerEntry(ElementEntry):
    """A bus tie or a switch, with no impedance."""

    from_bus: BusName = Field(alias="from", description="The name of the bus on one side.")
    to: BusName = Field(description="The name of the bus on the other side.")


class GeneratorEntry(ElementEntry):
    """A synchronous generator."""

    bus: BusName = Field(description="The name of the bus that it feeds.")
    rating: v.MachineRating = Field(description="In MVA or kVA, or in MW or kW with `power_factor`.")
    xd: v.MachinePerUnit = Field(description="The subtransient reactance, such as `19 %`.")
    x2: v.MachinePerUnit | None = Field(None, description="The negative-sequence reactance.")
    x0: v.MachinePerUnit | None = Field(None, description="The zero-sequence reactance.")
    x_over_r: v.Ratio | None = Field(None, description=_X_OVER_R)
    power_factor: v.PowerFactor | None = Field(None, description="The rated power factor, such as `0.8`.")
    neutral: v.Neutral = Field(0j, description=_NEUTRAL)


class MotorEntry(ElementEntry):
    """An induction motor."""

    bus: BusName = Field(description="The name of the bus that feeds it.")
    full_load_current: Current = Field(description="Its rated current, such as `34 A`.")
    locked_rotor_current: Current = Field(description="Its starting current, such as `389 A`.")
    power: v.Power | None = Field(None, description="Its rated output, such as `336 kW`.")
    start_time: Duration | None = Field(None, description="How long it takes to start, such as `5 s`.")
    x_over_r: v.Ratio | None = Field(None, description=_X_OVER_R)

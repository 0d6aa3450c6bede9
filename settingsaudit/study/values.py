"""The types of a study's single values, each with the parser that reads it."""

import re
from dataclasses import replace
from datetime import date
from typing import Annotated, cast

from settingsaudit.catalog.curves import CURVES, parse_curve
from settingsaudit.catalog.model import Curve
from settingsaudit.study.elements import VectorGroup, Winding
from settingsaudit.text import quantities as q
from settingsaudit.text.fields import WITH_UNIT, Choice, Parsed, quantity
from settingsaudit.text.names import shown
from settingsaudit.text.numbers import normalised
from settingsaudit.text.units import Kind, Measure, Unit, unit_table

_VECTOR_GROUP = re.compile(
    r"(yn?|d|zn?)(yn?|d|zn?)-?([0-9]{1,2}|o)?(?:[-+,/]?(\()?\+?d(?:[0-9]{1,2})?(?(4)\)))?"
)
_PROTECTION_CLASS = re.compile(r"(?:cl(?:ass)?\.?|kelas)?(5|10)(pr?)-?([1-9][0-9]{0,2})")
_OTHER_CLASS = re.compile(
    r"(?:cl(?:ass)?\.?|kelas)?(pxr?|ps|x|tp[sxyz]|[ctk][0-9]{2,3}|(5|10)pr?|0[.,][125]s?|[135])"
)
_EARTHING = Choice(
    {
        0j: "solid solidly_earthed solidly_grounded solid_grounded direct langsung",
        None: "isolated unearthed ungrounded floating mengambang terisolasi tidak_ditanahkan",
    }
)
_NEUTRAL = replace(q.OHMS, noun="`solid`, `isolated` or an impedance")
_LEVEL = Kind(
    "a fault level",
    ("3505.6 MVA", "9.7 kA"),
    q.CURRENT_UNITS | q.VA_UNITS | unit_table((Unit("MVA", doubtful=True), ""), (Unit("GVA", 1e3), "")),
    high=1e12,
)
_PER_UNIT = Kind(
    "an impedance", ("12.5 %", "0.125 pu"), q.PERCENT_UNITS | unit_table((Unit("pu"), "")), 1, base="pu"
)
_MACHINE_RATING = Kind("a rating", ("62.5 MVA", "50 MW"), q.VA_UNITS | q.WATT_UNITS, high=1e4, base="MVA")
_BURDEN = Kind("a burden", ("15 VA", "0.6 ohm"), q.OHM_UNITS | unit_table((Unit("VA"), "")), 1e4, zero=True)
_KILOWATTS = unit_table(
    (Unit("kW", doubtful=True), "kilowatt"), (Unit("MW", 1e3), ""), (Unit("hp", 0.7457, True), "")
)
_TIMES_RATED = q.MULTIPLE_UNITS | unit_table((Unit("In"), "xIn pu"))
_TIMES_PICKUP = q.MULTIPLE_UNITS | unit_table((Unit("x pickup"), "xIs Is xIset Iset"))
_ALONG = Kind("a bus or a distance", ("11.5 km", "35 %"), q.LENGTH_UNITS | q.PERCENT_UNITS, 1e6, zero=True)
_SHOTS = Kind("a number of shots", ("3",), q.MULTIPLE_UNITS, low=1, high=20)


def parse_vector_group(text: str) -> VectorGroup:
    found = _VECTOR_GROUP.fullmatch(normalised(text).lower().replace(" ", ""))
    if not found:
        raise ValueError(f"A vector group is expected, such as `Dyn11` or `YNyn0+d`, not {shown(text)}.")
    hv, lv = (cast(Winding, winding.upper()) for winding in (found[1], found[2]))
    odd = hv.startswith("Y") != lv.startswith("Y")
    clock = int(found[3].replace("o", "0")) if found[3] else 11 * odd
    if clock > 11 or clock % 2 != odd:
        valid = "1, 3, 5, 7, 9 or 11" if odd else "0, 2, 4, 6, 8 or 10"
        raise ValueError(
            f"There is no vector group {shown(text)}: the clock number of {hv}{lv.lower()} is {valid}."
        )
    return VectorGroup(hv, lv, clock, delta_tertiary=found.end() > max(found.end(2), found.end(3)))


def parse_ct_class(text: str) -> tuple[str, float | None]:
    """The class, and its accuracy limit factor where it states one."""
    squeezed = normalised(text).lower().replace(" ", "")
    if found := _PROTECTION_CLASS.fullmatch(squeezed):
        return "".join(found.groups()).upper(), float(found[3])
    if found := _OTHER_CLASS.fullmatch(squeezed):
        return found[1].upper().replace(",", "."), None
    raise ValueError(f"A CT class is expected, such as `5P10`, `10P20` or `PX`, not {shown(text)}.")


def parse_distance(text: str) -> Measure:
    """Kilometres, or with the unit `%` a fraction of the line."""
    if normalised(text).startswith("-"):
        raise ValueError(f"{shown(text)} is out of range: a distance along a line is 0 or more.")
    return _ALONG.measure(text)


def _neutral(text: str) -> complex | None:
    return (
        cast("complex | None", _EARTHING.choose(text))
        if _EARTHING.matches(text)
        else _NEUTRAL.impedance(text)
    )


def _shots(text: str) -> int:
    count = _SHOTS(text)
    if not count.is_integer():
        raise ValueError(f"A whole number of shots is expected, not {shown(text)}.")
    return int(count)


def _examples(*examples: str) -> dict[str, object]:
    return {**WITH_UNIT, "examples": list(examples)}


Voltage = Annotated[float, quantity(q.VOLTAGE_KV)]
Length = Annotated[float, quantity(q.LENGTH_KM)]
Resistance = Annotated[float, quantity(q.OHMS)]
Frequency = Annotated[
    float, quantity(Kind("a frequency", ("50 Hz",), unit_table((Unit("Hz"), "hertz")), 400, 10, base="Hz"))
]
FaultLevel = Annotated[Measure, quantity(_LEVEL, _LEVEL.measure)]
CurrentOrZero = Annotated[float, quantity(replace(q.CURRENT_A, zero=True))]
Rating = Annotated[float, quantity(Kind("a rating", ("60 MVA", "630 kVA"), q.VA_UNITS, high=1e5, base="MVA"))]
MachineRating = Annotated[Measure, quantity(_MACHINE_RATING, _MACHINE_RATING.measure)]
Power = Annotated[float, quantity(Kind("a power", ("336 kW",), _KILOWATTS, high=1e6, base="kW"))]
PerUnit = Annotated[float, quantity(_PER_UNIT)]
MachinePerUnit = Annotated[float, quantity(replace(_PER_UNIT, high=10))]
Ratio = Annotated[float, quantity(Kind("a ratio", ("10",), q.NO_UNIT, high=1e9))]
PowerFactor = Annotated[
    float, quantity(Kind("a power factor", ("0.8",), q.NO_UNIT | q.PERCENT_UNITS, 1, 0.05))
]
Inrush = Annotated[float, quantity(Kind("a multiple of rated current", ("12 x",), _TIMES_RATED, 100, low=1))]
FlatAbove = Annotated[float, quantity(Kind("a multiple of pickup", ("20",), _TIMES_PICKUP, 1e4, low=1.01))]
Neutral = Annotated[complex | None, Parsed(_neutral, _examples("solid", "isolated", "40 ohm"))]
Group = Annotated[VectorGroup, Parsed(parse_vector_group, _examples("Dyn11", "YNyn0+d"))]
CtRatio = Annotated[tuple[float, float], Parsed(q.parse_ct_ratio, _examples("600/5"))]
Burden = Annotated[Measure, quantity(_BURDEN, _BURDEN.measure)]
RatedBurden = Annotated[Measure, quantity(_BURDEN, replace(_BURDEN, zero=False).measure)]
Pickup = Annotated[Measure, Parsed(q.parse_pickup, _examples("480 A", "4 A sec", "0.8 In"))]
Delay = Annotated[Measure, Parsed(q.parse_delay, _examples("0.3 s", "instant"))]
Tms = Annotated[float, quantity(q.TMS)]
CurveOrDefinite = Annotated[Curve | None, Parsed(parse_curve, _examples(*CURVES))]
Shots = Annotated[int, quantity(_SHOTS, _shots)]
Date = Annotated[date, Parsed(q.parse_date, {"type": "string", "examples": ["2027-06-30"]})]
CtClass = Annotated[tuple[str, float | None], Parsed(parse_ct_class)]

"""Parsers for the quantities in users' files. Each raises a ValueError that says what to type."""

import re
from dataclasses import replace
from datetime import date

from settingsaudit.text.names import fold, shown
from settingsaudit.text.numbers import NUMBER, normalised, read_digits
from settingsaudit.text.units import Kind, Measure, Unit, fold_unit, unit_table

_AMPERES = "a amp amps ampere amperes amper"
_KILOAMPERES = "ka kiloampere kiloamperes kiloamper"


def _sided(amperes: str, sides: str) -> str:
    return " ".join(
        unit + dash + side for unit in amperes.split() for side in sides.split() for dash in ("", "-")
    )


_PRIMARY = "p pri prim primer primary"
_SECONDARY = "sec sek secondary sekunder"
CURRENT_UNITS = unit_table(
    (Unit("A", doubtful=True), f"{_AMPERES} {_sided(_AMPERES, _PRIMARY)}"),
    (Unit("kA", 1e3), f"{_KILOAMPERES} {_sided(_KILOAMPERES, _PRIMARY)}"),
    (Unit("mA", 1e-3, doubtful=True), _sided("ma", _PRIMARY)),
)
PICKUP_UNITS = CURRENT_UNITS | unit_table(
    (Unit("A sec"), _sided(_AMPERES, _SECONDARY)),
    (Unit("mA sec", 1e-3, doubtful=True), _sided("ma", _SECONDARY)),
    (Unit("In"), "xIn xCT Inom xInom kaliIn"),
    (Unit("% In", 0.01), "%xIn %CT"),
)
TIME_UNITS = unit_table(
    (Unit("s"), "sec secs second seconds detik det dtk dt sekon"),
    (Unit("ms", 1e-3, doubtful=True), "msec millisecond milliseconds milidetik mdetik mdet milisekon"),
)
LENGTH_UNITS = unit_table(
    (Unit("km"), "kms kilometer kilometers kilometre kilometres"),  # PLN's kms is a kilometre of circuit
    (Unit("m", 1e-3, doubtful=True), "meter meters metre metres mtr"),
    (Unit("ft", 0.0003048, doubtful=True), "foot feet kaki"),
    (Unit("kft", 0.3048), ""),
    (Unit("mi", 1.609344), "mile miles"),
)
PERCENT_UNITS = unit_table((Unit("%", 0.01), "percent persen pct"))
OHM_UNITS = unit_table((Unit("ohm"), ""), (Unit("kohm", 1e3), "kiloohm"))
VA_UNITS = unit_table((Unit("MVA"), ""), (Unit("kVA", 1e-3, doubtful=True), ""))
WATT_UNITS = unit_table((Unit("MW"), "megawatt"), (Unit("kW", 1e-3, doubtful=True), "kilowatt"))
NO_UNIT = unit_table((Unit(""), ""))
MULTIPLE_UNITS = NO_UNIT | unit_table((Unit("x"), "times kali"))


def per_length(units: dict[str, Unit]) -> dict[str, Unit]:
    return {
        f"{word}/{length_word}": Unit(f"{unit.symbol}/{length.symbol}", unit.factor / length.factor)
        for word, unit in units.items()
        for length_word, length in LENGTH_UNITS.items()
    }


CURRENT_A = Kind("a current", ("480 A", "0.48 kA"), CURRENT_UNITS, high=1e6, base="A")
TIME_S = Kind("a time", ("0.3 s", "300 ms"), TIME_UNITS, high=1e5, zero=True, base="s")
LENGTH_KM = Kind("a length", ("32.95 km", "200 m"), LENGTH_UNITS, high=5000, base="km")
TMS = Kind("a TMS", ("0.15",), NO_UNIT, high=1000)
VOLTAGE_KV = Kind(
    "a voltage",
    ("20 kV", "400 V"),
    unit_table((Unit("kV"), "kilovolt kilovolts"), (Unit("V", 1e-3, doubtful=True), "volt volts")),
    low=0.05,
    high=1500,
    base="kV",
)
OHMS = Kind("a resistance", ("40 ohm",), OHM_UNITS, high=1e9, zero=True, base="ohm")
OHMS_PER_KM = Kind(
    "an impedance per length", ("0.1344+j0.3158 ohm/km",), per_length(OHM_UNITS), high=1e5, base="ohm/km"
)
FARADS_PER_KM = Kind(
    "a capacitance per length",
    ("5 nF/km", "0.3 uF/km"),
    per_length(unit_table((Unit("nF", 1e-9), ""), (Unit("uF", 1e-6), ""), (Unit("pF", 1e-12), ""))),
    high=1e-4,
    zero=True,
    base="F/km",
)

_PICKUP = Kind("a pickup", ("480 A", "4 A sec", "0.8 In"), PICKUP_UNITS, high=1e6)
_DELAY = replace(TIME_S, examples=(*TIME_S.examples, "instant"))
_PICKUP_UNIT = {"mA": "A", "mA sec": "A sec", "% In": "In"}
_INSTANT = {"instant", "instan", "inst", "instantaneous", "instantaneus", "seketika", "moment", "momen"}
_POINT_FOR_TIMES = re.compile(r"(?<=[0-9])\.(?= ?in$)", re.IGNORECASE)  # 1,04.In
_CT_RATIO = re.compile(rf"({NUMBER}) ?([^0-9/:]*?) ?[/:] ?({NUMBER}) ?([^0-9/:]*)")
_ISO_DATE = re.compile(r"([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})(?:[t ]00:00(?::00)?z?)?")
_DAY_AND_MONTH_NAME = re.compile(r"([0-9]{1,2})[ -]([a-z]{3})[a-z]*\.?[ -]([0-9]{4})")
_MONTHS = "jan feb mar apr may/mei jun jul aug/agu/agt sep oct/okt nov/nop dec/des".split()  # noqa: SIM905


def parse_pickup(text: str) -> Measure:
    """The unit is `A` or `kA` (both with the value in primary amperes), `A sec` or `In`."""
    value, unit = _PICKUP.measure(_POINT_FOR_TIMES.sub(" ", text))
    return Measure(value, _PICKUP_UNIT.get(unit, unit))


def is_instant(text: str) -> bool:
    return fold(text).rstrip(".") in _INSTANT


def parse_delay(text: str) -> Measure:
    """Seconds, and the unit that was typed. `instant` is 0."""
    return Measure(0.0, "s") if is_instant(text) else _DELAY.measure(text)


def parse_ct_ratio(text: str) -> tuple[float, float]:
    """The rated primary and secondary currents, in amperes."""
    found = _CT_RATIO.fullmatch(normalised(text)[:200])
    if not found or not {fold_unit(found[2]), fold_unit(found[4])} <= {"", *_AMPERES.split()}:
        raise ValueError(
            f"A CT ratio is expected, such as `600/5`, with only the tap in use; not {shown(text)}."
        )
    primary_a, secondary_a = read_digits(found[1], "A"), read_digits(found[3])
    if not (1 <= primary_a <= 1e6 and 0.01 <= secondary_a <= 10):
        raise ValueError(
            f"{shown(text)} is out of range: both currents must be greater than 0, the primary "
            "from 1 to 1000000 A and the secondary from 0.01 to 10 A, as in `600/5`."
        )
    if primary_a < secondary_a:
        raise ValueError(f"{shown(text)} seems reversed: the primary current comes first, as in `600/5`.")
    return primary_a, secondary_a


def parse_date(text: str) -> date:
    """Year first, or with the month's name. `01/02/2027` is refused, since it has two readings."""
    folded = fold(text)
    try:
        if found := _ISO_DATE.fullmatch(folded):
            return date(*map(int, found.groups()))
        if found := _DAY_AND_MONTH_NAME.fullmatch(folded):
            months = [number for number, names in enumerate(_MONTHS, 1) if found[2] in names.split("/")]
            return date(int(found[3]), sum(months), int(found[1]))
    except ValueError:
        raise ValueError(f"There is no such date as {shown(text)}.") from None
    raise ValueError(f"A date is expected as year-month-day, such as `2027-06-30`, not {shown(text)}.")

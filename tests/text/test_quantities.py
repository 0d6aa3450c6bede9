from datetime import date

import pytest

from settingsaudit.text import quantities as q
from settingsaudit.text.numbers import parse_number


@pytest.mark.parametrize(
    ("parse", "typed", "value"),
    [
        (q.CURRENT_A, "0.480 A", 0.48),
        (q.CURRENT_A, "909.3315 A", 909.3315),
        (q.CURRENT_A, "3500.930 A", 3500.93),
        (q.CURRENT_A, "2.400 kA", 2400),
        (q.CURRENT_A, "1 000 A", 1000),
        (q.CURRENT_A, "1\u202f000,5\xa0A", 1000.5),
        (q.CURRENT_A, "3.480,5 A", 3480.5),
        (q.CURRENT_A, "3,480.5 A", 3480.5),
        (q.CURRENT_A, "3.48e3 A", 3480),
        (q.CURRENT_A, "200 Ampere", 200),
        (q.CURRENT_A, "50 mA", 0.05),
        (q.LENGTH_KM, "32,950 km", 32.95),
        (q.LENGTH_KM, "200 M", 0.2),
        (q.LENGTH_KM, "200 ft", 0.06096),
        (q.LENGTH_KM, "1.200.000 m", 1200),
        (q.TIME_S, "0,3 detik", 0.3),
        (q.TIME_S, "300MS", 0.3),
        (q.TIME_S, "1.500 s", 1.5),
        (q.VOLTAGE_KV, "20 KV", 20),
        (q.VOLTAGE_KV, "400 V", 0.4),
        (q.OHMS, "0,15 \u2126", 0.15),
        (q.FARADS_PER_KM, "0,3 µF/km", 3e-7),
        (q.OHMS_PER_KM.impedance, "0,1344 + j 0,3158 Ω/km", 0.1344 + 0.3158j),
        (q.OHMS_PER_KM.impedance, "(0.1344+0.3158i) Ohm/km", 0.1344 + 0.3158j),
        (q.OHMS_PER_KM.impedance, "j0.546 ohm/km", 0.546j),
        (q.OHMS_PER_KM.impedance, "0.546j ohm/km", 0.546j),
        (q.OHMS_PER_KM.impedance, "1e-3+j2e-3 ohm/m", 1 + 2j),
        (q.OHMS_PER_KM.impedance, "0.2 ohm/km", 0.2),
        (q.parse_pickup, "0.48 kA", (480, "kA")),
        (q.parse_pickup, "4 A (sekunder)", (4, "A sec")),
        (q.parse_pickup, "0,8×In", (0.8, "In")),
        (q.parse_pickup, "1,04.In", (1.04, "In")),
        (q.parse_pickup, "80 % In", (0.8, "In")),
        (q.parse_delay, "Instan", (0, "s")),
        (q.parse_delay, "40 ms", (0.04, "ms")),
        (q.parse_ct_ratio, "600:5", (600, 5)),
        (q.parse_ct_ratio, "600 A / 5 A", (600, 5)),
        (q.parse_ct_ratio, "1 000/1", (1000, 1)),
        (q.parse_date, "2027-06-30", date(2027, 6, 30)),
        (q.parse_date, "17 Agustus 2027", date(2027, 8, 17)),
        (parse_number, ".3", 0.3),
        (parse_number, "5e-2", 0.05),
        (parse_number, "−1,250", -1.25),
    ],
)
def test_spellings(parse, typed, value):
    assert parse(typed) == value


@pytest.mark.parametrize(
    ("parse", "typed", "says"),
    [
        (q.CURRENT_A, "3.480 A", "3.48 A or 3480 A"),
        (q.CURRENT_A, "909,331 A", "type `909.3310` or `909331`"),
        (q.LENGTH_KM, "1,200 m", "1.2 m or 1200 m"),
        (q.VOLTAGE_KV, "20.000 V", "20 V or 20000 V"),
        (q.TIME_S, "1.000 ms", "1 ms or 1000 ms"),
        (q.parse_ct_ratio, "2.000/5", "2 A or 2000 A"),
        (q.CURRENT_A, "3.48.0 A", "not a number"),
        (q.CURRENT_A, "34,80.5 A", "not a number"),
        (q.CURRENT_A, "4 80 A", "current is expected"),
        (q.CURRENT_A, "4 A sec", "current is expected"),
        (q.CURRENT_A, "10² A", "current is expected"),
        (q.CURRENT_A, "1e999 A", "out of range"),
        (q.CURRENT_A, "1e-300 A", "out of range"),
        (q.VOLTAGE_KV, "20 mV", "voltage is expected"),
        (q.OHMS, "5 Mohm", "resistance is expected"),
        (q.TIME_S, "5 m", "time is expected"),
        (q.TIME_S, "0.3", "needs a unit"),
        (q.parse_pickup, "80 %", "pickup is expected"),
        (q.parse_pickup, "4 sec", "pickup is expected"),
        (q.parse_ct_ratio, "300-600/5", "tap in use"),
        (q.parse_ct_ratio, "1/5", "reversed"),
        (q.OHMS_PER_KM.impedance, "0.1-j0.3 ohm/km", "negative"),
        (q.OHMS_PER_KM.impedance, "0.1 j0.3 ohm/km", "impedance per length is expected"),
        (q.OHMS_PER_KM.impedance, "0.1+j0.3", "needs a unit"),
        (q.OHMS_PER_KM.impedance, "0+j0 ohm/km", "greater than 0"),
        (q.TMS, "0.15 s", "TMS is expected"),
        (parse_number, "inf", "number is expected"),
        (parse_number, "1_000", "number is expected"),
    ],
)
def test_what_could_be_misread_is_refused(parse, typed, says):
    with pytest.raises(ValueError) as raised:
        parse(typed)
    assert says in str(raised.value)

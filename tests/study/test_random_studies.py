"""Random studies in random spellings read as the numbers that they were made from; damage is located."""

import json
import random
from decimal import Decimal
from functools import reduce
from operator import getitem

import pytest
import yaml

from settingsaudit.study.reader import is_study, load_study, parse_study
from settingsaudit.study.schema import schema_problems
from settingsaudit.text.problems import InputError
from tests.support.typed_studies import AS_TYPED, EVERYTHING, MAJENANG

AMPERES = {"A": 1, "Ampere": 1, "amp": 1, "kA": 1000, "A primer": 1}
SECONDS = {"s": 1, "detik": 1, "sec": 1, "ms": "0.001"}
KILOMETRES = {"km": 1, "kms": 1, "m": "0.001", "meter": "0.001"}
KILOVOLTS = {"kV": 1, "V": "0.001"}
CURVES = {
    "SI": ["SI", "NI", "IEC SI", "Standar Inverse", "Normal Inverse", "standard-inverse"],
    "VI": ["VI", "IEC Very Inverse"],
    "EI": ["EI", "Extremely Inverse", "Extreme Invers"],
    "IEEE VI": ["IEEE VI", "IEEE Very Inverse"],
}
NAMES = ["NO", "050", "Penyulang Écho", "1e3", "Jun Rejo", "on", "20kV", "X-1"]


class Typist:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.pick = self.random.choice

    def any_case(self, text):
        return self.pick([str, str.lower, str.upper, str.title])(text)

    def number(self, value):
        digits = f"{Decimal(value).normalize():f}"
        whole, _, fraction = digits.partition(".")
        fraction += "0" * (len(fraction) == 3)
        if len(whole) > 3 and self.random.random() < 0.5:
            group, point = self.pick([".,", ",.", " ,", " ."])
            return f"{int(whole):,}".replace(",", group) + point + (fraction or "0")
        return whole + (self.pick(".,") + fraction if fraction else "")

    def quantity(self, value, units):
        unit = self.pick(list(units))
        return (
            self.number(value / Decimal(units[unit]))
            + self.pick(["", " ", "  ", "\xa0"])
            + self.any_case(unit)
        )

    def yaml(self, value, indent=0, flow=False):
        if isinstance(value, str):
            return self.pick(["{}", "{}", '"{}"', "'{}'"]).format(value)
        entries = self.random.sample(list(value.items()), len(value))
        if flow or (indent and self.random.random() < 0.4):
            return "{" + ", ".join(f"{key}: {self.yaml(item, flow=True)}" for key, item in entries) + "}"
        deeper = indent + self.pick([1, 2, 4])
        return "".join(f"\n{' ' * indent}{key}: {self.yaml(item, deeper)}" for key, item in entries)

    def fields(self, fields):
        return {self.any_case(key): value for key, value in fields.items()}

    def stage(self, primary_a, secondary_a):
        pickup_a, setting = Decimal(self.random.randint(1, 4000)), Decimal(self.random.randint(1, 150)) / 100
        units = AMPERES | {"In": primary_a, "x In": primary_a, "A sec": primary_a // secondary_a}
        typed = {"pickup": self.quantity(pickup_a, units)}
        curve = self.pick([None, *CURVES])
        if curve is None:
            return typed | {"delay": self.quantity(setting, SECONDS)}, (pickup_a, None, None, float(setting))
        typed |= {"curve": self.any_case(self.pick(CURVES[curve])), "tms": self.number(setting)}
        return typed, (pickup_a, curve, float(setting), None)

    def device(self, line, length_km):
        primary_a, secondary_a = self.pick([100, 400, 800, 2000]), self.pick([1, 5])
        percent = self.random.randint(0, 100)
        at_km = length_km * percent / 100
        ratio = f"{primary_a}{self.pick(['/', ':', ' / '])}{secondary_a}{self.pick(['', ' A'])}"
        typed = {
            "element": self.any_case(line),
            "at": self.pick([f"{percent} %", f"{percent}%", self.quantity(at_km, KILOMETRES)]),
            "ct": self.fields({"ratio": ratio}),
        }
        stages = {}
        for name in self.random.sample(["I>", "I>>", "Io>", "Io>>"], 3):
            settings, stages[name] = self.stage(primary_a, secondary_a)
            typed[name.replace("Io", self.pick(["Io", "I0", "Ie"]))] = self.fields(settings)
        return self.fields(typed), (float(at_km), stages)

    def study(self):
        bus, line, *devices = self.random.sample(NAMES, 5)
        length_km, r, x = (
            Decimal(self.random.randint(1000, 40_000)) / scale for scale in (1000, 10**5, 10**5)
        )
        reactance = self.pick(["+j{}", " + j {}", "+{}j"]).format(self.number(x))
        z1 = f"{self.number(r)}{reactance} {self.pick(['ohm/km', 'Ohm / km', 'ohms per km'])}"
        made = {name: self.device(line, length_km) for name in devices}
        line_fields = {"from": self.any_case(bus), "length": self.quantity(length_km, KILOMETRES), "z1": z1}
        typed = {
            "settingsaudit": "1",
            "buses": {bus: self.fields({"voltage": self.quantity(Decimal(20), KILOVOLTS)})},
            "lines": {line: self.fields(line_fields)},
            "devices": {name: device[0] for name, device in made.items()},
        }
        text = self.yaml(self.fields(typed)).replace("\n", self.pick(["\n", "\r\n"]))
        data = text.encode(self.pick(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]))
        return data, (bus, line, float(length_km), complex(r, x), {name: made[name][1] for name in made})


def values_of(study):
    ((bus, voltage_kv),) = [(name, each.voltage_kv) for name, each in study.buses.items()]
    (line,) = study.lines.values()
    assert (voltage_kv, line.from_bus) == (20, bus)
    devices = {
        name: (
            device.at_km,
            {s.name: (s.pickup_a, s.curve and s.curve.name, s.tms, s.delay_s) for s in device.stages},
        )
        for name, device in study.devices.items()
    }
    return bus, line.name, line.length_km, line.sections[0].z1_ohm_per_km, devices


@pytest.mark.parametrize("batch", range(4))
def test_any_accepted_spelling_gives_the_same_study(batch, tmp_path):
    for seed in range(batch * 100, batch * 100 + 100):
        data, expected = Typist(seed).study()
        assert is_study(data)
        assert values_of(parse_study(data)) == expected, seed
        if seed % 5 == 0:
            (path := tmp_path / "study.yaml").write_bytes(data)
            assert schema_problems(path) == []


def damaged(text, chance):
    pieces = [
        *"{}[]:,&*!|>'\"#%-\t\n ?0",
        "<<: ",
        "*usual",
        "- ",
        "~",
        "1e999",
        ": {",
        "\x00",
        "off",
        "[]",
        "{}",
    ]
    for _ in range(chance.randint(1, 3)):
        start = chance.randrange(len(text))
        other = chance.randrange(len(text))
        new = chance.choice([chance.choice(pieces), "", text[other : other + chance.randint(1, 30)]])
        text = text[:start] + new + text[start + chance.choice([0, 1, 2, 8]) :]
    return text


@pytest.mark.parametrize("text", [MAJENANG, AS_TYPED, EVERYTHING], ids=["fixture", "as typed", "every key"])
def test_a_damaged_file_gives_a_study_or_a_located_error(text):
    chance, refused = random.Random(1), 0
    for _ in range(300):
        data = damaged(text, chance)
        try:
            assert parse_study(data).buses
        except InputError as error:
            refused += 1
            assert error.problems
            for problem in error.problems:
                assert 1 <= problem.line <= data.count("\n") + 1
                assert 1 <= problem.column <= len(data.split("\n")[problem.line - 1]) + 1
    assert 100 < refused < 300


def paths_in(content, path=()):
    if isinstance(content, dict | list):
        for key, value in content.items() if isinstance(content, dict) else enumerate(content):
            yield (*path, key)
            yield from paths_in(value, (*path, key))


def test_a_value_of_the_wrong_form_anywhere_gives_a_study_or_a_located_error(tmp_path):
    chance = random.Random(2)
    original = json.dumps(yaml.safe_load(EVERYTHING), default=str)
    for *parents, key in paths_in(json.loads(original)):
        content = json.loads(original)
        wrong = chance.choice([None, "", "0", "off", "A", [], {}, [None], [[]], ["A"], {"a": None}, [{}]])
        reduce(getitem, parents, content)[key] = wrong
        (path := tmp_path / "study.yaml").write_text(json.dumps(content), encoding="utf-8")
        try:
            load_study(path)
        except InputError as error:
            assert {problem.line for problem in error.problems} == {1}
        else:
            assert schema_problems(path) == [], (parents, key, wrong)

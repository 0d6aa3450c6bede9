import json
import re

import pytest
import yaml
from jsonschema import Draft202012Validator, validate
from pytest import approx

from tests.support import program
from tests.support.studies import FIXTURES, ROOT

LAWANG = (str(FIXTURES / "gi_lawang.yaml"), "--device", "sumberwuni")
RECORD, TYPED = FIXTURES / "lawang_fault.cfg", FIXTURES / "lawang_phasors.yaml"


def run(*arguments):
    return program.run("locate", *LAWANG, *arguments)


def document(*arguments, status=0):
    result = run(*arguments, "--format", "json")
    assert result.exit_code == status, result.output
    found = json.loads(result.stdout)
    validate(found, json.loads((ROOT / "schemas" / "locate.schema.json").read_bytes()))
    return found


@pytest.mark.parametrize("source", [("--comtrade", RECORD), ("--phasors", TYPED)])
def test_the_samples_are_found_within_ten_metres(source):
    found = document(*source)
    (candidate,) = found["candidates"]
    assert (found["type"], found["phases"], candidate["element"]) == ("1ph", "A", "Sumberwuni")
    assert (candidate["km"], candidate["resistance"]) == approx((2.31, 10), abs=0.01)
    assert candidate["km_low"] < candidate["km"] < candidate["km_high"]
    time_s = 0.3 * 0.14 / ((11547 / 510.6 / 2) ** 0.02 - 1)
    assert candidate["trips"] == [{"device": "Sumberwuni", "stage": "Io>", "time": approx(time_s, abs=0.002)}]


@pytest.mark.parametrize(("language", "said"), [("en", "2.31 km from 20kV"), ("id", "2,31 km dari 20kV")])
def test_the_console_report(language, said):
    text = run("--comtrade", RECORD, "--lang", language).stdout
    assert said in text
    assert max(map(len, text.splitlines())) <= 80


def test_a_current_in_any_unit():
    kms = [
        document("--current", c, "--fault", "2ph")["candidates"][0]["km"] for c in ("2kA", "25 A sec", "5 In")
    ]
    assert kms == approx([kms[0]] * 3)


def test_no_place_is_status_1_with_the_reason():
    found = document("--current", "23A", "--fault", "1ph", status=1)
    assert found["candidates"] == []
    assert "Phasors can" in found["message"]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ((), "Give one of"),
        (("--current", "1850A"), "needs --fault"),
        (("--current", "1850", "--fault", "2ph"), "needs a unit"),
        (("--current", "1.850 A", "--fault", "2ph"), "1850"),
        (("--phasors", TYPED, "--channels", "1"), "goes with --comtrade"),
        (("--phasors", TYPED, "--device", "Sumberwun"), "did you mean `Sumberwuni`"),
        (("--phasors", TYPED, "--scenario", "Storm"), "no scenario"),
        (("--phasors", "absent.yaml"), "No such file"),
        (("--comtrade", "absent.cfg"), "No such file"),
    ],
)
def test_a_wrong_call(arguments, said):
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert said in result.stderr


def test_a_phasors_unit_may_follow_its_angle(tmp_path):
    text = re.sub(r" ([VA]) @ (\S+) deg", r"∠\2° \1", TYPED.read_text(encoding="utf-8"))
    assert "52.63∠-15.757° A" in text
    (path := tmp_path / "typed.yaml").write_text(text, encoding="utf-8")
    assert document("--phasors", path)["candidates"] == document("--phasors", TYPED)["candidates"]


def test_phasors_as_people_type_them(tmp_path):
    text = TYPED.read_text(encoding="utf-8").replace("VA", "vR").replace("VB", "UL2")
    text = text.replace("IC", "IT").replace(" @ ", "∠").replace(" deg", "°").replace(".", ",")
    (path := tmp_path / "typed.yaml").write_bytes(text.encode("utf-16"))
    assert document("--phasors", path)["candidates"] == document("--phasors", TYPED)["candidates"]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("269.17 V @ 11.074 deg", "269.17 V", "typed.yaml:12:7: A size and an angle"),
        ("269.17 V @", "269.17 @", "typed.yaml:12:7: `269.17` needs a unit"),
        ("  IA: 52.63 A @ -15.757 deg\n", "", "`fault` needs `IA`"),
        ("before:", "far_end:\n  bus: 20kW", "no bus `20kW`; did you mean `20kV`?"),
        ("before:", "far_end:\n  bus: 150kV", "`far_end` needs a `bus` that lines lead to"),
    ],
)
def test_a_bad_phasor_file(tmp_path, old, new, said):
    (path := tmp_path / "typed.yaml").write_text(TYPED.read_text(encoding="utf-8").replace(old, new))
    result = run("--phasors", path)
    assert result.exit_code == 2
    assert said in result.stderr


def test_the_published_schema_accepts_typed_phasors():
    published = json.loads((ROOT / "schemas" / "phasors.schema.json").read_bytes())
    Draft202012Validator(published).validate(yaml.safe_load(TYPED.read_bytes()))


def test_json_is_english_in_either_language():
    arguments = ("--current", "90kA", "--fault", "2ph")
    assert document(*arguments, "--lang", "id", status=1) == document(*arguments, status=1)

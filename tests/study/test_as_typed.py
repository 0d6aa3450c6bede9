"""The same study, however it is typed and saved; and the mistakes that people make in it."""

import codecs
import hashlib
from dataclasses import replace

import pytest

from settingsaudit.study.reader import load_study, parse_study
from settingsaudit.text.problems import InputError
from tests.support.studies import ROOT
from tests.support.typed_studies import AS_TYPED, MAJENANG, changed, problems_of, typed_at

SAVED_AS = {
    "utf-8": lambda text: text.encode(),
    "utf-8 with mark": lambda text: text.encode("utf-8-sig"),
    "utf-16 with mark": lambda text: codecs.BOM_UTF16_LE + text.encode("utf-16-le"),
    "utf-16-be with mark": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16-le": lambda text: text.encode("utf-16-le"),
    "utf-16-be": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "cp1252": lambda text: text.replace("Ω", "ohm").encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no-break spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "zero-width spaces": lambda text: text.replace(" A", "\u200b A").replace("\n", "\n\u200b").encode(),
    "tabs after values": lambda text: text.replace("\n", "\t\n").replace("ratio: ", "ratio:\t").encode(),
}


def numbers(study):
    """What decides the audit. An instant stage and one of 40 ms both trip in the minimum time."""
    devices = {
        name: (
            replace(device, note=None, stages=()),
            [
                (s.name, s.pickup_a, s.curve, s.tms, s.delay_s is not None and max(s.delay_s, 0.04))
                for s in device.stages
            ],
        )
        for name, device in study.devices.items()
    }
    return study.name, study.buses, study.sources, study.transformers, study.lines, devices


@pytest.mark.parametrize("text", [MAJENANG, AS_TYPED], ids=["fixture", "as typed"])
@pytest.mark.parametrize("saved_as", SAVED_AS)
def test_every_way_of_saving_gives_the_same_numbers(text, saved_as):
    assert numbers(parse_study(SAVED_AS[saved_as](text))) == numbers(parse_study(MAJENANG))


@pytest.mark.parametrize("saved_as", [name for name in SAVED_AS if "tabs" not in name])
def test_every_way_of_saving_gives_the_same_positions(saved_as):
    position = parse_study(SAVED_AS[saved_as](AS_TYPED)).position(("devices", "Recloser 2", "Io>", "tms"))
    assert typed_at(AS_TYPED, position) == "0.1}"
    assert position.end_column - position.column == 3


def test_a_study_knows_its_file(tmp_path):
    data = changed(MAJENANG, "name:", "x-name:").encode("utf-16")
    (file := tmp_path / "gi barat.yaml").write_bytes(data)
    study = load_study(file)
    assert (study.path, study.name, study.sha256) == (str(file), "gi barat", hashlib.sha256(data).hexdigest())


@pytest.mark.parametrize(
    ("old", "new", "points_at", "says"),
    [
        ("pickup: 480 A", "pickup: 480", "480,", ["needs a unit", "`480 A`", "`4 A sec`", "`0.8 In`"]),
        ("3480 A", "3.480 A", "3.480 A", ["3.48 A or 3480 A"]),
        ("3480 A", "3,480 A", "3,480 A", ["3.48 A or 3480 A"]),
        ("tms: 0.15", "tsm: 0.15", "tsm", ["Unknown key `tsm`; did you mean `tms`?"]),
        ("600/5", "600 : 5", ": 5}", ["type `600/5` or `600:5`"]),
        ("tms: 0.15", "tms:0.15", "tms", ["a space is missing"]),
        ("tms: 0.15", "tms: 0, 15", "0,", ["out of range"]),
        ("element: MJN 08", "element: MJN 8", "MJN 8", ["No such element", "did you mean `MJN 08`?"]),
        ("at: 35 %", "at: 40 km", "40 km", ["32.95 km long"]),
        ("32.95 km", "32.95 kV", "32.95 kV", ["A length is expected"]),
        ("tms: 0.15", "tms: -0.1", "-0.1", ["greater than 0 and at most"]),
        ("tms: 0.15", "tms: .nan", ".nan", ["greater than 0 and at most"]),
        ("600/5", "600/0", "600/0", ["out of range", "greater than 0"]),
        ("Recloser 1:", "PMT:", "PMT", ["line 31", "line 40"]),
        ("Recloser 1:", "pmt:", "pmt", ["line 31", "line 40"]),
        (", tms: 0.15", "", "SI", ["`tms` is missing"]),
        ("from: 20kV", "from: 150kV\n    to: 20kV", "20kV", ["150 kV", "20 kV"]),
        ("    at: 0 km", "\tat: 0 km", "\t", ["tab"]),
        ("settingsaudit: 1", "settingsaudit: 2\nzones: []", "2", ["newer version"]),
        ("settingsaudit: 1\n", "", "name", ["`settingsaudit: 1`"]),
        ("0.15 ohm", "0.15 ?", "0.15 ?", ["lost on saving"]),
        ("ct: {ratio: 600/5}", "ct: 600/5", "600/5", ["`{ratio: ...}`"]),
        ("pickup: 480 A,", "pickup: ,", "pickup", ["`pickup` has no value"]),
        ("tms: 0.15}", "tms: 0.15", "{pickup", ["not closed"]),
        ("    at: 0 km", "    at:0 km", ":0 km", ["space is missing"]),
        ("    at: 0 km", "     at: 0 km", ": 0 km", ["indentation"]),
        ("  PMT:", "  PMT", "PMT", ["`:` is missing"]),
        ("I>: {", "I>:{", ":{", ["space is missing"]),
        ("{voltage: 20 kV}", "20 kV", "20 kV", ["`{voltage: ...}`"]),
        ("    at: 0 km", "<<<<<<< HEAD", "<<<", ["merge conflict"]),
    ],
)
def test_a_mistake_is_reported_where_it_was_typed(old, new, points_at, says):
    text = changed(MAJENANG, old, new)
    problem, *others = problems_of(text)
    assert problem.path == "study.yaml"
    assert typed_at(text, problem).startswith(points_at)
    assert all(words in problem.message for words in says), problem.message
    assert len(others) == (new == "tms: 0, 15")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Io>:", "IN>:"),
        ("curve: SI", "curve: C1"),
        ("YNyn0+d", "YNyn0-d1"),
        ("    I>>:", "    I>>>: blok\n    I>>:"),
    ],
)
def test_the_words_of_relays_and_nameplates(old, new):
    typed, usual = parse_study(changed(MAJENANG, old, new)), parse_study(MAJENANG)
    assert (typed.devices, typed.transformers) == (usual.devices, usual.transformers)


def test_a_fuse_and_a_solid_neutral_in_other_words():
    fuse = "  F: {type: pelebur, element: MJN 08, at: 30 km, rating: 40 A, curve: K}\n"
    study = parse_study(changed(MAJENANG, "0.15 ohm", "solid grounded") + fuse)
    assert (study.devices["F"].type, study.transformers["Trafo III"].neutral_ohm) == ("fuse", 0)


def test_a_decimal_comma_between_braces_is_one_number():
    text = changed(MAJENANG, "{pickup: 480 A, curve: SI, tms: 0.15}", "{pickup: 0,8 In,curve: SI, tms: 0,15}")
    stage = parse_study(text).devices["PMT"].stage("I>")
    assert (stage.pickup_a, stage.tms) == (480, 0.15)


def test_a_pickup_in_an_unlikely_unit_is_left_to_the_audit():
    text = changed(changed(MAJENANG, "600/5", "4000/5"), "480 A", "0.95 A")
    assert parse_study(text).devices["PMT"].stage("I>").pickup_a == 0.95


@pytest.mark.parametrize("data", [b"", b"  \r\n", b"# later\n", codecs.BOM_UTF8, b"---\n"])
def test_an_empty_file_is_called_so(data):
    assert [str(problem) for problem in problems_of(data)] == ["study.yaml:1:1: The file is empty."]


def test_a_spreadsheet_is_sent_to_import():
    assert "settingsaudit import" in problems_of(b"PK\x03\x04\x14\x00")[0].message
    with pytest.raises(InputError, match="settingsaudit import"):
        load_study(ROOT / "tests/data/settings_sheet.csv")


def test_all_problems_come_at_once_and_in_order():
    text = MAJENANG
    for old, new in [
        ("hv: 150kV", "hv: 150 kV"),
        ("60 MVA", "60"),
        ("element: MJN 08", "element: MJN 8"),
        ("pickup: 480 A, curve: SI, tms: 0.15", "pickup: 480, curve: SI"),
        ("at: 35 %", "at: 135 %"),
        ("tms: 0.10", "tsm: 0.10"),
    ]:
        text = changed(text, old, new)
    typed = [typed_at(text, problem)[:3] for problem in problems_of(text)]
    assert typed == ["150", "60", "MJN", "480", "SI}", "135", "tsm"]


def test_a_flood_of_problems_is_cut_short():
    problems = problems_of(MAJENANG + "".join(f"  D{n}: {{element: L{n}}}\n" for n in range(500)))
    assert len(problems) == 201
    assert "More problems" in problems[-1].message

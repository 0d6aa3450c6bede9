import json

import pytest
import yaml
from jsonschema import Draft202012Validator

from settingsaudit.catalog.curves import DATA
from settingsaudit.study.reader import is_study
from settingsaudit.study.schema import schema_problems
from tests.support.studies import ROOT
from tests.support.typed_studies import AS_TYPED, EVERYTHING, changed, problems_of

STUDIES = [path for path in sorted((ROOT / "fixtures").rglob("*.yaml")) if is_study(path.read_bytes())]


def editor_errors(text, name="study"):
    """As an editor sees a file: numbers and booleans have their YAML types, and dates are text."""
    document = json.loads(json.dumps(yaml.safe_load(text), default=str))
    schema = json.loads((ROOT / f"schemas/{name}.schema.json").read_bytes())
    return [error.message for error in Draft202012Validator(schema).iter_errors(document)]


@pytest.mark.parametrize("name", ["study.schema.json", "catalog.schema.json"])
def test_the_published_schema_is_valid_and_describes_every_field(name):
    published = json.loads((ROOT / "schemas" / name).read_bytes())
    Draft202012Validator.check_schema(published)
    for model in [published, *published["$defs"].values()]:
        assert all(field.get("description") for field in model["properties"].values())


@pytest.mark.parametrize("path", [*STUDIES, ROOT / "tests/study/every_key.yaml"], ids=lambda path: path.name)
def test_the_schema_accepts_the_fixtures(path):
    assert editor_errors(path.read_bytes()) == []
    assert schema_problems(path) == []


@pytest.mark.parametrize("part", ["conductors", "relays", "fuses"])
def test_the_schema_accepts_the_built_in_catalogue(part):
    assert editor_errors((DATA / f"{part}.yaml").read_bytes(), "catalog") == []


def test_other_spellings_pass_once_their_keys_are_normalised(tmp_path):
    (path := tmp_path / "study.yaml").write_bytes((AS_TYPED + "waivers:\nmotors: ~\n").encode("utf-16"))
    assert schema_problems(path) == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("settingsaudit: 1", "settingsaudit: 2"),
        ("settingsaudit: 1\n", ""),
        ("method: iec60909", "method: ansi"),
        ("frequency:", "frekuensi:"),
        ("A: {voltage: 20 kV}", "A: {}"),
        ("A: {voltage: 20 kV}", "A: 20 kV"),
        ("A: {voltage: 20 kV}", "A: {voltage: 20}"),
        ("A: {voltage: 20 kV}", "A: {voltage: [20 kV]}"),
        ("    vector_group: YNyn0+d\n", ""),
        ("neutral: 12+j5 ohm", "neutral:"),
        ("in_service: false", "in_service: perhaps"),
        ("pickup: 1 In", "pickup: 480"),
        ("flat_above", "flat_over"),
        ("x_over_r: 10", "x_over_r: high"),
        ("I>>: off", "I>>: true"),
        ("direction: forward", "direction: up"),
        ("[200 A, 0.02 s]", "[200 A]"),
        ("  - rule: grading-margin", "    rule: grading-margin"),
        ("    reason: A new relay is ordered\n", ""),
    ],
)
def test_the_schema_and_the_reader_agree_on_structural_errors(old, new, tmp_path):
    text = changed(EVERYTHING, old, new)
    (path := tmp_path / "study.yaml").write_text(text, encoding="utf-8")
    assert editor_errors(text)
    assert {problem.line for problem in schema_problems(path)} == {
        problem.line for problem in problems_of(text)
    }

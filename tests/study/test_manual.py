"""The manual's examples are valid, and it describes every key."""

import json
import re

import pytest

from settingsaudit.catalog.curves import CURVES, find_curve
from settingsaudit.catalog.reader import parse_catalog
from settingsaudit.study.reader import parse_study
from tests.support.studies import ROOT

PAGES = {
    name: (ROOT / "docs" / page).read_text(encoding="utf-8")
    for name, page in [("study", "study-format.md"), ("catalog", "catalog.md")]
}


def examples(name):
    return "".join(re.findall(r"```yaml\n(.*?)```", PAGES[name], re.DOTALL))


def test_the_examples_are_valid():
    study = parse_study(examples("study"))
    assert (len(study.devices), len(study.stated_faults), len(study.waivers)) == (1, 2, 1)
    assert len(parse_catalog(examples("catalog")).relays["Acme OC-1"].ranges) == 3


@pytest.mark.parametrize("name", PAGES)
def test_every_key_is_described(name):
    schema = json.loads((ROOT / f"schemas/{name}.schema.json").read_bytes())
    keys = {key for model in [schema, *schema["$defs"].values()] for key in model["properties"]}
    assert {key for key in keys if f"`{key}`" not in PAGES[name] and f"{key}:" not in PAGES[name]} == set()


def test_the_table_of_curves_is_the_catalogues():
    rows = re.findall(r"^\| `(.+?)` \| ([\d.]+) \| ([\d.]+) \| ([\d.]+) \| (.*) \|$", PAGES["catalog"], re.M)
    assert {row[0] for row in rows} == CURVES.keys() - {"RI"}
    for name, a, b, p, others in rows:
        curve = CURVES[name]
        assert (curve.a, curve.b, curve.p) == (float(a), float(b), float(p))
        assert {find_curve(other) for other in re.findall("`(.+?)`", others)} == {curve}

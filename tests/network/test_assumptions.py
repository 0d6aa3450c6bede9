from dataclasses import replace

from settingsaudit.network.assumptions import assumptions
from settingsaudit.study.reader import load_study
from settingsaudit.text.messages import LANGUAGES
from tests.support.random_networks import random_network


def text_of(study):
    return "\n".join(map(str, assumptions(study)))


def test_only_the_defaults_in_use_are_named(substation):
    text = text_of(substation(group="YNyn0+d").study)
    for said in ("Classical", "Pure reactance (no x_over_r): Grid, T.", "Z0 = Z1", "X0 = 3 × X1 from the LV"):
        assert said in text
    source = "x_over_r: 9, min_fault_level: 900 MVA, earth_fault_level: 1500 MVA"
    study = substation(source=source, transformer="x_over_r: 20, x0_over_x1: 1, neutral: 12 ohm").study
    assert [each.key for each in assumptions(study)] == ["network.classical", "network.min_z0"]


def test_iec60909_names_its_factors(substation):
    text = text_of(substation("method: iec60909\ngenerators: {G: {bus: MV, rating: 9 MVA, xd: 20 %}}").study)
    for said in ("c = 1.10", "0.9915 for T", "0.9821 for G", "R/X = 0.1 ", "R/X = 0.07 ", "Power factor 0.8"):
        assert said in text


def test_many_elements_share_a_short_sentence():
    study = random_network(1, method="iec60909")
    line = study.lines["l0"]
    study = replace(study, lines={f"l{n}": replace(line, name=f"l{n}") for n in range(5000)})
    assert "l0, l1, l2, and 4997 more" in text_of(study)
    assert all(len(each.text(language)) < 160 for each in assumptions(study) for language in LANGUAGES)


def test_a_study_with_no_source_says_so():
    assert "no source or generator" in text_of(load_study("fixtures/gi_kapal.yaml"))

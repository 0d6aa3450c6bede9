import pytest

from settingsaudit.catalog.model import SettingRange
from settingsaudit.catalog.reader import parse_catalog
from settingsaudit.study.reader import load_study
from settingsaudit.text.problems import InputError
from tests.support.typed_studies import EVERYTHING, changed

OWN = """\
conductors:
  AAAC 70: {source: Test report, z1: 0,5+j0,4 ohm/km, area: 70 mm², ampacity: 255 A}
relays:
  Schneider Sepam 20:
    source: Site manual
    minimum_time: 25 ms
    curves: [Normal Inverse, definite]
    ranges:
      - {setting: Pickup, unit: a sec, stages: I0>, curves: DT, low: 0,1, high: 5}
fuses:
  H: {source: Data sheet, points: {melting: [[2, 9 s], [9, 0.1 s]], clearing: [[3, 9 s], [12, 0.1 s]]}}
"""


def study_with(tmp_path, catalog, typed="data/own.yaml"):
    (tmp_path / "data").mkdir()
    (tmp_path / "data/own.yaml").write_text(catalog, encoding="utf-16")
    text = f"catalog: {typed}\n" + changed(EVERYTHING, "curve: K", "curve: h")
    (tmp_path / "study.yaml").write_text(text, encoding="utf-8")
    return load_study(tmp_path / "study.yaml")


@pytest.mark.parametrize("typed", ["data/own.yaml", "[data\\own.yaml]"])
def test_own_entries_add_to_the_built_in_ones_and_replace_them(tmp_path, typed):
    study = study_with(tmp_path, OWN, typed)
    assert study.lines["Spur"].sections[0].z1_ohm_per_km == 0.5 + 0.4j
    assert study.lines["Main"].sections[1].z1_ohm_per_km == 0.2162 + 0.3305j
    assert study.devices["Link"].fuse.clearing == ((120, 9), (480, 0.1))
    incomer = study.devices["Incomer"]  # which names the model by an alias of the built-in entry
    assert (incomer.minimum_time_s, incomer.model.curves) == (0.025, ("SI",))
    assert incomer.model.ranges == (SettingRange("pickup", "A sec", 0.1, 5, None, ("Io>",), ("definite",)),)
    assert study.catalog_paths == (str(tmp_path / "data/own.yaml"),)


@pytest.mark.parametrize(
    ("old", "new", "line", "says"),
    [
        ("source: Test report, ", "", 2, "needs `source`"),
        ("255 A", "255", 2, "needs a unit"),
        ("unit: a sec, ", "", 9, "`In`, `A`, `A sec`"),
        ("high: 5", "high: 0.05", 9, "is above `high`"),
        ("fuses:", "  Schneider Sepam-20: {source: Other}\nfuses:", 10, "line 4"),
    ],
)
def test_problems_point_into_the_catalogue(tmp_path, old, new, line, says):
    with pytest.raises(InputError) as raised:
        study_with(tmp_path, changed(OWN, old, new))
    (problem,) = raised.value.problems
    assert (problem.path, problem.line) == (str(tmp_path / "data/own.yaml"), line)
    assert says in problem.message


def test_a_missing_catalogue_is_one_problem_of_the_study(tmp_path):
    with pytest.raises(InputError) as raised:
        study_with(tmp_path, OWN, "own.yaml")
    (problem,) = raised.value.problems
    assert (problem.line, problem.column) == (1, 10)
    assert "No such file" in problem.message


def test_a_kind_of_cable():
    cables = parse_catalog("cables: {N2XSY: {source: Data sheet, adiabatic_k: 143}}").cables
    assert cables["N2XSY"].adiabatic_k == 143

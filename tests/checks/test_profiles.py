import json

import jsonschema
import pytest
import yaml

from settingsaudit.checks.profile_reader import builtin_profile_names, load_profile, narrowed, profile_of
from settingsaudit.study.reader import load_study
from settingsaudit.text.problems import InputError
from tests.support.studies import FIXTURES, ROOT, audit_of, matching, verdict

OWN = """\
extends: industrial
rules:
  grading-margin: {error_below: 150 ms}
  operating-time: {warning_above: 1 s, severity: error}
  instantaneous-reach: off
"""


def write(folder, text, name="own.yaml", encoding="utf-8"):
    (folder / name).write_text(text, encoding=encoding)
    return folder / name


def majenang_with(folder, profile):
    text = (FIXTURES / "gi_majenang.yaml").read_text().replace("pln-distribution", profile)
    return load_study(write(folder, text, "study.yaml"))


def test_the_built_in_profiles_differ_as_documented():
    distribution, transmission, industrial = map(
        load_profile, ("pln-distribution", "pln-transmission", "industrial")
    )
    timings = {"operating-time", "incomer-time", "inrush-time", "highset-limit"}
    assert distribution.rules.keys() - transmission.rules.keys() == timings
    assert distribution.rules.keys() - industrial.rules.keys() == timings
    assert transmission.rules.keys() - distribution.rules.keys() == {"line-backup-pickup", "line-backup-time"}
    assert industrial.rules.keys() - distribution.rules.keys() == {"highset-sensitivity"}
    assert industrial.rules["grading-margin"].parameters == {"error_below": 0.2, "warning_below": 0.3}


def test_a_users_profile_changes_thresholds_severities_and_the_set_of_rules(tmp_path):
    write(tmp_path, OWN)
    audit = audit_of(majenang_with(tmp_path, "own.yaml"))
    assert audit.profile.name == "own"
    assert [verdict(r) for r in matching(audit, "grading-margin")] == ["pass", "pass", "warning", "warning"]
    assert [verdict(r) for r in matching(audit, "operating-time", device="PMT")] == ["pass", "error"]
    assert matching(audit, "instantaneous-reach") == []


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_it_is_read_as_users_type_it(tmp_path, encoding):
    typed = OWN.replace("rules", "Rules").replace("150 ms", "0,15\u00a0detik").replace("off", "OFF")
    typed = typed.replace("grading-margin: {error", "Grading-Margin: {Error").replace("\n", "\r\n")
    assert (
        load_profile(write(tmp_path, typed, "a.yaml", encoding)).rules
        == load_profile(write(tmp_path, OWN)).rules
    )


def test_profiles_build_on_each_other(tmp_path):
    write(tmp_path, OWN)
    (tmp_path / "site").mkdir()
    child = load_profile(write(tmp_path / "site", "extends: ..\\own.yaml\nrules: {grading-margin: note}"))
    assert child.rules["grading-margin"].parameters == {"error_below": 0.15, "warning_below": 0.3}
    assert child.rules["grading-margin"].severity == "note"


@pytest.mark.parametrize(
    ("text", "column", "cause"),
    [
        ("rules: {grading-margn: off}", 9, "did you mean `grading-margin`?"),
        ("rules: {grading-margin: {eror_below: 1 s}}", 26, "did you mean `error_below`?"),
        ("rules: {grading-margin: {error_below: 300}}", 39, "needs a unit"),
        ("rules: {grading-margin: {error_below: -1 s}}", 39, "out of range"),
        ("rules: {pickup-sensitivity: {error_at: 0}}", 40, "out of range"),
        ("rules: {grading-margin: {severity: fatal}}", 36, "`error`, `warning` or `note`"),
        ("rules: {grading-margin: 0.3 s}", 25, "takes `on`, `off`"),
        ("rules: {highset-limit: {enabled: perhaps}}", 34, "`on` or `off`"),
        ("extends: industriel", 10, "did you mean `industrial`?"),
        ("extends: own.yaml", 10, "extends itself"),
        ("fix_order: [grading]", 13, "There is no rule"),
        ("tolerances: {time_procent: 5}", 14, "did you mean `time_percent`?"),
        ("format: 2", 9, "format 1"),
        ("rulez: {}", 1, "did you mean `rules`?"),
    ],
)
def test_mistakes_are_located(tmp_path, text, column, cause):
    with pytest.raises(InputError) as raised:
        load_profile(write(tmp_path, f"# ours\n{text}\n"))
    (problem,) = raised.value.problems
    assert (problem.path, problem.line, problem.column) == (str(tmp_path / "own.yaml"), 2, column)
    assert cause in problem.message


def test_a_profile_that_is_not_there_is_reported_in_the_study(tmp_path):
    with pytest.raises(InputError, match=r"study\.yaml:4:10: .*did you mean `pln-distribution`"):
        profile_of(majenang_with(tmp_path, "pln-distribusi"))


def test_select_and_ignore():
    profile = load_profile("pln-transmission")
    assert list(narrowed(profile, ["Operating-Time", "grading-margin"], ["grading-margin"]).rules) == [
        "operating-time"
    ]
    with pytest.raises(ValueError, match="did you mean `grading-margin`"):
        narrowed(profile, ignore=["grading-margins"])


def test_the_published_schema_accepts_the_profiles():
    published = (ROOT / "schemas" / "profile.schema.json").read_text(encoding="utf-8")
    validator = jsonschema.Draft202012Validator(json.loads(published))
    built_in = [
        (ROOT / "rules" / "profiles" / f"{name}.yaml").read_text("utf-8") for name in builtin_profile_names()
    ]
    assert [validator.is_valid(yaml.safe_load(text)) for text in (*built_in, OWN)] == [True] * 4
    assert not validator.is_valid({"rules": {"grading-margin": {"error_below": 300}}})

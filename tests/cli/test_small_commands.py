import re

import pytest

from settingsaudit.checks.library import rule_names
from tests.support.program import MAJENANG, document, flowed, run, saved
from tests.support.studies import FIXTURES


def test_the_first_study_passes_every_rule_with_nothing_unchecked(tmp_path):
    path = saved(tmp_path, run("init").stdout)
    assert {result["status"] for result in document("check", path)["studies"][0]["results"]} == {"pass"}
    assert run("init").stdout.isascii()  # so that any shell's `>` keeps it whole


def test_the_first_study_s_commented_settings_can_be_read(tmp_path):
    text = re.sub(r"# (?=model:|waivers:|  - \{)", "", run("init").stdout)
    assert run("validate", saved(tmp_path, text)).exit_code == 0


def test_init_writes_a_new_file_and_never_an_old_one(tmp_path):
    path = tmp_path / "new.yaml"
    assert run("init", path).exit_code == 0
    assert path.read_bytes() == run("init").stdout_bytes
    path.write_text("mine")
    assert (run("init", path).exit_code, path.read_text()) == (2, "mine")


def test_validate_passes_the_fixtures_although_they_have_findings():
    result = run("validate", FIXTURES)
    assert (result.exit_code, result.stderr) == (0, "")
    assert f"{MAJENANG}: valid\n" in result.stdout


def test_validate_goes_on_past_bad_files_and_reads_each_profile(tmp_path):
    text = MAJENANG.read_text(encoding="utf-8")
    saved(tmp_path, text.replace("pickup: 480 A", "pickup: 480"), "a.yaml")
    saved(tmp_path, text.replace("pln-distribution", "lost.yaml"), "b.yaml")
    good = saved(tmp_path, text, "c.yaml")
    result = run("validate", tmp_path)
    assert (result.exit_code, result.stdout) == (2, f"{good}: valid\n")
    assert re.findall(r"(\w\.yaml:\d+):\d+: ", result.stderr) == ["a.yaml:36", "b.yaml:4"]


def test_rules_lists_each_rule_or_only_a_profile_s():
    assert set(rule_names()) <= set(run("rules").stdout.split())
    industrial = run("rules", "--profile", "industrial").stdout
    assert "warning_below 0.3 s" in industrial
    assert "operating-time" not in industrial


def test_explain_gives_each_threshold_with_its_basis_and_its_value_in_each_profile():
    text = flowed(run("explain", "Grading_Margin").stdout)
    assert "0.3 s (industrial); 0.4 s (pln-distribution, pln-transmission)" in text
    assert "Basis: published study." in text


@pytest.mark.parametrize("rule", rule_names())
def test_every_rule_is_explained_within_80_columns_of_cp437(rule):
    text = run("explain", rule, charset="cp437").stdout
    assert text.startswith(f"{rule}: ")
    assert max(map(len, text.splitlines())) <= 80
    assert "\\u" not in text

import doctest

import pytest

import settingsaudit
from tests.support.program import MAJENANG, document, saved
from tests.support.studies import ROOT


def test_the_manual_s_examples_run(monkeypatch):
    monkeypatch.chdir(ROOT)
    text = (ROOT / "docs" / "api.md").read_text(encoding="utf-8").replace("```", "")
    outcome = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "api.md", None, 0))
    assert (outcome.failed, outcome.attempted > 10) == (0, True)


def test_the_api_gives_what_the_commands_give():
    study = settingsaudit.load_study(MAJENANG)
    assert settingsaudit.check(study).to_dict() == document("check", MAJENANG)["studies"][0]
    assert settingsaudit.faults(study, at="35%") == document("faults", MAJENANG, "--at", "35%")["faults"]


def test_no_subpackage_hides_a_public_name():
    modules = {path.stem for path in (ROOT / "settingsaudit").iterdir()}
    assert modules.isdisjoint(settingsaudit.__all__)
    assert all(getattr(settingsaudit, name) for name in settingsaudit.__all__)
    assert not hasattr(settingsaudit, "System")


def test_a_profile_and_rules_can_be_chosen():
    audit = settingsaudit.check(MAJENANG, profile="industrial", select="grading-margin")
    assert {(result.rule, result.limit) for result in audit.results} == {
        ("grading-margin", 0.2),
        ("grading-margin", 0.3),
    }


def test_bad_input_raises(tmp_path):
    with pytest.raises(settingsaudit.InputError) as raised:
        settingsaudit.check(saved(tmp_path, MAJENANG.read_text(encoding="utf-8").replace(" 480 A", " 480")))
    assert [problem.line for problem in raised.value.problems] == [36]
    with pytest.raises(ValueError, match="no rule"):
        settingsaudit.check(MAJENANG, ignore=["nonsense"])
    with pytest.raises(ValueError, match="type"):
        settingsaudit.faults(MAJENANG, types=["4ph"])
    with pytest.raises(TypeError, match="unit"):
        settingsaudit.faults(MAJENANG, at=2.31)

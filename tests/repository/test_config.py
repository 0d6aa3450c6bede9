import json

import pytest
from jsonschema import Draft202012Validator

from tests.support.program import run
from tests.support.repositories import BAD, GOOD, GRADING, WARNS, checked, graded, paths_of, write
from tests.support.studies import ROOT

CONFIG = ".settingsaudit.yaml"


def profiles(*arguments):
    return [study["profile"] for study in checked(*arguments)[1]["studies"]]


def test_the_flag_comes_first_then_the_study_then_the_config_then_the_default(monkeypatch):
    write({"s/a.yaml": GOOD, "s/b.yaml": graded(top="profile: industrial"), "p/ours.yaml": "name: ours\n"})
    assert profiles("s") == ["pln-distribution", "industrial"]
    write({CONFIG: "profile: p\\ours.yaml\n"})
    monkeypatch.chdir("s")
    assert profiles(".") == ["ours", "industrial"]
    assert profiles(".", "--profile", "pln-transmission") == ["pln-transmission"] * 2


def test_flags_override_fail_on_and_the_language():
    write({"a.yaml": WARNS, CONFIG: "Fail-On: warning\nlang: id\n"})
    assert [checked("a.yaml", *flag)[0] for flag in ((), ("--fail-on", "error"))] == [1, 0]
    assert "Kesimpulan" in run("check", "a.yaml", *GRADING).stdout
    assert "Verdict" in run("check", "a.yaml", *GRADING, "--lang", "en").stdout
    assert "Verdict" in run("--lang", "en", "check", "a.yaml", *GRADING).stdout


@pytest.mark.parametrize(
    "command",
    ["validate a.yaml", "diff a.yaml a.yaml", "checklist a.yaml -o c.csv", "report a.yaml -o r.html"],
)
def test_the_other_commands_use_the_repositorys_profile(command):
    write({"a.yaml": GOOD, CONFIG: "profile: ours.yaml\n", "ours.yaml": "rules: {no-such-rule: off}\n"})
    done = run(*command.split())
    assert (done.exit_code, done.stderr.partition(":")[0]) == (2, "ours.yaml")


def test_the_other_commands_use_the_repositorys_language():
    write({"a.yaml": GOOD, CONFIG: "lang: id\n"})
    by_config, indonesian, english = (
        run("faults", "a.yaml", *flag).stdout for flag in ((), ("--lang", "id"), ("--lang", "en"))
    )
    assert by_config == indonesian != english


def test_the_search_stops_at_the_top_of_the_repository():
    write({"a.yaml": BAD, f"../{CONFIG}": "fail_on: never\n"})
    assert checked("a.yaml")[0] == 1


def test_exclusions_hold_in_folders_but_not_for_what_is_named(monkeypatch):
    names = ["s/a.yaml", "s/a.draft.yaml", "s/keep.draft.yaml", "s/archive/b.yaml"]
    write({**dict.fromkeys(names, GOOD), CONFIG: "exclude: [./s/archive, '*.draft.yaml', '!keep.*']\n"})
    monkeypatch.chdir("s")
    assert paths_of(checked(".")[1]) == ["a.yaml", "keep.draft.yaml"]
    assert paths_of(checked("archive", "a.draft.yaml")[1]) == ["a.draft.yaml", "archive/b.yaml"]


@pytest.mark.parametrize("text", ["", "# nothing yet\n", "---\n", "profile:\n"])
def test_an_empty_config_changes_nothing(text):
    write({"a.yaml": BAD, CONFIG: text})
    assert checked("a.yaml")[0] == 1


def test_mistakes_are_located_and_reported_together():
    write({"a.yaml": GOOD, CONFIG: "fail_on: warnings\nexcludes: [a]\nprofile: industral\n"})
    done = run("check", "a.yaml")
    lines = done.stderr.splitlines()
    assert done.exit_code == 2
    assert [line.split(": ")[0] for line in lines] == [f"{CONFIG}:1:10", f"{CONFIG}:2:1", f"{CONFIG}:3:10"]
    assert [line.split()[-1] for line in lines] == ["`warning`?", "`exclude`?", "`industrial`?"]


def test_the_schema_tells_a_good_config_from_a_bad_one():
    validator = Draft202012Validator(json.loads((ROOT / "schemas" / "config.schema.json").read_bytes()))
    assert validator.is_valid({"fail_on": "warning", "exclude": ["old/"], "lang": "id", "baseline": "b.json"})
    assert not validator.is_valid({"fail_on": "sometimes"})

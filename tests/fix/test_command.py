import json
import subprocess
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from settingsaudit.cli import fix as command_module
from tests.support.program import run
from tests.support.studies import FIXTURES, ROOT, feeder

STUDY = feeder("""\
    # Penyulang Café
    A:
      element: L
      at: 0 km
      I>:   {pickup: 500 A,  delay: 700 ms}   # as found
    B:
      element: L
      at: 5 km
      I>:
        pickup: 300 A
        delay: 0,6 detik  # too slow
""").rstrip("\n")
FIXED = STUDY.replace("0,6 detik", "0,3 s")
GRADING = ("--select", "grading-margin")


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def saved(text, encoding="utf-8", name="study.yaml"):
    Path(name).write_bytes(text.encode(encoding))
    return Path(name)


def document_of(*arguments):
    document = json.loads(run("fix", *arguments, "--format", "json").stdout)
    Draft202012Validator(json.loads((ROOT / "schemas" / "fix.schema.json").read_bytes())).validate(document)
    return document


def test_without_write_the_file_stays_and_the_report_shows_both_values():
    file = saved(STUDY)
    result = run("fix", "study.yaml", *GRADING)
    assert (result.exit_code, file.read_bytes()) == (0, STUDY.encode())
    for words in (
        "B I> delay: 0.6 s → 0.3 s",
        "Clears grading-margin for B under A",
        "error 0.100 s",
        "pass 0.400 s",
    ):
        assert words in result.stdout
    assert "The file is unchanged." in result.stdout


@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("cp1252", "\r\n"), ("utf-16", "\r\n")]
)
def test_write_changes_that_value_and_no_other_byte(encoding, line_end):
    file = saved(STUDY.replace("\n", line_end), encoding)
    assert run("fix", "study.yaml", "--write", *GRADING).exit_code == 0
    assert file.read_bytes() == FIXED.replace("\n", line_end).encode(encoding)
    assert "No setting changes." in run("fix", "study.yaml", "--write", *GRADING).stdout
    assert run("check", "study.yaml", *GRADING).exit_code == 0


def test_a_value_shared_through_an_anchor_changes_only_where_it_must():
    saved(
        feeder("""
            A: {element: L, at: 0 km, I>: &usual {pickup: 400 A, delay: 0.5 s}}
            B: {element: L, at: 5 km, locked: true, I>: *usual}
        """)
    )
    assert run("fix", "study.yaml", "--write", *GRADING).exit_code == 0
    (margin,) = json.loads(run("check", "study.yaml", *GRADING, "--format", "json").stdout)["studies"][0][
        "results"
    ]
    assert margin["value"] == pytest.approx(0.4)


def test_write_refuses_a_file_that_changed_meanwhile(monkeypatch):
    file, plan_fix = saved(STUDY), command_module.plan_fix

    def edited_meanwhile(*arguments, **named):
        saved(STUDY + "\n# a colleague's note\n")
        return plan_fix(*arguments, **named)

    monkeypatch.setattr(command_module, "plan_fix", edited_meanwhile)
    result = run("fix", "study.yaml", "--write", *GRADING)
    assert result.exit_code == 2 and "changed while" in result.stderr
    assert file.read_bytes() == (STUDY + "\n# a colleague's note\n").encode()


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_git_applies_the_diff(line_end):
    file = saved(STUDY.replace("\n", line_end), name="GI Café.yaml")
    patch = run("fix", str(file.resolve()), *GRADING, "--format", "diff").stdout_bytes
    subprocess.run(["git", "-c", "core.autocrlf=false", "apply", "-"], input=patch, check=True)
    assert file.read_bytes() == FIXED.replace("\n", line_end).encode()
    assert run("fix", str(file), *GRADING, "--format", "diff").stdout == ""


def test_the_status_is_that_of_the_second_audit():
    saved(STUDY.replace("element: L", "locked: true\n    element: L"))
    result = run("fix", "study.yaml", *GRADING)
    assert result.exit_code == 1 and "is locked" in result.stdout
    assert run("fix", "missing.yaml").exit_code == 2


def test_json():
    saved(STUDY)
    document = document_of("study.yaml", *GRADING)
    (change,) = document["changes"]
    assert (change["device"], change["stage"], change["field"]) == ("B", "I>", "delay")
    assert (change["old"], change["new"], change["findings"][0]["backup"]) == (0.6, 0.3, "A")
    assert STUDY.splitlines()[change["line"] - 1][change["column"] - 1 :].startswith("0,6")
    assert [document["counts"][side]["error"] for side in ("before", "after")] == [1, 0]
    assert (len(document["before"]), document["after"], document["written"]) == (1, [], False)


@pytest.mark.parametrize("flags", [(), ("--from-scratch",)])
def test_majenang_in_json_and_indonesian(flags):
    path = str(FIXTURES / "gi_majenang.yaml")
    document = document_of(path, *flags)
    assert document["remaining"] and bool(document["derived"]) == bool(document["underived"]) == bool(flags)
    result = run("fix", path, *flags, "--lang", "id")
    assert result.exit_code == 0 and "Audit kedua" in result.stdout


def test_from_scratch_shows_the_exact_value_beside_the_rounded_one():
    lines = run("fix", str(FIXTURES / "gi_sengkaling.yaml"), "--from-scratch").stdout.splitlines()
    rows = [" ".join(line.split()) for line in lines]
    assert "Junrejo I> pickup 320 A 106.05 A 107 A" in rows
    assert "Incomer I> TMS 0.2 0.1978 0.2" in rows

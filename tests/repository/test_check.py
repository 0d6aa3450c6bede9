import json
import os
from pathlib import Path

import pytest

from settingsaudit.repository import runner
from tests.support.program import run
from tests.support.repositories import (
    BAD,
    BROKEN,
    FOREIGN,
    GOOD,
    GRADING,
    WARNS,
    checked,
    graded,
    margin_of,
    paths_of,
    write,
)

with_links = pytest.mark.skipif(os.name == "nt", reason="links need a privilege")


@pytest.mark.parametrize(
    ("fail_on", "statuses"),
    [
        ("error", [0, 0, 0, 1]),
        ("warning", [0, 0, 1, 1]),
        ("unchecked", [0, 1, 1, 1]),
        ("never", [0, 0, 0, 0]),
    ],
)
def test_each_level_includes_those_before_it(fail_on, statuses):
    write({"good.yaml": GOOD, "warns.yaml": WARNS, "bad.yaml": BAD})
    cases = [("good", "pickup-sensitivity"), ("good", "pickup-below-load")]
    cases += [("warns", "grading-margin"), ("bad", "grading-margin")]
    found = [run("check", f"{name}.yaml", "--select", rule, "--fail-on", fail_on) for name, rule in cases]
    assert [done.exit_code for done in found] == statuses


def test_a_folder_gives_its_studies_in_order_and_each_once():
    studies = dict.fromkeys(["b.YML", "a.yaml", "west/c.Yaml"], GOOD)
    others = dict.fromkeys([".old/d.yaml", "env/e.yaml", "node_modules/f.yaml", "g.txt"], BAD)
    write(
        {**studies, **others, "env/pyvenv.cfg": "", "stack.yaml": FOREIGN, "empty.yaml": "", "x.yaml": "a: ["}
    )
    status, document = checked("west", ".", "b.YML")
    assert (status, paths_of(document), document["errors"]) == (0, ["a.yaml", "b.YML", "west/c.Yaml"], [])


@with_links
def test_links_are_followed_but_not_round_in_a_loop():
    write({"s/west/a.yaml": GOOD, "common/b.yaml": GOOD, "outside.yaml": BAD})
    for link, target in {"s/alias": "west", "s/west/up": "../..", "s/more": "../common", "s/x": "x"}.items():
        Path(link).symlink_to(target)
    assert paths_of(checked("s")[1]) == ["s/more/b.yaml", "s/west/a.yaml"]


@pytest.mark.parametrize(
    "path", ["stack.yaml", "missing.yaml", "other", "x" * 5000], ids=lambda path: path[:12]
)
def test_what_is_named_and_gives_no_study_is_unusable(path):
    write({"stack.yaml": FOREIGN, "other/stack.yaml": FOREIGN})
    status, document = checked(path, "--fail-on", "never")
    assert (status, [error["path"] for error in document["errors"]]) == (2, [path])


def test_a_broken_study_wins_over_findings_and_does_not_stop_the_others():
    write({"a.yaml": BROKEN, "b.yaml": BAD})
    done = run("check", ".", *GRADING)
    assert done.exit_code == 2
    assert done.stderr.startswith("a.yaml:")
    assert "only 0.150 s after B" in done.stdout
    assert "Not audited\n  a.yaml" in done.stdout
    assert done.stdout.endswith("Verdict: Incomplete. Some files could not be used.\n")


def test_a_crash_is_the_error_of_its_own_file(monkeypatch):
    write({"a.yaml": GOOD, "b.yaml": GOOD})
    audit = runner.audit_study
    monkeypatch.setattr(
        runner, "audit_study", lambda s, *rest: 1 / 0 if s.path == "a.yaml" else audit(s, *rest)
    )
    status, document = checked(".")
    (error,) = document["errors"]
    assert (status, paths_of(document), error["path"]) == (2, ["b.yaml"], "a.yaml")
    assert "ZeroDivisionError" in error["message"]


def test_a_broken_profile_is_reported_once_with_the_studies_that_need_it():
    own = graded(top="profile: own.yaml")
    write({"a.yaml": own, "b.yaml": own, "own.yaml": "rules: {no-such-rule: off}\n"})
    assert [error["path"] for error in checked(".")[1]["errors"]] == ["own.yaml", "a.yaml", "b.yaml"]


def test_the_summary_counts_by_substation_and_by_rule():
    write({"a.yaml": graded(name="Calm"), "b.yaml": graded("0.25 s", name="Tight"), "c.yaml": WARNS})
    summary = run("check", ".", *GRADING).stdout.partition("Summary by substation")[2]
    rows = [line.split() for line in summary.splitlines()]
    assert [(*rows[n][:2], rows[n][-1], *rows[n + 1]) for n in (2, 4, 6)] == [
        ("1", "0", "Tight", "b.yaml"),
        ("0", "1", "Feeder", "c.yaml"),
        ("0", "0", "Calm", "a.yaml"),
    ]
    assert rows[11][:3] == ["grading-margin", "1", "1"]
    assert "Ringkasan per aturan" in run("check", ".", *GRADING, "--lang", "id").stdout


def test_a_fix_is_suggested_in_all_formats_but_concise():
    write({"a.yaml": BAD})
    assert margin_of(checked("a.yaml")[1])["fix"]["changes"][0]["new"] == pytest.approx(0.5)
    for name in ("rich", "concise", "sarif", "junit", "github"):
        assert ("Fix: raise A I" in run("check", "a.yaml", *GRADING, "--format", name).stdout) == (
            name != "concise"
        )


def test_output_goes_to_a_file_but_never_over_a_study():
    write({"a.yaml": BAD})
    done = run("check", ".", *GRADING, "--format", "json", "--output", "out.json")
    assert (done.exit_code, done.stdout) == (1, "")
    assert paths_of(json.loads(Path("out.json").read_bytes())) == ["a.yaml"]
    assert run("check", ".", *GRADING, "--output", "a.yaml").exit_code == 2
    assert Path("a.yaml").read_text() == BAD


USERS = {
    "profiles/base.yaml": "extends: industrial\n",
    "profiles/own.yaml": "extends: base.yaml\n",
    "profiles/default.yaml": "extends: industrial\n",
    "catalog.yaml": "conductors: {}\n",
    "s/own.yaml": graded(top="profile: ..\\profiles\\own.yaml"),
    "s/wires.yaml": graded(top="profile: industrial\ncatalog: [../catalog.yaml]"),
    "s/plain.yaml": GOOD,
    "archive/old.yaml": BAD,
    "stack.yaml": FOREIGN,
    "package.json": "{}",
    "baseline.json": '{"format": 1, "studies": {}}',
    ".settingsaudit.yaml": "profile: profiles/default.yaml\nexclude: archive/\nbaseline: baseline.json\n",
}
EVERY_STUDY = ["s/own.yaml", "s/plain.yaml", "s/wires.yaml"]


@pytest.mark.parametrize(
    ("changed", "audited"),
    [
        ("stack.yaml package.json archive/old.yaml", []),
        ("s/own.yaml profiles/own.yaml", ["s/own.yaml"]),
        ("profiles/base.yaml", ["s/own.yaml"]),
        ("profiles/default.yaml", ["s/plain.yaml"]),
        ("catalog.yaml", ["s/wires.yaml"]),
        (".settingsaudit.yaml", EVERY_STUDY),
        ("baseline.json", EVERY_STUDY),
    ],
)
def test_a_changed_file_brings_in_the_studies_that_use_it(changed, audited):
    write(USERS)
    status, document = checked("--changed", *changed.split())
    assert (status, paths_of(document)) == (0, audited)

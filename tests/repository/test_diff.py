import json
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from tests.support.program import run
from tests.support.repositories import BAD, BROKEN, GOOD, GRADING, WARNS, commit, git, graded, write
from tests.support.studies import FIXTURES, ROOT, one_phase_a, three_phase_a

SCHEMA = Draft202012Validator(json.loads((ROOT / "schemas/diff.schema.json").read_bytes()))
WAIVED = graded("0.25 s", "waivers: [{rule: grading-margin, protection: phase, reason: Planned}]")


def diffed(*arguments):
    """The status and the JSON. The console report is made too, in both languages."""
    done = run("diff", *arguments, "--format", "json")
    document = json.loads(done.stdout)
    SCHEMA.validate(document)
    assert {run("diff", *arguments, "--lang", lang).exit_code for lang in ("en", "id")} == {done.exit_code}
    return done.exit_code, document


def between(old, new, rules=GRADING):
    write({"old.yaml": old, "new.yaml": new})
    return diffed("old.yaml", "new.yaml", *rules)


def changes(document):
    return [
        (change["name"], change["stage"], field["field"], field["old"], field["new"])
        for change in document["changes"]
        for field in change["fields"]
    ]


def trends(document):
    return [f["trend"] for f in document["findings"] if (f["new"] or f["old"])["protection"] == "phase"]


def test_another_spelling_is_no_change():
    new = BAD.replace("480 A", "4 A sec").replace("0.25 s", "250 ms").replace("at: 0 km", "at: Bus")
    new = new.replace("at: 10 km", "at: 50 %, note: Pole 12").replace("  B:", "  b:").replace("Grid", "GRID")
    status, document = between(BAD, "# As found.\n" + new)
    assert (status, document["changes"], document["fault_levels"], document["findings"]) == (0, [], [], [])
    assert document["unchanged"] == 1


def test_a_new_ct_ratio_moves_a_pickup_that_is_typed_in_secondary_amperes():
    old = GOOD.replace("480 A", "4 A sec")
    document = between(old, old.replace("600/5", "800/5"))[1]
    assert changes(document) == [("A", None, "ct.ratio", "600/5", "800/5"), ("A", "I>", "pickup", 480, 640)]
    assert "A I>  pickup 480 A → 640 A" in run("diff", "old.yaml", "new.yaml", *GRADING).stdout


def test_added_and_removed_entries():
    new = GOOD.replace("  B:", "  C:").replace("lines:", "lines:\n  Spur: {from: Bus, length: 2 km}")
    document = between(GOOD, new)[1]
    assert [(change["kind"], change["name"], change["stage"]) for change in document["changes"]] == [
        ("added", "C", None),
        ("added", "C", "I>"),
        ("removed", "B", None),
        ("removed", "B", "I>"),
        ("added", "Spur", None),
    ]
    assert ("C", "I>", "pickup", None, 300) in changes(document)


def test_every_key_of_the_format_can_be_compared():
    write({"old.yaml": GOOD})
    document = diffed("old.yaml", ROOT / "tests/study/every_key.yaml", *GRADING)[1]
    assert {"devices", "motors", "scenarios", "stated_faults", "waivers"} < {
        c["section"] for c in document["changes"]
    }


def test_fault_levels_that_moved():
    document = between(GOOD, GOOD.replace("length: 20 km", "length: 25 km"))[1]
    moved = {
        (m["element"], m["type"]): (m["old"], m["new"])
        for m in document["fault_levels"]
        if m["case"] == "max"
    }
    assert {element for element, _ in moved} == {"L"}
    assert moved["L", "3ph"] == pytest.approx((three_phase_a(20), three_phase_a(25)))
    assert moved["L", "1ph"] == pytest.approx((one_phase_a(20), one_phase_a(25)))
    document = between(GOOD, GOOD.replace("200 MVA", "100 MVA"))[1]
    assert document["fault_levels"][0] == pytest.approx(
        {
            "element": "Bus",
            "km": None,
            "type": "3ph",
            "case": "max",
            "scenario": None,
            "old": 5773.503,
            "new": 2886.751,
        }
    )


CASES = {
    "a new error": (GOOD, BAD, 1, "new"),
    "a new warning": (GOOD, WARNS, 0, "new"),
    "a warning becomes an error": (WARNS, BAD, 1, "worse"),
    "an old error gets worse": (BAD, graded("0.2 s"), 0, "worse"),
    "an error becomes a warning": (BAD, WARNS, 0, "better"),
    "a cure": (BAD, GOOD, 0, "cleared"),
    "a waiver is no cure": (BAD, WAIVED, 0, "waived"),
    "a waiver is withdrawn": (WAIVED, BAD, 1, "new"),
    "lost data is no cure": (BAD, BAD.replace("z1: j0.4 ohm/km, ", ""), 0, "unchecked"),
}


@pytest.mark.parametrize(("old", "new", "status", "trend"), CASES.values(), ids=CASES)
def test_findings(old, new, status, trend):
    found, document = between(old, new)
    assert (found, trends(document), document["new_errors"]) == (status, [trend], status)


def test_restringing_kapal_shows_the_pickups_that_no_longer_fit():
    """By the paper's method, I> is 1.2 × and Io> 0.2 × the rating: 660 A and 110 A for 550 A."""
    old = (FIXTURES / "gi_kapal.yaml").read_text()
    for typed, earlier in {
        "1250": 550,
        "973": 550,
        "1500": 660,
        "1168": 660,
        "250": 110,
        "194.6": 110,
    }.items():
        old = old.replace(f": {typed} A", f": {earlier} A")
    new = old.replace("ampacity: 550 A", "ampacity: 1250 A", 1)
    document = between(old, new, ())[1]
    assert changes(document) == [("ACCC", None, "ampacity", 550, 1250)]
    found = [f["new"] for f in document["findings"] if f["trend"] == "new"]
    assert {result["rule"] for result in found} == {"line-backup-pickup"}
    assert [(r["device"], r["stage"]) for r in found] == [
        ("R1", "I>"),
        ("R1", "Io>"),
        ("R2", "I>"),
        ("R2", "Io>"),
    ]
    assert [result["value"] for result in found] == pytest.approx([56] * 4)


def test_the_problems_of_both_files_are_reported():
    write({"old.yaml": BROKEN})
    done = run("diff", "old.yaml", "new.yaml")
    assert (done.exit_code, [line[:8] for line in done.stderr.splitlines()]) == (2, ["old.yaml", "new.yaml"])


def test_git_from_another_folder(monkeypatch):
    commit({"s/é b.yaml": GOOD})
    write({"s/é b.yaml": BAD, "t/x": ""})
    monkeypatch.chdir("t")
    status, document = diffed("--git", "HEAD", "../s/é b.yaml", *GRADING)
    assert (status, changes(document)) == (1, [("A", "I>", "delay", 0.7, 0.25)])
    assert Path(document["old"]["path"]).as_posix() == "HEAD:s/é b.yaml"


def test_git_uses_the_old_profile_catalogue_and_config():
    study = graded("0.4 s", "catalog: ../wires.yaml").replace("z1: j0.4 ohm/km", "conductor: Ours")
    wires = "conductors: {Ours: {source: A data sheet, z1: j%s ohm/km}}\n"
    base = "rules: {grading-margin: {error_below: %s s}}\n"
    own = {".settingsaudit.yaml": "profile: p/own.yaml\n", "p/own.yaml": "extends: base.yaml\n"}
    commit({**own, "s/a.yaml": study, "wires.yaml": wires % 0.4, "p/base.yaml": base % 0.2})
    write({"wires.yaml": wires % 0.5, "p/base.yaml": base % 0.35})
    status, document = diffed("--git", "HEAD", "s/a.yaml", *GRADING)
    assert (status, trends(document)) == (1, ["worse"])
    assert changes(document) == [
        ("L", None, "z1", "0+j0.4", "0+j0.5"),
        ("grading-margin", None, "error_below", 0.2, 0.35),
    ]


def test_git_says_so_where_it_borrows_a_file_of_today():
    commit({"a.yaml": graded(top="profile: ../own.yaml"), "../own.yaml": "name: own\n"})
    done = run("diff", "--git", "HEAD", "a.yaml", *GRADING)
    assert (done.exit_code, "own.yaml is not in HEAD" in done.stderr) == (0, True)


def test_git_takes_an_absent_file_as_new_and_follows_a_renamed_one():
    commit({"a.yaml": BAD})
    git("mv", "a.yaml", "b.yaml")
    write({"c.yaml": BAD})
    status, document = diffed("--git", "HEAD", "b.yaml", *GRADING)
    assert (status, document["old"]["path"]) == (0, "HEAD:a.yaml")
    status, document = diffed("--git", "HEAD", "c.yaml", *GRADING)
    assert (status, document["old"], trends(document)) == (1, None, ["new"])


@pytest.mark.parametrize("revision", ["nowhere", "HEAD~5", "--output=made", "HEAD:a.yaml", "", "HEAD\nHEAD"])
def test_a_bad_revision_is_unusable_and_is_never_an_option(revision):
    commit({"a.yaml": GOOD})
    done = run("diff", f"--git={revision}", "a.yaml", *GRADING)
    assert (done.exit_code, "has no revision" in done.stderr) == (2, True)
    assert git("status", "--short").stdout == ""


def test_git_errors_name_their_cause(monkeypatch):
    commit({"a.yaml": BROKEN})
    write({"a.yaml": GOOD, "../outside.yaml": GOOD})
    done = [run("diff", "--git", "HEAD", path, *GRADING) for path in ("a.yaml", "../outside.yaml")]
    monkeypatch.setenv("PATH", "")
    done.append(run("diff", "--git", "HEAD", "a.yaml", *GRADING))
    for each, cause in zip(done, ("HEAD:a.yaml:", "in a git repository", "the program `git`"), strict=True):
        assert (each.exit_code, cause in each.stderr) == (2, True)

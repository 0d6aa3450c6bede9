import json
import random
from pathlib import Path

import pytest
import yaml
from jsonschema import validate

from settingsaudit.study.reader import is_study
from tests.support.program import run
from tests.support.repositories import BAD, BROKEN, GOOD, WARNS, checked, graded, margin_of, write
from tests.support.studies import FIXTURES, ROOT, feeder

FILE = "baseline.json"


def accept(*arguments):
    return checked(*arguments, "--write-baseline", FILE)[0]


def stored():
    return json.loads(Path(FILE).read_bytes())["studies"]


def test_a_baselined_finding_stays_visible_and_does_not_fail():
    write({"a.yaml": BAD})
    assert accept("a.yaml") == 0
    validate(
        json.loads(Path(FILE).read_bytes()), json.loads((ROOT / "schemas/baseline.schema.json").read_bytes())
    )
    subject = {"rule": "grading-margin", "device": "B", "backup": "A", "protection": "phase"}
    assert {**subject, "severity": "error", "value": 0.15} in stored()["a.yaml"]
    status, document = checked("a.yaml", "--baseline", FILE)
    result = margin_of(document)
    assert (status, result["status"], result["severity"]) == (0, "waived", "error")
    assert result["waiver"] == {"reason": "in the baseline", "until": None, "baseline": True}


@pytest.mark.parametrize(
    ("old", "new", "status"),
    [
        (BAD, graded("0.249 s"), "fail"),
        (BAD, graded("250 ms"), "waived"),
        (BAD, graded("0.26 s"), "waived"),
        (BAD, WARNS, "waived"),
        (WARNS, BAD, "fail"),
        (GOOD, WARNS, "fail"),
        (BAD, BAD.replace("300 A", "1500 A"), "fail"),  # B no longer operates, so there is no value
        (BAD.replace("300 A", "1500 A"), BAD, "waived"),
    ],
    ids=["worse", "same", "better", "less severe", "more severe", "new", "no value", "a value again"],
)
def test_only_what_is_new_or_worse_fails(old, new, status):
    write({"a.yaml": old})
    accept("a.yaml")
    write({"a.yaml": new})
    exit_status, document = checked("a.yaml", "--baseline", FILE, "--fail-on", "warning")
    assert (exit_status, margin_of(document)["status"]) == (int(status == "fail"), status)
    assert ("the baseline accepts" in margin_of(document)["message"]) == (status == "fail" and old != GOOD)


@pytest.mark.parametrize(
    ("old", "worse", "better"), [("4 A", "3 A", "5 A"), ("60000 A", "70000 A", "50000 A")]
)
def test_a_rule_with_two_limits_gets_worse_away_from_the_one_that_is_broken(old, worse, better):
    def status(pickup, flag):
        stage = f"I>: {{pickup: {pickup}, delay: 1 s}}"
        device = f"A: {{element: L, at: 0 km, model: SPAJ 140C, ct: {{ratio: 600/5}}, {stage}}}"
        write({"a.yaml": feeder(device)})
        return run(
            "check", "a.yaml", "--select", "setting-range", "--format", "concise", flag, FILE
        ).exit_code

    status(old, "--write-baseline")
    assert [status(worse, "--baseline"), status(better, "--baseline")] == [1, 0]


def shuffled(value, generator):
    if not isinstance(value, dict):
        return value
    return {key: shuffled(value[key], generator) for key in generator.sample(list(value), len(value))}


STUDIES = [path for path in sorted(FIXTURES.glob("*.yaml")) if is_study(path.read_bytes())]


@pytest.mark.parametrize("fixture", STUDIES, ids=lambda path: path.stem)
def test_reordering_and_commenting_leave_the_baseline_valid(fixture):
    strict = ("check", "a.yaml", "--format", "concise", "--fail-on", "unchecked")
    write({"a.yaml": fixture.read_text(encoding="utf-8")})
    assert run(*strict, "--write-baseline", FILE).exit_code == 0
    content = shuffled(yaml.load(fixture.read_bytes(), yaml.BaseLoader), random.Random(7))
    content.get("stated_faults", []).reverse()
    write({"a.yaml": "# Reviewed.\n\n" + yaml.dump(content, sort_keys=False)})
    done = run(*strict, "--baseline", FILE)
    assert (done.exit_code, done.stderr) == (0, "")
    assert {line.split()[1] for line in done.stdout.splitlines()} <= {"waived"}


def test_unchecked_results_keep_their_status_unless_they_would_fail():
    write({"a.yaml": GOOD})
    load = ("check", "a.yaml", "--select", "pickup-below-load", "--format", "concise")
    run(*load, "--write-baseline", FILE)
    assert " unchecked " in run(*load, "--baseline", FILE).stdout
    assert run(*load, "--baseline", FILE, "--fail-on", "unchecked").exit_code == 0
    write({"a.yaml": GOOD.replace("at: 0 km", "at: 0 km, load: 500 A")})
    assert run(*load, "--baseline", FILE).exit_code == 1


def test_writing_keeps_what_the_run_did_not_cover():
    write({"east/a.yaml": BAD, "east/b.yaml": BAD, "east/c.yaml": BAD, "west/d.yaml": BAD})
    accept(".")
    before = Path(FILE).read_bytes()
    accept("west", "east/c.yaml")
    run("check", ".", "--select", "pickup-sensitivity", "--write-baseline", FILE, "--jobs", 1)
    assert Path(FILE).read_bytes() == before
    write({"east/a.yaml": GOOD, "east/b.yaml": BROKEN})
    Path("east/c.yaml").unlink()
    Path("west/d.yaml").unlink()
    assert accept("east") == 2
    errors = [name for name, findings in stored().items() if any(f["severity"] == "error" for f in findings)]
    assert errors == ["east/b.yaml", "west/d.yaml"]


def test_it_holds_from_any_folder_and_only_for_its_own_study(monkeypatch, repository):
    write({"s/a.yaml": BAD, "t/a.yaml": BAD, ".settingsaudit.yaml": f"baseline: {FILE}\n"})
    assert accept("s") == 0
    write({FILE: Path(FILE).read_text().replace("s/a.yaml", "s\\\\a.yaml")})
    monkeypatch.chdir("t")
    assert [checked(path)[0] for path in ("../s/a.yaml", repository / "s", "a.yaml")] == [0, 0, 1]
    assert checked("../s", "--no-baseline")[0] == 1


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (None, "no such baseline"),
        (BAD, "not JSON"),
        ('{"format": 1, "studies": {\n<<<<<<< HEAD\n', "merge conflict"),
        ('{"format": 2}', "format 1, not `2`"),
        ("[]", "not a usable baseline"),
        (
            '{"format": 1, "studies": {"a": [{"rule": "r", "severity": "error", "value": NaN}]}}',
            "finding 1 > value",
        ),
    ],
    ids=["missing", "a study", "conflict", "later format", "a list", "not a number"],
)
def test_a_missing_or_corrupt_baseline_is_unusable_and_is_not_overwritten(text, cause):
    write({"a.yaml": GOOD, **({FILE: text} if text else {})})
    status, document = checked("a.yaml", "--baseline", FILE, "--fail-on", "never")
    assert status == 2
    assert cause in document["errors"][0]["message"]
    if text:
        assert (accept("a.yaml"), Path(FILE).read_text()) == (2, text)


def test_a_waived_finding_stays_out_so_that_it_fails_when_its_waiver_ends():
    waiver = "waivers: [{rule: grading-margin, reason: Planned, until: %s}]"
    write({"a.yaml": graded("0.25 s", waiver % "2999-01-01")})
    accept("a.yaml")
    write({"a.yaml": graded("0.25 s", waiver % "2001-01-01")})
    assert checked("a.yaml", "--baseline", FILE)[0] == 1

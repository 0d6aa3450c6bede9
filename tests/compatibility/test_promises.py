"""What users have written against a release must keep working in every later one."""

import json
from pathlib import Path

import pytest

from tests.support.program import run
from tools.surface import offered, recorded

STORED = sorted(Path(__file__).with_name("stored").iterdir())


def test_every_name_that_was_ever_offered_still_is():
    assert ("command check", "--format=json") in recorded()
    assert recorded() - offered() == set()


@pytest.mark.parametrize("folder", STORED, ids=lambda folder: folder.name)
def test_a_stored_repository_opens_and_keeps_its_meaning(folder, monkeypatch):
    """Its margin is 0.35 s − 0.1 s: an error only by its own profile, and accepted only by its baseline."""
    monkeypatch.chdir(folder)
    assert run("validate", ".").exit_code == 0
    arguments = ("check", "study.yaml", "--select", "grading-margin", "--format", "json")
    done = run(*arguments)
    (study,) = json.loads(done.stdout)["studies"]
    (result,) = (result for result in study["results"] if result["protection"] == "phase")
    assert (done.exit_code, study["profile"]) == (0, "ours")
    assert (result["value"], result["limit"]) == (pytest.approx(0.25), 0.3)
    assert (result["status"], result["severity"], result["waiver"]["baseline"]) == ("waived", "error", True)
    assert done.stdout == run(*arguments, "--lang", "en").stdout, "JSON is English whatever the config says"

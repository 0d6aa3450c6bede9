"""The README's output is real, its commands run, and the manual's links lead somewhere."""

import re
import shutil

import pytest

from tests.support.program import run
from tests.support.studies import DATA, FIXTURES, ROOT

README = (ROOT / "README.md").read_text(encoding="utf-8")


@pytest.fixture
def clone(tmp_path, monkeypatch):
    shutil.copytree(FIXTURES, tmp_path / "fixtures")
    shutil.copytree(DATA, tmp_path / "tests" / "data")
    monkeypatch.chdir(tmp_path)


def test_the_excerpt_is_the_real_output(clone):
    output = run("check", "fixtures/gi_majenang.yaml").stdout.replace("\\", "/")
    pieces = README.split("```text\n")[1].split("```")[0].split("...\n")
    places = [output.find(piece) for piece in pieces]
    assert -1 not in places
    assert places == sorted(places)


def test_each_command_in_the_table_runs(clone):
    commands = re.findall(r"\| `settingsaudit (.*?)` \|", README)
    assert len(commands) > 5
    for command in commands:
        result = run(*command.split())
        assert result.exit_code in (0, 1), (command, result.stderr)


def test_ci_runs_the_test_command():
    (command,) = re.findall(r".*bin/pytest.*", README)
    assert command in (ROOT / ".ci" / "run").read_text(encoding="utf-8")


def test_every_page_is_listed_and_every_link_leads_to_a_file():
    assert [page.name for page in (ROOT / "docs").glob("*.md") if f"(docs/{page.name})" not in README] == []
    for page in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md")):
        targets = re.findall(r"\]\(([^)#:]+)[#)]", page.read_text(encoding="utf-8"))
        assert [target for target in targets if not (page.parent / target).exists()] == [], page

import hashlib
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from settingsaudit.version import __version__
from tests.support.pages import visible_text
from tests.support.program import run
from tests.support.studies import feeder

GRADING = ("--select", "grading-margin")


def graded(backup_s):
    return feeder(f"""
        Up: {{element: L, at: 0 km, I>: {{pickup: 500 A, delay: {backup_s} s}}}}
        Down: {{element: L, at: 10 km, I>: {{pickup: 400 A, delay: 0.1 s}}}}
        """)


@pytest.fixture(autouse=True)
def studies(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, backup_s in {"sound": 0.6, "close": 0.4, "wrong": 0.2}.items():
        Path(f"{name}.yaml").write_text(graded(backup_s), encoding="utf-8")


def written():
    return Path("out.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (["close.yaml"], 0),
        (["wrong.yaml"], 1),
        (["close.yaml", "--fail-on", "warning"], 1),
        (["wrong.yaml", "--fail-on", "never"], 0),
    ],
)
def test_the_status_is_that_of_check(arguments, status):
    assert run("report", *arguments, *GRADING, "-o", "out.html").exit_code == status
    assert 'id="fleet"' not in written()


def test_it_says_what_was_audited_and_with_what():
    run("report", "sound.yaml", *GRADING, "--profile", "industrial", "-o", "out.html")
    digest, text = hashlib.sha256(Path("sound.yaml").read_bytes()).hexdigest(), visible_text(written())
    assert f"sound.yaml SHA-256 {digest} Profile industrial Tool settingsaudit {__version__}" in text
    assert re.search("Left out by the profile or by options: [^.]*pickup-sensitivity", text)


def test_a_fleet_opens_with_the_worst_and_lists_a_file_that_cannot_be_used():
    Path("broken.yaml").write_text(graded(0.6).replace("500 A", "500"), encoding="utf-8")
    done = run("report", ".", *GRADING, "--fail-on", "never", "-o", "out.html")
    html = written()
    summary = visible_text(html[: html.index('<article id="s')])
    assert done.exit_code == 2
    assert done.stderr.strip() in summary
    assert "Incomplete. Some files could not be used." in summary
    assert "Studies audited: 3; with errors: 1." in summary
    assert re.findall(r"\w+\.yaml", summary) == ["broken.yaml", "wrong.yaml", "close.yaml", "sound.yaml"]
    identities = re.findall(r' id="([^"]+)"', html)
    assert len(identities) == len(set(identities))
    assert set(re.findall(r'(?:href="|url\()#([^")]+)', html)) <= set(identities)


def test_with_nothing_audited_an_earlier_report_is_left_alone():
    Path("out.html").write_text("earlier", encoding="utf-8")
    done = run("report", "absent.yaml", "-o", "out.html")
    assert (done.exit_code, done.stderr, written()) == (2, "absent.yaml: No such file.\n", "earlier")


@pytest.mark.parametrize(
    ("output", "cause"),
    [
        ([], "Missing option"),
        (["-o", "sound.yaml"], "end its name with .html"),
        (["-o", "no/a.html"], "folder"),
    ],
)
def test_an_output_that_cannot_be_used_is_refused(output, cause):
    done = run("report", "sound.yaml", *GRADING, *output)
    assert done.exit_code == 2 and cause in done.stderr
    assert Path("sound.yaml").read_text(encoding="utf-8") == graded(0.6)


def test_the_same_input_gives_the_same_bytes_whatever_the_user_s_matplotlib_settings():
    run("report", "wrong.yaml", *GRADING, "-o", "out.html")
    Path("matplotlibrc").write_text(
        "lines.linewidth: 9\nfont.size: 30\ntext.usetex: True\n", encoding="utf-8"
    )
    command = [sys.executable, "-m", "settingsaudit", "report", "wrong.yaml", *GRADING, "-o", "-"]
    again = subprocess.run(command, capture_output=True, env={**os.environ, "PYTHONHASHSEED": "7"})
    assert again.stdout == Path("out.html").read_bytes()


def test_check_loads_no_library_of_the_page():
    command = [sys.executable, "-X", "importtime", "-m", "settingsaudit", "check", "sound.yaml"]
    imports = subprocess.run(command, capture_output=True, text=True).stderr
    assert "numpy" in imports and "matplotlib" not in imports and "jinja2" not in imports

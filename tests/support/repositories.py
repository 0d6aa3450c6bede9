"""A scratch repository of studies, for the tests of `check` and `diff`."""

import json
import subprocess
from pathlib import Path

from tests.support.program import run
from tests.support.studies import feeder


def graded(delay="0.7 s", top="", name="Feeder"):
    """Two definite-time relays: the margin of A over B is `delay` less 0.1 s.

    Below 0.2 s that is an error, and below 0.4 s a warning.
    """
    devices = f"""
        A: {{element: L, at: 0 km, ct: {{ratio: 600/5}}, I>: {{pickup: 480 A, delay: {delay}}}}}
        B: {{element: L, at: 10 km, ct: {{ratio: 400/5}}, I>: {{pickup: 300 A, delay: 0.1 s}}}}
    """
    return feeder(devices, top=f"name: {name}\n{top}")


GOOD, WARNS, BAD = graded(), graded("0.4 s"), graded("0.25 s")
BROKEN = "settingsaudit: 1\nbuses: {Bus: {voltage: 20 kV}\n"
FOREIGN = "Resources:\n  Bucket: !Ref Other\n"
GRADING = ("--select", "grading-margin")


def write(files):
    """Into the working directory, by name."""
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text, encoding="utf-8")


def checked(*arguments):
    """The status and the JSON of `check`, with the grading rule alone."""
    done = run("check", *arguments, *GRADING, "--format", "json", "--jobs", 1)
    return done.exit_code, json.loads(done.stdout)


def paths_of(document):
    return [Path(study["path"]).as_posix() for study in document["studies"]]


def margin_of(document):
    """The first study's result for B and A."""
    return next(
        r for r in document["studies"][0]["results"] if (r["backup"], r["protection"]) == ("A", "phase")
    )


def git(*arguments, check=True):
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false")
    command = ["git", *identity, *arguments]
    return subprocess.run(command, check=check, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)


def commit(files):
    write(files)
    git("add", "--all")
    return git("commit", "--message", "Change", check=False)

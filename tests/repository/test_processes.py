import multiprocessing
import os
import signal
import subprocess
import sys
from contextlib import suppress

import pytest

from settingsaudit.repository import workers
from tests.support.program import run
from tests.support.repositories import BROKEN, GOOD, GRADING, graded, write

PROGRAM = [sys.executable, "-c", "from settingsaudit.cli.main import main; main()"]
posix = pytest.mark.skipif(os.name == "nt", reason="needs fork, signals and terminals")


def fleet(count):
    write({f"{number:03}.yaml": graded(f"{200 + number} ms") for number in range(count)})


@pytest.mark.parametrize(
    "method", [m for m in ("fork", "spawn") if m in multiprocessing.get_all_start_methods()]
)
def test_several_processes_give_the_same_bytes_as_one(method, monkeypatch):
    monkeypatch.setattr(workers, "start_method", lambda: method)
    fleet(5)
    write({"002.yaml": BROKEN})
    run("check", "003.yaml", *GRADING, "--write-baseline", "b.json")
    alone, together = (run("check", ".", *GRADING, "--baseline", "b.json", "--jobs", jobs) for jobs in (1, 2))
    assert "in the baseline" in alone.stdout
    assert (together.exit_code, together.stdout, together.stderr) == (2, alone.stdout, alone.stderr)


def square_or_die(number):
    return os._exit(1) if number % 7 == 3 else number * number


@posix
def test_a_process_that_dies_loses_only_its_own_item(monkeypatch):
    monkeypatch.setattr(workers, "start_method", lambda: "fork")
    results = workers.in_order(square_or_die, range(50), lambda _: None, jobs=2)
    assert list(results) == [None if number % 7 == 3 else number * number for number in range(50)]
    assert multiprocessing.active_children() == []


def test_one_study_loads_nothing_that_it_does_not_need():
    write({"a.yaml": GOOD})
    done = subprocess.run(
        [sys.executable, "-X", "importtime", *PROGRAM[1:], "check", "a.yaml"], capture_output=True
    )
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.decode().splitlines()}
    assert "numpy" in loaded
    assert loaded.isdisjoint({"multiprocessing", "jsonschema", "pathspec", "jinja2", "matplotlib", "xml"})


@posix
@pytest.mark.parametrize(
    ("ending", "status", "said"), [("ctrl-c", 130, b"Interrupted.\n"), ("pipe", 141, b"")]
)
def test_an_early_end_is_clean(ending, status, said):
    fleet(300)
    command = [*PROGRAM, "check", ".", "--jobs", "2"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, start_new_session=True
    ) as child:
        child.stdout.readline()
        if ending == "pipe":
            child.stdout.close()
        else:
            os.killpg(child.pid, signal.SIGINT)
            child.stdout.read()
        # Standard error ends only once every worker has gone too.
        assert (child.stderr.read(), child.wait()) == (said, status)


@posix
def test_a_terminal_gets_a_progress_bar_that_is_gone_at_the_end():
    fleet(3)
    ours, theirs = os.openpty()
    done = subprocess.run([*PROGRAM, "check", ".", *GRADING], stdout=subprocess.PIPE, stderr=theirs)
    os.close(theirs)
    shown = b""
    with suppress(OSError):
        while piece := os.read(ours, 4096):
            shown += piece
    os.close(ours)
    assert b"] 2/3" in shown
    assert shown.endswith(b" \r")
    assert b"2/3" not in done.stdout

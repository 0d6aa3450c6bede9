import os
import subprocess
import sys
import sysconfig

import yaml

from tests.support.repositories import BAD, BROKEN, FOREIGN, WARNS, commit, git, graded, write
from tests.support.studies import ROOT

MANIFEST = ROOT / ".pre-commit-hooks.yaml"


def pre_commit(*arguments):
    subprocess.run([sys.executable, "-m", "pre_commit", *arguments], check=True, capture_output=True)


def test_the_real_pre_commit_stops_what_it_should(monkeypatch, tmp_path):
    """The published hook runs from this environment, so that the test needs no network."""
    monkeypatch.setenv("PRE_COMMIT_HOME", str(tmp_path / "cache"))
    monkeypatch.setenv("PATH", sysconfig.get_path("scripts"), prepend=os.pathsep)
    pre_commit("validate-manifest", MANIFEST)
    (hook,) = yaml.safe_load(MANIFEST.read_bytes())
    assert (hook["id"], hook["language"]) == ("settingsaudit", "python")
    config = {"repos": [{"repo": "local", "hooks": [hook | {"language": "system"}]}]}
    write({".pre-commit-config.yaml": yaml.dump(config)})
    pre_commit("install")

    def attempt(files):
        done = commit(files)
        git("reset", "--hard")
        return done.returncode, " ".join(done.stdout.split())

    status, said = attempt({"stack.yaml": FOREIGN, "list.yml": "a: [", "own.yaml": "name: own\n"})
    assert (status, "Passed" in said) == (0, True)
    status, said = attempt({"a.yaml": WARNS, "b.YML": graded("0.4 s", "profile: own.yaml")})
    assert (status, "warning: A I> operates only 0.300 s after B" in said) == (0, True)
    status, said = attempt({"a.yaml": BAD})
    assert (status, "error: A I> operates only 0.150 s after B" in said, "Fix: " in said) == (1, True, True)
    status, said = attempt({"a.yaml": BROKEN})
    assert (status, "exit code: 2" in said) == (1, True)
    status, said = attempt({"own.yaml": "rules: {grading-margin: error}\n"})
    assert (status, "exit code: 1" in said, "b.YML" in said) == (1, True, True)
    assert git("rev-list", "--count", "HEAD").stdout == "2\n"

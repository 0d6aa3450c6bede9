import os

import pytest

from tests.support.repositories import git


@pytest.fixture(autouse=True)
def repository(tmp_path, monkeypatch):
    """Each test works at the top of an empty git repository."""
    for variable in [name for name in os.environ if name.startswith("GIT_") or name == "COLUMNS"]:
        monkeypatch.delenv(variable)
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    top = tmp_path / "repository"
    top.mkdir()
    monkeypatch.chdir(top)
    git("init")
    return top

import os
import stat

import pytest

from settingsaudit.text.files import read_bytes, write_atomically
from settingsaudit.text.problems import InputError


def test_what_cannot_be_read_names_the_file_and_the_cause(tmp_path):
    (file := tmp_path / "a.yaml").write_bytes(b"12345")
    assert read_bytes(file, limit_bytes=5) == b"12345"
    for path, cause in [(tmp_path / "b", "No such file"), (tmp_path, "folder"), (file, "too large")]:
        with pytest.raises(InputError, match=cause) as raised:
            read_bytes(path, limit_bytes=4)
        assert raised.value.problems[0].path == str(path)


@pytest.mark.skipif(os.name == "nt", reason="needs POSIX links and permissions")
def test_writing_keeps_links_and_permissions(tmp_path):
    (file := tmp_path / "a.yaml").write_bytes(b"old")
    file.chmod(0o640)
    (link := tmp_path / "link.yaml").symlink_to(file)
    write_atomically(link, b"new")
    assert (file.read_bytes(), link.is_symlink(), stat.S_IMODE(file.stat().st_mode)) == (b"new", True, 0o640)


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def full_disk(descriptor):
        raise OSError(28, "No space left on device")

    write_atomically(file := tmp_path / "a.yaml", b"old")
    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(InputError, match="no space left"):
        write_atomically(file, b"new")
    assert (file.read_bytes(), list(tmp_path.iterdir())) == (b"old", [file])


def test_a_wrong_place_to_write(tmp_path):
    with pytest.raises(InputError, match="folder does not exist"):
        write_atomically(tmp_path / "no" / "a.yaml", b"")
    with pytest.raises(InputError, match="is a folder"):
        write_atomically(tmp_path, b"")

import pytest

from settingsaudit.study.reader import is_study
from tests.support.typed_studies import AS_TYPED, MAJENANG, changed


@pytest.mark.parametrize(
    "data",
    [
        MAJENANG.encode(),
        AS_TYPED.encode("utf-16"),
        AS_TYPED.encode("utf-16-be"),
        AS_TYPED.replace("\n", "\r").encode("cp1252", "replace"),
        b'{"name": "x", "SETTINGSAUDIT": 1}',
        b"---\n  settingsaudit: 2\n",
        b"settingsaudit:\n",
        b"settingsaudit:1\n",
        b"settingsaudit: 1\nbuses: {a: [\n",
        b"name: [\nsettingsaudit: 1\n",
        b"name: [\n" + b" " * 100_000 + b"\nsettingsaudit: 1\n",
        b"name: \x00\x81\nsettingsaudit: 1\n",
        b"x-deep: " + b"[" * 100_000 + b"\nsettingsaudit: 1\n",
        changed(MAJENANG, "settingsaudit: 1\n", "").encode(),
        changed(MAJENANG, "settingsaudit: 1", "settingaudit: 1").encode(),
        changed(MAJENANG, "settingsaudit: 1", "settingsaudit 1").encode(),
    ],
    ids=range(16),
)
def test_a_study_is_one_even_when_it_is_broken(data):
    assert is_study(data)


@pytest.mark.parametrize(
    "data",
    [
        b"",
        b"\x89PNG\r\n\x1a\n\x00\x00",
        b"repos:\n  - repo: local\n    hooks: [{id: settingsaudit}]\n",
        b"jobs:\n  settingsaudit: 1\n",
        b"- settingsaudit: 1\n",
        b"settingsaudit:\n  stage: test\n  script: settingsaudit check .\n",
        b"settingsaudit:\n  script: !reference [a, b\n",
        b"a: !Ref b\n---\nc: settingsaudit\n",
        b"{{ if .Values.settingsaudit }}\n\tbroken: [\n",
        b"# settingsaudit: 1\nextends: pln-distribution\n",
        b"script: |\n  settingsaudit: 1\n",
        b"buses: {i2c0: {speed: 400}}\ndevices: {sensor: {bus: i2c0}}\n",
    ],
)
def test_other_files_are_not(data):
    assert not is_study(data)

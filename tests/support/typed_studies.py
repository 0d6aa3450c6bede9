"""Study files as text, for the tests of reading and editing."""

import pytest

from settingsaudit.study.reader import parse_study
from settingsaudit.text.problems import InputError
from tests.support.studies import ROOT

MAJENANG = (ROOT / "fixtures/gi_majenang.yaml").read_text(encoding="utf-8")
AS_TYPED = (ROOT / "tests/data/majenang_as_typed.yaml").read_text(encoding="utf-8")
EVERYTHING = (ROOT / "tests/study/every_key.yaml").read_text(encoding="utf-8")


def changed(text, old, new):
    assert old in text
    return text.replace(old, new, 1)


def problems_of(data, path="study.yaml"):
    with pytest.raises(InputError) as raised:
        parse_study(data, path)
    return raised.value.problems


def typed_at(text, place):
    """The rest of the line from a problem's or a position's column."""
    return text.splitlines()[place.line - 1][place.column - 1 :]

from typing import Any

import pytest
import yaml
from pydantic import Field

from settingsaudit.text import tree
from settingsaudit.text.document import read_document
from settingsaudit.text.fields import Entry, Flag, Number, Text
from settingsaudit.text.files import MAX_FILE_BYTES
from settingsaudit.text.problems import InputError


class Limit(Entry):
    value: Number = Field(gt=0)
    enabled: Flag = True


class Settings(Entry):
    title: Text | None = None
    limits: dict[str, Limit] = Field(default_factory=dict)
    free: Any = None


@pytest.fixture(autouse=True, params=["default", "pure Python"])
def parser(request, monkeypatch):
    if request.param != "default":
        monkeypatch.setattr(tree, "_LOADER", yaml.BaseLoader)


def read(text):
    return read_document(text, "f.yaml", Settings)[0]


def error_of(text):
    with pytest.raises(InputError) as raised:
        read(text)
    return str(raised.value)


def test_every_scalar_stays_text():
    typed = ["600:5", "NO", "050", "0x10", "2027-06-30", "1e3", ".inf"]
    assert read("free:\n" + "".join(f"- {text}\n" for text in typed)).free == typed


def test_keys_ignore_case_and_the_users_own_are_skipped():
    settings = read("X-mine: {a: 1, a: 2}\nLIMITS: {Margin: {' Value ': 0,2, Enabled: Tidak}, x-old: 5}\n")
    assert settings.limits == {"Margin": Limit(value="0.2", enabled="no")}


def test_own_keys_win_over_merged_ones_and_earlier_merges_over_later():
    text = "x-a: &a {p: 1, q: 1}\nx-b: &b {P: 2, Q: 2, r: 2}\nfree: {Q: 3, <<: [*a, *b]}"
    assert read(text).free == {"p": "1", "Q": "3", "r": "2"}


@pytest.mark.parametrize(
    ("typed", "read_as"),
    [
        ("{z: 0,1+j0,3 ohm,a: 1}", {"z": "0,1+j0,3 ohm", "a": "1"}),
        ("{at: 10,3ph: 5}", {"at": "10", "3ph": "5"}),
        ("{at: 10,3ph: }", {"at": "10", "3ph": None}),
        ("[1,2]", ["1", "2"]),
        ("[2, 0,5 s]", ["2", "0,5 s"]),
    ],
)
def test_commas_between_brackets(typed, read_as):
    assert read(f"free: {typed}").free == read_as


def test_escapes_bring_no_control_characters():
    assert read(r'title: "\e[31mred"').title == "\ufffd[31mred"


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("title: a\n\nTitle: b", "f.yaml:3:1: `Title` is given twice: on line 1 and on line 3."),
        ("limits:\n  a: {value: -1}", "f.yaml:2:14: `value`: Input should be greater than 0."),
        ("limits:\n  é: {}", "f.yaml:2:3: `é` needs `value`."),
        ("titel: a", "f.yaml:1:1: Unknown key `titel`; did you mean `title`?"),
        ("limits: {a: {value: 1, big}}", "f.yaml:1:24: Unknown key `big`. Between { and } a comma"),
        ("title: [a]", "f.yaml:1:1: A single value is expected"),
        ("- a", "f.yaml:1:1: The file takes keys"),
        ("title: a\n---\ntitle: b", "f.yaml:3:1: A second YAML document"),
        ("free: *nowhere", "f.yaml:1:7: No finished anchor `&nowhere`"),
        ("free: &a [*a]", "f.yaml:1:11: No finished anchor `&a`"),
        ("free: {<<: 5}", "f.yaml:1:12: `<<` takes a mapping"),
        ("title: a\x1b[0m", "f.yaml:1:9: This is not plain text"),
        ('title: "C:\\data"', "f.yaml:1:1"),
        ("title: 'open\nfree: 1", "f.yaml:1:8: This is not valid YAML. This quotation mark is never closed."),
        (b"title: a\nfree: \x81", "f.yaml:2:7: These bytes are not text"),
        ("title: éé".encode() + b"\xe9", "f.yaml:1:10: These bytes are not text"),
        ("free: !!python/name:os.getcwd ''", "f.yaml:1:7: YAML tags are not read"),
    ],
)
def test_problems_are_located(text, error):
    assert error_of(text).startswith(error)


def test_deep_nesting_is_refused():
    assert "limit is 40 levels" in error_of("free: " + "[" * 100_000)
    assert "limit is 40 levels" in error_of("- " * 100_000)
    chain = "".join(f"x-{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 2000))
    assert "limit is 40 levels" in error_of(f"x-0: &a0 a\n{chain}free: *a1999")


@pytest.mark.parametrize("form", ["[{}]", "{{<<: [{}]}}"])
def test_an_alias_bomb_is_refused(form):
    levels = "".join(f"x-{n}: &a{n} {form.format(', '.join([f'*a{n - 1}'] * 9))}\n" for n in range(1, 12))
    assert "too many values" in error_of(f"x-0: &a0 {{a: b}}\n{levels}free: *a11")


def test_a_long_section_and_a_large_file_are_refused(monkeypatch):
    monkeypatch.setattr(tree, "MAX_ENTRIES", 10)
    assert len(read("free: [" + "a, " * 10 + "]").free) == 10
    assert "Too many entries" in error_of("free: [" + "a, " * 11 + "]")
    monkeypatch.setattr(tree, "MAX_VALUES", 10)
    assert "too many keys and values" in error_of("free: [" + "[a], " * 9 + "]")
    assert "limit is 20 MB" in error_of(b"#" * (MAX_FILE_BYTES + 1))

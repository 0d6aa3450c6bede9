import json
import random

import pytest
import yaml

from settingsaudit.text.edits import apply_edits
from settingsaudit.text.problems import InputError
from tests.support.typed_studies import AS_TYPED, changed


def edited(text, edits):
    paths = {tuple(int(k) if k.isdigit() else k for k in path.split(".")): new for path, new in edits.items()}
    return apply_edits(text.encode(), "f.yaml", paths).decode()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_every_other_byte_stays(encoding, line_end):
    def saved(text):
        text = text.replace("Ω", "ohm").replace("20 KV", "20\xa0KV").replace("\n", line_end)
        return text.replace("lines", "li\xadnes").encode(encoding)

    edits = {
        ("devices", "pmt", "I>", "tms"): "0.2",
        ("devices", "Recloser 1", "Io>", "tms"): "0.19",
        ("devices", "Recloser 2", "load"): "90 A",
    }
    expected = changed(changed(AS_TYPED, "TMS: 0,15", "TMS: 0,2"), '"0,13"', '"0,19"') + "    load: 90 A\n"
    assert apply_edits(saved(AS_TYPED), "f.yaml", edits) == saved(expected)


@pytest.mark.parametrize(
    ("before", "edits", "after"),
    [
        ("a: '1'  # why\n", {"a": "2"}, "a: '2'  # why\n"),
        ("a:\nb: 1", {"a": "2"}, "a: 2\nb: 1"),
        ("a: |\n  x\n\nb: 1", {"a": "y: z"}, 'a: "y: z"\n\nb: 1'),
        ("a: {t: 0,15, u: 1}", {"a.t": "0.2"}, "a: {t: 0.2, u: 1}"),
        ("a: 1,000.5 A", {"a": "2.5 A"}, "a: 2.5 A"),
        ("a: {}", {"a.b.c": "1,5"}, 'a: {b: {c: "1,5"}}'),
        ("a:\n   b: 1 # why\n# next\nc: 2", {"a.d": "3"}, "a:\n   b: 1 # why\n   d: 3\n# next\nc: 2"),
        ("a:\n  b:\n    c: 1", {"a.d": "3", "a.b.e": "2"}, "a:\n  b:\n    c: 1\n    e: 2\n  d: 3"),
        ("a:\n- b: 1\n  c: 2\n", {"a.0.b": None, "a.0.d": "3"}, "a:\n- c: 2\n  d: 3\n"),
        ("a: {p: 1, c: SI, t: 2}", {"a": {"p": "1", "d": "3"}}, "a: {p: 1, d: 3}"),
        ("a:\n  P: 1 # why\n  c: SI\nb: 1", {"a": {"p": "1", "d": "3"}}, "a:\n  P: 1 # why\n  d: 3\nb: 1"),
        ("a:  # why\n  p: 1\n  c: SI\nb: 1", {"a": "off"}, "a: off  # why\nb: 1"),
        ("a: off", {"a.p": "1", "b.c": None}, "a: {p: 1}"),
        ("d: {R: {I0>: {T: 1 s}}}", {"d.r.Io>.t10": "2 s"}, "d: {R: {I0>: {T: 2 s}}}"),
        ("d: {X-1: {a: 1}}", {"d.X-1.a": "2"}, "d: {X-1: {a: 2}}"),
    ],
)
def test_the_least_change(before, edits, after):
    assert edited(before, edits) == after


@pytest.mark.parametrize(
    ("before", "edits", "after"),
    [
        ("a: &t 1\nb: *t", {"a": "2"}, "a: &t 2\nb: 1"),
        ("a: &t 1\nb: *t", {"b": "2"}, "a: &t 1\nb: 2"),
        ("a: &t 1\nb: *t", {"a": "2", "b": "2"}, "a: &t 2\nb: *t"),
        ("a: &s {p: 1, t: 1}\nb: *s", {"b.t": "2"}, "a: &s {p: 1, t: 1}\nb: {<<: *s, t: 2}"),
        ("a: &s {p: 1, t: 1}\nb: *s", {"a.t": "2"}, "a: &s {p: 1, t: 2}\nb: {<<: *s, t: 1}"),
        ("x-a: &s {t: 1}\nb:\n  <<: *s\n", {"b.t": "2"}, "x-a: &s {t: 1}\nb:\n  <<: *s\n  t: 2\n"),
        (
            "a: &d {s: {p: 1, t: 1}}\nb: *d",
            {"b.s.t": "2"},
            "a: &d {s: {p: 1, t: 1}}\nb: {<<: *d, s: {p: 1, t: 2}}",
        ),
        ("a: &s {p: 1, t: 1}\nb: {<<: *s}", {"b.t": None}, "a: &s {p: 1, t: 1}\nb: {p: 1}"),
        ("a: &s {p: 1}\nb: *s", {"a": "off"}, "a: off\nb: {p: 1}"),
    ],
)
def test_a_shared_value_changes_only_where_it_is_asked(before, edits, after):
    assert edited(before, edits) == after


@pytest.mark.parametrize(
    ("text", "edits", "says"),
    [
        ("a: 1\nA: 2", {"a": "3"}, "given twice"),
        ("a: [1]", {"a.1": "3"}, "no place"),
        ("a: 1", {"x-a": "3"}, "cannot be changed safely"),
    ],
)
def test_what_cannot_be_done_exactly_is_refused(text, edits, says):
    with pytest.raises(InputError, match=says):
        edited(text, edits)


def test_a_character_that_the_encoding_lacks_is_refused():
    with pytest.raises(InputError, match="save it as UTF-8"):
        apply_edits("a: é".encode("cp1252"), "f.yaml", {("a",): "5 Ω"})


class Author:
    """Writes random YAML that is thick with anchors, aliases and merges."""

    def __init__(self, chance):
        self.chance = chance
        self.anchors = {}

    def node(self, depth, flow):
        chance = self.chance
        if self.anchors and chance.random() < 0.25:
            return "*" + chance.choice(list(self.anchors))
        is_mapping = depth < 3 and chance.random() < 0.7
        text = self.mapping(depth, flow) if is_mapping else chance.choice(["v1", "'v 2'", '"v,3"', "4 A"])
        if chance.random() < 0.4:
            self.anchors[name := f"n{len(self.anchors)}"] = is_mapping
            return f"&{name} {text}"
        return text

    def mapping(self, depth, flow):
        flow = flow or self.chance.random() < 0.4
        parents = [name for name, is_mapping in self.anchors.items() if is_mapping]
        entries = [f"<<: *{self.chance.choice(parents)}"] if parents and self.chance.random() < 0.4 else []
        keys = self.chance.sample("abcd", self.chance.randint(1, 3))
        entries += [f"{key}: {self.node(depth + 1, flow)}" for key in keys]
        if flow:
            return "{" + self.chance.choice([", ", ",\n        "]).join(entries) + "}"
        return "".join(f"{self.chance.choice(['', ' # why'])}\n{'  ' * depth}{entry}" for entry in entries)


def loaded(text):
    return json.loads(json.dumps(yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))))


def random_edit(chance, content):
    """Makes one change to `content`, and says which."""
    path = [chance.choice("abcde")]
    while isinstance(content.get(path[-1]), dict) and chance.random() < 0.85:
        content = content[path[-1]]
        path.append(chance.choice([*content, "e"]))
    value = chance.choice(["new", "new", "it's: {odd}", {"a": "x"}, None if len(content) > 1 else "last"])
    content[path[-1]] = loaded(json.dumps(value))
    if value is None:
        del content[path[-1]]
    return tuple(path), value


@pytest.mark.parametrize("batch", range(4))
def test_another_yaml_reader_sees_exactly_the_edits(batch):
    for seed in range(batch * 120, batch * 120 + 120):
        chance = random.Random(seed)
        text = "# first\n" + Author(chance).mapping(0, flow=False) + "\n# last\n"
        expected, edits = loaded(text), {}
        for _ in range(chance.randint(1, 3)):
            trial = loaded(json.dumps(expected))
            path, value = random_edit(chance, trial)
            if path not in edits:
                expected, edits[path] = trial, value
        result = apply_edits(text.encode(), "f.yaml", edits).decode()
        assert loaded(result) == expected, (seed, text, edits, result)
        assert result.startswith("# first")
        assert result.endswith("\n# last\n")

import re
from string import Formatter

import pytest

from settingsaudit.checks.library import describe_rule, rule_names
from settingsaudit.text.messages import LANGUAGES, templates
from settingsaudit.text.resources import PACKAGE

AREAS = sorted(path.stem for path in (PACKAGE / "messages").glob("*.yaml"))


def placeholders(template):
    return {(name, unit) for _, name, unit, _ in Formatter().parse(template) if name is not None}


@pytest.mark.parametrize("area", [*AREAS, *rule_names()])
def test_every_message_is_in_both_languages_with_the_same_placeholders(area):
    for name, texts in templates(area).items():
        assert set(texts) == set(LANGUAGES), name
        assert all(isinstance(text, str) and text.strip() for text in texts.values()), name
        assert placeholders(texts["en"]) == placeholders(texts["id"]), name


@pytest.mark.parametrize("rule", list(map(describe_rule, rule_names())), ids=rule_names())
def test_every_rule_has_its_title_and_source_in_both_languages(rule):
    assert set(rule.title) == set(rule.source) == set(LANGUAGES)


def test_every_message_that_the_code_names_exists():
    code = "".join(path.read_text(encoding="utf-8") for path in PACKAGE.rglob("*.py"))
    keys = set(re.findall(r'\bmessage\(\s*"(\w+)\.(\w+)"', code))
    assert len(keys) > 100
    assert [(area, name) for area, name in keys if name not in templates(area)] == []

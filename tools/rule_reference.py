"""The rule reference under docs/."""

from collections.abc import Iterable, Sequence
from textwrap import fill

from settingsaudit.checks.library import Rule, describe_rule, rule_names
from settingsaudit.checks.profile_reader import builtin_profile_names, load_profile
from settingsaudit.report.rule_library import profiles_in_words, profiles_running, threshold_text

_GENERATED = "<!-- Generated from rules/ by `python -m tools.generate`. -->"
_INTRODUCTION = """\
A device's **zone** runs from the device to the next devices downstream, or to the end of the network. Its
**backups** are the devices that clear the same faults if it fails. A rule takes the worst point over the
whole zone, every fault type, both cases and every scenario.

Each result is `pass`, `fail`, `unchecked` or `waived`. Missing data never gives a pass: the result names the
missing field. A rule that cannot apply gives no result. The severity below is the highest that a rule gives.
`settingsaudit explain RULE` prints the text of a rule's page."""


def reference_pages() -> dict[str, str]:
    """The text of each page, by its path under docs/."""
    rules = [describe_rule(name) for name in rule_names()]
    return {"rules.md": _index(rules), **{f"rules/{rule.name}.md": _page(rule) for rule in rules}}


def _index(rules: Sequence[Rule]) -> str:
    rows = [
        (
            f"[`{rule.name}`](rules/{rule.name}.md)",
            rule.title["en"],
            rule.severity,
            profiles_in_words(rule),
            rule.source["en"],
        )
        for rule in rules
    ]
    return _document(
        "# Rules", _INTRODUCTION, _table(("rule", "title", "severity", "profiles", "source"), rows)
    )


def _page(rule: Rule) -> str:
    facts = (rule.severity, profiles_in_words(rule), rule.source["en"])
    return _document(
        f"# {rule.name}: {rule.title['en']}",
        _table(("highest severity", "profiles", "source"), [facts]),
        "## Why it matters",
        _paragraph(rule.reason),
        "## What it measures",
        _paragraph(rule.measures),
        *(("## Thresholds", _thresholds(rule)) if rule.parameters else ()),
        "[All rules](../rules.md)",
    )


def _thresholds(rule: Rule) -> str:
    profiles, running = list(map(load_profile, builtin_profile_names())), profiles_running(rule)
    rows = [
        (
            f"`{name}`",
            *(threshold_text(rule, name, profile) if profile in running else "off" for profile in profiles),
            parameter.basis,
            parameter.description,
        )
        for name, parameter in rule.parameters.items()
    ]
    return _table(("parameter", *builtin_profile_names(), "basis", "meaning"), rows)


def _paragraph(text: str) -> str:
    return fill(text, 110, break_long_words=False, break_on_hyphens=False)


def _table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = (headers, ["---"] * len(headers), *rows)
    return "\n".join("| " + " | ".join(str(c).replace("|", r"\|") for c in line) + " |" for line in lines)


def _document(*blocks: str) -> str:
    return "\n\n".join((_GENERATED, *blocks)) + "\n"

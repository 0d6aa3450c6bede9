"""The rule library on a console: the list of rules, and one rule explained."""

from collections.abc import Mapping
from typing import Any

from settingsaudit.checks.library import Rule, describe_rule, rule_names
from settingsaudit.checks.profile import Profile
from settingsaudit.checks.profile_reader import builtin_profile_names, load_profile
from settingsaudit.report.findings import level_word
from settingsaudit.report.terminal import Part, Screen, Terminal, Words
from settingsaudit.text.messages import Language, message


def profiles_running(rule: Rule) -> list[Profile]:
    return [profile for profile in map(load_profile, builtin_profile_names()) if rule.name in profile.rules]


def profiles_in_words(rule: Rule) -> Words:
    names = [profile.name for profile in profiles_running(rule)]
    if len(names) in (0, len(builtin_profile_names())):
        return message("library.all" if names else "library.none")
    return ", ".join(names)


def threshold_text(rule: Rule, parameter: str, profile: Profile) -> str:
    """As it would be typed in a profile."""
    return _value_text(profile.rules[rule.name].parameters[parameter], rule.parameters[parameter].unit)


def _value_text(value: Any, unit: str | None) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{row:g}: {_value_text(cell, unit)}" for row, cell in value.items()) + "}"
    return f"{value:g} {unit}" if unit else f"{value:g}"


def render_rules(profile: Profile | None, screen: Screen, language: Language) -> str:
    terminal = Terminal(screen, language)
    rules = [describe_rule(name) for name in (profile.rules if profile else rule_names())]
    rows: list[list[Part]] = []
    for rule in rules:
        severity = (profile.rules[rule.name].severity if profile else None) or rule.severity
        last = _thresholds(rule, profile) if profile else profiles_in_words(rule)
        rows.append([(rule.name, "bold"), level_word(severity), rule.title[language], last])
    headers = ("rule", "severity", "title", "thresholds" if profile else "profiles")
    terminal.table([message(f"library.{key}") for key in headers], rows, indent=0)
    terminal.blank()
    terminal.line(message("library.see_explain"))
    return terminal.text()


def _thresholds(rule: Rule, profile: Profile) -> str:
    return ", ".join(f"{name} {threshold_text(rule, name, profile)}" for name in rule.parameters)


def render_explanation(rule: Rule, screen: Screen, language: Language) -> str:
    terminal = Terminal(screen, language)
    terminal.line((f"{rule.name}: {rule.title[language]}", "bold"))
    facts: dict[str, Words] = {
        "severity": level_word(rule.severity),
        "profiles": profiles_in_words(rule),
        "source": rule.source[language],
    }
    terminal.table([], [[message(f"library.{key}"), fact] for key, fact in facts.items()])
    for key, text in (("reason", rule.reason), ("measures", rule.measures)):
        terminal.heading(message(f"library.{key}"))
        terminal.line(text, indent=2)
    if rule.parameters:
        terminal.heading(message("library.thresholds"))
    for name, parameter in rule.parameters.items():
        values = _by_profile(rule, name) or _value_text(parameter.default, parameter.unit)
        terminal.line((name, "bold"), ": ", values, indent=2, hang=4)
        terminal.line(parameter.description, " ", message("library.basis", basis=parameter.basis), indent=4)
    return terminal.text()


def _by_profile(rule: Rule, parameter: str) -> str:
    """One value where the profiles agree."""
    sharing: dict[str, list[str]] = {}
    for profile in profiles_running(rule):
        sharing.setdefault(threshold_text(rule, parameter, profile), []).append(profile.name)
    if len(sharing) == 1:
        return next(iter(sharing))
    return "; ".join(f"{value} ({', '.join(names)})" for value, names in sharing.items())

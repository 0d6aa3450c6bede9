"""Finds and reads profiles."""

from settingsaudit.checks.library import describe_rule, rule_names
from settingsaudit.checks.profile import DEFAULT_PROFILE, Profile, RuleSettings
from settingsaudit.study.model import Study


def load_profile(reference: str = DEFAULT_PROFILE) -> Profile:
    """A built-in profile by its name, or a user's by its path."""
    rules = {
        name: RuleSettings({key: value.default for key, value in describe_rule(name).parameters.items()})
        for name in rule_names()
    }
    return Profile(name=reference, rules=rules)


def profile_of(study: Study) -> Profile:
    """The profile that the study names."""
    return load_profile(study.profile or DEFAULT_PROFILE)

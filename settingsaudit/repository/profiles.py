"""Which profile a study is audited with, in every command."""

from settingsaudit.checks.profile import Profile
from settingsaudit.checks.profile_reader import load_profile, profile_of
from settingsaudit.repository.config import Config, find_config
from settingsaudit.study.model import Study


def profile_for(study: Study, flag: str | None = None, config: Config | None = None) -> Profile:
    """That of `--profile`, else the study's own, else the repository's, else the default."""
    if flag is not None:
        return load_profile(flag)
    if study.profile is None and (default := (config or find_config()).profile):
        return load_profile(default)
    return profile_of(study)

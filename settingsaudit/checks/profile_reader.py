"""Finds and reads profiles: the built-in ones by name, and users' own by path."""

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from settingsaudit.checks.library import Parameter, describe_rule, rule_names
from settingsaudit.checks.profile import DEFAULT_PROFILE, Profile, RuleSettings
from settingsaudit.checks.profile_document import (
    SEVERITY,
    SWITCH,
    ProfileDocument,
    parameter_kind,
    parameters_schema,
    parse_rule_name,
)
from settingsaudit.study.model import Study
from settingsaudit.text.decoding import decode
from settingsaudit.text.document import Draft
from settingsaudit.text.fields import single
from settingsaudit.text.files import read_bytes, unusable
from settingsaudit.text.names import did_you_mean, fold, listed, shown
from settingsaudit.text.numbers import parse_number
from settingsaudit.text.problems import InputError, KeyPath, Problem
from settingsaudit.text.resources import shipped

_Value = TypeVar("_Value")


@cache
def builtin_profile_names() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in (shipped("rules") / "profiles").glob("*.yaml")))


def load_profile(reference: str | os.PathLike[str] = DEFAULT_PROFILE) -> Profile:
    """A built-in profile by its name, or a user's by its path."""
    typed = os.fspath(reference)
    return _find(typed, Path(), (), lambda cause: unusable(typed, cause))


def profile_of(study: Study) -> Profile:
    """The profile that the study names, by a path relative to the study if it is the user's own."""

    def located(cause: str) -> InputError:
        position = study.position(("profile",))
        return InputError([Problem(study.path, position.line, position.column, cause)])

    return _find(study.profile or DEFAULT_PROFILE, Path(study.path).parent, (), located)


def narrowed(profile: Profile, select: Iterable[str] = (), ignore: Iterable[str] = ()) -> Profile:
    """Only the rules in `select`, if any are, and none in `ignore`. An unknown rule is a ValueError.

    A selected rule that the profile leaves out runs with its defaults.
    """
    selected, ignored = ({parse_rule_name(name) for name in names} for names in (select, ignore))
    names = [name for name in sorted(selected or profile.rules) if name not in ignored]
    return replace(profile, rules={name: profile.rules.get(name) or _defaults(name) for name in names})


def _find(
    typed: str, folder: Path, extending: tuple[Path, ...], error: Callable[[str], InputError]
) -> Profile:
    if fold(typed) in builtin_profile_names():
        return _builtin(fold(typed))
    path = folder / typed.replace("\\", "/")
    if not os.path.isfile(path):
        cause = f"There is no profile or file {shown(typed)}{did_you_mean(typed, builtin_profile_names())}"
        raise error(f"{cause} The built-in profiles are {listed(builtin_profile_names(), 'and')}.")
    if path.resolve() in extending:
        raise error(f"The profile {shown(typed)} extends itself.")
    return _Reader(path, (*extending, path.resolve())).profile()


@cache
def _builtin(name: str) -> Profile:
    return _Reader(shipped("rules") / "profiles" / f"{name}.yaml", ()).profile()


def _defaults(rule: str) -> RuleSettings:
    return RuleSettings({key: value.default for key, value in describe_rule(rule).parameters.items()})


class _Reader:
    """`extending` holds the users' files that lead here, and is empty for a built-in profile."""

    def __init__(self, path: Path, extending: tuple[Path, ...]) -> None:
        self._path, self._extending = path, extending
        self._draft = Draft(decode(read_bytes(path), str(path)), ProfileDocument)

    def profile(self) -> Profile:
        document = self._draft.validate() or ProfileDocument.model_construct()
        parent = self._parent(document)
        rules = dict(parent.rules)
        for typed, entry in document.rules.items():
            if name := self._read(("rules", typed), parse_rule_name, typed):
                settings = self._rule(("rules", typed), name, entry, rules.pop(name, _defaults(name)))
                rules |= {name: settings} if settings else {}
        profile = Profile(
            name=document.name or self._path.stem,
            description=document.description or "",
            rules=dict(sorted(rules.items())),
            fix_order=document.fix_order or parent.fix_order,
            method=self._figures("method", document.method, parent.method),
            tolerances=self._figures("tolerances", document.tolerances, parent.tolerances),
        )
        self._draft.raise_problems()
        return profile

    def _parent(self, document: ProfileDocument) -> Profile:
        if document.extends is None and not self._extending:
            enabled = [name for name in rule_names() if describe_rule(name).enabled]
            return Profile(name="", rules={name: _defaults(name) for name in enabled})

        def located(cause: str) -> InputError:
            return InputError([self._draft.problem(("extends",), cause)])

        try:
            return _find(document.extends or DEFAULT_PROFILE, self._path.parent, self._extending, located)
        except InputError as error:
            self._draft.problems += error.problems
            return _builtin(DEFAULT_PROFILE)

    def _rule(self, path: KeyPath, name: str, entry: Any, settings: RuleSettings) -> RuleSettings | None:
        """None where the entry switches the rule off."""
        if isinstance(entry, str) and SEVERITY.matches(entry):
            return replace(settings, severity=SEVERITY.choose(entry))
        if isinstance(entry, str) and SWITCH.matches(entry):
            return settings if SWITCH.choose(entry) else None
        if not isinstance(entry, dict):
            self._draft.complain(
                path, "A rule takes `on`, `off`, a severity, or keys such as `{severity: note}`."
            )
            return None
        known = describe_rule(name).parameters
        parameters, severity, enabled = dict(settings.parameters), settings.severity, True
        for typed, value in entry.items():
            key = fold(typed)
            if key == "severity":
                severity = self._read((*path, typed), SEVERITY.choose, value)
            elif key == "enabled":
                enabled = bool(self._read((*path, typed), SWITCH.choose, value))
            elif key in known:
                parameters[key] = self._parameter((*path, typed), name, known[key], value)
            else:
                self._unknown_key((*path, typed), [*known, "severity", "enabled"])
        return RuleSettings(parameters, severity) if enabled else None

    def _parameter(self, path: KeyPath, rule: str, parameter: Parameter, typed: Any) -> Any:
        kind, problems = parameter_kind(parameter), len(self._draft.problems)
        value: Any
        if not isinstance(parameter.default, dict):
            value = self._read(path, kind, typed)
        elif isinstance(typed, dict):
            value = {
                self._read((*path, row), parse_number, row): self._read((*path, row), kind, cell)
                for row, cell in typed.items()
            }
        else:
            self._draft.complain(path, f"A table is expected, such as `{parameter.default}`.")
            return None
        if self._extending and len(self._draft.problems) == problems:
            self._check_range(path, rule, value)
        return value

    def _check_range(self, path: KeyPath, rule: str, value: Any) -> None:
        from jsonschema import Draft202012Validator

        for error in Draft202012Validator(parameters_schema(rule)).iter_errors({fold(str(path[-1])): value}):
            self._draft.complain(path, f"{shown(str(path[-1]))} is out of range: {error.message}.")

    def _figures(
        self, section: str, own: Mapping[str, float], inherited: Mapping[str, float]
    ) -> dict[str, float]:
        if self._extending:
            known = {key for name in builtin_profile_names() for key in getattr(_builtin(name), section)}
            for typed, figure in own.items():
                if fold(typed) not in known:
                    self._unknown_key((section, typed), sorted(known))
                elif figure < 0:
                    self._draft.complain((section, typed), f"{shown(typed)} cannot be negative.")
        return {**inherited, **{fold(typed): figure for typed, figure in own.items()}}

    def _unknown_key(self, path: KeyPath, known: list[str]) -> None:
        typed = str(path[-1])
        cause = f"Unknown key {shown(typed)}{did_you_mean(typed, known)}"
        self._complain_of_key(path, f"{cause} The keys here are {listed(known, 'and')}.")

    def _complain_of_key(self, path: KeyPath, cause: str) -> None:
        place = self._draft.nearest(path)[0]
        self._draft.problems.append(self._draft.source.problem((place.key or place.node).start, cause))

    def _read(self, path: KeyPath, parse: Callable[[str], _Value], typed: Any) -> _Value | None:
        try:
            return parse(single(typed or ""))
        except ValueError as error:
            complain = self._complain_of_key if typed is path[-1] else self._draft.complain
            complain(path, str(error))
            return None

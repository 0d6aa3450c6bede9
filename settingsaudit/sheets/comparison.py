"""Compares a sheet with a study, and updates the study's text."""

from collections.abc import Mapping
from dataclasses import dataclass

from settingsaudit.sheets.differences import DeviceComparison
from settingsaudit.sheets.model import Sheet
from settingsaudit.study.devices import Device
from settingsaudit.study.model import Study
from settingsaudit.study.reader import parse_study
from settingsaudit.text.edits import apply_edits
from settingsaudit.text.files import unusable
from settingsaudit.text.problems import Problem


@dataclass(frozen=True, slots=True)
class Comparison:
    study: Study
    devices: tuple[DeviceComparison, ...]
    only_in_sheet: tuple[str, ...]
    only_in_study: tuple[str, ...]
    problems: tuple[Problem, ...]  # those of devices that the study lacks do not count

    @property
    def unlocked(self) -> list[DeviceComparison]:
        return [each for each in self.devices if not each.device.locked]


def compare(sheet: Sheet, matches: Mapping[str, Device], study: Study, path: str) -> Comparison:
    devices = tuple(
        DeviceComparison(each, matches[each.name]) for each in sheet.devices if each.name in matches
    )
    problems = [*sheet.problems, *(p for each in devices for p in (*each.given.problems, *each.problems))]
    if not devices and not problems:
        cause = 'None of its devices is in the study. Pair them, as in --device "Sheet name=Study name".'
        problems += unusable(path, cause).problems
    matched = {device.name for device in matches.values()}
    return Comparison(
        study,
        devices,
        tuple(each.name for each in sheet.devices if each.name not in matches),
        tuple(name for name in study.devices if name not in matched),
        tuple(problems),
    )


def updated_study(comparison: Comparison, data: bytes) -> bytes:
    """The study's bytes with the sheet's values, except in locked devices."""
    edits = {path: value for each in comparison.unlocked for path, value in each.edits.items()}
    if not edits:
        return data
    updated = apply_edits(data, comparison.study.path, edits)
    parse_study(updated, comparison.study.path)  # never write what cannot be read back
    return updated

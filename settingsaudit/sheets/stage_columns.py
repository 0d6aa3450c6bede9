"""Decides to which stage each column of settings belongs, by its heading or else by its neighbours."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from settingsaudit.sheets.headings import Heading
from settingsaudit.sheets.mappings import SKIP, Meaning
from settingsaudit.sheets.words import LEVELS, TIMING_ROLES
from settingsaudit.study.devices import Protection

_NO_STAGE = "it does not say to which stage it belongs"
_SAME_ROLE = {"dial": "tms", "time": "tms", "delay": "tms"}


def stage_name(protection: Protection, level: int) -> str:
    return ("Io" if protection == "earth" else "I") + LEVELS[level - 1]


def _protection(stage: str) -> Protection:
    return "earth" if stage.startswith("Io") else "phase"


@dataclass(slots=True)
class StageColumns:
    headings: Mapping[int, Heading]  # of the columns that the user has not mapped
    stated: Mapping[int, Meaning]
    stages: dict[int, str] = field(default_factory=dict)
    doubts: dict[int, str] = field(default_factory=dict)
    pickups: dict[int, str] = field(default_factory=dict)

    def assign(self) -> None:
        self.pickups = {c: m.stage for c, m in self.stated.items() if m.field == "pickup" and m.stage}
        for column, heading in self.headings.items():
            if heading.role == "pickup" and (stage := self._settle(column, self._of_pickup(column, heading))):
                self.pickups[column] = stage
        timings = {c: heading for c, heading in self.headings.items() if heading.role in TIMING_ROLES}
        for column, heading in timings.items():
            self._settle(column, self._of_timing(column, heading))
        # Where one such column stands before its pickup, the next may do so too.
        leading = {timings[c].role for c in timings if c in self.doubts and not self._pickups_before(c)}
        for column, heading in timings.items():
            if heading.role in leading and not (heading.protection or heading.level):
                self._settle(column, None)
            elif self.pickups and column in self.stages and self.stages[column] not in self.pickups.values():
                self.doubts[column] = f"no column gives the pickup of {self.stages.pop(column)}"

    def _settle(self, column: int, stage: str | None) -> str | None:
        doubt = self.headings[column].doubt or (None if stage else _NO_STAGE)
        if doubt:
            self.doubts[column] = doubt
            self.stages.pop(column, None)
        elif stage:
            self.stages[column] = stage
        return stage

    def _pickups_before(self, column: int) -> list[int]:
        """The nearest first."""
        return sorted((each for each in self.pickups if each < column), reverse=True)

    def _of_pickup(self, column: int, heading: Heading) -> str | None:
        protection, before = heading.protection, self._pickups_before(column)
        if protection is None and heading.tags >= {"phase", "earth"} and not heading.tags & set(LEVELS):
            return None
        if protection is None and (heading.level or 1) > 1 and before:
            left = self.pickups[before[0]]
            phase_has_it = stage_name("phase", heading.level or 1) in self.pickups.values()
            if _protection(left) == "earth" and not heading.tags & set(LEVELS) and not phase_has_it:
                return None
            protection = _protection(left) if not heading.tags & set(LEVELS) else None
        if protection is None and (heading.level or "overcurrent" in heading.tags):
            protection = "phase"
        return stage_name(protection, heading.level or 1) if protection else None

    def _of_timing(self, column: int, heading: Heading) -> str | None:
        if heading.protection and heading.level:
            return stage_name(heading.protection, heading.level)
        run = self._run_before(column)
        if heading.level:
            beside_earth = set(run) == {stage_name("earth", heading.level)}
            return stage_name("earth" if beside_earth else "phase", heading.level)
        if heading.protection:
            run = [stage for stage in run if _protection(stage) == heading.protection]
            if not run:
                return self._by_group(column, heading, heading.protection)
        if len({_protection(stage) for stage in run}) != 1:
            return None
        first = stage_name(_protection(run[0]), 1)
        is_inverse_setting = heading.role in ("tms", "curve")
        if is_inverse_setting and first in self.pickups.values() and not self._has(first, heading):
            return first
        return run[0] if len(set(run)) == 1 else None

    def _by_group(self, column: int, heading: Heading, protection: Protection) -> str | None:
        """For a column that does not follow a pickup of its own group."""
        own = {stage for stage in self.pickups.values() if _protection(stage) == protection}
        first = stage_name(protection, 1)
        is_plain = own <= {first} or heading.role in ("tms", "curve")
        return first if is_plain and not self._has(first, heading) else None

    def _run_before(self, column: int) -> list[str]:
        """The stages of the nearest pickup columns to the left that have no timing between them."""
        run: list[str] = []
        for left in range(column - 1, 0, -1):
            if left in self.pickups:
                run.append(self.pickups[left])
            elif self._could_be_pickup(left) or (run and self._is_timing(left)):
                break
        return run

    def _could_be_pickup(self, column: int) -> bool:
        """Of some other function, to which the timing after it would belong."""
        if column in self.stated:
            return self.stated[column] == SKIP
        heading = self.headings.get(column, Heading())
        return heading.role == "pickup" or (heading.foreign and heading.role not in TIMING_ROLES)

    def _is_timing(self, column: int) -> bool:
        if column in self.stated:
            return self.stated[column].stage is not None
        return column in self.headings and self.headings[column].role in TIMING_ROLES

    def _has(self, stage: str, heading: Heading) -> bool:
        roles = [self.headings[column].role for column, each in self.stages.items() if each == stage]
        roles += [meaning.field for meaning in self.stated.values() if meaning.stage == stage]
        return any(heading.role in (role, _SAME_ROLE.get(role or "")) for role in roles)

"""Judges a filled checklist against the study. No expected value is taken from the sheet."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from settingsaudit.commissioning.filled_sheet import FilledRow
from settingsaudit.commissioning.measurements import Outcome, assess
from settingsaudit.commissioning.model import Checklist, Step
from settingsaudit.text.messages import Message, message
from settingsaudit.text.names import fold, shown
from settingsaudit.text.problems import Problem

_WORST_FIRST = ("fail", "unchecked", "pass")


@dataclass(frozen=True, slots=True)
class Judged:
    outcome: Outcome = "unchecked"
    reason: Message | None = None
    measured: str = ""
    remarks: str = ""
    row: int | None = None


@dataclass(frozen=True, slots=True)
class Judgement:
    path: str
    steps: Mapping[str, Judged]  # every step of the checklist, by its key
    stale: tuple[str, ...]  # the devices whose rows were made for other settings
    problems: tuple[Problem, ...]

    @property
    def counts(self) -> Counter[Outcome]:
        return Counter(each.outcome for each in self.steps.values())


@dataclass(slots=True)
class _Judge:
    steps: dict[str, Step]  # by folded key
    fingerprints: dict[str, str]  # by the devices' folded names
    found: dict[str, list[Judged]] = field(default_factory=dict)
    stale: dict[str, Problem] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    def take(self, row: FilledRow) -> None:
        key, fingerprint = fold(row.cell("key").text), fold(row.cell("fingerprint").text)
        step = self.steps.get(key)
        owner = step.device if step else row.cell("key").text.partition(" @ ")[2]
        if owner and fingerprint and self.fingerprints.get(fold(owner)) != fingerprint:
            self._note_stale(row, owner)
            judged = Judged(reason=message("checklist.stale_row"), row=row.row)
        elif step:
            judged = self._judged(row, step)
        elif not row.cell("measured").is_blank:
            self.problems.append(
                row.problem("key", "This row has a measurement, but no test's ID from the study.")
            )
        if step:
            self.found.setdefault(step.key, []).append(judged)

    def _note_stale(self, row: FilledRow, device: str) -> None:
        if fold(device) in self.fingerprints:
            cause = f"The rows of {shown(device)} were made for other settings than the study has now"
        else:
            cause = f"The sheet was made for another study: this one has no device {shown(device)}"
        self.stale.setdefault(device, row.problem("fingerprint", f"{cause}, so they are not judged."))

    def _judged(self, row: FilledRow, step: Step) -> Judged:
        cell, remarks = row.cell("measured"), row.cell("remarks").text
        if cell.is_blank:
            return Judged("unchecked", message("checklist.blank"), "", remarks, row.row)
        named = fold(row.cell("device").text)
        if named != fold(step.device) and named in self.fingerprints and not _looks_like_number(step.device):
            problem = row.problem(
                "device", f"The row names this device, but its ID is of {shown(step.device)}."
            )
        elif not row.cell("fingerprint").text:
            problem = row.problem(
                "fingerprint", "The ID of the settings is missing, so the row is not judged."
            )
        else:
            try:
                return Judged(*assess(step, cell.value()), cell.text, remarks, row.row)
            except ValueError as error:
                problem = row.problem("measured", str(error))
        self.problems.append(problem)
        return Judged("unchecked", message("checklist.unreadable"), cell.text, remarks, row.row)


def judge(checklist: Checklist, rows: Iterable[FilledRow], path: str) -> Judgement:
    steps = {fold(step.key): step for each in checklist.devices for step in each.steps}
    state = _Judge(steps, {fold(each.device.name): fold(each.fingerprint) for each in checklist.devices})
    for row in rows:
        state.take(row)
    judged = {step.key: _worst(state.found.get(step.key, [])) for step in steps.values()}
    return Judgement(path, judged, tuple(state.stale), (*state.stale.values(), *state.problems))


def _worst(repeats: list[Judged]) -> Judged:
    """A row may be copied, as for each phase. A copy that is left blank does not count."""
    filled = [each for each in repeats if each.measured] or repeats
    missing = Judged(reason=message("checklist.missing"))
    return min(filled, key=lambda each: _WORST_FIRST.index(each.outcome), default=missing)


def _looks_like_number(name: str) -> bool:
    """Excel rewrites such a name in a CSV file: `050` comes back as `50`."""
    return not any(character.isalpha() for character in name)

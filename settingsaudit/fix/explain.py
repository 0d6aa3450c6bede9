"""Words for why a setting changes, and for why a finding remains."""

from collections.abc import Iterator, Sequence
from math import floor

from settingsaudit.checks.results import Bound, Change, Result, Setting
from settingsaudit.fix.moves import Obstacle
from settingsaudit.fix.scales import scale_of
from settingsaudit.fix.search import Outcome
from settingsaudit.fix.settings import Values, field_of, text_of, unit_of
from settingsaudit.fix.trials import Trial
from settingsaudit.study.devices import Device
from settingsaudit.text.messages import Message, few, message

_MOST_OBSTACLES = 2


def subject(result: Result) -> Message:
    """Such as "grading-margin for Recloser 2 under Recloser 1, earth"."""
    who: Message | str | None = result.device or result.element
    if result.backup:
        who = message("fix.pair", device=result.device, backup=result.backup)
    if result.protection:
        who = message("fix.of_kind", who=who, protection=message(f"fix.{result.protection}"))
    return message("fix.subject", rule=result.rule, who=who)


def setting_name(device: Device, setting: Setting) -> Message:
    name = f"{device.name} {setting.stage}" if setting.stage else device.name
    return message("fix.setting", stage=name, field=message(f"fix.{field_of(device, setting)}"))


def amount(device: Device, setting: Setting, value: float) -> str:
    """A value that need not be on a step, to five figures, in the user's unit."""
    unit = unit_of(device, setting)
    return text_of(device, setting, unit * float(f"{value / unit:.{4 if value < unit else 5}g}"))


def cautions(device: Device, change: Change) -> Iterator[Message]:
    """What no rule could check about a change."""
    setting = change.setting
    if change.new < change.old and device.load_a is None:
        lowest = device.stages_of("phase")[:1]
        if device.fuse or (setting.field == "pickup" and lowest and lowest[0].name == setting.stage):
            yield message("fix.check_load", device=device.name, load=floor(change.new / 1.05))


def untried(trial: Trial, values: Values) -> Message:
    """Values that a finding asks for, which have not been tried against the other rules."""
    devices = trial.devices
    settings = tuple(
        message(
            "fix.setting_at",
            setting=setting_name(devices[s.device], s),
            value=text_of(devices[s.device], s, value),
        )
        for s, value in values.items()
    )
    return message("fix.untried", settings=settings)


def why_it_remains(outcome: Outcome, trial: Trial, bounds: Sequence[Bound] | None = None) -> list[Message]:
    """The first obstacle in each of two devices. `bounds` replace those that the search went by."""
    first: dict[str, Obstacle] = {}
    for _, obstacle in sorted(outcome.obstacles.items()):
        first.setdefault(obstacle.bound.setting.device, obstacle)
    chosen, sentences = list(first.values())[:_MOST_OBSTACLES], []
    for obstacle in chosen:
        same = (
            b for b in bounds or () if (b.setting, b.side) == (obstacle.bound.setting, obstacle.bound.side)
        )
        if bound := obstacle.bound if bounds is None else next(same, None):
            sentences.append(_obstacle(trial.devices[bound.setting.device], bound, obstacle))
        elif obstacle.other:
            sentences.append(message("fix.conflicts", other=subject(obstacle.other)))
    named = {obstacle.bound.setting.device for obstacle in chosen if obstacle.kind == "locked"}
    if locked := [name for name in outcome.locked if name not in named]:
        sentences.append(message("fix.also_locked", devices=few(locked)))
    return sentences


def _obstacle(device: Device, bound: Bound, obstacle: Obstacle) -> Message:
    setting, scale = bound.setting, scale_of(device, bound.setting)
    name, value = setting_name(device, setting), scale.rounded(bound.value, bound.side)
    rising = bound.side == "at_least"
    beyond = bound.value > scale.high if rising else bound.value < scale.low
    if obstacle.kind == "own_points":
        return message("fix.own_points", device=device.name)
    if obstacle.kind == "range" or (beyond and obstacle.kind != "locked"):
        known = scale.high_known if rising else scale.low_known
        owner = "series" if device.fuse else "model" if known else "default"
        return message(
            "fix.out_of_range",
            setting=name,
            value=amount(device, setting, float(f"{bound.value:.3g}")),
            end=message(
                f"fix.{owner}_{'high' if rising else 'low'}",
                model=device.model.name if device.model else "",
                end=text_of(device, setting, value),
            ),
        )
    if obstacle.other and obstacle.other.status == "unchecked":
        figures = {"setting": name, "value": text_of(device, setting, value), "why": obstacle.other.message}
        return message("fix.unprovable", other=subject(obstacle.other), **figures)
    if beyond:
        return message("fix.is_locked", device=device.name)
    return message(
        f"fix.{obstacle.kind}",
        setting=name,
        value=text_of(device, setting, value),
        device=device.name,
        other=subject(obstacle.other) if obstacle.other else "",
    )

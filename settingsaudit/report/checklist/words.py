"""The content of a checklist, worded once for the terminal, the page and the spreadsheets."""

from typing import NamedTuple

from settingsaudit.checks.results import Result
from settingsaudit.commissioning.judgement import Judged, Judgement
from settingsaudit.commissioning.measurements import Outcome
from settingsaudit.commissioning.model import Checklist, DeviceSteps, Step
from settingsaudit.report import findings
from settingsaudit.study.devices import CurrentTransformer, Device, Stage
from settingsaudit.study.resolve_devices import t10_factor
from settingsaudit.text.messages import Language, Message, format_number, message, with_decimal_mark
from settingsaudit.text.numbers import could_be_thousands, number_text
from settingsaudit.text.records import record
from settingsaudit.version import __version__

_CONNECTIONS = ("phase_to_phase", "phase_to_neutral", "earth_input", "directed")
STEP_COLUMNS = ("stage", "action", "injection", "primary", "secondary", "expected", "low", "high")
SETTING_COLUMNS = ("stage", "ct", "primary", "secondary", "multiple", "timing")
NUMBER_COLUMNS = ("primary", "secondary", "multiple", "expected", "low", "high")
FINDING_COLUMNS = ("level", "rule", "finding")
ROLES = ("tested_by", "witnessed_by", "approved_by")
SIGN_LINES = ("name", "position", "date", "signature")


class Figure(NamedTuple):
    """A number that a spreadsheet stores as one."""

    value: float
    decimals: int


Content = str | Figure
Row = dict[str, Content]


def amperes(current_a: float | None) -> Content:
    """To four significant digits, which keeps an injected current within 0.05 %."""
    if current_a is None:
        return ""
    digits = number_text(round(current_a)) if current_a >= 1000 else number_text(current_a, 4)
    decimals = len(digits.partition(".")[2]) + could_be_thousands(digits)  # `1.235` may be read as 1235
    return Figure(round(current_a, decimals), decimals)


@record
class Wording:
    checklist: Checklist
    language: Language
    judgement: Judgement | None = None

    def say(self, key: str, **arguments: object) -> str:
        return message(f"checklist.{key}", **arguments).text(self.language)

    def text(self, content: Content) -> str:
        if isinstance(content, str):
            return content
        return with_decimal_mark(f"{content.value:.{content.decimals}f}", self.language)

    def headings(self, columns: tuple[str, ...]) -> list[str]:
        return [self.say(f"column_{column}") for column in columns]

    @property
    def title(self) -> str:
        return self.say("results_title" if self.judgement else "title")

    @property
    def sheet_columns(self) -> tuple[str, ...]:
        outcome = ("outcome",) if self.judgement else ()
        return ("device", *STEP_COLUMNS, "measured", "remarks", *outcome, "key", "fingerprint")

    def instructions(self) -> list[str]:
        given = self.checklist.tolerances
        injections = {
            step.injection for each in self.checklist.devices for step in each.steps if step.injection
        }
        used = {each.key for injection in injections for each in (injection, *injection.arguments.values())}
        return [
            self.say("how_isolate"),
            *(self.say(f"how_{key}") for key in _CONNECTIONS if f"checklist.{key}" in used),
            self.say(
                "how_tolerances",
                pickup=given.pickup_percent,
                percent=given.time_percent,
                time=given.time_s * 1000,
            ),
            self.say("how_measured"),
            self.say("how_no_trip"),
        ]

    def provenance(self) -> list[str]:
        audit = self.checklist.audit
        file, profile, tool = (
            message(f"page.{key}").text(self.language) for key in ("file", "profile", "tool")
        )
        return [
            f"{file}: {audit.study.path} (SHA-256 {audit.study.sha256})",
            f"{profile}: {audit.profile.name}. {tool}: settingsaudit {__version__}",
        ]

    def description(self, device: Device) -> str:
        place = device.at_bus or message("checklist.km", km=device.at_km)
        kind = message(f"checklist.{device.type}")
        parts: list[Message | str] = [
            message("checklist.placed", type=kind, element=device.element, place=place)
        ]
        parts += [device.model_name] if device.model_name else []
        if scheme := device.breaker_failure:
            parts.append(message("checklist.breaker_failure", devices=scheme.trips, time=scheme.delay_s))
        if not device.fuse and not device.stages:
            parts.append(message("checklist.no_stages"))
        elif any(device.ct_of(stage.protection) is None for stage in device.stages):
            parts.append(message("checklist.no_ct"))
        return self.say("parts", parts=tuple(parts))

    def settings(self, device: Device) -> list[Row]:
        if fuse := device.fuse:
            link = self.say("link", curve=fuse.curve.name) if fuse.curve else ""
            row: Row = dict.fromkeys(SETTING_COLUMNS, "")
            return [row | {"stage": self.say("fuse"), "primary": amperes(fuse.rating_a), "timing": link}]
        return [self._setting(device, stage, device.ct_of(stage.protection)) for stage in device.stages]

    def _setting(self, device: Device, stage: Stage, ct: CurrentTransformer | None) -> Row:
        multiple = stage.pickup_a / ct.primary_a if ct else None
        return {
            "stage": stage.name,
            "ct": self._plate((ct.primary_a, ct.secondary_a)) if ct else "",
            "primary": amperes(stage.pickup_a),
            "secondary": amperes(multiple * ct.secondary_a if ct and multiple else None),
            "multiple": amperes(multiple),
            "timing": self.say("parts", parts=_timing(device, stage)),
        }

    def steps(self, each: DeviceSteps) -> list[Row]:
        return [self.step(step) | {"fingerprint": each.fingerprint} for step in each.steps]

    def step(self, step: Step) -> Row:
        judged = self.judgement.steps[step.key] if self.judgement else Judged()
        low, high = (Figure(each, 3) for each in step.window_s) if step.window_s else ("", "")
        reason = judged.reason.text(self.language) if judged.reason else ""
        return {
            "device": step.device,
            "stage": step.stage or "",
            "action": " ".join(each.text(self.language) for each in (step.action, *step.remarks)),
            "injection": step.injection.text(self.language) if step.injection else "",
            "primary": amperes(step.primary_a),
            "secondary": amperes(step.secondary_a),
            "expected": self._expected(step),
            "low": low,
            "high": high,
            "measured": judged.measured,
            "remarks": judged.remarks,
            "outcome": ": ".join(filter(None, (self.say(judged.outcome), reason))),
            "key": step.key,
        }

    def _expected(self, step: Step) -> Content:
        if step.time_s is not None:
            return Figure(round(step.time_s, 3), 3)
        return self._plate(step.plate) if step.plate else self.say(step.expects)

    def _plate(self, currents_a: tuple[float, ...]) -> str:
        """With its unit, so that no spreadsheet takes `10/5` for a date."""
        return "/".join(format_number(each, "", self.language) for each in currents_a) + " A"

    def audit_summary(self) -> str:
        return self.say("audit", counts=findings.verdict(findings.tally(self.checklist.audit.results)).counts)

    def open_findings(self) -> list[Result]:
        return findings.ordered(result for result in self.checklist.audit.results if result.status == "fail")

    def finding(self, result: Result) -> Row:
        fix = findings.fix_in_words(result)
        sentences = (result.message, fix) if fix else (result.message,)
        return {
            "level": findings.level_word(findings.level(result)).text(self.language),
            "rule": result.rule,
            "finding": " ".join(each.text(self.language) for each in sentences),
        }

    def verdict(self, judgement: Judgement) -> tuple[Outcome, str]:
        counts = judgement.counts
        is_open = counts["unchecked"] or judgement.problems or not counts["pass"]
        outcome: Outcome = "fail" if counts["fail"] else "unchecked" if is_open else "pass"
        words = self.say(
            "counts", failed=counts["fail"], unchecked=counts["unchecked"], passed=counts["pass"]
        )
        return outcome, self.say(f"verdict_{outcome}", counts=words)


def _timing(device: Device, stage: Stage) -> tuple[Message, ...]:
    if stage.curve and stage.tms:
        time_s = stage.tms * t10_factor(stage.curve)
        key = "inverse_t10" if stage.set_as_t10 else "inverse"
        parts = [message(f"checklist.{key}", curve=stage.curve.name, tms=stage.tms, time=time_s)]
    elif stage.delay_s:
        parts = [message("checklist.definite", time=stage.delay_s)]
    else:
        parts = [message("checklist.instant", time=device.minimum_time_s)]
    if stage.flat_above:
        parts.append(message("checklist.flat", multiple=stage.flat_above))
    if stage.direction:
        parts.append(message(f"checklist.{stage.direction}"))
    if stage.blocked_by:
        parts.append(message("checklist.blocked_by", devices=stage.blocked_by))
    return tuple(parts)

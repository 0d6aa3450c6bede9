"""Reads what was typed for one step, and says whether it passes."""

from typing import Literal

from settingsaudit.commissioning.model import Step
from settingsaudit.text.messages import Message, message
from settingsaudit.text.names import shown, squeeze
from settingsaudit.text.numbers import is_number
from settingsaudit.text.quantities import CURRENT_A, TIME_S, parse_ct_ratio

Outcome = Literal["pass", "fail", "unchecked"]

_TRIPS = ("trip", "trips", "tripped", "operate", "operates", "operated", "kerja", "bekerja")
_STARTS = ("start", "starts", "started", "pickup", "pickedup")
_NEGATIONS = ("no", "not", "didnot", "doesnot", "non", "tidak", "tdk", "tak")
_NO_TRIP = {negation + verb for negation in _NEGATIONS for verb in (*_TRIPS, *_STARTS)} | {"nt"}
_NOT_TESTED = {"nottested", "tidakdiuji", "belumdiuji", "belum"}


def assess(step: Step, text: str) -> tuple[Outcome, Message | None]:
    """The outcome, and the reason unless it is a pass. Raises ValueError where `text` cannot be read."""
    word = squeeze(text) if "?" not in text else ""
    if word in _NOT_TESTED:
        return "unchecked", message("checklist.blank")
    if step.expects in ("ratio", "rating"):
        return (
            ("pass", None) if _plate(step, text) == step.plate else ("fail", message("checklist.other_plate"))
        )
    if word in _NO_TRIP:
        return ("pass", None) if step.expects == "no_trip" else ("fail", message("checklist.did_not_trip"))
    time_s = None if word in _TRIPS or word in _STARTS else _time_s(text)
    if step.expects == "no_trip":
        return "fail", message("checklist.tripped")
    if step.window_s is None:
        return "pass", None
    return (
        ("unchecked", message("checklist.needs_time")) if time_s is None else _against(time_s, step.window_s)
    )


def _plate(step: Step, text: str) -> tuple[float, ...]:
    if step.expects == "ratio":
        return parse_ct_ratio(text)
    return (CURRENT_A(f"{text} A" if is_number(text) else text),)


def _time_s(text: str) -> float:
    if not any(character.isdigit() for character in text) or text[0] in "<>~":
        raise ValueError(
            f"{shown(text)} cannot be judged: type a time (`0,45`, `450 ms`), `trip` or `no trip`."
        )
    time_s = TIME_S(f"{text} s" if is_number(text) else text)
    if time_s == 0:
        raise ValueError("No relay trips in a time of 0: type the time, or `no trip`.")
    return time_s


def _against(time_s: float, window_s: tuple[float, float]) -> tuple[Outcome, Message | None]:
    low_s, high_s = window_s
    if time_s < low_s:
        return "fail", message("checklist.fast", time=time_s, limit=low_s)
    if time_s > high_s:
        key = "slow_or_ms" if low_s <= time_s / 1000 <= high_s and time_s > 10 else "slow"
        return "fail", message(f"checklist.{key}", time=time_s, limit=high_s)
    return "pass", None

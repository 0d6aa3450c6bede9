from collections.abc import Iterator
from math import inf

from settingsaudit.catalog.model import Conductor
from settingsaudit.catalog.reader import builtin_part
from settingsaudit.checks.context import Context, exceeds
from settingsaudit.checks.results import Result
from settingsaudit.checks.search import finite
from settingsaudit.study.elements import Line, Section
from settingsaudit.text.messages import Message

# The catalogue has four decimals, and studies often drop the last.
_SAME_PERCENT = 0.2


def check_study(context: Context) -> Iterator[Result]:
    for line in context.study.lines.values():
        for key in ("z1", "z0"):
            deviations = {
                index: _deviation(typed, listed)
                for index, section in enumerate(line.sections)
                if (typed := _impedance(section, key)) and (listed := _impedance(section.conductor, key))
            }
            if deviations:
                worst = max(deviations, key=deviations.__getitem__)
                yield _judge(context, line, worst, key, deviations[worst])


def _judge(context: Context, line: Line, index: int, key: str, deviation: float) -> Result:
    section, limit = line.sections[index], context["warning_above"]
    name = section.conductor.name if section.conductor else ""
    typed, listed = _impedance(section, key) or 0j, _impedance(section.conductor, key) or 0j
    wrong = exceeds(deviation, limit)
    twins = [
        other.name
        for other in (builtin_part("conductors").conductors.values() if wrong else ())
        if (its := _impedance(other, key)) and _deviation(typed, its) <= _SAME_PERCENT
    ]

    def words(impedance: complex) -> Message:
        return context.say("impedance", r=impedance.real, x=impedance.imag)

    return context.result(
        "warning" if wrong else None,
        context.say(
            "warning" if wrong else "pass",
            line=line.name,
            key=key,
            conductor=name,
            typed=words(typed),
            listed=words(listed),
        ),
        element=line.name,
        detail=key,
        value=finite(deviation),
        limit=limit,
        remarks=(context.say("twin", key=key, conductors=tuple(twins)),) if twins else (),
        path=("lines", line.name, "sections", index, key),
        advice=context.say("advice", key=key),
    )


def _impedance(owner: Section | Conductor | None, key: str) -> complex | None:
    if owner is None:
        return None
    return owner.z1_ohm_per_km if key == "z1" else owner.z0_ohm_per_km


def _deviation(typed: complex, listed: complex) -> float:
    """The larger of those in R and in X, in per cent."""
    parts = ((typed.real, listed.real), (typed.imag, listed.imag))
    return max(100 * abs(own / usual - 1) if usual else inf if own else 0.0 for own, usual in parts)

"""Reads `at`: a bus at an element's end, or a distance along a line."""

from settingsaudit.study.elements import Coupler, Element, Generator, Line, Motor, Transformer
from settingsaudit.study.values import parse_distance
from settingsaudit.text.names import fold, listed, shown
from settingsaudit.text.numbers import tidy

_ROUNDING_KM = 0.005  # past the end: a length given to two decimals
_SHORT_OF_END_KM = 0.0005
_ROUNDING_SHARE = 0.001  # on a short cable, 5 m is no rounding


def ends_of(element: Element) -> tuple[str, ...]:
    if isinstance(element, Line | Coupler):
        return (element.from_bus,) if element.to_bus is None else (element.from_bus, element.to_bus)
    if isinstance(element, Transformer):
        return element.hv, element.lv
    return (element.bus,) if isinstance(element, Generator | Motor) else ()


def places_on(element: Element) -> str:
    """What `at` may be, for a message."""
    buses = listed(ends_of(element))
    return f"{buses}, or a distance such as `0 km` or `35 %`" if isinstance(element, Line) else buses


def read_at(text: str, element: Element) -> tuple[str | None, float | None]:
    """The bus that `at` names, if it does, and on a line the kilometres from its `from` end."""
    bus = next((end for end in ends_of(element) if fold(end) == fold(text)), None)
    if not isinstance(element, Line):
        if bus is None:
            raise _not_an_end(text, element)
        return bus, None
    if bus is not None:
        return bus, 0.0 if bus == element.from_bus else element.length_km
    if text[:1] not in set("0123456789.,+-") or fold(text).endswith("kv"):
        raise _not_an_end(text, element)
    return None, _kilometres(text, element)


def _not_an_end(text: str, element: Element) -> ValueError:
    return ValueError(
        f"{shown(text)} is not an end of {shown(element.name)}: `at` takes {places_on(element)}."
    )


def _kilometres(text: str, line: Line) -> float:
    value, unit = parse_distance(text)
    length_km = line.length_km
    km = tidy(value * length_km) if unit == "%" else value
    if km > length_km + min(_ROUNDING_KM, _ROUNDING_SHARE * length_km) + 1e-12:
        raise ValueError(
            f"{shown(text)} is beyond the end: the line {shown(line.name)} is {length_km:g} km long."
        )
    return length_km if km >= length_km - min(_SHORT_OF_END_KM, _ROUNDING_SHARE * length_km) else km

"""Fields that name something else in the study. They are read as the exact name of what they refer to."""

from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import GetCoreSchemaHandler, ValidationInfo
from pydantic_core import CoreSchema, core_schema

from settingsaudit.study.model import ELEMENT_SECTIONS
from settingsaudit.text.binding import Place
from settingsaudit.text.fields import OneOrMore, Parsed, single
from settingsaudit.text.names import did_you_mean, fold, shown

SINGULAR = {section: section[:-1] for section in (*ELEMENT_SECTIONS, "devices")} | {"buses": "bus"}
_SUGGESTION_BUDGET = 50_000  # names compared, so that many errors in a large study are still quick


class Names:
    """Every name that the study defines, whether or not its entry is valid."""

    def __init__(self, root: Place) -> None:
        self.sections: dict[str, dict[str, str]] = {section: {} for section in SINGULAR}
        self.unreadable = set(root.faulty)
        self.compared = 0
        for section, name, _ in self.entries(root):
            self.sections[section][fold(name)] = name

    def entries(self, root: Place) -> Iterator[tuple[str, str, Place]]:
        for section, place in root.children.items():
            if section in SINGULAR and isinstance(place.data, dict):
                yield from ((str(section), str(name), entry) for name, entry in place.children.items())
            elif place.data is not None:
                self.unreadable.add(section)

    def find(self, text: str, sections: tuple[str, ...]) -> str | None:
        folded = fold(text)
        return next((self.sections[each][folded] for each in sections if folded in self.sections[each]), None)

    def resolve(self, text: str, sections: tuple[str, ...], noun: str) -> str:
        if (name := self.find(text, sections)) is not None:
            return name
        if self.unreadable.intersection(sections):
            return text  # the section's own problem is reported, and it may well define this name
        unknown = f"No such {noun} as {shown(text)}"
        if other := next((each for each in SINGULAR if self.find(text, (each,))), None):
            unknown += f", which is the name of a {SINGULAR[other]}"
            if other != "devices" and len(sections) > 1:
                *first, last = (SINGULAR[each] for each in sections)
                raise ValueError(f"{shown(text)} is a {SINGULAR[other]}, not a {', '.join(first)} or {last}.")
        self.compared += sum(len(self.sections[section]) for section in sections)
        known = (name for section in sections for name in self.sections[section].values())
        raise ValueError(unknown + (did_you_mean(text, known) if self.compared < _SUGGESTION_BUDGET else "."))


class Reference(Parsed):
    def __init__(self, noun: str, *sections: str, may_be_none: bool = False) -> None:
        super().__init__(str)
        self.noun, self.sections, self.may_be_none = noun, sections, may_be_none

    def resolve(self, value: Any, info: ValidationInfo) -> str | None:
        names: Names = info.context  # type: ignore[assignment]
        text = single(value)
        if self.may_be_none and fold(text) == "none" and not names.find(text, self.sections):
            return None
        return names.resolve(text, self.sections, self.noun)

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(self.resolve)


class LooseReference(Reference):
    """A name that may refer to nothing, and then stays as typed: a waiver can outlive its device."""

    def resolve(self, value: Any, info: ValidationInfo) -> str | None:
        names: Names = info.context  # type: ignore[assignment]
        return names.find(single(value), self.sections) or single(value)


BusName = Annotated[str, Reference("bus", "buses")]
BusOrNone = Annotated[str | None, Reference("bus", "buses", may_be_none=True)]
DeviceName = Annotated[str, Reference("device", "devices")]
ElementName = Annotated[str, Reference("element", *ELEMENT_SECTIONS)]
WaivedDevice = Annotated[str, LooseReference("device", "devices")]
WaivedElement = Annotated[str, LooseReference("element", *ELEMENT_SECTIONS)]
FaultedName = Annotated[str, Reference("element", "lines", "buses")]
ProtectedName = Annotated[
    str, Reference("element", "lines", "transformers", "couplers", "generators", "motors")
]
DeviceNames = Annotated[tuple[DeviceName, ...], OneOrMore()]
ElementNames = Annotated[tuple[ElementName, ...], OneOrMore()]

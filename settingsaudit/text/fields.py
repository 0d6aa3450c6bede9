"""Building blocks for the pydantic models of users' files, and for the schemas made from them."""

import re
from collections.abc import Callable, Mapping
from typing import Annotated, Any, ClassVar

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from settingsaudit.text.names import did_you_mean, listed, shown
from settingsaudit.text.numbers import parse_number
from settingsaudit.text.units import Kind

ANY_SCALAR = {"type": ["string", "number", "boolean"]}  # an editor takes `050` or `true` for what it is not
NUMERIC = {"type": ["number", "string"], "pattern": r"\d"}
WITH_UNIT = {"type": "string", "pattern": r"[^0-9\s.,+-]"}


class Entry(BaseModel):
    """A mapping with fixed keys. Their case does not count, and `x-` keys are the user's own."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    key_aliases: ClassVar[dict[str, str]] = {}  # other spellings that are accepted
    key_hints: ClassVar[dict[str, str]] = {}  # other words, which only lead to a suggestion


class Parsed:
    """Marks a field as one value that `parse` reads from text: `Annotated[float, Parsed(parse, schema)]`."""

    def __init__(self, parse: Callable[[str], Any], schema: Mapping[str, Any] = ANY_SCALAR) -> None:
        self.parse = parse
        self.schema = schema

    def validate(self, value: Any) -> Any:
        return self.parse(single(value))

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        if source in (float, int):  # pydantic goes on to check bounds such as Field(gt=0)
            return core_schema.no_info_before_validator_function(self.validate, handler(source))
        return core_schema.no_info_plain_validator_function(self.validate)

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        return dict(self.schema)


class OneOrMore:
    """Marks a list whose brackets may be left out round a single value."""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(
            lambda value: [value] if isinstance(value, str) else value, handler(source)
        )

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        several = handler(schema)
        return {"anyOf": [several["items"], several]}


def single(value: Any) -> str:
    if not isinstance(value, str):
        raise ValueError("A single value is expected here, not a list or keys. Text with `: ` needs quotes.")
    return value


def quantity(kind: Kind, parse: Callable[[str], Any] | None = None) -> Parsed:
    """A field of this kind, read as a float unless `parse` reads it."""
    schema = NUMERIC if "" in kind.units else WITH_UNIT
    return Parsed(parse or kind, {**schema, "examples": list(kind.examples)})


class Choice(Parsed):
    """One of a few words. `values` leads from each value to its spellings, the usual one first."""

    def __init__(self, values: Mapping[Any, str], json_type: str | list[str] = "string") -> None:
        self.usual = [words.split()[0] for words in values.values()]
        self.spellings = {word: words.split()[0] for words in values.values() for word in words.split()}
        self._exact = {word: value for value, words in values.items() for word in words.split()}
        patterns = {value: "|".join(map(_any_case, words.split())) for value, words in values.items()}
        self._patterns = patterns
        schema = {"type": json_type, "pattern": f"^({'|'.join(patterns.values())})$", "examples": self.usual}
        super().__init__(self.choose, schema)

    def matches(self, text: str) -> bool:
        return any(re.fullmatch(pattern, text) for pattern in self._patterns.values())

    def choose(self, text: str) -> Any:
        if text in self._exact:
            return self._exact[text]
        for value, pattern in self._patterns.items():
            if re.fullmatch(pattern, text):
                return value
        raise ValueError(
            f"{listed(self.usual)} is expected, not {shown(text)}{did_you_mean(text, self.spellings)}"
        )


def _any_case(word: str) -> str:
    """A pattern that also works in a JSON Schema, which has no flags. `_` is an optional gap."""
    return "".join(f"[{c.upper()}{c.lower()}]" if c.isalpha() else "[ _-]?" if c == "_" else c for c in word)


Text = Annotated[str, Parsed(str)]
Number = Annotated[float, Parsed(parse_number, NUMERIC)]
Flag = Annotated[
    bool, Choice({True: "true yes on ya benar", False: "false no off tidak salah"}, ["boolean", "string"])
]

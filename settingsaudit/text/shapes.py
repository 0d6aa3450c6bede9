"""What a pydantic model expects at each place of a document: which keys, and what lies under them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from types import UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import BaseModel

from settingsaudit.text.names import fold


@dataclass(slots=True)
class Shape:
    """A union fills several of `fields`, `named` and `item`. A single value fills none."""

    fields: dict[str, "Shape"] | None = None  # a model's, by canonical key
    keys: dict[str, str] = field(default_factory=dict)  # each folded spelling, to its canonical key
    hints: dict[str, str] = field(default_factory=dict)  # words that are no keys, to the key that is meant
    may_be_blank: frozenset[str] = frozenset()  # keys for which no value is the same as no key
    required: dict[str, str] = field(default_factory=dict)  # the keys that it needs, with their descriptions
    named: "Shape | None" = None  # the values of a mapping whose keys are the user's names
    item: "Shape | None" = None  # the items of a list


FREE = Shape()
FREE.named = FREE.item = FREE


def shape_of(annotation: Any) -> Shape:
    origin, arguments = get_origin(annotation) or annotation, get_args(annotation)
    if origin is Any or origin is object:
        return FREE
    if origin is Annotated:
        return shape_of(arguments[0])
    if origin is Union or origin is UnionType:
        return _either([shape_of(argument) for argument in arguments])
    if origin in (dict, Mapping):
        return Shape(named=shape_of(arguments[1]) if arguments else FREE)
    if origin in (list, tuple, set, frozenset, Sequence):
        return Shape(item=shape_of(arguments[0]) if arguments else FREE)
    if isinstance(origin, type) and issubclass(origin, BaseModel):
        return _model_shape(origin)
    return Shape()


def _either(shapes: list[Shape]) -> Shape:
    mapping = next((shape for shape in shapes if shape.fields is not None or shape.named), Shape())
    item = next((shape.item for shape in shapes if shape.item), None)
    return replace(mapping, item=item)


@cache
def _model_shape(model: type[BaseModel]) -> Shape:
    fields = {info.alias or name: info for name, info in model.model_fields.items()}
    spellings = {**{key: key for key in fields}, **getattr(model, "key_aliases", {})}
    return Shape(
        fields={key: shape_of(info.annotation) for key, info in fields.items()},
        keys={fold(spelling): key for spelling, key in spellings.items()},
        hints=getattr(model, "key_hints", {}),
        may_be_blank=frozenset(
            key for key, info in fields.items() if info.default_factory or info.default in (None, (), "")
        ),
        required={key: info.description or "" for key, info in fields.items() if info.is_required()},
        named=FREE if model.model_config.get("extra") == "allow" else None,
    )

"""Reads a user's YAML file into a pydantic model, and reports each problem where it was typed."""

from collections.abc import Iterable, Mapping
from typing import Any, Generic, TypeVar

from pydantic import BaseModel, ValidationError

from settingsaudit.text.binding import MAX_PROBLEMS, Binder, Place
from settingsaudit.text.decoding import SourceText, decode
from settingsaudit.text.names import shown
from settingsaudit.text.problems import InputError, KeyPath, Position, Problem
from settingsaudit.text.shapes import shape_of
from settingsaudit.text.tree import MAX_DEPTH, parse_tree

Model = TypeVar("Model", bound=BaseModel)

_MAPPING_EXPECTED = ("model_type", "dict_type", "model_attributes_type")
_LIST_EXPECTED = ("list_type", "tuple_type", "set_type", "frozen_set_type")


class Draft(Generic[Model]):
    """A file on its way to a model. It gathers problems, so that all of them are reported at once."""

    def __init__(self, source: SourceText, model: type[Model]) -> None:
        self.source = source
        self.model = model
        binder = Binder(source)
        self.root = binder.bind(None, parse_tree(source), shape_of(model))
        self.problems = binder.problems

    def find(self, path: KeyPath) -> Place | None:
        place, rest = self.nearest(path)
        return None if rest else place

    def nearest(self, path: KeyPath) -> tuple[Place, KeyPath]:
        """The last place on `path` that is typed, and the rest of the path."""
        place = self.root
        for depth, key in enumerate(path):
            if key not in place.children:
                return place, path[depth:]
            place = place.children[key]
        return place, ()

    def position(self, path: KeyPath) -> Position:
        """Where the value at `path` was typed or, if it was not, the key of its nearest parent."""
        marker = self.nearest(path)[0].marker
        return self.source.position(marker.start, marker.end)

    def problem(self, path: KeyPath, message: str) -> Problem:
        return self.source.problem(self.nearest(path)[0].marker.start, message)

    def complain(self, path: KeyPath, message: str) -> None:
        self.problems.append(self.problem(path, message))

    def is_faulty(self, path: KeyPath, *keys: str) -> bool:
        """Whether one of `keys` under `path`, or without them any key, has been reported already."""
        place = self.find(path)
        return place is not None and any(key in place.faulty for key in keys or place.faulty)

    def validate(self, context: Any = None) -> Model | None:
        """The model of all that is valid. What is not is reported and left out, so that checks can go on."""
        for attempt in range(MAX_DEPTH):
            try:
                return self.model.model_validate(self.root.data, context=context)
            except ValidationError as failure:
                errors = [(self._trail(error), error) for error in failure.errors(include_url=False)]
            if attempt == 0:
                self._report(errors)
            if len(self.problems) > MAX_PROBLEMS or any(len(trail) == 1 for trail, _ in errors):
                return None
            _leave_out([trail for trail, _ in errors])
        return None

    def raise_problems(self) -> None:
        if self.problems:
            raise in_order(self.problems, self.source.path)

    def _trail(self, error: Mapping[str, Any]) -> list[tuple[str | int, Place]]:
        trail: list[tuple[str | int, Place]] = [("", self.root)]
        for key in error["loc"][: -1 if error["type"] == "missing" else None]:
            if key in trail[-1][1].children:  # any other is pydantic's label for a member of a union
                trail.append((key, trail[-1][1].children[key]))
        return trail

    def _report(self, errors: list[tuple[list[tuple[str | int, Place]], Any]]) -> None:
        for trail, error in errors:
            place = trail[-1][1]
            if not (error["type"] == "missing" and error["loc"][-1] in place.faulty):
                name = next((key for key, _ in reversed(trail) if isinstance(key, str)), "")
                self.problems.append(self.source.problem(place.marker.start, _cause(error, name, place)))


def _leave_out(trails: list[list[tuple[str | int, Place]]]) -> None:
    lists = {}
    for trail in trails:
        (_, parent), (key, _) = trail[-2:]
        parent.faulty += (key,)
        if isinstance(parent.data, dict):
            parent.data.pop(key, None)
        else:
            parent.children.pop(key, None)
            lists[id(parent)] = parent
    for parent in lists.values():
        parent.children = dict(enumerate(parent.children.values()))
        parent.data[:] = [item.data for item in parent.children.values()]


def _cause(error: Mapping[str, Any], name: str, place: Place) -> str:
    kind, subject = error["type"], shown(name) if name else "The file"
    if name and place.key is None:
        subject = f"This item of {subject}"
    if kind == "missing":
        key = error["loc"][-1]
        if isinstance(key, int):
            return f"{subject} has too few values."
        return f"{subject} needs {shown(key)}. {place.shape.required.get(key, '')}".strip()
    if place.data is None:
        return f"{subject} has no value."
    if kind == "value_error":
        return str(error["ctx"]["error"])
    if kind in _MAPPING_EXPECTED:
        example = next(iter(place.shape.required or place.shape.fields or ["name"]))
        return f"{subject} takes keys with their values, such as `{{{example}: ...}}`."
    if kind in _LIST_EXPECTED:
        return f"{subject} takes a list: start each item with `- `, or put them between [ and ]."
    return f"{subject}: {error['msg']}."


def in_order(problems: Iterable[Problem], path: str) -> InputError:
    """The error for `problems`, each once: those of other files first, then by position."""
    ordered = sorted(
        dict.fromkeys(problems), key=lambda p: (p.path == path, p.path, p.line or 0, p.column or 0)
    )
    if len(ordered) > MAX_PROBLEMS:
        last = ordered[MAX_PROBLEMS]
        ordered[MAX_PROBLEMS:] = [
            Problem(last.path, last.line, last.column, "More problems follow from here.")
        ]
    return InputError(ordered)


def read_document(data: bytes | str, path: str, model: type[Model]) -> tuple[Model, Draft[Model]]:
    """The validated model, and the draft that locates its values. Raises InputError with every problem.

    Every single value reaches the model as text: fields.py has types that read it.
    """
    draft = Draft(decode(data, path), model)
    value = draft.validate()
    if value is None or draft.problems:
        raise in_order(draft.problems, path)
    return value, draft

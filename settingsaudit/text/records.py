"""A value class for internal use: a frozen dataclass to the type checker, but cheaper.

A frozen dataclass compiles six methods as it is defined, and `check` defines about a hundred classes as it
starts. A record compiles one.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform, overload

_Class = TypeVar("_Class", bound=type)


@overload
def record(cls: _Class, /) -> _Class: ...
@overload
def record(*, kw_only: bool = False, frozen: bool = False) -> Callable[[_Class], _Class]: ...
@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(cls: type | None = None, /, *, kw_only: bool = False, frozen: bool = False) -> Any:
    """With `frozen`, an assignment is refused at run time too, at the cost of two more methods."""

    def build(plain: type) -> type:
        plain.__doc__ = plain.__doc__ or plain.__name__  # or else dataclass writes one, slowly
        made: Any = dataclass(plain, repr=False, eq=False, slots=True, kw_only=kw_only, frozen=frozen)
        compared = [each for each in fields(made) if each.compare]
        identity = attrgetter("__class__", *(each.name for each in compared))
        hashed = attrgetter("__class__", *(each.name for each in compared if each.hash is not False))
        made.__eq__ = lambda self, other: type(other) is type(self) and identity(self) == identity(other)
        made.__hash__ = lambda self: hash(hashed(self))
        made.__repr__ = _shown
        return made  # type: ignore[no-any-return]

    return build(cls) if cls else build


def _shown(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__name__}({', '.join(shown)})"

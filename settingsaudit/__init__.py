"""Audits installed overcurrent and earth-fault relay settings. The names below are the whole public API."""

from typing import TYPE_CHECKING, Any

from settingsaudit.version import __version__

if TYPE_CHECKING:
    from settingsaudit.api import (
        Audit,
        InputError,
        Problem,
        Result,
        Study,
        check,
        faults,
        load_study,
        plan_fix,
    )

__all__ = [
    "Audit",
    "InputError",
    "Problem",
    "Result",
    "Study",
    "__version__",
    "check",
    "faults",
    "load_study",
    "plan_fix",
]


def __getattr__(name: str) -> Any:
    """The API is imported at its first use, so that the program's start does not wait for numpy."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from settingsaudit import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})

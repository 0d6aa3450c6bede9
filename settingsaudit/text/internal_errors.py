"""What the user is told of an error in the program itself."""

import os
import sys

_DEBUG_VARIABLE = "SETTINGSAUDIT_DEBUG"


def show_if_debugging(error: Exception) -> bool:
    """Prints the traceback if the user has asked for it, and says whether it did."""
    if debugging := bool(os.environ.get(_DEBUG_VARIABLE)):
        sys.excepthook(type(error), error, error.__traceback__)
    return debugging


def details(error: Exception) -> str:
    """The end of a sentence that reports an internal error."""
    return f"({type(error).__name__}: {error}). Set {_DEBUG_VARIABLE}=1 to see where."

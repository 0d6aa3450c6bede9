"""Starts the program, for both `settingsaudit` and `python -m settingsaudit`."""

import gc
import os

_ALLOCATIONS_BETWEEN_COLLECTIONS = 50_000


def run() -> None:
    # What the imports create lives to the end, so the collector rests until the command has been imported.
    gc.disable()
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS, 2, 2)
    # Looking for pydantic's plugins reads the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    from settingsaudit.cli.main import main

    try:
        main(prog_name="settingsaudit")
    finally:
        gc.freeze()  # nor need it look through everything at exit


if __name__ == "__main__":
    run()

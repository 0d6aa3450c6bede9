"""One module for each file in the top-level rules/ folder, with "_" for "-" in its name.

A module defines `check_device(context, device)`, which may use settings, or `check_study(context)`,
which may not: when `fix` tries a new setting, it runs only the first kind again.
"""

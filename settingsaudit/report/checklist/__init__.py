"""The output of `checklist`."""

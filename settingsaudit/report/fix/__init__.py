"""The output of `fix`."""

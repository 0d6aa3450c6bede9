"""The output of `faults`."""

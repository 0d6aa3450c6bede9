"""Words and drawings: a package or a module for each command's output, beside what they share."""

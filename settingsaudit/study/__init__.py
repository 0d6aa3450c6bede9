"""From a study file to a validated, immutable study with source positions."""

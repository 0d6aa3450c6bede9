"""New settings that hold together, and the suggestions that a finding carries."""

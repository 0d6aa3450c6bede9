"""What a change does to a study: its data, its fault levels and its findings."""

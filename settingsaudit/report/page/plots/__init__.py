"""Draws the time-current and time-distance plots whose numbers charts/ gives."""

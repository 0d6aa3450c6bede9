"""The time-current and time-distance plots: what they show, and how they are drawn."""

"""The tests that prove a study's settings on site, and the verdict on their results."""

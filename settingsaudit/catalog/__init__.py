"""Curves, conductors, relay models and fuses, as data with sources."""

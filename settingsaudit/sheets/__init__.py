"""Spreadsheets: their cells, and the relay settings that they hold."""

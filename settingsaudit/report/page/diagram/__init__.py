"""The single-line diagram, which lays itself out from left to right."""

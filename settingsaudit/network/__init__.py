"""Topology, sequence networks and fault currents. Knows nothing of relay settings."""

"""Audits installed overcurrent and earth-fault relay settings."""

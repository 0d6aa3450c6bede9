"""The rules: small pure functions that give results."""

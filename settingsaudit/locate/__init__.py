"""Where a fault was, from what one relay measured. Knows nothing of rules."""

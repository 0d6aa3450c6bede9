"""Many studies kept together: their defaults, their baseline, and what a change does to them."""

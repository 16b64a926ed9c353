"""First dimensions of a suspension bridge."""

"""Finding the construction that best explains what was read."""

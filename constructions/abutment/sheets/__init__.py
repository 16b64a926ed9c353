"""The plates of an abutment."""

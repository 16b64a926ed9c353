"""Arches, after Burgdorfer (1924)."""

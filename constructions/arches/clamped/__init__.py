"""Arches with fixed springings, one-hinged or hingeless (Burgdorfer 1924)."""

"""Constructions that recipes are chained from."""

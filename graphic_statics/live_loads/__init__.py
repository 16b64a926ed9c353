"""Loads that may stand anywhere: their keys, and their worst places on an influence line."""

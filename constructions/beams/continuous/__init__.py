"""Continuous beams after Ostenfeld (1905)."""

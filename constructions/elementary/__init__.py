"""Resultants, cables and determinate beams."""

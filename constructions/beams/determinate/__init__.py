"""Statically determinate beams."""

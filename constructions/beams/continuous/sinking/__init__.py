"""Supports that sink, and beams with hinges (Ostenfeld 1905, sections II and IV)."""

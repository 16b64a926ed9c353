"""Plane trusses: Cremona diagrams, Ritter's sections, redundants and influence lines."""

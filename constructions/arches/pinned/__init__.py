"""Arches on hinges at both springings (Brabandt 1910)."""

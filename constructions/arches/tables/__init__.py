"""Burgdorfer's tables and charts for symmetric arches (1924, chapter III)."""

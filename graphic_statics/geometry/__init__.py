"""Plane geometry on plain numbers."""

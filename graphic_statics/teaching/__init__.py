"""Lessons, slides and worksheets, all made from a record."""

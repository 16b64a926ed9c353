"""The sheets that every beam gets."""

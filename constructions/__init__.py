"""The recipes, a folder per kind of structure."""

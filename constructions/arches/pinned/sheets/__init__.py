"""The sheets of arches on hinges."""

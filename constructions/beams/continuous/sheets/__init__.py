"""The sheets of a continuous beam's closing line."""

"""The plates of a truss."""

"""The figures that the sheets of all arches share."""

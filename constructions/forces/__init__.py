"""The resultant of forces in a plane."""

"""The textbook construction of each exercise, with the places where a student may differ or go wrong."""

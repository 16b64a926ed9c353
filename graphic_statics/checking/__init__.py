"""Reading a hand drawing, and marking it."""

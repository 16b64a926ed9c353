"""What the teacher gets: a mark for each sheet, the sheets to hand back, and the class at a glance."""

"""From a file to what the student drew or wrote, knowing only what was printed."""

"""What all suspension bridges share."""

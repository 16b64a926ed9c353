"""What determinate and continuous beams share."""

"""What all beams share: they differ only in how the closing line is found."""

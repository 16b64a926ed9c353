"""What all arches share."""

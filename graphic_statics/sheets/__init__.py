"""What the recipes' sheets share."""

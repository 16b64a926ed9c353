"""Centroids, second moments and kerns of cross-sections."""

"""Burgdorfer's first sizing, span charts and comparison of costs (1924, chapter IV)."""

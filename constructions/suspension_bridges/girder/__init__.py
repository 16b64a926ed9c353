"""A cable over a plate girder."""

"""The plates of a cable over a plate girder."""

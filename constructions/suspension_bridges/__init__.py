"""Stiffened suspension bridges (Bohny 1905), in first-order theory."""

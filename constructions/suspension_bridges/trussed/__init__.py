"""Suspension bridges whose stiffening is a truss."""

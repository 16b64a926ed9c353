"""Points and lines on the paper. A point is x + yj, in mm from the top left corner, with y downward."""

import cmath
from typing import NamedTuple

DOWN = 1j
RIGHT = 1 + 0j


class NoCrossing(Exception):
    """Two lines that should meet are parallel."""


def cross(u: complex, v: complex) -> float:
    return (u.conjugate() * v).imag


def on_paper(vector: list[float]) -> complex:
    """A problem's [x, y], whose y runs upward."""
    return complex(vector[0], -vector[1])


class Line(NamedTuple):
    """The line through two points, or the stroke between them."""

    start: complex
    end: complex

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    @property
    def direction(self) -> complex:
        return cmath.rect(1, cmath.phase(self.end - self.start))

    @property
    def middle(self) -> complex:
        return (self.start + self.end) / 2

    def foot(self, point: complex) -> complex:
        return self.start + self.direction * ((point - self.start) / self.direction).real

    def sine(self, other: "Line") -> float:
        return abs(cross(self.direction, other.direction))

    def crossing(self, other: "Line") -> complex:
        if self.sine(other) < 1e-6:
            raise NoCrossing
        run = cross(other.start - self.start, other.direction) / cross(self.direction, other.direction)
        return self.start + self.direction * run


def vertical(x: float) -> Line:
    return Line(complex(x, 0), complex(x, 100))


def level(y: float) -> Line:
    return Line(complex(0, y), complex(100, y))


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def holds(self, point: complex) -> bool:
        return self.left <= point.real <= self.right and self.top <= point.imag <= self.bottom

"""A beam's supports as a problem gives them, and a column's flexibility (Ostenfeld 1905, eq. 30)."""

from typing import Annotated, Literal

from msgspec import Meta, field

from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import Keys, Positive


class Chord(Keys, kw_only=True):
    """A chord bar of a trussed pier, with the lever arm about its moment centre and that centre's depth."""

    length: Positive
    area: Positive
    arm: Positive
    depth: Annotated[float, Meta(ge=0)]


class Column(Keys, kw_only=True):
    height: Positive | None = None
    stiffness: Positive | None = field(name="EI", default=None)
    foot: Literal["pinned", "fixed"] = "fixed"
    head: Annotated[float, Meta(ge=0)] = 0.0
    axial_stiffness: Positive | None = field(name="EA", default=None)
    modulus: Positive | None = field(name="E", default=None)
    chords: Annotated[list[Chord], Meta(max_length=500)] = []


class Bearing(Keys, kw_only=True):
    spring: Positive | None = None
    rotation_spring: Positive | None = None
    fixed: bool = False
    settlement: float = 0.0
    column: Column | None = None

    @property
    def holds_rotation(self) -> bool:
        return self.fixed or self.rotation_spring is not None


def with_springs(key: str, bearing: Bearing) -> Bearing:
    """The bearing with its column's stiffnesses filled in."""
    ways = [name for name in ("fixed", "rotation_spring", "column") if getattr(bearing, name)]
    if len(ways) > 1:
        raise ProblemError(key, f"has both `{ways[0]}` and `{ways[1]}`; keep one")
    column, spring = bearing.column, bearing.spring
    if column is None:
        return bearing
    if column.axial_stiffness and column.height:
        if spring:
            raise ProblemError(key, "has both `spring` and its column's `EA`; keep one")
        spring = column.axial_stiffness / column.height
    turn = (
        _pier_flexibility(f"{key}.column", column)
        if column.chords
        else _column_flexibility(f"{key}.column", column)
    )
    return Bearing(spring=spring, rotation_spring=1 / turn, settlement=bearing.settlement, column=column)


def _column_flexibility(key: str, column: Column) -> float:
    """The head's turn under a unit couple, if it cannot move sideways."""
    if column.height is None or column.stiffness is None or column.modulus is not None:
        raise ProblemError(key, "write {height, EI} for a column, or {E, chords} for a trussed pier")
    height, head = column.height, column.head
    whole = height + head
    levers = 3 * whole**2 if column.foot == "pinned" else 4 * (head**2 + head * whole + whole**2)
    return height**3 / (levers * column.stiffness)


def _pier_flexibility(key: str, pier: Column) -> float:
    """Its web is taken as rigid, and its foot as held."""
    if pier.modulus is None or pier != Column(modulus=pier.modulus, chords=pier.chords):
        raise ProblemError(key, "write {height, EI} for a column, or {E, chords} for a trussed pier")
    weights = [(chord.length / (chord.arm**2 * chord.area), chord.depth) for chord in pier.chords]
    total, first, second = (sum(weight * depth**order for weight, depth in weights) for order in range(3))
    if total * second - first**2 <= 1e-12 * total * second:
        raise ProblemError(
            f"{key}.chords", "all have their moment centres at one depth, so the pier could not turn"
        )
    return (total * second - first**2) / (pier.modulus * second)

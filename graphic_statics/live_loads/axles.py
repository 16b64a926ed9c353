"""A group of axles, and where it stands."""

from msgspec import Struct


class AxleGroup(Struct):
    name: str
    loads: list[float]
    distances: list[float]  # behind the first axle

    def first(self, count: int) -> "AxleGroup":
        return AxleGroup(self.name, self.loads[:count], self.distances[:count])

    @property
    def weight(self) -> float:
        return sum(self.loads)

    @property
    def centre(self) -> float:
        return sum(load * x for load, x in zip(self.loads, self.distances, strict=True)) / self.weight

    @property
    def inertia(self) -> float:
        """The loads' second moment about their resultant."""
        centre = self.centre
        return sum(load * (x - centre) ** 2 for load, x in zip(self.loads, self.distances, strict=True))


class Stand(Struct):
    """A group in its place. At a jump of the line, its `effect` may be that as an axle comes up to it."""

    group: AxleGroup
    first_axle: float
    heading: int  # 1 to the right, -1 to the left
    effect: float = 0.0
    slack: float = 0.0  # moved on by this, each axle is on the piece of the line that gave its ordinate
    counts: slice | None = None  # the values of the line on which its axles count, if not on all

    @property
    def axles(self) -> list[tuple[float, float]]:
        """Each one's abscissa and load."""
        pairs = zip(self.group.distances, self.group.loads, strict=True)
        return [(self.first_axle - self.heading * behind, load) for behind, load in pairs]

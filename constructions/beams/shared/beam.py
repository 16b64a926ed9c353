"""A beam set out in a construction: its supports, bays and loading."""

from itertools import pairwise

from msgspec import Struct

from constructions.beams.shared.problem import BeamProblem, Scheme
from constructions.beams.shared.stiffness import Stiffness
from constructions.beams.shared.supports import Bearing
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.loading import Loading, MovingUnitLoad, Station


class Node(Struct, gc=False):
    """An entry of `supports`."""

    number: int
    index: int  # of its station
    station: Station
    bearing: Bearing | None
    settlement: Number
    # Its flexibilities. It is rigid where it has no sinking, but free to turn where it has no turning.
    sinking: Number | None = None
    turning: Number | None = None

    @property
    def holds_rotation(self) -> bool:
        return self.turning is not None


class UnitLoad(Struct):
    position: float
    sections: list[float]  # where its effects will be read
    left_end: Number  # the abscissa from which the beam is set out again


class Bay(Struct, gc=False):
    """The beam from one support to the next, or an overhang."""

    left: Node
    right: Node

    @property
    def fields(self) -> range:
        return range(self.left.index, self.right.index)

    @property
    def is_overhang(self) -> bool:
        return self.left.bearing is None or self.right.bearing is None

    @property
    def tip(self) -> Node | None:
        if self.left.bearing is None:
            return self.left
        return self.right if self.right.bearing is None else None

    @property
    def length(self) -> float:
        return self.right.station.at - self.left.station.at


class Beam:
    def __init__(
        self, c: Construction, problem: BeamProblem, scheme: Scheme, unit_load: UnitLoad | None = None
    ) -> None:
        """With a `unit_load`, the beam has no other load, settlement or temperature."""
        self.problem, self.scheme = problem, scheme
        self.units = problem.units
        self.has_unit_load = unit_load is not None
        ends = [unit_load.left_end if unit_load else c.zero]
        spans = [c.given(f"spans[{index}]", span) for index, span in enumerate(problem.spans)]
        for span in spans:
            ends.append(c.calculate("x + span", x=ends[-1], span=span))
        hinges = [c.given(f"hinges[{index}]", x) for index, x in enumerate(problem.hinges)]
        self.dimensions = [*spans, *hinges]
        self.stiffness = Stiffness(c, problem, is_warmed=unit_load is None)
        fixed = [*ends, *hinges, *(x for each in self.stiffness.haunches for x in (each.start, each.end))]
        tolerance = scheme.extent.tolerance
        if unit_load is None:
            self.sections = [c.given(f"sections[{index}]", x) for index, x in enumerate(problem.sections)]
            self.loading = Loading(c, fixed, problem.loads, tolerance)
        else:
            self.sections = [c.total((ends[0], c.constant(x))) for x in unit_load.sections]
            self.loading = MovingUnitLoad(c, [*fixed, *self.sections], unit_load.position, tolerance)
        self.stations, self.fields = self.loading.stations, self.loading.fields
        station_of = self.loading.station_of
        self.length = self.stations[-1].at
        self.hinges = sorted(station_of[x] for x in hinges)
        self.nodes = [self._node(c, number, station_of[x]) for number, x in enumerate(ends)]
        self.supports = [node for node in self.nodes if node.bearing]
        corners = [node for node in self.nodes if node.bearing or self.is_end(node)]
        self.bays = [Bay(left, right) for left, right in pairwise(corners)]
        self.bay_of = [number for number, bay in enumerate(self.bays) for _ in bay.fields]
        self.stiffness.spread_over(
            [range(left.index, right.index) for left, right in pairwise(self.nodes)],
            [range(station_of[each.start], station_of[each.end]) for each in self.stiffness.haunches],
        )

    def _node(self, c: Construction, number: int, index: int) -> Node:
        bearing = self.scheme.bearings[number]
        key = f"supports[{number}]"
        node = Node(number, index, self.stations[index], bearing, c.zero)
        if bearing and bearing.settlement and not self.has_unit_load:
            node.settlement = c.given(f"{key}.settlement", bearing.settlement)
        if bearing and bearing.spring:
            node.sinking = c.calculate("1 / k", k=c.given(f"{key}.spring", bearing.spring))
        if bearing and bearing.rotation_spring:
            node.turning = c.calculate("1 / k", k=c.given(f"{key}.rotation_spring", bearing.rotation_spring))
        elif bearing and bearing.fixed:
            node.turning = c.zero
        return node

    @property
    def elasticities(self) -> list[Number]:
        """With the dimensions, all that the effects of a load depend on."""
        haunches = (x for each in self.stiffness.haunches for x in (each.start, each.end))
        springs = (
            each for node in self.supports for each in (node.sinking, node.turning) if each is not None
        )
        return [*dict.fromkeys(self.stiffness.of_field), *haunches, *springs]

    def is_end(self, node: Node) -> bool:
        return node.index in (0, len(self.fields))

    @property
    def runs(self) -> list[range]:
        """The fields of each span between supports, with an overhang joined to its neighbour."""
        inner = [node.index for node in self.supports[1:-1]]
        return [range(first, last) for first, last in pairwise([0, *inner, len(self.fields)])]

    def reach(self, fields: range) -> tuple[float, float]:
        return self.stations[fields.start].at, self.stations[fields.stop].at

    def middle(self, fields: range) -> tuple[float, float]:
        """A reach that touches no other stretch."""
        middle = sum(self.reach(fields)) / 2
        return middle, middle

"""A beam set out in a construction: its supports, bays and loading."""

from itertools import pairwise

from msgspec import Struct

from constructions.beams.problem import BeamProblem, Bearing, Scheme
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


class Beam:
    def __init__(
        self, c: Construction, problem: BeamProblem, scheme: Scheme, unit_load: bool = False
    ) -> None:
        self.problem, self.scheme, self.units = problem, scheme, problem.units
        ends = [c.zero]
        for index, span in enumerate(problem.spans):
            ends.append(c.calculate("x + span", x=ends[-1], span=c.given(f"spans[{index}]", span)))
        hinges = [c.given(f"hinges[{index}]", x) for index, x in enumerate(problem.hinges)]
        self.sections = [c.given(f"sections[{index}]", x) for index, x in enumerate(problem.sections)]
        tolerance = scheme.extent.tolerance
        self.loading = (
            MovingUnitLoad(c, [*ends, *hinges, *self.sections], tolerance)
            if unit_load
            else Loading(c, [*ends, *hinges], problem.loads, tolerance)
        )
        self.stations, self.fields = self.loading.stations, self.loading.fields
        self.length = self.stations[-1].at
        self.hinges = sorted(self.loading.station_of[x] for x in hinges)
        self.nodes = []
        for number, (x, bearing) in enumerate(zip(ends, scheme.bearings, strict=True)):
            index, settlement = self.loading.station_of[x], c.zero
            if bearing and bearing.settlement and not unit_load:
                settlement = c.given(f"supports[{number}].settlement", bearing.settlement)
            self.nodes.append(Node(number, index, self.stations[index], bearing, settlement))
        self.supports = [node for node in self.nodes if node.bearing]
        corners = [node for node in self.nodes if node.bearing or node.number in (0, len(problem.spans))]
        self.bays = [Bay(left, right) for left, right in pairwise(corners)]
        self.bay_of = [number for number, bay in enumerate(self.bays) for _ in bay.fields]
        by_span = self._given_stiffnesses(c)
        spans = zip(by_span, pairwise(self.nodes), strict=True)
        self.stiffness = [each for each, (left, right) in spans for _ in range(left.index, right.index)]

    def _given_stiffnesses(self, c: Construction) -> list[Number]:
        stiffness = self.problem.stiffness
        if isinstance(stiffness, list):
            return [c.given(f"EI[{index}]", value) for index, value in enumerate(stiffness)]
        return [c.one if stiffness is None else c.given("EI", stiffness)] * len(self.problem.spans)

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

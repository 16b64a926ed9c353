"""The spans between supports, each taken as a simple beam, and their ends.

Ostenfeld lays off the hogging moments X upward. Here they go downward, with the simple-beam moments.
"""

from collections.abc import Iterable, Mapping
from enum import Enum, auto
from functools import cached_property

from msgspec import Struct

from constructions.beams.shared.beam import Bay, Node
from constructions.beams.shared.moment_funicular import ClosingSide, MomentFunicular
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.primitives.moment_area import Strip
from graphic_statics.primitives.parallel_forces import Chain


class Hold(Enum):
    """How a support holds the beam against rotation."""

    PINNED = auto()
    TURNING = auto()  # elastically
    FIXED = auto()


class Holds(Struct):
    first: Hold
    inner: set[Hold]
    last: Hold


class HungWeights(Struct):
    """The area of a unit end moment over a varying EI, and the funicular of its strips."""

    strips: list[Strip]
    chain: Chain
    crossing: Point  # of the outer sides


class End(Struct, eq=False, gc=False):
    """A span's end, with its elastic weight and the verticals beside it."""

    span: int  # counted from 0
    node: Node
    far: Node
    hold: Hold
    foot: Point
    weight: Number
    u_foot: Point
    u_vertical: Line
    # Of the Z or Y vertical. That is the support's own at a pinned end, and the U vertical at a fixed one.
    step_foot: Point
    hung: HungWeights | None

    @property
    def way(self) -> int:
        """1 if the span lies to the right of this end, and -1 if to the left."""
        return 1 if self.node.index < self.far.index else -1

    @property
    def primes(self) -> str:
        """One means left of a support, and two mean right of it."""
        return "''" if self.way > 0 else "'"

    def name(self, letter: str) -> str:
        return f"{letter}{self.primes}{self.node.number}"


class Span(Struct, gc=False):
    bay: Bay
    length: Number
    left: End
    right: End

    @property
    def number(self) -> int:
        return self.right.node.number

    @property
    def ends(self) -> tuple[End, End]:
        return self.left, self.right


class Spans(list[Span]):
    def __init__(self, funicular: MomentFunicular, spans: Iterable[Span]) -> None:
        super().__init__(spans)
        self.funicular = funicular
        self.c, self.beam = funicular.c, funicular.beam
        self.ends = [end for span in self for end in span.ends]
        self.holds = Holds(self.ends[0].hold, {end.hold for end in self.ends[1:-1]}, self.ends[-1].hold)
        self.has_steps = any(end.hold is not Hold.PINNED for end in self.ends)
        self.sinks = any(node.sinking is not None for node in self.beam.supports)
        # On the funicular, by the number of their bay.
        self.overhang_sides = {
            number: self._overhang_side(bay) for number, bay in enumerate(self.beam.bays) if bay.is_overhang
        }

    def _overhang_side(self, bay: Bay) -> ClosingSide:
        line = self.funicular.outer_side(bay.left if bay.left.bearing is None else bay.right)
        left, right = (self.c.meet(line, node.station.vertical) for node in (bay.left, bay.right))
        return ClosingSide(line, left, right)

    @cached_property
    def redundant_ends(self) -> dict[End, None]:
        """In order, those whose moments statics leaves open. Only their characteristic points are used."""
        known = {self.ends[0].node.index, self.ends[-1].node.index, *self.beam.hinges}
        return dict.fromkeys(
            end for end in self.ends if end.hold is not Hold.PINNED or end.node.index not in known
        )

    def lay_off_on_u(self, heights: Mapping[End, Number]) -> dict[End, Point]:
        return {end: self.c.lay_off(end.u_foot, height, self.c.down) for end, height in heights.items()}

    def outer_corner(self, end: End) -> Point:
        """At an outer support, the point of the moment that an overhang has there."""
        c, station = self.c, end.node.index
        if station in (0, len(self.beam.fields)):
            return end.foot
        if end.way > 0:
            corner = self.overhang_sides[0].right
        else:
            corner = self.overhang_sides[len(self.beam.bays) - 1].left
        return c.lay_off(end.foot, self.funicular.moment(self.funicular.point_at(station), corner), c.up)

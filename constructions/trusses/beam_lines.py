"""The influence lines of a truss that stands like a simple beam, from heights set up at its supports."""

from collections.abc import Sequence

from msgspec import Struct

from constructions.trusses import wording
from constructions.trusses.reactions import rests_on_pin_and_roller
from constructions.trusses.ritter import Section, centre_of, find_cut
from constructions.trusses.truss import Truss
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.primitives.influence_line import InfluenceLine


class Height(Struct):
    size: Number
    foot: Point
    tip: Point
    far_foot: Point
    join: Line


class BeamLine(Struct):
    line: InfluenceLine
    heights: list[Height]  # from left to right
    follows_the_joints: bool = True  # in a replay; not if its section is between parallel bars


def stands_like_a_beam(truss: Truss) -> bool:
    """Vertical loads then have vertical reactions, by the lever rule."""
    is_level = all(not (each.direction or 0).real for each in truss.frame.supports)
    return not truss.redundants and is_level and rests_on_pin_and_roller(truss.frame)


class Beam:
    def __init__(self, truss: Truss, deck: Sequence[int], xs: Sequence[Number]) -> None:
        c, frame = truss.c, truss.frame
        self.c, self.truss, self.deck, self.xs = c, truss, deck, xs
        self.supports = sorted((each.joint for each in frame.supports), key=lambda n: frame.places[n].real)

    def of_reaction(self, joint: int) -> BeamLine:
        with self.c.stage(wording.REACTION_LINE):
            height = self._set_up(joint, self.c.one)
            return BeamLine(self._read([height.join] * len(self.xs)), [height])

    def of_bar(self, bar: int) -> BeamLine | None:
        """If a section through it parts the supports."""
        c, set_out = self.c, self.truss.set_out
        cut = find_cut(set_out.primary, bar)
        if cut is None or len(cut.part.intersection(self.supports)) != 1:
            return None
        heights: dict[bool, Height] = {}  # by whether its support is on the part
        with c.stage(wording.HEIGHTS):
            for joint in self.supports:
                # A reaction on the other part passes through the section reversed.
                reaction = c.up if joint in cut.part else c.down
                heights[joint in cut.part] = self._set_up(
                    joint, Section(set_out, cut, [(joint, reaction)]).force
                )
        with c.stage(wording.JOINS):
            line = self._read([heights[joint not in cut.part].join for joint in self.deck])
        return BeamLine(line, list(heights.values()), centre_of(set_out.primary, cut) is not None)

    def _set_up(self, support: int, size: Number) -> Height:
        c = self.c
        other = sum(self.supports) - support
        foot, far_foot = (c.point(c.run(c.origin, self.truss.joints[n]), c.zero) for n in (support, other))
        tip = c.lay_off(foot, size, c.up)
        return Height(size, foot, tip, far_foot, c.join(tip, far_foot))

    def _read(self, joins: Sequence[Line]) -> InfluenceLine:
        c = self.c
        tips = [c.meet(join, c.vertical(x)) for join, x in zip(joins, self.xs, strict=True)]
        return InfluenceLine(c, self.xs, [c.rise(c.origin, tip) for tip in tips])

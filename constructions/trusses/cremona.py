"""The Maxwell-Cremona diagram: a point for each of Bow's spaces, and a parallel for each bar."""

from collections.abc import Mapping, Sequence
from heapq import heappop, heappush

from constructions.trusses import wording
from constructions.trusses.reactions import from_all_joints
from constructions.trusses.ritter import Cut, Section, find_cut
from constructions.trusses.setting_out import FLATTEST, Forces, SetOut
from constructions.trusses.spaces import Link, Piece, Spaces
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.primitives.force_polygon import cross

_MOST_SECTIONS_TRIED = 30
_SIGNED_BY_SENSE = "S * (1 - 2 * (a * x + b * y < 0))"


class Cremona:
    def __init__(
        self, set_out: SetOut, loads: Forces, reactions: Sequence[Point], known: Mapping[int, Number]
    ) -> None:
        """`known` has the forces of the cut bars."""
        self.c, self.set_out = set_out.c, set_out
        self.loads, self.reactions, self.known = loads, reactions, known
        supports = [each.joint for each in set_out.frame.supports]
        self.external = [*zip(supports, reactions, strict=True), *loads]
        self.plan = Spaces(set_out.faces, [joint for joint, force in self.external])
        self.first_stage = wording.OUTER_WITH_CROSSINGS if set_out.faces.crossings else wording.OUTER
        self.points: dict[int, Point] = {}
        self.stages: dict[int, Stage] = {}  # in which each point was found
        self.calculated_bars: list[int] = []
        self._forces = dict(known)
        self._used: list[Piece] = []
        self._waiting: list[tuple[float, int]] = []
        self._index_the_plan()
        with self.c.stage(self.first_stage):
            self._found(0, self.c.origin, self.first_stage)
        with self.c.stage(wording.INNER):
            self._find_inner_spaces()
        with self.c.stage(wording.READ):
            self.forces = [self._force(bar) for bar in range(len(set_out.lines))]

    def _index_the_plan(self) -> None:
        self._pieces_at: list[list[Piece]] = [[] for space in self.plan.spaces]
        self._pieces_of: list[list[Piece]] = [[] for bar in self.set_out.lines]
        self._links_at: list[list[Link]] = [[] for space in self.plan.spaces]
        for piece in self.plan.pieces:
            self._pieces_at[piece.left].append(piece)
            self._pieces_at[piece.right].append(piece)
            self._pieces_of[piece.bar].append(piece)
        for link in self.plan.links:
            self._links_at[link.before].append(link)
            self._links_at[link.after].append(link)

    def _find_inner_spaces(self) -> None:
        while len(self.points) < len(self.plan.spaces):
            if self._waiting:
                self._try(heappop(self._waiting)[1])
            else:
                self._get_past()

    def _found(self, space: int, point: Point, stage: Stage) -> None:
        """Go on from it to the spaces that only external forces part from it."""
        self.points[space] = point
        found = [space]
        for known in found:
            self.stages[known] = stage
            for link in self._links_at[known]:
                is_forward = link.before == known
                other = link.after if is_forward else link.before
                if other not in self.points and (is_forward or known):
                    self.points[other] = self._beyond(self.points[known], link, is_forward)
                    found.append(other)
        for known in found:
            for near in self._pieces_at[known]:
                for piece in self._pieces_of[near.bar]:
                    for other in (piece.left, piece.right):
                        if other not in self.points:
                            heappush(self._waiting, (self.plan.spaces[other].place.real, other))

    def _beyond(self, point: Point, link: Link, is_forward: bool) -> Point:
        c = self.c
        for force in link.forces:
            point = c.lay_off(point, c.one if is_forward else c.constant(-1), self.external[force][1])
        return point

    def _try(self, space: int) -> None:
        if space in self.points:
            return
        units = self.set_out.frame.units
        known = [each for each in self._pieces_at[space] if each.left + each.right - space in self.points]
        sines = [abs(cross(units[known[0].bar], units[each.bar])) for each in known]
        if known and max(sines) > FLATTEST:
            self._meet(space, known[0], known[sines.index(max(sines))])
            return
        for piece in known:
            if piece.bar in self._forces or any(map(self._is_drawn, self._pieces_of[piece.bar])):
                stage = wording.KNOWN if piece.bar in self.known else wording.REPEATED
                with self.c.stage(stage):
                    self._lay_off(piece, self._force(piece.bar), stage)
                return

    def _meet(self, space: int, first: Piece, second: Piece) -> None:
        self._used += first, second
        self.set_out.meeting.append((first.bar, second.bar))
        point = self.c.meet(self._parallel(first, space), self._parallel(second, space))
        self._found(space, point, wording.INNER)

    def _parallel(self, piece: Piece, space: int) -> Line:
        """To its bar, from the space on the other side."""
        return self.c.parallel(self.set_out.lines[piece.bar], self.points[piece.left + piece.right - space])

    def _is_drawn(self, piece: Piece) -> bool:
        return piece.left in self.points and piece.right in self.points

    def _lay_off(self, piece: Piece, force: Number, stage: Stage) -> None:
        is_forward = piece.left in self.points
        start, end = (piece.left, piece.right) if is_forward else (piece.right, piece.left)
        self._forces[piece.bar] = force
        self._used.append(piece)
        along = self.set_out.along(piece.bar, is_forward)
        self._found(end, self.c.lay_off(self.points[start], force, along), stage)

    def _get_past(self) -> None:
        """Joint-by-joint drawing is stuck, as in the compound Fink truss."""
        c, set_out = self.c, self.set_out
        frontier = [
            piece for piece in self.plan.pieces if (piece.left in self.points) != (piece.right in self.points)
        ]
        for piece in frontier[:_MOST_SECTIONS_TRIED]:
            if cut := self.cut_through(piece.bar):
                self.calculated_bars.append(piece.bar)
                with c.stage(wording.RITTER):
                    self._lay_off(piece, self.section(cut).force, wording.RITTER)
                return
        self.calculated_bars.append(frontier[0].bar)
        with c.stage(wording.EQUATIONS):
            acting = [*self.loads, *set_out.as_loads(self.known)]
            force = from_all_joints(set_out, set_out.in_primary[frontier[0].bar], acting)
            self._lay_off(frontier[0], force, wording.EQUATIONS)

    def cut_through(self, bar: int) -> Cut | None:
        in_primary = self.set_out.in_primary
        return find_cut(self.set_out.primary, in_primary[bar]) if bar in in_primary else None

    def section(self, cut: Cut) -> Section:
        acting = [*self.external, *self.set_out.as_loads(self.known)]
        return Section(self.set_out, cut, [(joint, force) for joint, force in acting if joint in cut.part])

    def _force(self, bar: int) -> Number:
        if bar not in self._forces:
            c = self.c
            piece = next(filter(self._is_drawn, self._pieces_of[bar]))
            ends = self.points[piece.left], self.points[piece.right]
            a, b = self.set_out.components[bar]
            self._forces[bar] = c.calculate(
                _SIGNED_BY_SENSE, S=c.distance(*ends), x=c.run(*ends), y=c.rise(*ends), a=a, b=b
            )
        return self._forces[bar]

    def closing_parallels(self) -> list[tuple[Point, Line]]:
        """The diagram has bars to spare. Gives each one's parallel, with the point that it must reach."""
        used = set(map(id, self._used))
        spare = (piece for piece in self.plan.pieces if id(piece) not in used)
        return [(self.points[piece.left], self._parallel(piece, piece.left)) for piece in spare]

    def upward(self, supports: Sequence[int]) -> Number:
        """The vertical reactions of some supports together."""
        return self.c.total([self.c.rise(self.c.origin, self.reactions[each]) for each in supports])

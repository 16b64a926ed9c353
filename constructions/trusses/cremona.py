"""The Maxwell-Cremona diagram: a point for each of Bow's spaces, and a parallel for each bar."""

from collections.abc import Mapping, Sequence
from heapq import heappop, heappush

from constructions.trusses.ritter import Section, find_cut
from constructions.trusses.setting_out import Forces, SetOut
from constructions.trusses.spaces import Link, Piece, Spaces
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.primitives.force_polygon import cross

OUTER = Stage(
    "Letter the spaces between the external forces clockwise, and number the inner ones. Lay off the "
    "forces in that order, each from the space before it to the one after."
)
INNER = Stage(
    "For an inner space that borders two known ones, draw from their points the parallels to the bars "
    "between. They meet in its point."
)
RITTER = Stage(
    (
        "Where no space is left with two known neighbours, take one bar's force from Ritter's section, and "
        "lay it off."
    ),
)
EQUATIONS = Stage(
    (
        "Where no section of three bars helps either, take one bar's force from the equations of all the "
        "joints, and lay it off."
    ),
)
REPEATED = Stage(
    "Bars that cross get an ideal joint there, and a force at an inner joint is led out across the "
    "bars. Such a bar borders more spaces, so lay its force off again."
)
READ = Stage(
    "Each bar's force is the distance between the points of its two spaces. Read clockwise round a "
    "joint, it points away from the joint in tension."
)
KNOWN = Stage("Lay off a redundant bar's force, which is known.")
STAGES = (OUTER, KNOWN, INNER, REPEATED, RITTER, EQUATIONS, READ)
_FLATTEST, _MOST_SECTIONS_TRIED = 1e-6, 30


class Cremona:
    def __init__(
        self, truss: SetOut, loads: Forces, known: Mapping[int, Number], reactions: Sequence[Point] = ()
    ) -> None:
        """`known` has the forces of the cut bars. Reactions that are not given are calculated."""
        self.c, self.truss, self.known = truss.c, truss, known
        self._acting = [*loads, *truss.as_loads(known)]
        self.reactions = list(reactions) or truss.calculated_reactions(self._acting)
        self._supported = [
            (each.joint, force) for each, force in zip(truss.frame.supports, self.reactions, strict=True)
        ]
        self.external = [*self._supported, *loads]
        self.plan = plan = Spaces(truss.faces, [joint for joint, _ in self.external])
        self.points: dict[int, Point] = {}
        self.stages: dict[int, Stage] = {}  # in which each point was found
        self.given_bars: list[int] = []
        self._forces = dict(known)
        self._pieces_at: list[list[Piece]] = [[] for _ in plan.spaces]
        self._pieces_of: list[list[Piece]] = [[] for _ in truss.lines]
        self._links_at: list[list[Link]] = [[] for _ in plan.spaces]
        for piece in plan.pieces:
            for each in (
                self._pieces_at[piece.left],
                self._pieces_at[piece.right],
                self._pieces_of[piece.bar],
            ):
                each.append(piece)
        for link in plan.links:
            self._links_at[link.before].append(link)
            self._links_at[link.after].append(link)
        self._waiting: list[tuple[float, int]] = []
        self._found(0, self.c.origin, OUTER)
        while len(self.points) < len(plan.spaces):
            if self._waiting:
                self._try(heappop(self._waiting)[1])
            else:
                self._get_past()
        self.forces = [self._force(bar) for bar in range(len(truss.lines))]

    def _found(self, space: int, point: Point, stage: Stage) -> None:
        c, found = self.c, [(space, point)]
        for known, at in found:
            self.points[known], self.stages[known] = at, stage
            for link in self._links_at[known]:
                is_forward = link.before == known
                other = link.after if is_forward else link.before
                if other not in self.points and (is_forward or known):
                    with c.stage(OUTER if stage is OUTER else REPEATED):
                        onward = at
                        for force in link.forces:
                            onward = c.lay_off(
                                onward, c.one if is_forward else c.constant(-1), self.external[force][1]
                            )
                    self.points[other] = onward
                    found.append((other, onward))
        for known, _ in found:
            for near in self._pieces_at[known]:
                for piece in self._pieces_of[near.bar]:
                    for other in (piece.left, piece.right):
                        if other not in self.points:
                            heappush(self._waiting, (self.plan.spaces[other].place.real, other))

    def _known_neighbours(self, space: int) -> list[tuple[Piece, Point]]:
        pairs = ((piece, piece.left + piece.right - space) for piece in self._pieces_at[space])
        return [(piece, self.points[other]) for piece, other in pairs if other in self.points]

    def _try(self, space: int) -> None:
        if space in self.points:
            return
        c, units, known = self.c, self.truss.frame.units, self._known_neighbours(space)
        if known:
            first = known[0]
            second = max(known, key=lambda each: abs(cross(units[first[0].bar], units[each[0].bar])))
            if abs(cross(units[first[0].bar], units[second[0].bar])) > _FLATTEST:
                with c.stage(INNER):
                    lines = [
                        c.parallel(self.truss.lines[piece.bar], point) for piece, point in (first, second)
                    ]
                    self._found(space, c.meet(lines[0], lines[1]), INNER)
                return
        for piece, _ in known:
            if piece.bar in self._forces or any(map(self._is_drawn, self._pieces_of[piece.bar])):
                self._lay_off(piece, self._force(piece.bar), KNOWN if piece.bar in self.known else REPEATED)
                return

    def _is_drawn(self, piece: Piece) -> bool:
        return piece.left in self.points and piece.right in self.points

    def _lay_off(self, piece: Piece, force: Number, stage: Stage) -> None:
        c = self.c
        start, end, sign = (
            (piece.left, piece.right, 1) if piece.left in self.points else (piece.right, piece.left, -1)
        )
        with c.stage(stage):
            self._forces[piece.bar] = force
            self._found(
                end,
                c.lay_off(
                    self.points[start], force, self.truss.vector(sign * self.truss.frame.units[piece.bar])
                ),
                stage,
            )

    def _get_past(self) -> None:
        """Joint-by-joint drawing is stuck, as in the compound Fink truss."""
        c, truss = self.c, self.truss
        frontier = [
            piece for piece in self.plan.pieces if (piece.left in self.points) != (piece.right in self.points)
        ]
        for piece in frontier[:_MOST_SECTIONS_TRIED]:
            if section := self.section(piece.bar):
                self.given_bars.append(piece.bar)
                self._lay_off(piece, section.force, RITTER)
                return
        self.given_bars.append(frontier[0].bar)
        with c.stage(EQUATIONS):
            self._lay_off(
                frontier[0], truss.calculated(truss.in_primary[frontier[0].bar], self._acting), EQUATIONS
            )

    def section(self, bar: int) -> Section | None:
        truss = self.truss
        cut = find_cut(truss.primary, truss.in_primary[bar]) if bar in truss.in_primary else None
        return (
            Section(self.c, truss.primary, truss.joints, cut, [*self._supported, *self._acting])
            if cut
            else None
        )

    def _across(self, piece: Piece, formula: str) -> Number:
        c, ends, (a, b) = (
            self.c,
            (self.points[piece.left], self.points[piece.right]),
            self.truss.units[piece.bar],
        )
        return c.calculate(formula, x=c.run(*ends), y=c.rise(*ends), a=a, b=b)

    def _force(self, bar: int) -> Number:
        if bar not in self._forces:
            with self.c.stage(READ):
                self._forces[bar] = self._across(
                    next(filter(self._is_drawn, self._pieces_of[bar])), "a * x + b * y"
                )
        return self._forces[bar]

    def misfit(self) -> Number:
        """The diagram has more bars than it needs. The spare ones too must be parallel to theirs."""
        return self.c.largest_size([self._across(piece, "a * y - b * x") for piece in self.plan.pieces])

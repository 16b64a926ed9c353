"""The funicular of a beam's loads, and reading reactions, moments and shears from its closing line."""

from typing import TYPE_CHECKING

from msgspec import Struct

from constructions.beams.shared import wording
from constructions.beams.shared.beam import Bay, Beam, Node
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import round_up
from graphic_statics.drafting.sheets import Figure
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Line, Number, Point
from graphic_statics.geometry import bezier
from graphic_statics.primitives.diagram import Piece
from graphic_statics.primitives.force_polygon import wanted_pole_beside_load_line
from graphic_statics.primitives.funicular import closing_cut
from graphic_statics.primitives.funicular_curve import Arc, hang, jump, level_for_level_chord, point_on_curve
from graphic_statics.problems.errors import ProblemError

if TYPE_CHECKING:
    from constructions.beams.shared.effects import Effect


class MomentFunicular:
    """Each span has its own pole, all at one distance, so that a long beam's funicular stays level."""

    def __init__(self, c: Construction, beam: Beam) -> None:
        self.c, self.beam = c, beam
        runs, loading = beam.runs, beam.loading
        corners = [c.values[corner][1] for field in beam.fields for corner in field.corners]
        couples = [abs(c.value(load.size)) * len(runs) / beam.length for load in loading.couples]
        self.force_size = max([max(corners) - min(corners), *couples])
        self.stage = wording.funicular_stage(len(runs) > 1, bool(loading.spreads), bool(loading.couples))
        self.arcs: list[Arc] = []
        self.poles: list[Point] = []  # by field
        distance, levels = self._handy_poles(runs)
        c.plan(loading.stage)
        with c.stage(self.stage):
            self.distance = c.choose("pole.distance", distance)
            end = c.origin
            for number, run in enumerate(runs):
                pole = c.point(self.distance, c.choose(f"pole.level[{number}]", levels[number]))
                self.arcs += hang(c, beam.fields[run.start : run.stop], pole, self.distance, end)
                self.poles += [pole] * len(run)
                end = self.arcs[-1].polygon[-1]
            self.end = jump(c, end, beam.stations[-1], self.distance)

    def _handy_poles(self, runs: list[range]) -> tuple[float, list[float]]:
        """Their distance, and the level of each, unless the problem wants others."""
        beam = self.beam
        distance, first_level = None, None
        if not beam.has_unit_load:
            distance, first_level = wanted_pole_beside_load_line(beam.problem.plate, self.force_size)
        if distance is not None and distance < 0:
            raise ProblemError("plate.pole", "the pole distance must be greater than 0")
        levels = [level_for_level_chord(self.c, beam.fields[run.start : run.stop]) for run in runs]
        if len(runs) == 1 and self.force_size:
            step = round_up(self.force_size / 8, (1, 2, 5))
            levels = [step * round(levels[0] / step)]
        if first_level is not None:
            levels = [each + first_level - levels[0] for each in levels]
        return distance or round_up(0.6 * self.force_size / len(runs)), levels

    def point_at(self, station: int) -> Point:
        """The funicular's point at a station. A couple there counts to the right, except at the right end."""
        return self.arcs[station].before if station < len(self.arcs) else self.end

    def outer_side(self, tip: Node) -> Line:
        """The side beyond a free end, where there is neither moment nor shear."""
        c = self.c
        ray = c.join(self.poles[-1], self.beam.loading.end) if tip.index else c.join(self.poles[0], c.origin)
        return c.parallel(ray, self.point_at(tip.index))

    def chord(self, bay: Bay) -> Line:
        """The closing line that the bay would have as a simple beam."""
        return self.c.join(self.point_at(bay.left.index), self.point_at(bay.right.index))

    def moment(self, on_curve: Point, on_line: Point) -> Number:
        return self.c.scaled(self.c.rise(on_curve, on_line), self.distance)

    def moments_against(self, line: Line, index: int) -> Piece:
        """The ordinates between a line and the arc of one field, as moments."""
        field = self.beam.fields[index]
        verticals = [field.start.vertical, *(weight.vertical for weight in field.weights), field.end.vertical]
        pairs = zip(self.arcs[index].controls, verticals, strict=True)
        ordinates = [self.moment(point, self.c.meet(line, vertical)) for point, vertical in pairs]
        return Piece(field.start.x, field.end.x, ordinates)


def straight_between_loads(beam: Beam, index: int, moments: Piece) -> list[Piece]:
    """A field's moments as polynomials: a moving load makes a kink in them."""
    if not beam.has_unit_load:
        return [moments]
    kink = beam.fields[index].weights[0].x
    return [
        Piece(moments.start, kink, moments.ordinates[:2]),
        Piece(kink, moments.end, moments.ordinates[1:]),
    ]


class ClosingSide(Struct, gc=False):
    line: Line
    left: Point
    right: Point


class ConstructedLine(Struct):
    stage: Stage
    pieces: list[Piece]


class Closure:
    """A way to the closing line. A recipe's own has more to show."""

    def __init__(self, funicular: MomentFunicular, sides: list[ClosingSide], stage: Stage) -> None:
        self.funicular, self.sides, self.stage = funicular, sides, stage
        self.hinge_rotations: dict[int, Number] = {}  # by station, where they had to be calculated

    def fixed_points(self) -> list[tuple[str, Point]]:
        """Named points of the closing line, with moments as their heights."""
        return []

    def draw_influence_line(self, figure: Figure, effect: "Effect") -> ConstructedLine | None:
        """Its construction, if this way has one. Otherwise the line comes from replays."""
        return None


class Section(Struct, gc=False):
    on_curve: Point
    on_closing: Point
    moment: Number


class ClosedFunicular:
    """A funicular with its closing line, which has a side for each bay."""

    def __init__(self, closure: Closure) -> None:
        self.closure, self.funicular, self.sides = closure, closure.funicular, closure.sides
        c = self.c = self.funicular.c
        beam = self.beam = self.funicular.beam
        self._pieces: dict[int, Piece] = {}
        self.reactions = [c.zero] * len(beam.nodes)
        with c.stage(wording.REACTIONS):
            self.cuts = [self._cut(bay, side) for bay, side in zip(beam.bays, self.sides, strict=True)]
            for node in beam.supports:
                self.reactions[node.number] = c.rise(*self.reaction_ends(node))
        last = len(beam.fields)
        self.moments_left = [
            self.section(n.index - 1, c.one).moment if n.index else c.zero for n in beam.nodes
        ]
        self.moments_right = [
            self.section(n.index, c.zero).moment if n.index < last else c.zero for n in beam.nodes
        ]

    def _cut(self, bay: Bay, side: ClosingSide) -> Point:
        """Where the parallel to a side of the closing line meets the load line."""
        if bay.is_overhang:
            return self.beam.loading.end if bay.left.bearing else self.c.origin
        return closing_cut(self.c, side.line, self.funicular.poles[bay.left.index], self.c.y_axis)

    def reaction_ends(self, node: Node) -> tuple[Point, Point]:
        """Tail and head of a reaction on the load line."""
        beam, index = self.beam, node.index
        tail = self.cuts[beam.bay_of[index]] if index < len(beam.fields) else beam.loading.end
        return tail, self.cuts[beam.bay_of[index - 1]] if index else self.c.origin

    def restraining_couple(self, node: Node) -> Number:
        """What a support that holds rotation exerts on the beam, counter-clockwise."""
        c, applied = self.c, node.station.couple
        if not node.holds_rotation:
            return c.zero
        left, right = self.moments_left[node.number], self.moments_right[node.number]
        return c.calculate(
            "left - right - C", left=left, right=right, C=c.zero if applied is None else applied
        )

    def section(self, index: int, ratio: Number) -> Section:
        """The moment at a fraction of the way along a field."""
        c, number = self.c, self.beam.bay_of[index]
        bay, side = self.beam.bays[number], self.sides[number]
        on_curve = point_on_curve(c, self.funicular.arcs[index].controls, ratio)
        if ratio == c.zero and index == bay.left.index:
            on_closing = side.left
        elif ratio == c.one and index + 1 == bay.right.index:
            on_closing = side.right
        else:
            on_closing = c.meet(side.line, c.parallel(c.y_axis, on_curve))
        return Section(on_curve, on_closing, self.funicular.moment(on_curve, on_closing))

    def shear(self, index: int, ratio: Number) -> Number:
        """The ray parallel to the curve's tangent runs along the load line as the section moves."""
        on_load_line = point_on_curve(self.c, self.beam.fields[index].corners, ratio)
        return self.c.rise(self.cuts[self.beam.bay_of[index]], on_load_line)

    def moment_piece(self, index: int) -> Piece:
        if index not in self._pieces:
            self._pieces[index] = self.funicular.moments_against(
                self.sides[self.beam.bay_of[index]].line, index
            )
        return self._pieces[index]

    def shear_piece(self, index: int) -> Piece:
        field, cut = self.beam.fields[index], self.cuts[self.beam.bay_of[index]]
        return Piece(field.start.x, field.end.x, [self.c.rise(cut, corner) for corner in field.corners])

    def extreme_sections(self) -> tuple[Section, Section]:
        """The sections of the least and the greatest moment, found by eye along the figure."""
        values = self.c.values
        ordinates = []
        for arc, number in zip(self.funicular.arcs, self.beam.bay_of, strict=True):
            a, b, offset = values[self.sides[number].line]
            ordinates.append([-(a * values[p][0] + offset) / b - values[p][1] for p in arc.controls])
        return self._highest([[-y for y in each] for each in ordinates]), self._highest(ordinates)

    def _highest(self, ordinates: list[list[float]]) -> Section:
        c = self.c
        best, place = ordinates[0][0], (0, 0.0)
        for index, each in enumerate(ordinates):
            if max(each) > best:
                for t in (0.0, *bezier.turning_points(each), 1.0):
                    # Of equal extremes take the first, whatever the rounding.
                    if (height := bezier.value_at(each, t)) > best + 1e-11 * max(map(abs, each)):
                        best, place = height, (index, t)
        index, t = place
        ends = {0.0: c.zero, 1.0: c.one}
        return self.section(index, ends[t] if t in ends else c.constant(t))

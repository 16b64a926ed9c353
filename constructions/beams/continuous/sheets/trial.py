"""Ostenfeld's trial polygon for the J verticals (Abb. 6 and 17), for a short beam on soft springs.

Each step multiplies an error by about 1/6κ, with κ = k·EI/l³.
"""

from constructions.beams.continuous.sheets import closing_figure as common
from constructions.beams.continuous.sheets.sinking import SinkingSheet
from constructions.beams.continuous.spans import U_AND_O, Z_AND_Y, Spans
from constructions.beams.shared.moment_funicular import ClosingSide
from constructions.beams.shared.sheets.forces import SIGNS
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.sheets import Reading, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Line, Point
from graphic_statics.drafting.terms import indexed

MOST_SPANS = 5
SOFT = 0.01  # the least κ

_START = Stage(
    (
        "With no load the points $Q$ are on the axis. Draw any first side, and the second through its point "
        "$J°$."
    ),
)
_STEPPED_START = Stage(
    "With no load the points $Q$ are on the axis. Draw any first side. The step at its end has a "
    "calculated ratio, "
    "and its ray gives $S'$, hence $q'$, and $hq'$ is the direction of the second side.",
)
_STEP = Stage(
    "At each support, $T'T''$ gives $O$, and $q's'$ gives $S'$. $S'O$ gives $S''$, and that $s''$. "
    "The next side but one is parallel to the line from $s''$ to the figure's corner."
)
_JUMP = Stage(
    "It starts where the ray from the next $S'$, through the side's point on $Z$, meets the support's "
    "vertical."
)
_CROSSINGS = Stage("The sides cross the axis on the $J$ verticals.")


def softness(spans: Spans) -> list[float]:
    """κ for each spring, against each span beside it."""
    c = spans.c
    ends = ((span, end) for span in spans for end in (span.left, span.right))
    return [
        c.value(e.node.sinking) / (2 * c.value(e.weight) * c.value(s.length) ** 2)
        for s, e in ends
        if e.node.sinking is not None
    ]


def trial_sheets(main: SinkingSheet) -> list[Sheet]:
    spans, c = main.spans, main.c
    inner = [joint.before.node for joint in spans.joints]
    turnings = {node.turning is not None for node in inner}
    is_plain = (
        len(turnings) == 1
        and c.zero not in (node.turning for node in inner)
        and spans[0].left.node.turning is None
    )
    is_soft = all(node.sinking is not None for node in inner) and min(softness(spans), default=0.0) >= SOFT
    if not (3 <= len(spans) <= MOST_SPANS and is_plain and is_soft) or spans.beam.hinges:
        return []
    first = main.calculated.unloaded[main.calculated.equations.ends[0][1]]
    return [_TrialPolygon(main, True in turnings).draw()] if abs(c.value(first)) > 1e-7 else []


class _TrialPolygon:
    def __init__(self, main: SinkingSheet, is_stepped: bool) -> None:
        c, spans, calculated = main.c, main.spans, main.calculated
        self.c, self.main, self.spans, self.directions, self.is_stepped = (
            c,
            main,
            spans,
            main.directions,
            is_stepped,
        )
        unloaded, ends = calculated.unloaded, calculated.equations.ends
        with c.stage(_STEPPED_START if is_stepped else _START):
            height = c.choose("trial polygon.first corner", 1.0)
            self.starts = [spans[0].left.foot]
            self.lines: list[Line] = [c.join(self.starts[0], c.lay_off(spans[0].right.foot, height, c.down))]
            second = c.calculate(
                "X * b / a", X=height, a=unloaded[ends[0][1]], b=unloaded[ends[1][0 if is_stepped else 1]]
            )
            if is_stepped:
                self._start_at_step(c.lay_off(spans[1].left.foot, second, c.down))
            else:
                self.starts.append(self._corner(0))
                self.lines.append(c.join(self.starts[1], c.lay_off(spans[1].right.foot, second, c.down)))
        for number in range(len(spans) - 2):
            self._step(number)

    def _corner(self, number: int) -> Point:
        return self.c.meet(self.lines[number], self.spans[number].right.node.station.vertical)

    def _on_z(self, number: int) -> Point:
        foot = self.spans[number].right.step_foot
        assert foot is not None
        return self.c.meet(self.lines[number], self.c.parallel(self.c.y_axis, foot))

    def _widened(self, known: Point, characteristic: Point, start: Point, sign: int) -> Point:
        c = self.c
        return c.lay_off(
            start,
            c.calculate(f"{sign} * v * QS", v=self.directions.widening, QS=c.rise(known, characteristic)),
            c.up,
        )

    def _start_at_step(self, corner: Point) -> None:
        c, end = self.c, self.spans[0].right
        characteristic = c.meet(c.join(corner, self._on_z(0)), end.u_vertical)
        q = self._widened(end.u_foot, characteristic, self.directions.half(0, -1, self.lines).s, -1)
        self.starts.append(corner)
        self.lines.append(c.parallel(c.join(q, end.foot), corner))

    def _step(self, number: int) -> None:
        """From the sides on both hands of one support, the next."""
        c, joint, directions = self.c, self.spans.joints[number], self.directions
        with c.stage(_STEP):
            cuts = (
                c.meet(self.lines[number], joint.before.u_vertical),
                c.meet(self.lines[number + 1], joint.after.u_vertical),
            )
            before = directions.carried(directions.half(number, -1, self.lines), joint.before.u_foot)
            after = c.meet(c.join(before, c.meet(c.join(*cuts), joint.o_vertical)), joint.after.u_vertical)
            half = directions.half(number + 1, 1, self.lines)
            direction = c.join(half.corner, self._widened(joint.after.u_foot, after, half.q, 1))
        start = self._corner(number + 1)
        if self.is_stepped:
            with c.stage(_JUMP):
                end = self.spans[number + 1].right
                following = directions.carried(
                    directions.half(number + 1, -1, [*self.lines, direction]), end.u_foot
                )
                start = c.meet(c.join(following, self._on_z(number + 1)), end.node.station.vertical)
        self.starts.append(start)
        self.lines.append(c.parallel(direction, start))

    def draw(self) -> Sheet:
        c, main, spans, forces = self.c, self.main, self.spans, self.main.forces
        scale, sides = (
            Scale("trial"),
            [
                ClosingSide(line, start, self._corner(n))
                for n, (line, start) in enumerate(zip(self.lines, self.starts, strict=True))
            ],
        )
        figure = common.figure_with_axis(forces, "trial polygon", "Trial polygon, to any scale", scale, 2.0)
        directions = main.direction_figure("trial directions", 0.0, scale)
        with c.stage(U_AND_O):
            common.draw_u_and_o(spans, [figure])
        with c.stage(Z_AND_Y):
            common.draw_z_and_y(spans, [figure])
        for number, side in enumerate(sides):
            with c.stage(_STEP if number > 1 else _STEPPED_START if self.is_stepped else _START):
                # The last side climbs steeply, and is needed only as far as its first U vertical.
                is_last = side is sides[-1]
                end_of_side = c.meet(side.line, spans[-1].left.u_vertical) if is_last else side.right
                c.draw(figure, Role.FUNICULAR, side.left, end_of_side)
            with c.stage(_JUMP):
                if self.is_stepped and number:
                    c.draw(figure, Role.FUNICULAR, sides[number - 1].right, side.left)
        # The last support's condition is the one that is left out.
        ends = [each for each in main.ends if each[0].node.number < spans[-1].number]
        halves = main.halves(sides)
        with c.stage(_STEP):
            for end, primes, _, _ in ends:
                main.directions.draw(directions, end, primes, halves[id(end)])
        main.check(figure, sides, {id(end): end.u_foot for end, *_ in ends}, halves, False, _STEP)
        rows, misses = [], []
        with c.stage(_CROSSINGS):
            for span, side, calculated in zip(
                spans[1:], sides[1:], main.calculated.j_points[1:], strict=True
            ):
                foot, name = c.meet(side.line, c.x_axis), f"Jo{span.number}"
                if calculated is not None and 0 <= c.position(foot)[0] <= forces.beam.length:
                    c.draw(figure, Role.RESULT_GUIDE, side.left, foot)
                    c.mark_point(figure, Role.RESULT, foot, name, indexed("J°", span.number))
                    c.readings.append(
                        Reading(
                            f"{name} from its support",
                            figure.name,
                            c.mark_point(figure, Role.AXIS, span.left.foot, f"A{span.left.node.number}", ""),
                            name,
                            c.run(span.left.foot, foot),
                            size=forces.beam.length,
                        )
                    )
                    misses.append(c.run(calculated, foot))
                    rows.append(
                        Row(
                            [
                                indexed("J°", span.number),
                                *(forces.abscissa.plain(c.run(c.origin, p)) for p in (foot, calculated)),
                            ],
                            span.left.node.station.at,
                        )
                    )
        number = 17 if self.is_stepped else 6
        return Sheet(
            name="trial polygon",
            title="The J verticals, by a trial polygon",
            source=f"After Ostenfeld (1905), Abb. {number}",
            redraws=[f"Ostenfeld {number}"],
            stacked=[forces.structure.name, figure.name, directions.name],
            breaks=forces.breaks,
            tables=[Table(f"The J verticals, x in {forces.length.unit}", ["", "drawn", "calculated"], rows)],
            checks=[
                "The drawn verticals miss the calculated ones by at most "
                f"{forces.abscissa.with_unit(c.largest_size(misses))}."
            ],
            key=main.key() | {Role.FUNICULAR: "trial polygon", Role.RESULT: "$qs$"},
            signs=SIGNS,
        )

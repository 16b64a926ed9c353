"""The sheet of a beam on sinking supports: its closing line, checked at each support (Abb. 4, 16 and 18)."""

import math
from collections.abc import Sequence

from constructions.beams.continuous.sheets import closing_figure as common
from constructions.beams.continuous.sinking.closing_line import (
    CORNERS,
    FIXED_POINTS,
    Q_POINTS,
    THROUGH_J,
    Calculated,
)
from constructions.beams.continuous.sinking.direction_figures import DirectionFigures, Half
from constructions.beams.continuous.spans import U_AND_O, Z_AND_Y, End
from constructions.beams.shared.moment_funicular import ClosingSide
from constructions.beams.shared.sheets.forces import SIGNS, ForcesSheet
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point

DIRECTIONS = Stage(
    "As a check, draw each support's direction figure. Through $h$ and the outer corners draw parallels "
    "to the four "
    "nearest sides. At true width, $q's'$ and $q''s''$ are the distances from $Q$ to the characteristic "
    "points $S$."
)
INCIDENCES = Stage(
    "The sides cut the $U$ verticals in $T$. $S'S''$ and $T'T''$ must meet on the $O$ vertical. At a "
    "support that turns, "
    "the rays from $S$ through the sides' points on $Z$ and $Y$ must reach the step's far corners."
)
_HINGES = Stage(
    (
        "The closing line meets the simple-beam moments at each hinge $g$. Its rotation is part of the "
        "points $Q$."
    ),
)
_POINT_B = Stage(
    "Two trials, with $S''$ at $Q''$ and at $T''$, each give a corner $a'$ and a direction $hq''$. "
    "These lines meet in $b$, which must lie on the side before the support."
)


class SinkingSheet:
    def __init__(self, calculated: Calculated, forces: ForcesSheet) -> None:
        self.c, self.calculated, self.spans, self.forces = calculated.c, calculated, calculated.spans, forces
        self.sinks = any(node.sinking is not None for node in forces.beam.supports)
        self.directions = DirectionFigures(self.spans)
        # Each end that is used, with its primes, its span's place in the list, and which end of that it is.
        places = {
            id(end): (n, side)
            for n, span in enumerate(self.spans)
            for side, end in enumerate((span.left, span.right))
        }
        self.ends = [(end, primes, *places[id(end)]) for end, primes in common.ends_with_points(self.spans)]

    def draw(self) -> Sheet:
        c, calculated, spans, forces = self.c, self.calculated, self.spans, self.forces
        figure = common.figure_with_axis(
            forces,
            "closing line",
            "Known points and closing line",
            forces.moment_scale,
            2.0,
            forces.moment.size,
        )
        stacked, heights = [figure], self._heights_with_hinges()
        with c.stage(U_AND_O):
            common.draw_u_and_o(spans, [figure])
        with c.stage(Z_AND_Y):
            common.draw_z_and_y(spans, [figure])
        with c.stage(Q_POINTS):
            common.draw_simple_moments(spans, figure)
            known = {
                id(end): c.lay_off(end.u_foot, heights[number][side], c.down)
                for end, _, number, side in self.ends
            }
            for end, primes, _, _ in self.ends if self.sinks else ():
                c.mark_point(figure, Role.CALCULATED, known[id(end)], f"Q{primes}{end.node.number}")
                figure.remote.append(known[id(end)])
        with c.stage(FIXED_POINTS):
            fixed = self._draw_fixed_points(figure)
        with c.stage(THROUGH_J if calculated.is_drawn_through_j else CORNERS):
            moments = common.draw_closing_line(spans, calculated.closing, figure, forces)
        with c.stage(_HINGES):
            for number, index in enumerate(forces.beam.hinges, 1):
                side = calculated.closing[
                    min(forces.beam.bay_of[index] - (0 in spans.overhang_sides), len(spans) - 1)
                ]
                c.mark_point(
                    figure, Role.RESULT, c.meet(side.line, forces.beam.stations[index].vertical), f"g{number}"
                )
        halves = self.halves(calculated.closing)
        if self.sinks:
            stacked.append(self.direction_figure("directions", forces.moment.size))
            with c.stage(DIRECTIONS):
                for end, primes, _, _ in self.ends:
                    self.directions.draw(stacked[-1], end, primes, halves[id(end)])
        checks = [
            "The incidences close to within "
            f"{forces.moment.with_unit(self.check(figure, calculated.closing, known, halves))}."
        ]
        figures = ["16"] if calculated.is_stepped else ["4"]
        with c.stage(_POINT_B):
            if (miss := self._draw_point_b(figure, known, halves)) is not None:
                figures.append("18")
                checks.append(f"The point $b$ misses its side by {forces.moment.with_unit(miss)}.")
        section = "IV" if calculated.is_stepped else "II"
        return Sheet(
            name="ostenfeld",
            title="Support moments on sinking supports"
            if self.sinks
            else "Support moments of a beam with hinges",
            source=f"After Ostenfeld (1905), section {section}, Abb. {', '.join(figures)}"
            if self.sinks
            else "By the equations of Ostenfeld (1905)",
            redraws=[f"Ostenfeld {number}" for number in figures if self.sinks],
            stacked=[forces.structure.name, *(each.name for each in stacked)],
            breaks=forces.breaks,
            tables=[
                moments,
                fixed,
                common.heights_table(spans, "Q" if self.sinks else "S", heights, forces),
                common.flexibilities_table(spans),
            ],
            checks=checks,
            key=self.key(),
            signs=SIGNS,
        )

    def key(self) -> dict[Role, str]:
        key = {
            Role.FUNICULAR: "simple-beam moments",
            Role.CALCULATED: "$QS$, $S'S''$",
            Role.RAY: "$T'T''$, parallels",
            Role.RESULT: "closing line, $qs$",
        }
        return key | {Role.TRANSFER: "rays to the steps", Role.CHECK: "towards $b$"} | common.VERTICALS_KEY

    def _heights_with_hinges(self) -> list[tuple[Number, Number]]:
        c, calculated, heights = self.c, self.calculated, []
        for span, (left, right), hinges in zip(
            self.spans, calculated.heights, calculated.equations.hinges, strict=True
        ):
            for hinge in hinges:
                inputs = {"turn": calculated.hinge_rotations[hinge.station], "t": hinge.share}
                left = c.calculate("Q + turn * (1 - t) / w", Q=left, w=span.left.weight, **inputs)
                right = c.calculate("Q + turn * t / w", Q=right, w=span.right.weight, **inputs)
            heights.append((left, right))
        return heights

    def _draw_fixed_points(self, figure: Figure) -> Table:
        """One outside its span is tied to its side. One far outside is only in the table."""
        c, forces, calculated, rows = self.c, self.forces, self.calculated, []
        for span, side, *points in zip(
            self.spans, calculated.closing, calculated.j_points, calculated.k_points, strict=True
        ):
            cells, (start, end) = [str(span.number)], forces.beam.reach(span.bay.fields)
            for letter, point, role, tie in zip(
                "JK", points, (Role.RESULT, Role.CHECK), (Role.RESULT_GUIDE, Role.CHECK_GUIDE), strict=True
            ):
                x = math.nan if point is None else c.position(point)[0]
                if point is None or abs(x - start) > 1e6 * (end - start):
                    cells += ["–" if point is None else "∞", "–"]
                    continue
                cells += [
                    forces.abscissa.plain(c.run(c.origin, point)),
                    forces.moment.plain(c.rise(c.origin, point)),
                ]
                if (
                    max(0.0, 1.5 * start - 0.5 * end) - 1e-9 * end
                    <= x
                    <= min(forces.beam.length, 1.5 * end - 0.5 * start) + 1e-9 * end
                ):
                    c.mark_point(figure, role, point, f"{letter}{span.number}", optional=letter == "K")
                    if not start <= x <= end:
                        c.draw(figure, tie, side.left if x < start else side.right, point)
            rows.append(Row(cells, (start + end) / 2))
        return Table("Fixed points (calculated)", ["span", "$J$ at $x$", "$M$", "$K$ at $x$", "$M$"], rows)

    def direction_figure(self, name: str, size: float, scale: Scale | None = None) -> Figure:
        widening, title = self.directions.widening, "Direction figures"
        if self.c.value(widening) != 1:
            title += f", with their widths times {Quantity().plain(widening)}"
        figure = common.figure_with_axis(
            self.forces, name, title, scale or self.forces.moment_scale, 0.8, 0.2 * size
        )
        for node in {end.node.number: end.node for end, *_ in self.ends}.values():
            self.c.mark_point(
                figure,
                Role.RAY,
                self.c.point(node.station.x, self.c.zero),
                f"h{node.number}",
                "$h$",
                optional=True,
            )
        return figure

    def halves(self, closing: Sequence[ClosingSide]) -> dict[int, Half]:
        lines = [side.line for side in closing]
        return {
            id(end): self.directions.half(number, -1 if side else 1, lines)
            for end, _, number, side in self.ends
        }

    def check(
        self,
        figure: Figure,
        closing: Sequence[ClosingSide],
        known: dict[int, Point],
        halves: dict[int, Half],
        is_loaded: bool = True,
        stage: Stage | None = None,
    ) -> Number:
        """Draw the incidences at each end that has a point in `known`, and give the largest miss."""
        c, spans, misses, points, cuts = self.c, self.spans, [], {}, {}
        for end, primes, number, side in (each for each in self.ends if id(each[0]) in known):
            with c.stage(stage or (DIRECTIONS if self.sinks else Q_POINTS)):
                point = points[id(end)] = self.directions.carried(halves[id(end)], known[id(end)])
                c.draw(figure, Role.CALCULATED, known[id(end)], point)
                c.mark_point(figure, Role.CALCULATED, point, f"S{primes}{end.node.number}")
            with c.stage(stage or INCIDENCES):
                cuts[id(end)] = c.meet(closing[number].line, end.u_vertical)
                c.mark_point(figure, Role.RAY, cuts[id(end)], f"T{primes}{end.node.number}", label="")
                if end.step_foot is not None:
                    beyond = number + (1 if side else -1)
                    if 0 <= beyond < len(spans):
                        corner = closing[beyond].left if side else closing[beyond].right
                    else:
                        corner = spans.outer_corner(end) if is_loaded else end.foot
                    step = c.parallel(c.y_axis, end.step_foot)
                    c.draw(figure, Role.TRANSFER, point, corner)
                    misses.append(
                        c.rise(c.meet(closing[number].line, step), c.meet(c.join(point, corner), step))
                    )
                elif end.node.turning is not None:
                    misses.append(c.rise(cuts[id(end)], point))
        with c.stage(stage or INCIDENCES):
            for joint in (
                each
                for each in spans.joints
                if id(each.before) in points and each.before.node.turning != c.zero
            ):
                pairs = [(each[id(joint.before)], each[id(joint.after)]) for each in (points, cuts)]
                centres = [c.meet(c.join(*pair), joint.o_vertical) for pair in pairs]
                c.draw(figure, Role.CALCULATED, *pairs[0])
                c.draw(figure, Role.RAY, *pairs[1])
                c.mark_point(figure, Role.RAY, centres[1], f"O{joint.before.node.number}", optional=True)
                misses.append(c.rise(*centres))
        return c.largest_size(misses)

    def _draw_point_b(
        self, figure: Figure, known: dict[int, Point], halves: dict[int, Half]
    ) -> Number | None:
        """At the last support where it lies within the span before: it is k/(l·τ) from the support."""
        c, closing = self.c, self.calculated.closing
        for number, joint in reversed(list(enumerate(self.spans.joints))):
            after, node = joint.after, joint.after.node
            if after.step_foot is None or node.sinking is None or node.turning is None:
                continue
            if (
                not 0.01
                < c.value(node.sinking)
                / (
                    c.value(node.turning)
                    * c.value(self.spans[number + 1].length)
                    * c.value(self.spans[number].length)
                )
                < 1
            ):
                continue
            on_step = c.meet(closing[number + 1].line, c.parallel(c.y_axis, after.step_foot))
            trials = [
                self._trial(after, on_step, known[id(after)], point, halves[id(after)])
                for point in (known[id(after)], c.meet(closing[number + 1].line, after.u_vertical))
            ]
            if abs(c.value(c.rise(trials[0][0], trials[1][0]))) < 1e-6 * self.forces.moment.size:
                continue
            point = c.meet(*(c.parallel(c.join(after.foot, q), corner) for corner, q in trials))
            c.draw(figure, Role.CHECK, known[id(after)], trials[0][0], point, trials[1][0])
            c.mark_point(figure, Role.CHECK, point, "b")
            return c.rise(point, c.meet(closing[number].line, c.parallel(c.y_axis, point)))
        return None

    def _trial(
        self, end: End, on_step: Point, known: Point, characteristic: Point, half: Half
    ) -> tuple[Point, Point]:
        c = self.c
        length = c.calculate("v * QS", v=self.directions.widening, QS=c.rise(known, characteristic))
        return c.meet(c.join(characteristic, on_step), end.node.station.vertical), c.lay_off(
            half.s, length, c.down
        )

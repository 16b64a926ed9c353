"""The sheet with Fidler's construction, and the K points that check it."""

from constructions.beams.forces_sheet import SIGNS, ForcesSheet
from constructions.beams.moment_funicular import ClosingSide
from constructions.continuous_beam import fidler as stages
from constructions.continuous_beam.fidler import End, Fidler, FixedPoint, Joint, is_fixed
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, drawn_length, size_of
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Stage, Table
from graphic_statics.drafting.steps import Point
from graphic_statics.primitives.diagram import lay_off_piece
from graphic_statics.primitives.load_marks import indexed

K_POINTS = Stage("As a check, find the $K$ verticals and the points $K$ likewise from the right.")


class FidlerSheet:
    def __init__(self, fidler: Fidler) -> None:
        c = self.c = fidler.c
        self.fidler, self.spans = fidler, fidler.spans
        # The inner supports that the beam turns on, each with the ends of its two spans.
        self.joints = [
            (joint, left.right, right.left)
            for joint, left, right in zip(fidler.joints, self.spans, self.spans[1:], strict=False)
            if joint
        ]
        with c.stage(K_POINTS):
            mirrored = [
                j and Joint(j.weight_tips, j.feet.inverse(), j.sides.inverse()) for j in fidler.joints[::-1]
            ]
            self.k_points = fidler.carry("K", [span.right for span in self.spans[::-1]], mirrored)[::-1]

    def draw(self, forces: ForcesSheet) -> Sheet:
        c, length = self.c, forces.length
        self.forces = forces
        unit = f"rad/{forces.moment.unit}" if forces.beam.scheme.stiffnesses else f"{length.unit}/$EI$"
        weights = Scale("elastic weight", "weights", unit)
        self.centres = Figure("centres", "$U$ and $O$ verticals", length, weights, 0.3)
        self.verticals = Figure(
            "verticals", "$J$ and $K$ verticals, the same for every load", length, Scale("trial"), 0.62
        )
        title, size = "Characteristic points and closing line", forces.moment.size
        self.figure = Figure("closing line", title, length, forces.moment_scale, 1.5, size, True)
        figures = [self.centres, self.verticals, self.figure] if self.joints else [self.figure]
        ends = [c.point(forces.beam.stations[end].x, c.zero) for end in (0, -1)]
        for figure in figures:
            c.draw(c.figure(figure), Role.AXIS, *ends)
        with c.stage(stages.U_AND_O):
            self._draw_u_and_o_verticals()
        with c.stage(stages.J_VERTICALS):
            self._draw_fixed_verticals("J", self.fidler.j_points, 1)
        with c.stage(stages.CHARACTERISTIC):
            self._draw_characteristic_points()
        with c.stage(stages.J_POINTS):
            self._draw_fixed_points("J", self.fidler.j_points, 1)
        with c.stage(stages.CLOSING):
            moments = self._draw_closing_line()
        with c.stage(K_POINTS):
            self._draw_fixed_verticals("K", self.k_points, -1)
            self._draw_fixed_points("K", self.k_points, -1)
            check = self._k_check()
        return Sheet(
            name="fidler",
            title="Support moments by Fidler’s characteristic points",
            source="After Ostenfeld (1905), section I, Abb. 2 and 3",
            redraws=["Ostenfeld 2", "Ostenfeld 3"] if self.joints else ["Ostenfeld 2"],
            stacked=[forces.structure.name, *(figure.name for figure in figures), "moments"],
            spare=["moments"],
            breaks=forces.breaks,
            tables=[moments, self._heights_table()],
            checks=[check],
            key={
                Role.FUNICULAR: "simple-beam moments",
                Role.CALCULATED: "weights, $S'S''$",
                Role.RAY: "towards $J$",
                Role.CHECK: "towards $K$",
                Role.RESULT: "closing line",
                Role.GUIDE: "$U$ verticals",
                Role.CENTRE_LINE: "$O$ verticals",
                Role.RESULT_GUIDE: "$J$ verticals",
                Role.CHECK_GUIDE: "$K$ verticals",
            },
            signs=SIGNS,
        )

    def _ends_with_points(self) -> list[tuple[End, str]]:
        """The ends whose characteristic points are used, with their primes."""
        outer = (self.spans[0].left, self.spans[-1].right)
        ends = [pair for span in self.spans for pair in ((span.left, "''"), (span.right, "'"))]
        return [
            (end, primes) for end, primes in ends if is_fixed(end) or not any(end is each for each in outer)
        ]

    def _draw_u_and_o_verticals(self) -> None:
        c = self.c
        for end, primes in self._ends_with_points():
            for figure in (self.centres, self.verticals, self.figure):
                c.mark(figure, Shape.VERTICAL, Role.GUIDE, end.u_foot)
            home = self.centres if self.joints else self.figure
            c.mark_point(home, Role.AXIS, end.u_foot, f"U{primes}{end.node.number}")
        for joint, before, after in self.joints:
            centre, number = joint.feet.centre, before.node.number
            c.draw(self.centres, Role.CALCULATED, before.u_foot, *joint.weight_tips, after.u_foot)
            for figure in (self.centres, self.verticals, self.figure):
                c.mark(figure, Shape.VERTICAL, Role.CENTRE_LINE, centre)
            c.mark_point(self.centres, Role.CALCULATED, centre, f"Oo{number}", indexed("O°", number))
            c.mark_point(self.verticals, Role.CALCULATED, centre, f"Oo{number}b", label="")

    def _draw_fixed_verticals(self, letter: str, points: list[FixedPoint], direction: int) -> None:
        c, figure, is_j = self.c, self.verticals, letter == "J"
        role, guide = (Role.RAY, Role.RESULT_GUIDE) if is_j else (Role.CHECK, Role.CHECK_GUIDE)
        for index, (span, fixed) in enumerate(zip(self.spans, points, strict=True)):
            if self.joints:
                name, label = (
                    f"{letter}o{span.right.node.number}",
                    indexed(f"{letter}°", span.right.node.number),
                )
                c.mark_point(figure, Role.RESULT if is_j else role, fixed.foot, name, label)
            if trial := fixed.trial:
                c.draw(
                    figure,
                    role,
                    points[index - direction].foot,
                    trial.on_axis,
                    trial.on_target,
                    trial.on_source,
                )
                figure.remote.append(trial.on_target)
                for each in (figure, self.figure):
                    c.mark(each, Shape.VERTICAL, guide, fixed.foot)
                number = (span.left if is_j else span.right).node.number
                names = (f"t{number}", f"T'{number}", f"T''{number}")
                for point, name in zip((trial.on_axis, trial.on_source, trial.on_target), names, strict=True):
                    c.mark_point(
                        figure, role, point, name if is_j else f"k{name}", None if is_j else "", True
                    )

    def _draw_characteristic_points(self) -> None:
        c, figure = self.c, self.figure
        for end, primes in self._ends_with_points():
            c.mark_point(figure, Role.CALCULATED, end.characteristic, f"S{primes}{end.node.number}")
        for joint, before, after in self.joints:
            c.draw(figure, Role.CALCULATED, before.characteristic, after.characteristic)
            c.mark_point(figure, Role.CALCULATED, joint.sides.centre, f"O{before.node.number}")

    def _draw_fixed_points(self, letter: str, points: list[FixedPoint], direction: int) -> None:
        c, is_j = self.c, letter == "J"
        for index, (span, fixed) in enumerate(zip(self.spans, points, strict=True)):
            if fixed.trial:
                joint = self.fidler.joints[min(index, index - direction)]
                assert joint
                path = sorted(
                    (points[index - direction].point, joint.sides.centre, fixed.point), key=c.position
                )
                c.draw(self.figure, Role.RAY if is_j else Role.CHECK, path[0], path[-1])
            c.mark_point(
                self.figure,
                Role.RESULT if is_j else Role.CHECK,
                fixed.point,
                f"{letter}{span.right.node.number}",
            )

    def _closing_sides(self) -> list[ClosingSide]:
        """Fidler's sides, with one more for each overhang, from its known moment to nothing at the tip."""
        c, fidler, sides = self.c, self.fidler, list(self.fidler.closing)
        for number, on_funicular in fidler.overhang_sides.items():
            bay = fidler.beam.bays[number]
            ends = []
            for node, corner in ((bay.left, on_funicular.left), (bay.right, on_funicular.right)):
                ends.append(
                    c.point(
                        node.station.x, fidler.funicular.moment(fidler.funicular.point_at(node.index), corner)
                    )
                )
            sides.insert(number, ClosingSide(c.join(*ends), *ends))
        return sides

    def _draw_closing_line(self) -> Table:
        c, figure, funicular, moment = self.c, self.figure, self.fidler.funicular, self.forces.moment
        for bay, side in zip(self.fidler.beam.bays, self._closing_sides(), strict=True):
            c.draw(figure, Role.RESULT, side.left, side.right)
            chord = c.join(funicular.point_at(bay.left.index), funicular.point_at(bay.right.index))
            reached = c.point(bay.left.station.x, c.zero)
            with c.stage(stages.CHARACTERISTIC):
                for index in bay.fields:
                    controls = lay_off_piece(c, funicular.moments_against(chord, index), c.down)[1]
                    c.mark(figure, Shape.CURVE, Role.FUNICULAR, *controls)
                    if self.fidler.beam.stations[index].couple is not None:
                        c.draw(figure, Role.FUNICULAR, reached, controls[0])
                    reached = controls[-1]
                if bay.right.index == len(funicular.arcs) and bay.right.station.couple is not None:
                    c.draw(figure, Role.FUNICULAR, reached, c.point(bay.right.station.x, c.zero))
        rows = []
        for end, tip, primes in self._support_corners():
            number = end.node.number
            names = f"A{number}", f"a{primes}{number}"
            if names[0] not in c.names:
                c.mark_point(figure, Role.AXIS, end.foot, names[0], label="")
            c.mark_point(figure, Role.RESULT, tip, names[1])
            c.draw(figure, Role.RESULT_GUIDE, end.foot, tip)
            reading, value = f"X{primes}{number}", c.rise(tip, end.foot)
            c.readings.append(Reading(reading, figure.name, *names, value, size=moment.size))
            reaction = self.forces.force.plain(self.forces.closed.reactions[number])
            cells = [
                indexed(f"a{primes}", number),
                drawn_length(reading),
                moment.plain(c.rise(end.foot, tip)),
                reaction,
            ]
            rows.append(Row(cells, end.node.station.at))
        return Table(
            "Supports", ["", "drawn, mm", f"$M$, {moment.unit}", f"$R$, {self.forces.force.unit}"], rows
        )

    def _support_corners(self) -> list[tuple[End, Point, str]]:
        """The corners of the closing line. A fixed inner support has one on each side."""
        closing = self.fidler.closing
        corners = [(self.spans[0].left, closing[0].left, "")]
        for index, span in enumerate(self.spans):
            jumps = is_fixed(span.right) and index + 1 < len(closing)
            corners.append((span.right, closing[index].right, "'" * jumps))
            if jumps:
                corners.append((span.right, closing[index + 1].left, "''"))
        return corners

    def _heights_table(self) -> Table:
        used = {id(end) for end, _ in self._ends_with_points()}
        heights = (self.c.value(end.height) for span in self.spans for end in (span.left, span.right))
        height = Quantity(size=size_of(heights, self.forces.moment.size))
        weight = Quantity(size=max(self.c.value(span.weight) for span in self.spans))
        rows = []
        for span in self.spans:
            cells = [height.plain(end.height) if id(end) in used else "–" for end in (span.left, span.right)]
            middle = self.fidler.beam.middle(span.bay.fields)[0]
            rows.append(Row([str(span.right.node.number), weight.plain(span.weight), *cells], middle))
        unit = self.forces.moment.unit
        weight_head = "$l$/2$EI$" if self.fidler.beam.scheme.stiffnesses else "$l$/2"
        return Table(
            "Characteristic points (calculated)",
            ["span", weight_head, f"$S''$, {unit}", f"$S'$, {unit}"],
            rows,
        )

    def _k_check(self) -> str:
        c = self.c
        misses = [
            c.rise(k.point, c.meet(side.line, c.parallel(c.y_axis, k.foot)))
            for k, side in zip(self.k_points, self.fidler.closing, strict=True)
        ]
        worst = self.forces.moment.with_unit(c.largest_size(misses))
        return f"Every point $K$ must lie on the closing line. The largest miss is {worst}."

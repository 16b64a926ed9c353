"""The sheet with Fidler's construction, and the K points that check it."""

from constructions.beams.continuous import fidler as stages
from constructions.beams.continuous.fidler import Fidler, FixedPoint
from constructions.beams.continuous.sheets import closing_figure as common
from constructions.beams.continuous.spans import CHARACTERISTIC, U_AND_O, Z_AND_Y, is_fixed
from constructions.beams.shared.sheets.forces import SIGNS, ForcesSheet
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.sheets import Scale, Sheet
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Point
from graphic_statics.drafting.terms import indexed


class FidlerSheet:
    def __init__(self, fidler: Fidler, forces: ForcesSheet) -> None:
        self.c, self.fidler, self.spans, self.forces = fidler.c, fidler, fidler.spans, forces
        self.joints = [
            pair
            for pair in zip(self.spans.joints, fidler.centres, strict=True)
            if not is_fixed(pair[0].before)
        ]
        unit = f"rad/{forces.moment.unit}" if forces.beam.scheme.stiffnesses else f"{forces.length.unit}/$EI$"
        self.figures = []
        if self.joints:
            self.centres = common.figure_with_axis(
                forces, "centres", "$U$ and $O$ verticals", Scale("elastic weight", "weights", unit), 0.3
            )
            self.verticals = common.figure_with_axis(
                forces, "verticals", "$J$ and $K$ verticals, the same for every load", Scale("trial"), 0.62
            )
            self.figures = [self.centres, self.verticals]
        self.figure = common.figure_with_axis(
            forces,
            "closing line",
            "Characteristic points and closing line",
            forces.moment_scale,
            1.5,
            forces.moment.size,
        )
        self.figures.append(self.figure)

    def draw(self) -> Sheet:
        c, fidler, spans, forces = self.c, self.fidler, self.spans, self.forces
        with c.stage(U_AND_O):
            self._draw_u_and_o_verticals()
        with c.stage(Z_AND_Y):
            common.draw_z_and_y(spans, self.figures)
        self._draw_fixed_verticals("J", fidler.j_points, stages.J_VERTICALS, stages.STEPPED_VERTICALS)
        with c.stage(CHARACTERISTIC):
            self._draw_characteristic_points()
        self._draw_fixed_points("J", fidler.j_points, stages.J_POINTS, stages.STEPPED_POINTS)
        with c.stage(stages.CLOSING):
            moments = common.draw_closing_line(spans, fidler.closing, self.figure, forces)
        with c.stage(stages.STEPS):
            self._draw_steps()
        self._draw_fixed_verticals("K", fidler.k_points, stages.K_POINTS, stages.K_POINTS)
        self._draw_fixed_points("K", fidler.k_points, stages.K_POINTS, stages.K_POINTS)
        figures = ["2", "3"] if self.joints else ["2"]
        if any(joint.before.step_foot is not None for joint in spans.joints):
            figures = ["13", "14"]
        if any(end.step_foot is not None for end in (spans[0].left, spans[-1].right)):
            figures = [*(figures if "13" in figures else ()), "15"]
        return Sheet(
            name="fidler",
            title="Support moments by Fidler’s characteristic points",
            source=(
                f"After Ostenfeld (1905), section {'I' if '2' in figures else 'III'}, Abb. "
                f"{', '.join(figures)}"
            ),
            redraws=[f"Ostenfeld {number}" for number in figures],
            stacked=[forces.structure.name, *(figure.name for figure in self.figures), "moments"],
            spare=["moments"],
            breaks=forces.breaks,
            tables=[
                moments,
                common.heights_table(spans, "S", [(s.left.height, s.right.height) for s in spans], forces),
                common.flexibilities_table(spans),
            ],
            checks=[self._k_check()],
            key={
                Role.FUNICULAR: "simple-beam moments",
                Role.CALCULATED: "weights, $S'S''$",
                Role.RAY: "towards $J$",
                Role.CHECK: "towards $K$",
                Role.RESULT: "closing line",
                Role.TRANSFER: "rays to its steps",
                **common.VERTICALS_KEY,
                Role.RESULT_GUIDE: "$J$ verticals",
                Role.CHECK_GUIDE: "$K$ verticals",
            },
            signs=SIGNS,
        )

    def _draw_u_and_o_verticals(self) -> None:
        c = self.c
        common.draw_u_and_o(self.spans, self.figures)
        for end, primes in common.ends_with_points(self.spans):
            c.mark_point(self.figures[0], Role.AXIS, end.u_foot, f"U{primes}{end.node.number}")
        for joint, _ in self.joints:
            number = joint.before.node.number
            c.draw(self.centres, Role.CALCULATED, joint.before.u_foot, *joint.weight_tips, joint.after.u_foot)
            c.mark_point(self.centres, Role.CALCULATED, joint.o_foot, f"Oo{number}", indexed("O°", number))
            c.mark_point(self.verticals, Role.CALCULATED, joint.o_foot, f"Oo{number}b", label="")

    def _draw_fixed_verticals(
        self, letter: str, points: list[FixedPoint], stage: Stage, stepped: Stage
    ) -> None:
        c, is_j = self.c, letter == "J"
        role, guide = (Role.RAY, Role.RESULT_GUIDE) if is_j else (Role.CHECK, Role.CHECK_GUIDE)
        for index, (span, fixed) in enumerate(zip(self.spans, points, strict=True) if self.joints else ()):
            figure, previous = self.verticals, index - 1 if is_j else index + 1
            with c.stage(stage):
                c.mark_point(
                    figure,
                    Role.RESULT if is_j else role,
                    fixed.foot,
                    f"{letter}o{span.number}",
                    indexed(f"{letter}°", span.number),
                )
                if not (trial := fixed.trial):
                    continue
                assert fixed.apex is not None
                c.draw(figure, role, points[previous].foot, fixed.apex)
                c.draw(figure, role, trial.on_axis, trial.on_target, trial.on_source)
                figure.remote += [trial.on_target, *[trial.on_axis] * (trial.on_axis != fixed.apex)]
                for each in (figure, self.figure):
                    c.mark(each, Shape.VERTICAL, guide, fixed.foot)
                before = self.spans[previous].right if is_j else self.spans[previous].left
                for point, name in ((trial.on_axis, "t"), (trial.on_source, "T'"), (trial.on_target, "T''")):
                    c.mark_point(
                        figure,
                        role,
                        point,
                        f"{'' if is_j else 'k'}{name}{before.node.number}",
                        None if is_j else "",
                        True,
                    )
            if before.step_foot is not None:
                with c.stage(stepped):
                    c.draw(figure, role, before.u_foot, trial.on_axis)

    def _draw_characteristic_points(self) -> None:
        c, figure = self.c, self.figure
        common.draw_simple_moments(self.spans, figure)
        for end, primes in common.ends_with_points(self.spans):
            c.mark_point(figure, Role.CALCULATED, end.characteristic, f"S{primes}{end.node.number}")
        for joint, centre in self.joints:
            c.draw(figure, Role.CALCULATED, joint.before.characteristic, joint.after.characteristic)
            c.mark_point(figure, Role.CALCULATED, centre, f"O{joint.before.node.number}")

    def _straight(self, role: Role, *points: Point) -> None:
        ends = sorted(points, key=self.c.position)
        self.c.draw(self.figure, role, ends[0], ends[-1])

    def _draw_fixed_points(self, letter: str, points: list[FixedPoint], stage: Stage, stepped: Stage) -> None:
        c, is_j = self.c, letter == "J"
        role = Role.RAY if is_j else Role.CHECK
        for span, fixed in zip(self.spans, points, strict=True):
            with c.stage(stage if (span.left if is_j else span.right).step_foot is None else stepped):
                if len(fixed.path) == 3:
                    c.draw(self.figure, role, *fixed.path[:2])
                if fixed.path:
                    self._straight(role, *fixed.path[-2:], fixed.point)
            with c.stage(stage):
                c.mark_point(
                    self.figure, Role.RESULT if is_j else role, fixed.point, f"{letter}{span.number}"
                )

    def _draw_steps(self) -> None:
        closing = self.fidler.closing
        for joint, before, after in zip(self.spans.joints, closing, closing[1:], strict=False):
            if joint.before.step_foot is not None:
                self.c.draw(self.figure, Role.TRANSFER, joint.after.characteristic, before.right)
                self.c.draw(self.figure, Role.TRANSFER, joint.before.characteristic, after.left)
                self.c.draw(self.figure, Role.RESULT, before.right, after.left)

    def _k_check(self) -> str:
        c = self.c
        misses = [
            c.rise(k.point, c.meet(side.line, c.parallel(c.y_axis, k.foot)))
            for k, side in zip(self.fidler.k_points, self.fidler.closing, strict=True)
        ]
        worst = self.forces.moment.with_unit(c.largest_size(misses))
        return f"Every point $K$ must lie on the closing line. The largest miss is {worst}."

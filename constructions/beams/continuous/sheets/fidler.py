"""The sheet with Fidler's construction, and the points K that check it."""

from collections.abc import Mapping, Sequence

from msgspec import Struct

from constructions.beams.continuous import wording
from constructions.beams.continuous.closing_line import Fidler
from constructions.beams.continuous.j_and_k_points import FixedPoint, FixedVertical, Trial
from constructions.beams.continuous.sheets import closing_figure as called
from constructions.beams.continuous.sheets.closing_figure import ANY_SCALE, VERTICALS_KEY, ClosingSheet
from constructions.beams.continuous.simple_moments import mean_moment
from constructions.beams.continuous.spans import Hold
from constructions.beams.shared.sheets.forces import ForcesSheet
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.sheets import Figure, Row, Sheet, Table
from graphic_statics.drafting.steps import Line, Point
from graphic_statics.drafting.terms import indexed, lettered
from graphic_statics.locale import _
from graphic_statics.primitives import checks

_KEY = {
    Role.FUNICULAR: _("simple-beam moments"),
    Role.CALCULATED: _("weights, $S'S''$"),
    Role.RAY: _("towards $J$"),
    Role.CHECK: _("towards $K$"),
    Role.RESULT: _("closing line"),
    Role.TRIAL: "$T'T''$",
    Role.TRANSFER: _("rays to its steps"),
    **VERTICALS_KEY,
    Role.RESULT_GUIDE: _("$J$ verticals"),
    Role.CHECK_GUIDE: _("$K$ verticals"),
}


class _Look(Struct):
    """How a run of fixed points is shown."""

    letter: str
    lines: Role
    points: Role
    verticals: Role


_J = _Look("J", Role.RAY, Role.RESULT, Role.RESULT_GUIDE)
_K = _Look("K", Role.CHECK, Role.CHECK, Role.CHECK_GUIDE)


class FidlerSheet(ClosingSheet):
    def __init__(self, fidler: Fidler, forces: ForcesSheet) -> None:
        super().__init__(fidler.spans, forces, fidler.homologies.joints)
        self.fidler, self.characteristic = fidler, fidler.homologies.characteristic_points
        self.figures: list[Figure] = []
        self.weights_figure: Figure | None = None
        if self.joints:
            self.weights_figure = self.figure_with_axis(
                "centres", _("$U$ and $O$ verticals"), self.weights, 0.3
            )
            title = _("$J$ and $K$ verticals, the same for every load")
            self.trials = self.figure_with_axis("verticals", title, ANY_SCALE, 0.62)
            self.figures = [self.weights_figure, self.trials]
        title = _("Characteristic points and closing line")
        self.figure = self.figure_with_axis("closing line", title, self.moments, 1.5, self.moment.size)
        self.figures.append(self.figure)

    def draw(self) -> Sheet:
        c, fidler, holds = self.c, self.fidler, self.spans.holds
        self.draw_verticals(self.figures, wording.O_VERTICALS)
        self._draw_weights()
        with c.stage(wording.j_verticals(holds)):
            self._draw_fixed_verticals(fidler.j_points, _J)
        with c.stage(wording.CHARACTERISTIC_POINTS):
            curves = self.draw_simple_moments(self.figure)
            for end in self.spans.redundant_ends:
                point = self.characteristic[end]
                self.letter(self.figure, Role.CALCULATED, point, end.name("S"), called.CHARACTERISTIC_POINT)
        with c.stage(wording.HOMOLOGY_CENTRES):
            self._draw_centres()
        with c.stage(wording.j_points(holds)):
            self._draw_fixed_points(fidler.j_points, _J)
        with c.stage(wording.closing_line(holds)):
            moments = self.draw_closing_line(self.figure, fidler.closing)
            self._draw_steps()
        with c.stage(wording.THROUGH_CENTRES):
            through_centres = self._draw_through_centres()
        with c.stage(wording.K_VERTICALS):
            self._draw_fixed_verticals(fidler.k_points, _K)
        with c.stage(wording.K_POINTS):
            self._draw_fixed_points(fidler.k_points, _K)
        heights = self.heights_table(_("Characteristic points"), "S", fidler.heights)
        sheet = self.under_beam(
            "fidler",
            _("Support moments by Fidler’s characteristic points"),
            self._book_figures(),
            self.figures,
            spare=["moments"],
            tables=[moments, heights, self.flexibilities_table(), self._read_fixed_verticals()],
            checks=[*self._closing_line_checks(through_centres), *self._mean_height_checks(curves)],
            key=dict(_KEY),
        )
        sheet.stacked.append("moments")  # the next sheet's diagram
        return sheet

    def _book_figures(self) -> str:
        holds = self.spans.holds
        inner = "13 14" if Hold.TURNING in holds.inner else ""
        outer = "15" if Hold.TURNING in (holds.first, holds.last) else ""
        if inner or outer:
            return f"{inner} {outer}"
        return "2 3" if self.joints else "2"

    def _draw_weights(self) -> None:
        c, figure = self.c, self.figures[0]
        for end in self.spans.redundant_ends:
            with c.stage(self.u_stage(end)):
                self.letter(figure, Role.AXIS, end.u_foot, end.name("U"), called.FOOT_OF_VERTICAL)
        with c.stage(wording.O_VERTICALS):
            for joint in self.joints:
                name, label = f"Oo{joint.number}", indexed("O°", joint.number)
                corners = joint.before.u_foot, *joint.weight_tips, joint.after.u_foot
                phrase = _("the weights at {support}, laid off crosswise and joined")
                c.draw(
                    figure,
                    Role.CALCULATED,
                    *corners,
                    phrase=phrase.format(support=wording.support(joint.number)),
                )
                self.letter(figure, Role.CALCULATED, joint.o_foot, name, called.FOOT, label)
                self.dot(self.trials, Role.CALCULATED, joint.o_foot, f"{name}b", called.FOOT, label)

    def _draw_fixed_verticals(self, points: Sequence[FixedPoint], look: _Look) -> None:
        for vertical in (each.vertical for each in points if self.joints):
            label = self._foot_label(vertical, look)
            self.letter(self.trials, look.points, vertical.foot, vertical.foot_name, called.FOOT, label)
            if vertical.trial:
                self._draw_trial(vertical, vertical.trial, look)
                self.vertical((self.trials, self.figure), look.verticals, vertical.foot, vertical.name)

    def _foot_label(self, vertical: FixedVertical, look: _Look) -> str:
        return indexed(f"{look.letter}°", self.spans[vertical.end.span].number)

    def _draw_trial(self, vertical: FixedVertical, trial: Trial, look: _Look) -> None:
        c, figure, image, number = self.c, self.trials, trial.image, trial.joint.number
        foot = self._foot_label(vertical, look)
        lines = [
            ((trial.start, trial.apex), _("the trial line for {foot}")),
            ((image.on_source, image.on_target), _("the line through $O°$ for {foot}")),
            ((image.on_axis, image.on_target), _("the line that cuts the axis in {foot}")),
        ]
        figure.remote.append(image.on_target)
        if trial.near.hold is Hold.TURNING:
            lines.append(((trial.near.u_foot, image.on_axis), _("the ray across the trial step for {foot}")))
            figure.remote.append(image.on_axis)
        for ends, phrase in lines:
            c.draw(figure, look.lines, *ends, phrase=phrase.format(foot=foot))
        phrase = _("the trial point {label}")
        for point, symbol, mirrored in (
            (image.on_axis, "t", "t"),
            (image.on_source, "T'", "T''"),
            (image.on_target, "T''", "T'"),
        ):
            if look is _J:
                self.letter(figure, look.lines, point, f"{symbol}{number}", phrase, optional=True)
            else:
                self.dot(
                    figure, look.lines, point, f"k{symbol}{number}", phrase, f"${mirrored}_{{K{number}}}$"
                )

    def _draw_centres(self) -> None:
        for joint in self.joints:
            across = [self.characteristic[end] for end in (joint.before, joint.after)]
            self.join(self.figure, Role.CALCULATED, across, joint.before.name("S"), joint.after.name("S"))
            centre = self.fidler.homologies.centres[joint]
            self.letter(self.figure, Role.CALCULATED, centre, f"O{joint.number}", called.CENTRE)

    def _draw_fixed_points(self, points: Sequence[FixedPoint], look: _Look) -> None:
        c, figure = self.c, self.figure
        for fixed in points:
            name, path = fixed.vertical.name, fixed.path
            if len(path) > 2:
                phrase = _("the ray to the support's vertical, on the way to {point}")
                c.draw(figure, look.lines, *path[:2], phrase=phrase.format(point=lettered(name)))
            if path:
                in_line = sorted([*path[-2:], fixed.point], key=c.position)
                phrase = _("the ray that gives {point}").format(point=lettered(name))
                c.draw(figure, look.lines, in_line[0], in_line[-1], phrase=phrase)
            self.letter(figure, look.points, fixed.point, name, called.FIXED_POINT)

    def _draw_steps(self) -> None:
        c, closing = self.c, self.fidler.closing
        for joint in (joint for joint in self.joints if joint.before.hold is Hold.TURNING):
            before, after = closing[joint.before.span].right, closing[joint.after.span].left
            for end, corner in ((joint.after, before), (joint.before, after)):
                phrase = called.STEP_RAY.format(start=lettered(end.name("S")))
                c.draw(self.figure, Role.TRANSFER, self.characteristic[end], corner, phrase=phrase)
            phrase = called.STEP.format(support=wording.support(joint.number))
            c.draw(self.figure, Role.RESULT, before, after, phrase=phrase)

    def _draw_through_centres(self) -> list[tuple[Point, Line]]:
        """Each homology centre, with the join T'T'' that should pass through it."""
        c, closing, pairs = self.c, self.fidler.closing, []
        for joint in self.joints:
            cuts = []
            for end in (joint.before, joint.after):
                side = closing[end.span]
                cuts.append(c.meet(c.join(side.left, side.right), end.u_vertical))
                name, label = end.name("cT"), lettered(end.name("T"))  # the trial line has a T too
                self.letter(self.figure, Role.TRIAL, cuts[-1], name, called.SIDE_POINT, label, optional=True)
            self.join(self.figure, Role.TRIAL, cuts, joint.before.name("T"), joint.after.name("T"))
            pairs.append((self.fidler.homologies.centres[joint], c.join(*cuts)))
        return pairs

    def _read_fixed_verticals(self) -> Table:
        """Each from the support by which its run enters the span."""
        rows = []
        for joint in self.joints:
            foot, number = joint.before.foot, joint.number
            self.dot(self.trials, Role.AXIS, foot, f"Ao{number}", called.SUPPORT, indexed("A", number))
            left = self._read_distance(self.fidler.k_points[joint.before.span].vertical, _K)
            right = self._read_distance(self.fidler.j_points[joint.after.span].vertical, _J)
            rows.append(Row([indexed("A", number), left, right], joint.before.node.station.at))
        heads = [_("$K°$ to its left, {unit}"), _("$J°$ to its right, {unit}")]
        return Table(_("Fixed points"), ["", *(head.format(unit=self.units.length) for head in heads)], rows)

    def _read_distance(self, vertical: FixedVertical, look: _Look) -> str:
        c, number, length = self.c, vertical.end.node.number, self.forces_sheet.abscissa
        distance = c.distance(vertical.end.foot, vertical.foot)
        term = wording.foot_distance(self._foot_label(vertical, look), number)
        c.read(self.trials, vertical.reading, (f"Ao{number}", vertical.foot_name), distance, length, term)
        return length.plain(distance)

    def _closing_line_checks(self, through_centres: list[tuple[Point, Line]]) -> list[Check]:
        """Without a centre, the line was drawn through its points K, and they check nothing."""
        if not self.joints:
            return []
        c, fidler = self.c, self.fidler
        sides = [c.join(side.left, side.right) for side in fidler.closing]
        on_sides = [(k.point, side) for k, side in zip(fidler.k_points, sides, strict=True)]
        return [
            checks.lie_on(c, wording.K_ON_CLOSING_LINE, on_sides, self.moment, vertically=True),
            checks.lie_on(c, wording.IN_LINE_WITH_O, through_centres, self.moment, vertically=True),
        ]

    def _mean_height_checks(self, curves: Mapping[int, Sequence[Point]]) -> list[Check]:
        """The calculated points against the drawn moments: the two end rotations add up to their area."""
        c, pairs = self.c, []
        for span in self.spans:
            is_warmed = self.beam.stiffness.thermal[span.bay.left.index] is not None
            if not (span.left.hung or is_warmed) and all(
                end in self.spans.redundant_ends for end in span.ends
            ):
                left, right = (c.rise(self.characteristic[end], end.u_foot) for end in span.ends)
                pairs.append((c.calculate("(a + b) / 2", a=left, b=right), mean_moment(c, span, curves)))
        return [checks.agree(c, wording.MEAN_HEIGHT, pairs, self.moment)] if pairs else []

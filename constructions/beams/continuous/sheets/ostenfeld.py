"""The sheet of a beam on supports that sink, or with hinges: its closing line, checked at each support."""

from collections.abc import Mapping, Sequence

from constructions.beams.continuous import wording
from constructions.beams.continuous.homology_centres import Joint, find_o_verticals
from constructions.beams.continuous.sheets.closing_figure import CHARACTERISTIC_POINT, FIXED_POINT
from constructions.beams.continuous.sheets.correction import CorrectionSheet
from constructions.beams.continuous.sheets.incidences import KEY, KNOWN_POINT, SinkingSheet
from constructions.beams.continuous.sheets.trial_polygon import TrialSheet
from constructions.beams.continuous.sinking.closing_line import Ostenfeld
from constructions.beams.continuous.sinking.correction import find_correction
from constructions.beams.continuous.sinking.direction_figures import DirectionFigures
from constructions.beams.continuous.sinking.incidences import Incidences
from constructions.beams.continuous.sinking.point_b import PointB, find_point_b
from constructions.beams.continuous.sinking.trial_polygon import TrialPolygon, has_trial_polygon
from constructions.beams.continuous.spans import Hold, Span
from constructions.beams.shared.sheets.forces import ForcesSheet
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.sheets import Row, Sheet, Table
from graphic_statics.drafting.steps import Point
from graphic_statics.drafting.terms import lettered
from graphic_statics.locale import _
from graphic_statics.primitives import checks

_ENDLESS = 1e6  # spans away
_ARROW_REACH = 1.4  # times a side's length


def ostenfeld_sheets(ostenfeld: Ostenfeld, forces: ForcesSheet) -> list[Sheet]:
    c, fixed = forces.c, ostenfeld.fixed
    c.plan(wording.HINGES)
    with c.stage(wording.PLAIN_O_VERTICALS):
        joints = find_o_verticals(ostenfeld.spans)
    with c.stage(wording.DIRECTION_FIGURES):
        directions = DirectionFigures(ostenfeld.spans)
    sheets = [_OstenfeldSheet(ostenfeld, directions, forces, joints).draw()]
    if has_trial_polygon(fixed):
        polygon = TrialPolygon(fixed, joints, directions)
        sheets.append(TrialSheet(directions, forces, joints).draw(polygon, fixed.j_points))
    if correction := find_correction(ostenfeld, joints, directions, forces.moment.size):
        sheets.append(CorrectionSheet(correction, forces, joints).draw(ostenfeld.closing))
    return sheets


class _OstenfeldSheet(SinkingSheet):
    def __init__(
        self, ostenfeld: Ostenfeld, directions: DirectionFigures, forces: ForcesSheet, joints: Sequence[Joint]
    ) -> None:
        super().__init__(directions, forces, joints)
        self.ostenfeld = ostenfeld
        title = (
            _("Known points and closing line")
            if self.spans.sinks
            else _("Characteristic points and closing line")
        )
        self.figure = self.figure_with_axis("closing line", title, self.moments, 2.0, self.moment.size)
        self.figures = [self.figure]

    def draw(self) -> Sheet:
        c, spans, figure, closing = self.c, self.spans, self.figure, self.ostenfeld.closing
        self.draw_verticals([figure])
        with c.stage(wording.known_points(spans.sinks)):
            curves = self.draw_simple_moments(figure)
            heights = self.ostenfeld.heights_with_hinges()
            known = spans.lay_off_on_u({end: heights[end] for end in spans.redundant_ends})
            incidences = Incidences(self.directions, [side.line for side in closing], known)
            self._draw_known_points(incidences)
        with c.stage(wording.CALCULATED_J_AND_K):
            fixed_points = self._draw_fixed_points()
        with c.stage(self.ostenfeld.drawn_in):
            moments = self.draw_closing_line(figure, closing)
        with c.stage(wording.HINGES):
            found = self._check_hinges(curves)
        if spans.sinks:
            self.figures.append(self.direction_figure("directions", self.moments, 0.2 * self.moment.size))
            with c.stage(wording.DIRECTION_FIGURES):
                self.draw_characteristic_points(figure, self.figures[-1], incidences)
        with c.stage(wording.incidences(spans.holds)):
            found += self.check_incidences(figure, incidences, closing, self.moment, is_loaded=True)
        with c.stage(wording.POINT_B):
            if b := find_point_b(incidences, self.joints, self.moment.size):
                found.append(self._check_point_b(b, incidences))
        if spans.sinks:
            title = _("Support moments on sinking supports")
            heights_table = self.heights_table(_("Known points"), "Q", heights)
        else:
            title = _("Support moments of a beam with hinges")
            heights_table = self.heights_table(_("Characteristic points"), "S", heights)
        tables = [moments, fixed_points, heights_table, self.flexibilities_table()]
        if spans.sinks:
            tables.append(self.widths_table())
        key = KEY | ({Role.CHECK: _("towards $b$")} if b else {})
        credit = self._book_figures(b)
        return self.under_beam("ostenfeld", title, credit, self.figures, tables=tables, checks=found, key=key)

    def _book_figures(self, b: PointB | None) -> str:
        if not self.spans.sinks:
            return ""
        if b:
            return "16 18"
        return "16" if any(end.hold is Hold.TURNING for end in self.spans.ends) else "4"

    def _draw_known_points(self, incidences: Incidences) -> None:
        """Where no support sinks, they are the characteristic points themselves."""
        for end, point in incidences.known_points.items():
            if self.spans.sinks:
                self.letter(self.figure, Role.CALCULATED, point, end.name("Q"), KNOWN_POINT)
                self.figure.remote.append(point)
            else:
                characteristic = incidences.characteristic_point(end)
                self.letter(self.figure, Role.CALCULATED, characteristic, end.name("S"), CHARACTERISTIC_POINT)

    def _draw_fixed_points(self) -> Table:
        fixed, rows = self.ostenfeld.fixed, []
        for span, j, k in zip(self.spans, fixed.j_points, fixed.k_points, strict=True):
            cells = [str(span.number)]
            for letter, point in (("J", j), ("K", k)):
                cells += self._place_of(span, point)
                if point is not None:
                    self._draw_fixed_point(span, letter, point)
            rows.append(Row(cells, self.middle(span)))
        title = _("Fixed points, in {length} and {moment}").format(
            length=self.units.length, moment=self.moment.unit
        )
        return Table(title, [_("span"), _("$J$ at $x$"), "$M$", _("$K$ at $x$"), "$M$"], rows)

    def _place_of(self, span: Span, point: Point | None) -> list[str]:
        c = self.c
        if point is None:
            return ["–", "–"]
        if abs(c.position(point)[0] - span.bay.left.station.at) > _ENDLESS * c.value(span.length):
            return ["∞", "–"]
        return [
            self.forces_sheet.abscissa.plain(c.run(c.origin, point)),
            self.moment.plain(c.rise(c.origin, point)),
        ]

    def _draw_fixed_point(self, span: Span, letter: str, point: Point) -> None:
        """One outside its span is tied to its side. One far outside is left to the table."""
        start, end = self.beam.reach(span.bay.fields)
        x, margin, slack = self.c.position(point)[0], (end - start) / 2, 1e-9 * end
        if not max(0.0, start - margin) - slack <= x <= min(self.beam.length, end + margin) + slack:
            if letter == "J":
                self._point_towards_j(span, is_left=x < start)
            return
        role, tie = (Role.RESULT, Role.RESULT_GUIDE) if letter == "J" else (Role.CHECK, Role.CHECK_GUIDE)
        name = f"{letter}{span.number}"
        self.letter(self.figure, role, point, name, FIXED_POINT, optional=letter == "K")
        if not start <= x <= end:
            side = self.ostenfeld.closing[span.left.span]
            phrase = _("side {number}, extended to {point}").format(number=span.number, point=lettered(name))
            self.c.draw(self.figure, tie, side.left if x < start else side.right, point, phrase=phrase)

    def _point_towards_j(self, span: Span, is_left: bool) -> None:
        """An arrow that carries on the side. To show the point itself would shrink the figure."""
        c, side = self.c, self.ostenfeld.closing[span.left.span]
        far, near = (side.right, side.left) if is_left else (side.left, side.right)
        tip, name = c.divide(far, near, c.constant(_ARROW_REACH)), lettered(f"J{span.number}")
        label = _("to {point}").format(point=name)
        phrase = _("side {number}, extended to {point}").format(number=span.number, point=name)
        c.mark(self.figure, Shape.ARROW, Role.RESULT_GUIDE, near, tip, label=label, phrase=phrase)

    def _check_hinges(self, curves: Mapping[int, Sequence[Point]]) -> list[Check]:
        c, misses = self.c, []
        sides = zip(self.spans, self.ostenfeld.closing, strict=True)
        side_of_field = {index: side for span, side in sides for index in span.bay.fields}
        for number, index in enumerate(self.beam.hinges, 1):
            point = c.meet(side_of_field[index].line, self.beam.stations[index].vertical)
            self.letter(self.figure, Role.RESULT, point, f"g{number}", _("the hinge's point {label}"))
            misses.append(c.rise(curves[index][0], point))
        return [checks.vanish(c, wording.HINGES_ON_MOMENTS, misses, self.moment)] if misses else []

    def _check_point_b(self, b: PointB, incidences: Incidences) -> Check:
        first, second = b.corners
        path = incidences.known_points[b.joint.after], first, b.point, second
        self.c.draw(self.figure, Role.CHECK, *path, phrase=_("the two trial sides that meet in $b$"))
        self.letter(self.figure, Role.CHECK, b.point, "b", _("the point {label}"))
        side = incidences.sides[b.joint.before.span]
        return checks.lie_on(self.c, wording.B_ON_ITS_SIDE, [(b.point, side)], self.moment, vertically=True)

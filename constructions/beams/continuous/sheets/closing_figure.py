"""What every sheet of a closing line has: its verticals, the simple-beam moments, the line and its tables."""

from collections.abc import Mapping, Sequence
from typing import Any

from constructions.beams.continuous import wording
from constructions.beams.continuous.closing_line import support_corners
from constructions.beams.continuous.homology_centres import Joint
from constructions.beams.continuous.simple_moments import lay_off_simple_moments
from constructions.beams.continuous.spans import End, Hold, Span, Spans
from constructions.beams.shared.moment_funicular import ClosingSide
from constructions.beams.shared.sheets.forces import SIGNS, ForcesSheet
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, drawn_length
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import Term, indexed, lettered
from graphic_statics.locale import _
from graphic_statics.sheets.sheet_making import Book, SheetMaker

VERTICALS_KEY = {
    Role.GUIDE: _("$U$ verticals"),
    Role.CENTRE_LINE: _("$O$ verticals"),
    Role.ACTION: _("$Z$, $Y$ verticals"),
}
ANY_SCALE = Scale("trial")
CHARACTERISTIC_POINT = _("the characteristic point {label}")
CENTRE = _("the homology centre {label}")
SIDE_POINT = _("the side's point {label}")
FIXED_POINT = _("the fixed point {label}")
VERTICAL = _("the vertical {label}")
FOOT = _("the foot {label}")
FOOT_OF_VERTICAL = _("the foot of the vertical {label}")
SUPPORT = _("the point of the axis at support {label}")
LINE = _("the line {start}{end}")
STEP_RAY = _("the ray from {start} across the step")
STEP = _("the step at {support}")


class ClosingSheet(SheetMaker):
    signs = SIGNS
    book = Book("Ostenfeld", 1905, "Abb.")

    def __init__(self, spans: Spans, forces: ForcesSheet, joints: Sequence[Joint] = ()) -> None:
        super().__init__(spans.c, spans.beam.units)
        self.spans, self.beam = spans, spans.beam
        self.forces_sheet, self.moment = forces, forces.moment
        # Those that have a homology centre.
        self.joints = [
            joint
            for joint in joints
            if joint.before in spans.redundant_ends and joint.before.hold is not Hold.FIXED
        ]
        has_stiffness = self.beam.scheme.stiffnesses is not None
        weight_unit = f"rad/{self.units.moment}" if has_stiffness else f"{self.units.length}/$EI$"
        self.weights = Scale("elastic weight", _("weights"), weight_unit)

    def under_beam(self, name: str, title: str, credit: str, figures: Sequence[Figure], **rest: Any) -> Sheet:
        stacked = [self.forces_sheet.structure, *figures]
        return self.sheet(name, title, credit, stacked, breaks=self.forces_sheet.breaks, **rest)

    def figure_with_axis(
        self, name: str, title: str, scale: Scale, share: float, size: float = 0.0
    ) -> Figure:
        c, figure = self.c, self.diagram(name, title, scale, size, True, share)
        ends = [c.point(self.beam.stations[end].x, c.zero) for end in (0, -1)]
        c.draw(figure, Role.AXIS, *ends, phrase=_("the axis"))
        return figure

    def letter(
        self,
        figure: Figure,
        role: Role,
        point: Point,
        name: str,
        phrase: str,
        label: str = "",
        optional: bool = False,
    ) -> None:
        """Show a point, lettered with its name unless it has a label. `phrase` has a blank for that."""
        label = label or lettered(name)
        self.c.mark_point(figure, role, point, name, label, optional, phrase.format(label=label))

    def dot(self, figure: Figure, role: Role, point: Point, name: str, phrase: str, label: str = "") -> str:
        """As `letter`, but only lessons and worksheets use its label."""
        label = label or lettered(name)
        term = Term(label, phrase.format(label=label))
        self.c.call(figure, point, term)
        return self.c.mark_point(figure, role, point, name, "", phrase=term.phrase)

    def join(self, figure: Figure, role: Role, points: Sequence[Point], start: str, end: str) -> None:
        """Draw a line that is called by the names of two of its points."""
        self.c.draw(figure, role, *points, phrase=LINE.format(start=lettered(start), end=lettered(end)))

    def vertical(self, figures: Sequence[Figure], role: Role, foot: Point, name: str) -> None:
        for figure in figures:
            self.c.mark(figure, Shape.VERTICAL, role, foot, phrase=VERTICAL.format(label=lettered(name)))

    def middle(self, span: Span) -> float:
        return self.beam.middle(span.bay.fields)[0]

    @staticmethod
    def u_stage(end: End) -> Stage:
        return wording.U_OF_VARYING_SPANS if end.hung else wording.U_VERTICALS

    def draw_verticals(self, figures: Sequence[Figure], o_stage: Stage = wording.PLAIN_O_VERTICALS) -> None:
        """Z and Y are lettered in the first figure."""
        c = self.c
        for end in self.spans.redundant_ends:
            with c.stage(self.u_stage(end)):
                self.vertical(figures, Role.GUIDE, end.u_foot, end.name("U"))
        with c.stage(o_stage):
            for joint in self.joints:
                self.vertical(figures, Role.CENTRE_LINE, joint.o_foot, f"O{joint.number}")
        with c.stage(wording.Z_AND_Y):
            for end in (end for end in self.spans.ends if end.hold is Hold.TURNING):
                letter, number = "Y" if end.way > 0 else "Z", end.node.number
                self.vertical(figures, Role.ACTION, end.step_foot, f"{letter}{number}")
                name, label = f"{letter}o{number}", indexed(letter, number)
                self.letter(figures[0], Role.CALCULATED, end.step_foot, name, FOOT_OF_VERTICAL, label, True)

    def draw_simple_moments(self, figure: Figure) -> dict[int, list[Point]]:
        c, curves = self.c, lay_off_simple_moments(self.spans)
        phrase, jump = _("the line of simple-beam moments"), _("the moments' jump at a couple")
        for bay in self.beam.bays:
            reached = c.point(bay.left.station.x, c.zero)
            for index in bay.fields:
                c.mark(figure, Shape.CURVE, Role.FUNICULAR, *curves[index], phrase=phrase)
                if self.beam.stations[index].couple is not None:
                    c.draw(figure, Role.FUNICULAR, reached, curves[index][0], phrase=jump)
                reached = curves[index][-1]
        if (last := self.beam.stations[-1]).couple is not None:
            c.draw(figure, Role.FUNICULAR, reached, c.point(last.x, c.zero), phrase=jump)
        return curves

    def draw_sides(self, figure: Figure, role: Role, closing: Sequence[ClosingSide], phrase: str) -> None:
        for span, side in zip(self.spans, closing, strict=True):
            self.c.draw(figure, role, side.left, side.right, phrase=phrase.format(number=span.number))

    def draw_closing_line(self, figure: Figure, closing: Sequence[ClosingSide]) -> Table:
        c, funicular = self.c, self.spans.funicular
        self.draw_sides(figure, Role.RESULT, closing, _("side {number} of the closing line"))
        for number, side in self.spans.overhang_sides.items():
            bay = self.beam.bays[number]
            tips = [
                c.point(node.station.x, funicular.moment(funicular.point_at(node.index), on_funicular))
                for node, on_funicular in ((bay.left, side.left), (bay.right, side.right))
            ]
            c.draw(figure, Role.RESULT, *tips, phrase=_("the closing line along the overhang"))
        c.carry(figure, self.forces_sheet.funicular)
        return self._read_support_moments(figure, closing)

    def _read_support_moments(self, figure: Figure, closing: Sequence[ClosingSide]) -> Table:
        c, force, rows = self.c, self.forces_sheet.force, []
        for corner in support_corners(self.spans, closing):
            foot, node = corner.end.foot, corner.end.node
            key, name, support = corner.name("X"), corner.name("a"), f"A{node.number}"
            term, reaction = wording.hogging_moment(corner.primes, node.number), ""
            if corner.primes != "''":
                self.dot(figure, Role.AXIS, foot, support, SUPPORT)
                reaction = force.plain(self.forces_sheet.closed.reactions[node.number])
            self.letter(figure, Role.RESULT, corner.point, name, _("the closing line's corner {label}"))
            c.draw(figure, Role.RESULT_GUIDE, foot, corner.point, phrase=term.phrase)
            c.read(figure, key, (support, name), c.rise(corner.point, foot), self.moment, term)
            moment = self.moment.plain(c.rise(foot, corner.point))
            rows.append(Row([lettered(name), drawn_length(key), moment, reaction], node.station.at))
        return Table(
            _("Supports"), ["", _("drawn, mm"), f"$M$, {self.moment.unit}", f"$R$, {force.unit}"], rows
        )

    def heights_table(self, title: str, letter: str, heights: Mapping[End, Number]) -> Table:
        height = self.quantity(heights.values(), otherwise=self.moment.size)
        weight = self.quantity(span.left.weight for span in self.spans)
        rows = []
        for span in self.spans:
            weights = " / ".join(map(weight.plain, dict.fromkeys(end.weight for end in span.ends)))
            cells = [
                height.plain(heights[end]) if end in self.spans.redundant_ends else "–" for end in span.ends
            ]
            rows.append(Row([str(span.number), weights, *cells], self.middle(span)))
        heads = [f"${letter}{primes}$, {self.moment.unit}" for primes in ("''", "'")]
        weights = "$w''$ / $w'$" if any(end.hung for end in self.spans.ends) else "$w'$"
        return Table(title, [_("span"), f"{weights}, {self.weights.unit}", *heads], rows)

    def flexibilities_table(self) -> Table:
        units, plain, rows = self.units, Quantity().plain, []
        for node in self.beam.supports:
            if node.sinking is not None or node.turning not in (None, self.c.zero):
                sinking = "0" if node.sinking is None else plain(node.sinking)
                turning = "–" if node.turning is None else plain(node.turning)
                rows.append(Row([indexed("A", node.number), sinking, turning], node.station.at))
        heads = ["", f"$k$, {units.length}/{units.force}", f"$τ$, rad/{units.moment}"]
        return Table(_("Flexibilities"), heads, rows)

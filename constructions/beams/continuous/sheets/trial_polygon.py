"""The sheet with the trial polygon for the J verticals."""

from collections.abc import Sequence

from constructions.beams.continuous import wording
from constructions.beams.continuous.sheets.closing_figure import ANY_SCALE, FOOT, STEP, SUPPORT
from constructions.beams.continuous.sheets.incidences import KEY, SinkingSheet
from constructions.beams.continuous.sinking.trial_polygon import TrialPolygon
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.sheets import Figure, Row, Sheet, Table
from graphic_statics.drafting.steps import Point
from graphic_statics.drafting.terms import indexed
from graphic_statics.locale import _
from graphic_statics.primitives import checks


class TrialSheet(SinkingSheet):
    def draw(self, polygon: TrialPolygon, j_points: Sequence[Point | None]) -> Sheet:
        """`j_points` are the calculated ones."""
        c, incidences = self.c, polygon.incidences
        figure = self.figure_with_axis("trial polygon", _("Trial polygon, to any scale"), ANY_SCALE, 2.0)
        directions = self.direction_figure("trial directions", ANY_SCALE)
        self.draw_verticals([figure])
        with c.stage(wording.trial_start(polygon.is_stepped)):
            for index in (0, 1):
                self._draw_side(figure, polygon, index)
        with c.stage(wording.trial_step(polygon.is_stepped)):
            for index in range(2, len(self.spans)):
                self._draw_side(figure, polygon, index)
            self.draw_characteristic_points(figure, directions, incidences)
            height = self.quantity(c.rise(c.origin, incidences.cut(end)) for end in incidences.known_points)
            found = self.check_incidences(figure, incidences, polygon.sides, height)
        with c.stage(wording.TRIAL_CROSSINGS):
            table, agreement = self._read_feet(figure, polygon, j_points)
        return self.under_beam(
            "trial polygon",
            _("The J verticals, by a trial polygon"),
            "17" if polygon.is_stepped else "6",
            [figure, directions],
            tables=[table, self.widths_table()],
            checks=[*agreement, *found],
            key=KEY | {Role.FUNICULAR: _("trial polygon"), Role.RESULT: "$qs$"},
        )

    def _draw_side(self, figure: Figure, polygon: TrialPolygon, index: int) -> None:
        span, side = self.spans[index], polygon.sides[index]
        # The last side climbs steeply, and is needed only as far as its first U vertical.
        end = polygon.incidences.cut(span.left) if span is self.spans[-1] else side.right
        phrase = _("side {number} of the trial polygon").format(number=span.number)
        self.c.draw(figure, Role.FUNICULAR, side.left, end, phrase=phrase)
        if polygon.is_stepped and index:
            phrase = STEP.format(support=wording.support(span.left.node.number))
            self.c.draw(figure, Role.FUNICULAR, polygon.sides[index - 1].right, side.left, phrase=phrase)

    def _read_feet(
        self, figure: Figure, polygon: TrialPolygon, j_points: Sequence[Point | None]
    ) -> tuple[Table, list[Check]]:
        """Those that lie under the beam."""
        c, length, rows, pairs = self.c, self.forces_sheet.abscissa, [], []
        for span, side, foot, j in zip(
            self.spans[1:], polygon.sides[1:], polygon.feet, j_points[1:], strict=True
        ):
            if j is None or not 0 <= c.position(foot)[0] <= self.beam.length:
                continue
            node = span.left.node
            name, label = f"Jo{span.number}", indexed("J°", span.number)
            phrase = _("side {number}, extended to {point}").format(number=span.number, point=label)
            c.draw(figure, Role.RESULT_GUIDE, side.left, foot, phrase=phrase)
            self.letter(figure, Role.RESULT, foot, name, FOOT, label)
            support = self.dot(figure, Role.AXIS, span.left.foot, f"A{node.number}", SUPPORT)
            term = wording.foot_distance(label, node.number)
            c.read(
                figure, f"{name} from its support", (support, name), c.run(span.left.foot, foot), length, term
            )
            pairs.append((c.run(c.origin, foot), c.run(c.origin, j)))
            rows.append(Row([label, *map(length.plain, pairs[-1])], node.station.at))
        title = _("The $J$ verticals, $x$ in {unit}").format(unit=length.unit)
        agreement = [checks.agree(c, wording.J_VERTICALS_AGREE, pairs, length)] if pairs else []
        return Table(title, ["", _("drawn"), _("calculated")], rows), agreement

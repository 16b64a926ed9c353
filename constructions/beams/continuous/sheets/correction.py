"""The sheet that shows stiff springs as a magnified correction."""

from collections.abc import Sequence

from constructions.beams.continuous import wording
from constructions.beams.continuous.closing_line import Corner, support_corners
from constructions.beams.continuous.homology_centres import Joint
from constructions.beams.continuous.sheets.closing_figure import SUPPORT
from constructions.beams.continuous.sheets.incidences import KEY, KNOWN_POINT, SinkingSheet
from constructions.beams.continuous.sinking.correction import Correction
from constructions.beams.shared.moment_funicular import ClosingSide
from constructions.beams.shared.sheets.forces import ForcesSheet
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import Quantity, drawn_length
from graphic_statics.drafting.sheets import Row, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import lettered
from graphic_statics.locale import _
from graphic_statics.primitives import checks

_KEY = KEY | {
    Role.FUNICULAR: _("rigid closing line"),
    Role.TRIAL: _("its parallels"),
    Role.RESULT: _("correction, $qs$"),
}


class CorrectionSheet(SinkingSheet):
    def __init__(self, correction: Correction, forces: ForcesSheet, joints: Sequence[Joint]) -> None:
        super().__init__(correction.incidences.directions, forces, joints)
        self.correction = correction
        title = _("Closing line $X°$, for supports that do not sink")
        self.rigid = self.figure_with_axis("rigid closing line", title, self.moments, 1.0)
        times = Quantity().plain(correction.magnification)
        title = _("Correction $z$, magnified $v$ = {factor} times").format(factor=times)
        self.magnified = self.figure_with_axis("correction", title, self.moments, 1.4)
        self.parallels = self.direction_figure("correction directions", self.moments)

    def draw(self, true_closing: Sequence[ClosingSide]) -> Sheet:
        c, correction, figure = self.c, self.correction, self.magnified
        self.draw_verticals([figure])
        with c.stage(wording.RIGID_LINE):
            self.draw_sides(self.rigid, Role.FUNICULAR, correction.rigid, _("side {number} of $X°$"))
        with c.stage(wording.R_POINTS):
            for end, point in correction.r_points.items():
                self.letter(
                    figure, Role.CALCULATED, point, end.name("R"), _("the point {label}"), optional=True
                )
        with c.stage(wording.MAGNIFIED_Q_POINTS):
            self._draw_q_points()
        with c.stage(wording.CORRECTION):
            self.draw_sides(figure, Role.RESULT, correction.closing, _("side {number} of the correction"))
            table, adds_up = self._read_corrections(true_closing)
        with c.stage(wording.CORRECTION_CHECK):
            self.draw_characteristic_points(figure, self.parallels, correction.incidences)
            found = self.check_incidences(figure, correction.incidences, correction.closing, self.moment)
        return self.under_beam(
            "correction",
            _("Stiff springs, as a magnified correction"),
            "7",
            [self.rigid, figure, self.parallels],
            tables=[table, self.widths_table()],
            checks=[*found, adds_up],
            key=dict(_KEY),
        )

    def _draw_q_points(self) -> None:
        correction, figure = self.correction, self.magnified
        for end, point in correction.q_points.items():
            self.draw_half(self.parallels, end, correction.rigid_halves[end], is_rigid=True)
            self.join(
                figure, Role.CALCULATED, (correction.r_points[end], point), end.name("R"), end.name("Q")
            )
            self.letter(figure, Role.CALCULATED, point, end.name("Q"), KNOWN_POINT, optional=True)

    def _read_corrections(self, true_closing: Sequence[ClosingSide]) -> tuple[Table, Check]:
        c, unit, rows, pairs = self.c, self.moment.unit, [], []
        rigid, true, magnified = (
            support_corners(self.spans, each)
            for each in (self.correction.rigid, true_closing, self.correction.closing)
        )
        changes = [c.rise(before.point, after.point) for before, after in zip(rigid, true, strict=True)]
        fine = self.quantity(changes, unit)
        for before, corner, change in zip(rigid, magnified, changes, strict=True):
            value = self._read_correction(corner, fine)
            pairs.append((value, change))
            rigid_moment = self.moment.plain(c.rise(before.end.foot, before.point))
            cells = [
                lettered(corner.name("z")),
                rigid_moment,
                drawn_length(corner.name("Z")),
                fine.plain(value),
            ]
            rows.append(Row(cells, corner.end.node.station.at))
        heads = [_("rigid $M$, {unit}"), _("drawn, mm"), _("correction, {unit}")]
        table = Table(_("Supports"), ["", *(head.format(unit=unit) for head in heads)], rows)
        return table, checks.agree(c, wording.CORRECTIONS_ADD_UP, pairs, fine)

    def _read_correction(self, corner: Corner, fine: Quantity) -> Number:
        c, figure, foot, number = self.c, self.magnified, corner.end.foot, corner.end.node.number
        support, name = f"A{number}", corner.name("z")
        if corner.primes != "''":
            self.dot(figure, Role.AXIS, foot, support, SUPPORT)
        self.letter(figure, Role.RESULT, corner.point, name, _("the correction's corner {label}"))
        reduction = c.scaled(c.one, over=self.correction.magnification)
        value = c.scaled(c.rise(foot, corner.point), reduction)
        term = wording.correction(corner.primes, number)
        c.read(figure, corner.name("Z"), (support, name), value, fine, term, reduction)
        return value

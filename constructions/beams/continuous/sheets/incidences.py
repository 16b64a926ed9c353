"""What the sheets for supports that sink share: the direction figures, and the incidences."""

from collections.abc import Mapping, Sequence

from constructions.beams.continuous import wording
from constructions.beams.continuous.homology_centres import Joint
from constructions.beams.continuous.sheets import closing_figure as called
from constructions.beams.continuous.sheets.closing_figure import VERTICALS_KEY, ClosingSheet
from constructions.beams.continuous.sinking.direction_figures import DirectionFigures, Half
from constructions.beams.continuous.sinking.incidences import Incidences
from constructions.beams.continuous.spans import End, Hold
from constructions.beams.shared.moment_funicular import ClosingSide
from constructions.beams.shared.sheets.forces import ForcesSheet
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.sheets import Figure, Row, Scale, Table
from graphic_statics.drafting.steps import Point
from graphic_statics.drafting.terms import lettered
from graphic_statics.locale import _
from graphic_statics.primitives import checks

KEY = {
    Role.FUNICULAR: _("simple-beam moments"),
    Role.CALCULATED: "$QS$, $S'S''$",
    Role.RAY: _("$T'T''$, parallels"),
    Role.RESULT: _("closing line, $qs$"),
    Role.TRANSFER: _("rays to the steps"),
    **VERTICALS_KEY,
}
KNOWN_POINT = _("the known point {label}")


class SinkingSheet(ClosingSheet):
    def __init__(self, directions: DirectionFigures, forces: ForcesSheet, joints: Sequence[Joint]) -> None:
        super().__init__(directions.spans, forces, joints)
        self.directions = directions

    def direction_figure(self, name: str, scale: Scale, size: float = 0.0) -> Figure:
        c, widening = self.c, self.directions.widening
        title = _("Direction figures")
        if c.value(widening) != 1:
            title = _("Direction figures, with their widths times {factor}").format(
                factor=Quantity().plain(widening)
            )
        figure = self.figure_with_axis(name, title, scale, 0.8, size)
        for number, node in {end.node.number: end.node for end in self.spans.redundant_ends}.items():
            phrase = _("the point $h$ at {support}").format(support=wording.support(number))
            c.mark_point(figure, Role.RAY, c.point(node.station.x, c.zero), f"h{number}", "$h$", True, phrase)
        return figure

    def widths_table(self) -> Table:
        gaps = {end: self.directions.gaps[end] for end in self.spans.redundant_ends}
        width = self.quantity(gap for pair in gaps.values() for gap in pair)
        rows = [
            Row([lettered(end.name("q")), *map(width.plain, pair)], end.node.station.at)
            for end, pair in gaps.items()
        ]
        title = _("True widths, {unit}").format(unit=self.units.length)
        return Table(title, ["", _("from $h$"), _("on to the corner")], rows)

    def draw_half(self, figure: Figure, end: End, half: Half, is_rigid: bool = False) -> None:
        """For the rigid closing line, the length that is cut off is called r°q° in place of qs."""
        c, support = self.c, wording.support(end.node.number)
        role, letters, suffix = (Role.TRIAL, "rq", " rigid") if is_rigid else (Role.RAY, "qs", "")
        degree = "°" if is_rigid else ""
        labels = [f"${letter}{degree}{end.primes}$" for letter in letters]
        length = _("the length {start}{end} at {support}").format(
            start=labels[0], end=labels[1], support=support
        )
        parallels = _("the parallels that cut off {length}").format(length=length)
        c.draw(figure, role, half.q, end.foot, half.corner, half.s, phrase=parallels)
        c.draw(figure, Role.RESULT, half.q, half.s, phrase=length)
        for vertical in (half.inner, half.outer):
            c.mark(figure, Shape.VERTICAL, Role.PROJECTION, c.meet(vertical, c.x_axis))
        for point, letter, label in zip((half.q, half.s), letters, labels, strict=True):
            phrase = _("the point {label} at {support}").format(label=label, support=support)
            c.mark_point(figure, role, point, end.name(letter) + suffix, label, True, phrase)

    def draw_characteristic_points(self, figure: Figure, directions: Figure, incidences: Incidences) -> None:
        """Each with the half of a direction figure that leads to it from Q."""
        self.c.carry(directions, figure)
        for end, known in incidences.known_points.items():
            point = incidences.characteristic_point(end)
            self.draw_half(directions, end, incidences.half(end))
            self.join(figure, Role.CALCULATED, (known, point), end.name("Q"), end.name("S"))
            self.letter(figure, Role.CALCULATED, point, end.name("S"), called.CHARACTERISTIC_POINT)

    def check_incidences(
        self,
        figure: Figure,
        incidences: Incidences,
        closing: Sequence[ClosingSide],
        quantity: Quantity,
        is_loaded: bool = False,
    ) -> list[Check]:
        """Draw them, and give their check if there are any."""
        across_steps = incidences.corners_across_steps(closing, is_loaded)
        self._draw_incidences(figure, incidences, across_steps)
        has_fixed = any(end.hold is Hold.FIXED for end in incidences.known_points)
        text = wording.incidences_hold(bool(self.joints), bool(across_steps), has_fixed)
        misses = incidences.misses(self.joints, across_steps)
        return [checks.vanish(self.c, text, misses, quantity)] if misses else []

    def _draw_incidences(
        self, figure: Figure, incidences: Incidences, across_steps: Mapping[End, Point]
    ) -> None:
        for end in incidences.known_points:
            self.letter(
                figure, Role.RAY, incidences.cut(end), end.name("T"), called.SIDE_POINT, optional=True
            )
        for end, corner in across_steps.items():
            phrase = called.STEP_RAY.format(start=lettered(end.name("S")))
            self.c.draw(figure, Role.TRANSFER, incidences.characteristic_point(end), corner, phrase=phrase)
        for joint in self.joints:
            before, after = ends = joint.before, joint.after
            characteristic = [incidences.characteristic_point(end) for end in ends]
            self.join(figure, Role.CALCULATED, characteristic, before.name("S"), after.name("S"))
            self.join(
                figure, Role.RAY, [incidences.cut(end) for end in ends], before.name("T"), after.name("T")
            )
            self.letter(
                figure, Role.RAY, incidences.centre(joint), f"O{joint.number}", called.CENTRE, optional=True
            )

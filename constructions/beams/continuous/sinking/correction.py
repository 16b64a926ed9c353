"""Stiff springs as a magnified correction to the rigid solution (Ostenfeld 1905, IIb and IVb, Abb. 7)."""

from constructions.beams.continuous import wording
from constructions.beams.continuous.closing_line import close_through_j, support_corners
from constructions.beams.continuous.homology_centres import Joint, find_centres
from constructions.beams.continuous.j_and_k_points import J, find_fixed_points, find_fixed_verticals
from constructions.beams.continuous.sinking.closing_line import Ostenfeld
from constructions.beams.continuous.sinking.direction_figures import DirectionFigures
from constructions.beams.continuous.sinking.incidences import Incidences
from constructions.beams.continuous.sinking.trial_polygon import SOFT, softness
from constructions.beams.shared.moment_funicular import ClosingSide
from graphic_statics.drafting.quantities import round_up

_SMALLEST = 1e-7  # of the moments; a smaller correction is lost in rounding


class Correction:
    def __init__(
        self, ostenfeld: Ostenfeld, directions: DirectionFigures, rigid: list[ClosingSide], handy: float
    ) -> None:
        """`rigid` is the closing line for supports that do not sink, and `handy` a magnification."""
        c, spans, equations = directions.c, ostenfeld.spans, ostenfeld.fixed.equations
        self.rigid = rigid
        self.magnification = times = c.choose("correction.magnification", handy)
        with c.stage(wording.R_POINTS):
            sunk = ostenfeld.known.from_sinking
            self.r_points = spans.lay_off_on_u(
                {end: c.scaled(sunk[end], times) for end in spans.redundant_ends}
            )
        with c.stage(wording.MAGNIFIED_Q_POINTS):
            rigid_lines = [side.line for side in rigid]
            self.rigid_halves = {end: directions.half(end, rigid_lines) for end in self.r_points}
            self.q_points = {
                end: directions.carry_from(half, self.r_points[end], times)
                for end, half in self.rigid_halves.items()
            }
        with c.stage(wording.CORRECTION):
            heights = {end: c.rise(point, end.u_foot) for end, point in self.q_points.items()}
            (moments,) = equations.solve(equations.from_heights(heights))
            self.closing = equations.join_corners(moments)
        self.incidences = Incidences(directions, [side.line for side in self.closing], self.q_points)


def find_correction(
    ostenfeld: Ostenfeld, joints: list[Joint], directions: DirectionFigures, moment_size: float
) -> Correction | None:
    """Only if all the springs are stiff, and yet change something."""
    c, spans = directions.c, ostenfeld.spans
    if spans.beam.hinges or max(softness(spans)) >= SOFT:
        return None
    with c.stage(wording.RIGID_LINE):
        homologies = find_centres(spans, joints, spans.lay_off_on_u(ostenfeld.known.rigid))
        j_points = find_fixed_points(homologies, find_fixed_verticals(spans, joints, J))
        rigid = close_through_j(homologies, j_points)
    pairs = zip(support_corners(spans, rigid), support_corners(spans, ostenfeld.closing), strict=True)
    largest = max(abs(c.value(c.rise(before.point, after.point))) for before, after in pairs)
    if largest <= _SMALLEST * moment_size:
        return None
    return Correction(ostenfeld, directions, rigid, 1 / round_up(largest / (0.6 * moment_size), (1, 2, 5)))

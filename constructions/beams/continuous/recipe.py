"""Continuous beams, by the section of Ostenfeld's paper (1905) that fits their supports."""

from typing import TYPE_CHECKING

from constructions.beams.continuous import wording
from constructions.beams.continuous.characteristic_points import characteristic_heights
from constructions.beams.continuous.closing_line import Fidler, close_through_j
from constructions.beams.continuous.homology_centres import find_centres, find_o_verticals
from constructions.beams.continuous.j_and_k_points import J, find_fixed_points, find_fixed_verticals
from constructions.beams.continuous.problem import STARTER, check_continuous_beam
from constructions.beams.continuous.sinking.closing_line import Ostenfeld, close_through_calculated_j
from constructions.beams.continuous.sinking.equations import Equations
from constructions.beams.continuous.sinking.j_and_k_points import CalculatedFixedPoints
from constructions.beams.continuous.sinking.q_points import KnownHeights
from constructions.beams.continuous.u_verticals import find_u_verticals, find_z_and_y_verticals
from constructions.beams.determinate.closing_line import determinate_closing
from constructions.beams.shared.moment_funicular import MomentFunicular
from constructions.beams.shared.pipeline import construct_beam
from constructions.beams.shared.problem import BeamProblem
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.sheets import Sheet
from graphic_statics.locale import _
from graphic_statics.recipes import Recipe

if TYPE_CHECKING:
    from constructions.beams.shared.sheets.forces import ForcesSheet


def construct(c: Construction, problem: BeamProblem) -> None:
    scheme = check_continuous_beam(problem)
    if not scheme.redundancy:
        construct_beam(c, problem, scheme, determinate_closing)
    elif problem.hinges or any(bearing and bearing.spring for bearing in scheme.bearings):
        construct_beam(c, problem, scheme, close_by_equations, _ostenfeld_sheets)
    else:
        construct_beam(c, problem, scheme, close_by_fidler, _fidler_sheets)


def close_by_fidler(funicular: MomentFunicular) -> Fidler:
    """Sections I and III: the supports do not sink, and the line is drawn from span to span."""
    c = funicular.c
    c.plan(*wording.VERTICALS)
    with c.stage(wording.U_VERTICALS):
        spans = find_u_verticals(funicular)
    with c.stage(wording.O_VERTICALS):
        joints = find_o_verticals(spans)
    with c.stage(wording.Z_AND_Y):
        find_z_and_y_verticals(spans)
    with c.stage(wording.j_verticals(spans.holds)):
        j_verticals = find_fixed_verticals(spans, joints, J)
    with c.stage(wording.CHARACTERISTIC_POINTS):
        heights = characteristic_heights(spans)
        characteristic_points = spans.lay_off_on_u(heights)
    with c.stage(wording.HOMOLOGY_CENTRES):
        homologies = find_centres(spans, joints, characteristic_points)
    with c.stage(wording.j_points(spans.holds)):
        j_points = find_fixed_points(homologies, j_verticals)
    with c.stage(wording.closing_line(spans.holds)):
        closing = close_through_j(homologies, j_points)
    c.plan(wording.THROUGH_CENTRES, wording.K_VERTICALS, wording.K_POINTS)
    return Fidler(heights, homologies, j_points, closing)


def close_by_equations(funicular: MomentFunicular) -> Ostenfeld:
    """Sections II and IV. Stepping from span to span would multiply errors, so J is calculated."""
    c = funicular.c
    c.plan(*wording.VERTICALS)
    with c.stage(wording.U_VERTICALS):
        spans = find_u_verticals(funicular)
    with c.stage(wording.Z_AND_Y):
        find_z_and_y_verticals(spans)
    with c.stage(wording.known_points(spans.sinks)):
        known = KnownHeights(spans)
    with c.stage(wording.CALCULATED_J_AND_K):
        fixed_points = CalculatedFixedPoints(Equations(spans), known.heights)
    # At a step or a hinge, a side's other point can fall on its J.
    if spans.has_steps or spans.beam.hinges:
        with c.stage(stage := wording.CALCULATED_CORNERS):
            closing = fixed_points.equations.join_corners(fixed_points.loaded)
    else:
        with c.stage(stage := wording.closing_line(spans.holds)):
            closing = close_through_calculated_j(fixed_points)
    return Ostenfeld(known, fixed_points, closing, stage)


# The sheets are imported late, since a plain solve draws none.
def _fidler_sheets(fidler: Fidler, forces: "ForcesSheet") -> list[Sheet]:
    from constructions.beams.continuous.exercises import declare_exercises
    from constructions.beams.continuous.sheets.fidler import FidlerSheet
    from constructions.beams.continuous.sheets.weights import weights_sheets

    maker = FidlerSheet(fidler, forces)
    sheet = maker.draw()
    declare_exercises(fidler, sheet)
    return [sheet, *weights_sheets(fidler.spans, forces, maker.weights_figure)]


def _ostenfeld_sheets(ostenfeld: Ostenfeld, forces: "ForcesSheet") -> list[Sheet]:
    from constructions.beams.continuous.sheets.ostenfeld import ostenfeld_sheets
    from constructions.beams.continuous.sheets.weights import weights_sheets

    return [*ostenfeld_sheets(ostenfeld, forces), *weights_sheets(ostenfeld.spans, forces)]


RECIPE = Recipe(
    summary=_("Continuous beams on rigid, sinking and rotating supports (Fidler; Ostenfeld 1905)"),
    schema=BeamProblem,
    construct=construct,
    starter=STARTER,
)

"""Statically determinate beams: simple, overhanging, cantilever and Gerber."""

from constructions.beams.determinate.closing_line import determinate_closing
from constructions.beams.determinate.problem import STARTER, check_determinate
from constructions.beams.shared.beam import Beam
from constructions.beams.shared.moment_funicular import MomentFunicular
from constructions.beams.shared.pipeline import read_off_and_draw
from constructions.beams.shared.problem import BeamProblem
from graphic_statics.drafting.construction import Construction
from graphic_statics.locale import _
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: BeamProblem) -> None:
    beam = Beam(c, problem, check_determinate(problem))
    funicular = MomentFunicular(c, beam)
    closing_line = determinate_closing(funicular)
    read_off_and_draw(closing_line, determinate_closing)


RECIPE = Recipe(
    summary=_("Simple, overhanging, cantilever and Gerber beams, by the funicular polygon"),
    schema=BeamProblem,
    construct=construct,
    starter=STARTER,
)

"""A beam from its problem to its results and sheets, given a way to its closing line."""

from collections.abc import Callable
from typing import TYPE_CHECKING, TypeVar

from constructions.beams.shared.beam import Beam
from constructions.beams.shared.moment_funicular import ClosedFunicular, Closure, MomentFunicular
from constructions.beams.shared.problem import BeamProblem, Scheme
from constructions.beams.shared.results import BeamResults
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.sheets import Sheet

if TYPE_CHECKING:
    from constructions.beams.shared.live_loads import LiveLoads
    from constructions.beams.shared.sheets.forces import ForcesSheet

Way = TypeVar("Way", bound=Closure)


def construct_beam(
    c: Construction,
    problem: BeamProblem,
    scheme: Scheme,
    method: Callable[[MomentFunicular], Way],
    own_sheets: "Callable[[Way, ForcesSheet], list[Sheet]] | None" = None,
) -> None:
    funicular = MomentFunicular(c, Beam(c, problem, scheme))
    read_off_and_draw(method(funicular), method, own_sheets)


def read_off_and_draw(
    closure: Way,
    method: Callable[[MomentFunicular], Way],
    own_sheets: "Callable[[Way, ForcesSheet], list[Sheet]] | None" = None,
) -> None:
    """`method` found the closing line, and finds it again for a moving load."""
    results = BeamResults(ClosedFunicular(closure))
    results.report()
    c, problem = results.c, results.beam.problem
    live = None
    if problem.load_positions or problem.live or problem.influence_lines:
        from constructions.beams.shared.live_loads import LiveLoads  # a plain beam does without numpy

        live = LiveLoads(results, method)
        live.report()

    def draw() -> None:
        from constructions.beams.shared.sheets.forces import ForcesSheet

        forces = ForcesSheet(results)
        if own_sheets:
            c.sheets += own_sheets(closure, forces)
        _draw_shared_sheets(forces, live)

    c.defer(draw)


def _draw_shared_sheets(forces: "ForcesSheet", live: "LiveLoads | None") -> None:
    from constructions.beams.shared.sheets.elastic_line import ElasticSheet

    c = forces.c
    c.sheets.append(forces.draw())
    if forces.results.elastic:
        c.sheets.append(ElasticSheet(forces, forces.results.elastic).draw())
    if live:
        from constructions.beams.shared.sheets.envelopes import EnvelopesSheet
        from constructions.beams.shared.sheets.influence import InfluenceSheets

        c.sheets += InfluenceSheets(live, forces).draw()
        if forces.beam.problem.live:
            c.sheets.append(EnvelopesSheet(live, forces).draw())

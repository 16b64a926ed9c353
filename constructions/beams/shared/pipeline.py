"""A beam from its problem to its results and sheets, given a way to its closing line."""

from collections.abc import Callable
from typing import Any, TypeVar

from constructions.beams.shared.beam import Beam
from constructions.beams.shared.moment_funicular import Closure, MomentFunicular
from constructions.beams.shared.problem import BeamProblem, Scheme
from constructions.beams.shared.results import BeamResults
from constructions.beams.shared.sheets.elastic_line import ElasticSheet
from constructions.beams.shared.sheets.forces import ForcesSheet
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.sheets import Sheet

Way = TypeVar("Way", bound=Closure)


def construct_beam(
    c: Construction,
    problem: BeamProblem,
    scheme: Scheme,
    method: Callable[[MomentFunicular], Way],
    own_sheets: Callable[[Way, ForcesSheet], list[Sheet]] = lambda *_: [],
) -> dict[str, Any]:
    beam = Beam(c, problem, scheme)
    closure = method(MomentFunicular(c, beam))
    solved, results, live = BeamResults(closure), dict[str, Any](), None
    if problem.load_positions or problem.live or problem.influence_lines:
        # These need numpy, which a plain beam does without.
        from constructions.beams.shared.influence import at_load_positions
        from constructions.beams.shared.live_loads import LiveLoads

        live = LiveLoads(solved, method)
        results = (
            {"influence": at_load_positions(beam, method)} if problem.load_positions else {}
        ) | live.results()

    def draw() -> None:
        forces = ForcesSheet(solved)
        c.sheets += [*own_sheets(closure, forces), forces.draw()]
        if solved.elastic:
            c.sheets.append(ElasticSheet(forces, solved.elastic).draw())
        if live:
            from constructions.beams.shared.sheets.envelopes import EnvelopesSheet
            from constructions.beams.shared.sheets.influence import InfluenceSheets

            c.sheets += InfluenceSheets(live, forces).draw()
            if forces.beam.problem.live:
                c.sheets.append(EnvelopesSheet(live, forces).draw())

    c.defer(draw)
    return results

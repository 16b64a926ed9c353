"""The sheets that every beam has."""

from constructions.beams.elastic_sheet import ElasticSheet
from constructions.beams.forces_sheet import ForcesSheet
from constructions.beams.solved import SolvedBeam
from graphic_statics.drafting.sheets import Stage


def draw_beam_sheets(solved: SolvedBeam, closing_stage: Stage) -> ForcesSheet:
    forces = ForcesSheet(solved)
    solved.c.sheets.append(forces.draw(closing_stage))
    if solved.elastic:
        solved.c.sheets.append(ElasticSheet(forces, solved.elastic).draw())
    return forces

"""The arch recipes."""

from constructions.arches.clamped.problem import (
    FIXED_STARTER,
    ONE_HINGED_STARTER,
    ArchProblem,
    OneHingedProblem,
)
from constructions.arches.clamped.results import ClampedArch
from graphic_statics.drafting.construction import Construction
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: ArchProblem) -> None:
    solved = ClampedArch(c, problem)

    def draw() -> None:
        from constructions.arches.clamped.sheets.choosing import draw_sheets

        draw_sheets(solved)

    c.defer(draw)


ONE_HINGED = Recipe(
    summary="The arch with fixed ends and one hinge, by elastic weights and conjugate axes (Burgdorfer 1924)",
    schema=OneHingedProblem,
    construct=construct,
    starter=ONE_HINGED_STARTER,
)
FIXED = Recipe(
    summary="The arch without hinges, by its elastic centre and conjugate axes",
    schema=ArchProblem,
    construct=construct,
    starter=FIXED_STARTER,
)

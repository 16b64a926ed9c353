"""The recipe for an abutment."""

from constructions.abutment.design import Abutment
from constructions.abutment.problem import AbutmentProblem
from graphic_statics.drafting.construction import Construction
from graphic_statics.recipes import Recipe

_STARTER = """\
# The hinge is the origin. x runs right, towards the arch, and y up.
recipe = "abutment"
title = "Abutment"
units = { force = "kN", length = "m" }

# The forces on the hinge, a case each. Or in their place: arch = "my-arch.toml"
forces = [{ A = 520, H = 1300 }, { A = 800, H = 900, surcharge = true }]

rail = 3.5                          # the rails' height above the hinge
depth = 6                           # of the base's outer edge under the rails
breadth = 3                         # across the bridge
unit_weights = { masonry = 19, earth = 16 }
surcharge = 17
allowable = { soil = 350, masonry = 1300 }
# joints = [{ outer = [-2.5, -0.5], inner = [-1, -2.5] }]   # further joints to examine
"""


def construct(c: Construction, problem: AbutmentProblem) -> None:
    solved = Abutment(c, problem)
    solved.report()

    def draw() -> None:
        from constructions.abutment.sheets.choosing import draw_sheets

        draw_sheets(solved)

    c.defer(draw)


RECIPE = Recipe(
    summary="An arch's abutment: bearing stone, base joint and thrust lines (Brabandt 1910)",
    schema=AbutmentProblem,
    construct=construct,
    starter=_STARTER,
    includes=("arch",),
)

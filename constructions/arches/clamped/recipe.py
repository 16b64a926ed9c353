"""The arch recipes."""

from constructions.arches.clamped.results import ClampedArch
from constructions.arches.shared.problem import ArchProblem, OneHingedProblem
from graphic_statics.drafting.construction import Construction
from graphic_statics.recipes import Recipe

_STARTER = """\
# {what}. x runs right and y up.
recipe = "{recipe}"
title = "{title}"
units = {{ force = "kN", length = "m" }}

axis = {{ shape = "parabola", span = 30, rise = 6, segments = 12 }}   # or {{ points = [[x, y], ...] }}
{hinge}E = 3e7
I = 0.03                            # one number, or one per segment
A = 0.7                             # without it, only bending counts
loads = [{{ from = 0, to = 30, w = 40 }}, {{ x = 7.5, P = 150 }}]
temperature = {{ change = -15, expansion = 1e-5 }}

# section_points = [0, 3]           # axis points whose moment and shear lines are wanted
# live = {{ w = 10 }}                 # a movable load, for envelopes and edge stresses
# plates = "all"                    # or a list, such as ["lines", "thrust line"]
"""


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
    starter=_STARTER.format(
        what="An arch with fixed ends and one hinge",
        recipe="one-hinged-arch",
        title="One-hinged arch",
        hinge="hinge = 6                           # the index of an axis point, from 0\n",
    ),
)
FIXED = Recipe(
    summary="The arch without hinges, by its elastic centre and conjugate axes",
    schema=ArchProblem,
    construct=construct,
    starter=_STARTER.format(what="An arch without hinges", recipe="fixed-arch", title="Fixed arch", hinge=""),
)

"""The recipes for arches on hinges."""

from constructions.arches.pinned.problem import PinnedProblem, ThreeHingedProblem, TwoHingedProblem
from constructions.arches.pinned.results import PinnedArch
from graphic_statics.drafting.construction import Construction
from graphic_statics.recipes import Recipe

_STARTER = """\
# x runs right and y up.
recipe = "{count}-hinged-arch"
title = "Arch with {count} hinges"
units = {{ force = "kN", length = "m" }}

axis = {{ shape = "circle", span = 24, rise = 3, segments = 12 }}   # or {{ points = [[x, y], ...] }}
{own}
loads = [{{ from = 0, to = 24, w = 30 }}, {{ x = 6, P = 150 }}]

# section_points = [3]              # axis points whose influence areas are wanted
# live = {{ train = "prussian", share = 0.5 }}   # or w, or train = {{ axles = [...], spacings = [...] }}
# plates = "all"                    # or a list, such as ["H line", "thrust line"]
"""


def construct(c: Construction, problem: PinnedProblem) -> None:
    solved = PinnedArch(c, problem)
    solved.report()

    def draw() -> None:
        from constructions.arches.pinned.sheets.choosing import draw_sheets

        draw_sheets(solved)

    c.defer(draw)


THREE_HINGED = Recipe(
    summary="The thrust line through three hinges, with influence areas and load divides",
    schema=ThreeHingedProblem,
    construct=construct,
    starter=_STARTER.format(
        count="three", own="hinge = 6                           # the index of an axis point, from 0"
    ),
)
TWO_HINGED = Recipe(
    summary="The arch on two hinges, tied or not, under railway loads (Brabandt 1910)",
    schema=TwoHingedProblem,
    construct=construct,
    starter=_STARTER.format(count="two", own="E = 2.1e8\nI = 0.002\nA = 0.03\n# tie = { EA = 2e6 }"),
)

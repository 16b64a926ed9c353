"""The recipe for a trussed suspension bridge."""

from constructions.suspension_bridges.trussed.bridge import TrussedBridge
from constructions.suspension_bridges.trussed.problem import TrussedProblem
from graphic_statics.drafting.construction import Construction
from graphic_statics.recipes import Recipe

_STARTER = """\
# x runs from the left end. Loads are positive downward, and bar forces in tension.
recipe = "suspension-truss"
title = "Cable over a stiffening truss"
units = { force = "kN", length = "m" }

# Or hanging, garland, fish-belly, arch-stiffened, lauter, rieppel, koechlin.
system = "stiffened"
spans = [80]
panels = 8
sag = 9
saddles = 11
depth = 3.5
backstays = [{ length = 20, angle = 30 }, { length = 20, angle = 30 }]
EA = { chord = 2e6, web = 1e6, cable = 3e6 }
loads = [{ from = 0, to = 40, w = 20 }]

# hinges = [40]
# sections = [20]                  # the lines of the bars in the panel to its right
# live = { w = 20 }
# plates = "all"
"""


def construct(c: Construction, problem: TrussedProblem) -> dict[str, object]:
    bridge = TrussedBridge(c, problem)

    def draw() -> None:
        from constructions.suspension_bridges.trussed.sheets import draw_sheets

        draw_sheets(bridge)

    c.defer(draw)
    return bridge.report()


RECIPE = Recipe(
    summary="Stiffening and hanging trusses, and the systems of Lauter, Rieppel and Köchlin (Bohny 1905)",
    schema=TrussedProblem,
    construct=construct,
    starter=_STARTER,
)

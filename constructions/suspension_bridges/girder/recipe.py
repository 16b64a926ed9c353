"""The recipe for a cable over a plate girder."""

from constructions.suspension_bridges.girder.bridge import Bridge
from constructions.suspension_bridges.girder.problem import GirderProblem
from graphic_statics.drafting.construction import Construction
from graphic_statics.recipes import Recipe

_STARTER = """\
# x runs from the left end. Loads are positive downward.
recipe = "suspension-bridge"
title = "Stiffened suspension bridge"
units = { force = "kN", length = "m" }

spans = [100]
panels = 10
sag = 10
saddles = [13, 13]                 # the cable's heights above the girder
backstays = [{ length = 32, angle = 25 }, { length = 32, angle = 25 }]
EI = 9e6
cable = { kind = "chain", EA = 3.2e6 }
loads = [{ from = 0, to = 50, w = 18 }, { x = 80, P = 150 }]

# hinges = [50]
# girder = "continuous"
# temperature = { change = -20, expansion = 1.2e-5 }
# live = { w = 20 }
# sections = [30]
# method = "ritter"
# plates = "all"
"""


def construct(c: Construction, problem: GirderProblem) -> None:
    bridge = Bridge(c, problem)
    bridge.report()

    def draw() -> None:
        from constructions.suspension_bridges.girder.sheets.choosing import draw_sheets

        draw_sheets(bridge)

    c.defer(draw)


RECIPE = Recipe(
    summary="A cable over a simple, hinged or continuous girder: the H line and its uses (Bohny 1905)",
    schema=GirderProblem,
    construct=construct,
    starter=_STARTER,
)

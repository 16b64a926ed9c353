"""First sizing of a one-hinged arch (Burgdorfer 1924, chapter IV). It is calculated, as in the book."""

from msgspec.structs import astuple

from constructions.arches.sizing import wording
from constructions.arches.sizing.design import Design
from constructions.arches.sizing.problem import STARTER, SizingProblem
from constructions.arches.sizing.sheets.choosing import draw_sheets
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.results import Caption
from graphic_statics.locale import _
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: SizingProblem) -> None:
    design = Design(c, problem)
    with c.stage(wording.THRUST):
        design.find_thrust()
    with c.stage(wording.SIXTH_POINT):
        design.size_sixth_point()
    with c.stage(wording.SPRINGING):
        design.size_springing()
    with c.stage(wording.HINGES):
        design.weigh_hinges()
    c.plan(wording.ARCH, wording.LONGEST, wording.SHORTEST, wording.HINGELESS, wording.COSTS)
    _report(c, design)
    c.defer(lambda: draw_sheets(design))


def _report(c: Construction, design: Design) -> None:
    for key, words, value, unit in design.results():
        c.report(key, value, unit, caption=words)
    heads = wording.factor_heads(design.problem.units.force)
    for name, factors in (("sixth", design.sixth_factors), ("springing", design.springing_factors)):
        for key, head, value in zip(("c1", "c2", "c3", "cos"), heads, astuple(factors), strict=True):
            c.report(
                f"{name}.{key}", value, caption=Caption(wording.FACTORS, "", [wording.SECTIONS[name]], [head])
            )
    if design.has_tension():
        c.warnings.append(wording.IN_TENSION)


RECIPE = Recipe(
    summary=_("First depths of a one-hinged arch, with Burgdorfer's span charts and comparison of costs"),
    schema=SizingProblem,
    construct=construct,
    starter=STARTER,
)

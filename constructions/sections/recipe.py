"""The properties of a cross-section, by funicular polygons and Mohr's circle."""

from constructions.sections.problem import STARTER, SectionProblem
from constructions.sections.section import Section
from constructions.sections.sheets import SectionSheets
from graphic_statics.drafting.construction import Construction
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: SectionProblem) -> None:
    section = Section(c, problem)
    c.defer(lambda: SectionSheets(section).draw())


RECIPE = Recipe(
    summary="A cross-section's centroid, second moments, principal axes, central ellipse and kern",
    schema=SectionProblem,
    construct=construct,
    starter=STARTER,
)

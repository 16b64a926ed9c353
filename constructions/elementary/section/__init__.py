"""The properties of a cross-section, by funicular polygons and Mohr's circle."""

from constructions.elementary.section.construction import Section
from constructions.elementary.section.problem import STARTER, SectionProblem
from constructions.elementary.section.sheets import SectionSheets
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

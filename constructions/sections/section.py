"""All that is constructed for a section."""

from msgspec import Struct

from constructions.sections.ellipse import Antipolar, CentralEllipse
from constructions.sections.outline import Outline
from constructions.sections.problem import SectionProblem
from constructions.sections.stresses import Stresses
from constructions.sections.strips import Strips
from graphic_statics.drafting.steps import Point
from graphic_statics.primitives.inertia_circle import Chord, InertiaCircle
from graphic_statics.primitives.mass_moments import MassMoments


class Section(Struct):
    problem: SectionProblem
    outline: Outline
    strips: list[Strips]
    funiculars: MassMoments
    circle: InertiaCircle
    conjugate: tuple[Point, Chord] | None  # the given axis, and the chord that finds its conjugate
    ellipse: CentralEllipse
    kern: list[Antipolar]
    stresses: Stresses | None = None

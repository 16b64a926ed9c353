"""An arch with fixed springings as a problem file gives it, and what makes one unusable."""

from typing import Annotated, Literal, TypeAlias

from msgspec import Meta

from constructions.arches.shared.form import Form
from constructions.arches.shared.problem import AnyArch, Index, Law, check_needed
from graphic_statics.live_loads.schema import LiveLoad
from graphic_statics.problems.schema import Pair, Positive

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
ONE_HINGED_STARTER = _STARTER.format(
    what="An arch with fixed ends and one hinge",
    recipe="one-hinged-arch",
    title="One-hinged arch",
    hinge="hinge = 6                           # the index of an axis point, from 0\n",
)
FIXED_STARTER = _STARTER.format(
    what="An arch without hinges", recipe="fixed-arch", title="Fixed arch", hinge=""
)

ArchPlate: TypeAlias = Literal[
    "weights",
    "second moments",
    "product moment",
    "circle",
    "lines",
    "horizontal load",
    "couple",
    "thrust line",
    "offset",
    "core moments",
    "shear",
    "envelopes",
    "improvement",
    "displacements",
    "crown deflection",
    "hinge rotation",
]


class ArchProblem(AnyArch, kw_only=True):
    """With fixed springings."""

    rotation: Pair = (0.0, 0.0)
    deck: float | None = None
    live: LiveLoad | None = None
    allowable_stress: Positive | None = None
    other_depth: Law | None = None
    plates: Literal["all"] | Annotated[list[ArchPlate], Meta(min_length=1)] | None = None

    has_fixed_springings = True


class OneHingedProblem(ArchProblem, kw_only=True):
    hinge: Index | None = None
    method: Literal["exact", "l/F"] = "exact"


def wants_shortcut(problem: ArchProblem) -> bool:
    return isinstance(problem, OneHingedProblem) and problem.method == "l/F"


def checked_form(problem: ArchProblem) -> Form:
    form = Form(problem)
    if wants_shortcut(problem):
        check_needed("A", form.areas, by="method")
    if problem.allowable_stress is not None:
        check_needed("A", form.areas, by="allowable_stress")
        check_needed("live", problem.live, by="allowable_stress")
    if problem.other_depth is not None:
        check_needed("allowable_stress", problem.allowable_stress, by="other_depth")
        check_needed("depth", problem.depth, by="other_depth")
    return form

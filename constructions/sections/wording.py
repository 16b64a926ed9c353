"""What a section's plates, lessons and worksheets say."""

from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.terms import Term, indexed
from graphic_statics.locale import _

CUTTING = Stage(
    do=_(
        "Cut the section into upright strips 1, 2, and so on, and again into level strips 1′, 2′, and so on."
    ),
    why=_(
        "Upright strips serve for the levers $x$, and level ones for the levers $y$. None should straddle an "
        "axis through the centroid, or its antipole would lie far off."
    ),
)
STRIPS = Stage(
    do=_("Take each strip's area as a weight $w$, which acts at the strip's centroid."),
    why=_("A strip has the same static moment about any axis as its whole area would have at its centroid."),
)
AXES = Stage(
    do=_("Through $S$, draw the parallel to each line from $O$ to a lettered point of the circle."),
    why=_(
        "The circle gives only directions. Its moments were taken about $S$, so the axes pass through $S$."
    ),
)
ELLIPSE = Stage(
    do=_(
        "From $S$ lay off the radius of gyration $i_1$ along the principal axis 2, and $i_2$ along axis 1. "
        "Draw the central ellipse on them."
    ),
    why=_(
        "The whole area, at the distance $i$ from an axis, would have the same second moment as the section. "
        "The ellipse's tangent parallel to any axis through $S$ is at just that distance from it."
    ),
)
KERN = Stage(
    do=_(
        "Turn each radius $i$ about $S$ onto the other axis, to $i$′. Join $i$′ to the point where a tangent "
        "$t$ cuts the radius's own axis, and make a right angle at $i$′. Its other leg meets that axis at "
        "the foot of the kern's corner $k$."
    ),
    why=_(
        "A force at $k$ has $t$ for its neutral axis if, on each principal axis, its foot and the cut of $t$ "
        "lie on opposite sides of $S$, at distances whose product is the radius squared. The height of a "
        "right triangle divides its base in just that way."
    ),
)
NEUTRAL_AXIS = Stage(
    do=_(
        "Turn each radius $i$ about $S$ onto the other axis, to $i$′. Join $i$′ to the foot of the force $N$ "
        "on the radius's own axis, and make a right angle at $i$′. Its other leg meets that axis in a point "
        "of the neutral axis."
    ),
    why=_(
        "On a principal axis, bending cancels the mean stress on the far side of $S$, where the distance "
        "times the force's lever is the radius squared. The height of a right triangle divides its base in "
        "just that way."
    ),
)
STRESSES = Stage(
    do=_(
        "From a base square to the neutral axis, lay off the mean stress $σ_0$ in line with $S$. Join its "
        "end to the base's point on the neutral axis, and read the stresses of the outermost corners."
    ),
    why=_(
        "Plane sections stay plane, so the stress grows evenly with the distance from the neutral axis. "
        "Bending adds nothing to it at the centroid."
    ),
)
EVEN_STRESS = Stage(
    do=_("The force acts at $S$, so the whole section has the mean stress $σ_0$."),
    why=_("A force at the centroid has no moment about any axis through it, and bends nothing."),
)

STRIP_FORMULA = _("$w$ = ∫d$A$, at ∫$x$·d$A$/$w$ and ∫$y$·d$A$/$w$")
MIDDLE_CUT = Formula("S / A", _("one cut each way, at ∫$x$·d$A$/$A$ and ∫$y$·d$A$/$A$"))
RADIUS = Formula("(J / A)**0.5", "$i$ = √($J$/$A$)")
MEAN_STRESS = Formula("N / A", "$σ_0$ = $N$/$A$")

CENTROID_DISTANCE = Term("$ES$", _("the distance of the centroid from the corner $E$"))
EXTREME_STRESSES = (Term("min $σ$", _("the least stress")), Term("max $σ$", _("the greatest stress")))

CENTROID_TASK = _(
    "The section has been divided into upright strips, and again into level ones with primed numbers. "
    "Their centroids are marked, and their areas are in the tables. Find the section's centroid $S$ with "
    "two funicular polygons, and measure its distance from the corner $E$."
)
CIRCLE_TASK = _(
    "About its centroid $S$ the section has $J_x$ = {Jx}, $J_y$ = {Jy} and $Z$ = {Z}. Find its principal "
    "axes and its principal moments with Mohr's inertia circle."
)
CONJUGATE_TASK = _("Find also the axis $v$ that is conjugate to the axis $u$, at {angle}° from $x$.")

TANGENTS_UNSTRESSED = _(
    "By the bending formula for the axes $x$ and $y$, a force at each corner $k$ leaves its tangent $t$ "
    "unstressed. The miss is a share of the mean stress."
)
STRESSES_AGREE = _("The bending formula for the axes $x$ and $y$ gives the same stresses at both corners.")
SHOWN_FOR = _("The right angles are drawn for one tangent, which gives the corner {corner}.")
STRESS_SCALE = _("Stresses are laid off as lengths, at {stress} to each {length} of the section.")
SIGNS = _(
    "$x$ runs right and $y$ up. $J_x$ sums $y$², $J_y$ sums $x$², and $Z$ sums $xy$. Tension is positive."
)
CHAINED_FUNICULARS = _("Chained funiculars, after Culmann (1866)")
INERTIA_CIRCLE = _("The inertia circle, after Mohr (1887)")
POLARS = _("Poles and polars of the central ellipse, after Culmann (1866)")


def principal_axis(number: int) -> Term:
    return Term(str(number), _("principal axis {number}").format(number=number))


def radius(number: int) -> Term:
    return Term(indexed("i", number), _("the radius of gyration about axis {number}").format(number=number))


def turned_radius(number: int) -> Term:
    label = radius(number).label
    return Term(f"{label}′", _("the end of the radius {radius}, turned about $S$").format(radius=label))


def kern_distance(number: int) -> Term:
    phrase = _("the distance of the kern's corner {corner} from $S$").format(corner=indexed("k", number))
    return Term(f"$Sk_{{{number}}}$", phrase)

"""What the tables' plates and lessons say."""

from msgspec import Struct

from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.stages import Stage
from graphic_statics.locale import _, sentences

AXIS = Stage(
    do=_(
        "Plot the axis by its drop $y$ below the crown, and tabulate its slope. The dead load, which is $g$ "
        "at the crown, has the thrust $H$ and the reaction $V$."
    ),
    why=_(
        "The dead load grows evenly with the drop, and the cosh line is the thrust line of such a load. For "
        "$m$ = 1 it is the parabola."
    ),
)
SLOPING_DECK = Stage(
    do=_(
        "A sloping deck makes one springing's load greater than the other's by Δ$g$. Plot the axis's lift "
        "Δ$y$."
    ),
    why=_(
        "A thrust line bends more where its load is greater, so the heavier half rises and the other sinks."
    ),
)
DEPTHS = Stage(
    do=_("Tabulate the factor $c$ by which a rectangle's depth grows from the crown, apart from the slope."),
    why=_(
        "A rectangle's $I$ grows with the cube of its depth, so the depth follows the cube root of its law."
    ),
)
REDUNDANTS = Stage(
    do=_(
        "Plot the hinge's thrust $X$ and shear $Y$ for a unit load at $ξ_P$. The integrals run over one "
        "half, and in the numerators only from the load to the springing. $X$ is for the quartic axis "
        "through the quarter points, and its unit $N$ is tabulated for the cosh axis."
    ),
    why=_(
        "Without the hinge the halves are cantilevers, and the load moves their tips apart. $X$ and $Y$ "
        "close that gap, and by symmetry neither disturbs the other."
    ),
)
MOMENTS = Stage(
    do=_(
        "Plot each section's moment for a unit load: the cantilever's moment $M_0$, and those of the hinge's "
        "thrust $X$ and shear $Y$. The section is at $x$ from the crown, and $y$ below it. The sixth point "
        "has $x$ = $l$/6."
    ),
    why=_("Each half is a cantilever, which carries its own load and the two forces at the hinge."),
)
WORST_LOADS = Stage(
    do=_("Put a uniform load $p$ on the stretches of one sign, and tabulate the moment and its thrust $H$."),
    why=_("Each piece of the load adds its weight times the ordinate under it, so the whole adds the area."),
)

DROP = "$y$/$f$ = (cosh $kξ$ − 1)/($m$ − 1), cosh $k$ = $m$"
SLOPE = "tan $φ$ = d$y$/d$x$"
DEAD_LOAD = "$H$ = $gl$²($m$ − 1)/4$fk$², $V$ = $gl$·sinh $k$/2$k$"
SKEW = "Δ$y$ = ($f$·Δ$g$/2$g$)·($ξ$ − sinh $kξ$/sinh $k$)/($m$ − 1)"
DEPTH = "$c$ = (1 − (1 − $n$)·$ξ^r$)$^{−1/3}$"
THRUST = "$X$ = $l$·∫$y$($ξ$ − $ξ_P$) d$w$/4∫$y$² d$w$"
LIFT = "$Y$ = ±∫$ξ$($ξ$ − $ξ_P$) d$w$/2∫$ξ$² d$w$"
COSH_UNIT = "$N$·$EI$/$lf$² = ∫($y$/$f$)² d$w$"
IMPROVEMENT = "−Δ$X$·$f$/$Hη$ = (16/3)·$f$·∫$yξ$²(1 − $ξ$²) d$w$/∫$y$² d$w$"
MOMENT = "$M$ = $M_0$ + $X$·$y$ + $Y$·$x$"
AREAS = "$p$·∫$M$ d$x$, $H$ = $p$·∫$X$ d$x$"


class Coefficient(Struct, frozen=True, kw_only=True):
    """What a chart over n says."""

    title: str
    ordinate: str
    formula: str
    do: str
    why: str


_WHY_UNIT = _(
    "A unit thrust has the moment $y$, and each piece that this bends moves the tip by its lever $y$."
)
THRUST_UNIT = Coefficient(
    title=_("The unit of the thrust"),
    ordinate="$N$·$EI$/$lf$²",
    formula=COSH_UNIT,
    do=_(
        "Plot over $n$ the gap $N$ that a unit thrust opens at the hinge by bending. Shortening adds the "
        "share $μ$, where $i$ is the crown's radius of gyration."
    ),
    why=_WHY_UNIT,
)
LIFT_UNIT = Coefficient(
    title=_("The unit of the hinge's shear"),
    ordinate="$δ_{yy}$·$EI$/$l$³",
    formula="$δ_{yy}$·$EI$/$l$³ = ∫$ξ$² d$w$/4",
    do=_("Plot over $n$ the step $δ_{yy}$ that a unit shear makes between the tips of the two halves."),
    why=_("A unit shear has the moment $x$, and each piece that this bends moves the tip by its lever $x$."),
)
CROWN_LIFT = Coefficient(
    title=_("The crown's lift under the thrust"),
    ordinate="$δ_{gx}$·$EI$/$fl$²",
    formula="$δ_{gx}$·$EI$/$fl$² = ∫($y$/$f$)·$ξ$ d$w$/4",
    do=_("Plot over $n$ the lift $δ_{gx}$ that a unit thrust gives the tip of a half."),
    why=_("A unit thrust has the moment $y$, and each piece that this bends lifts the tip by its lever $x$."),
)
AXIS_SHAPES = Coefficient(
    title=_("The unit of the thrust, by the shape of the axis"),
    ordinate=THRUST_UNIT.ordinate,
    formula=COSH_UNIT,
    do=_(
        "Plot over $n$ the gap $N$ that a unit thrust opens at the hinge, for axes whose quarter points lie "
        "$y_v$ below the crown."
    ),
    why=_WHY_UNIT,
)
IMPROVED_AXIS = Coefficient(
    title=_("The thrust that an improved axis takes off"),
    ordinate="−Δ$X$·$f$/$Hη$",
    formula=IMPROVEMENT,
    do=_(
        "Plot over $n$ the change Δ$X$ of the dead load's thrust $H$, when the quarter points' drop $y_v$ is "
        "made greater by $η$."
    ),
    why=_("The thrust line now misses the axis, and its moments open the hinge. Δ$X$ closes it again."),
)
SHORTENING = Formula("1 / N", "$μ$ = $i$²·$l$/($N$·$EI$)")


def plotting(coefficient: Coefficient) -> Stage:
    integrals = _("The integral runs over one half of the quartic axis through the quarter points.")
    return Stage(sentences(coefficient.do, integrals), coefficient.why)


SECTIONS = {"springing": _("springing"), "quarter": _("quarter point"), "sixth": _("sixth point")}
UNIFORM_LOAD = _("Uniform load, {section}")
EXTREMES = (
    (_("max $M$/$pl$²"), _("$Hf$/$pl$², with max")),
    (_("min $M$/$pl$²"), _("$Hf$/$pl$², with min")),
)
SKEW_HEAD = "Δ$y$·2$g$/$f$Δ$g$"
TITLE = _("{title}, for {case}")
CURVE = _("the curve for {label}")
ALONG = _("distance from the left springing, over $l$")
SIGNS = _(
    "$l$ is the span and $f$ the rise. The axis drops by $y$ and slopes at $φ$, at $ξ$ = 2$x$/$l$ from the "
    "crown; the points count twelfths of $ξ$. $m$ is the springing's dead load over the crown's. $EI$ is the "
    "crown's stiffness, and a section's is $EI$/cos $φ$ over d$w$/d$ξ$ = 1 − (1 − $n$)·$ξ^r$. Only bending "
    "counts."
)
TABLES = _("After Burgdorfer (1924), Tabelle I to V")

REACTION_ALONG_AXIS = _("The reaction lies along the axis: $V$/$H$ is the tabulated tan $φ$ of point 12.")
LINES_AGREE = _("The tabulated $X$ and $Y$, from closed forms, equal the sums over {count} lamellae.")
SUMS_AGREE = _("The tabulated values, from closed forms, equal the sums over {count} lamellae.")
AREAS_ADD_UP = _(
    "At each section, max $M$ and min $M$ add up to the moment under a full load, whose thrust is found by "
    "summing over {count} lamellae."
)

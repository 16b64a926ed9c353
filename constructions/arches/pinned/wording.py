"""What the plates, lessons and worksheets of an arch on hinges say."""

from typing import Literal, TypeAlias

from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.terms import Term
from graphic_statics.live_loads.schema import LiveLoad
from graphic_statics.locale import _, sentences
from graphic_statics.primitives.influence_area import WHY_AREA
from graphic_statics.primitives.wording import WHY_ELASTIC_LINE, WHY_INTERCEPT, WHY_SIDES
from graphic_statics.sheets.envelopes import WHY_ENVELOPES

Kind: TypeAlias = Literal["M", "upper_core", "lower_core", "V"]

# The H line

WEIGHTS = Stage(
    do=_(
        "Let $B$ roll, under a thrust of 1: the moments $M$ are the heights $y$ above the chord. Share each "
        "bar's area of $M$/$I$ out to its joints, as elastic weights $W$."
    ),
    why=_("$M$/$EI$ is the curvature. So each weight is $E$ times the turn that is gathered at its joint."),
)
STRETCH = Stage(
    do=_(
        "The same thrust strains each bar, and any tie, with a force $N$. Find $E$ times its stretch, Δ$s$, "
        "and the downward part $v$ of that."
    ),
    why=_("The weights stand for bending alone. In a flat arch, the change of length moves $B$ as well."),
)
DEFLECTIONS = Stage(
    do=_(
        "Hang the weights, lower each corner by any $v$/$h$, and close the funicular. Its ordinates times "
        "the pole distance $h$ are $E$ times the deflections $δ$."
    ),
    why=WHY_ELASTIC_LINE,
)
SPREAD = Stage(
    do=_(
        "Let the weights act along the chord. What the outer sides cut from it, times $h$ and $AB$/$l$, is "
        "Σ$W$·$y$. With any stretch, that is $E$ times the spread $δ_{aa}$ of the hinges."
    ),
    why=WHY_INTERCEPT,
)
DIVIDE = Stage(
    do=_("Divide each $δ$ by $δ_{aa}$, and lay it off under its joint: the $H$ line."),
    why=_(
        "By Maxwell's theorem, a unit load moves $B$ as far as a unit thrust moves that load's joint. The "
        "thrust that pushes $B$ back is this $δ$ over $δ_{aa}$."
    ),
)
TRIANGLE = Stage(
    do=_(
        "The hinge $G$ is $a$ from $A$, $b$ from $B$, and $f$ above the chord. Set up $a$/$f$ under $A$ and "
        "$b$/$f$ under $B$, and join each to the other end. The triangle is the $H$ line."
    ),
    why=_(
        "A hinge takes no moment, so $H$·$f$ equals a simple beam's moment there. The triangle is that "
        "moment's influence line, divided by $f$."
    ),
)

# Brabandt's parabola

PARABOLA_RISE = Stage(
    do=_(
        "Find the rise $z$ of Brabandt's parabola for the $H$ line, and the height $η$ of its reaction "
        "intersection line. The arch rises by $f$, and $ν$ allows for axial strain."
    ),
    why=_(
        "The $H$ line of a flat parabolic arch is nearly a parabola. This one encloses the same area, so it "
        "gives the same thrust under a full load."
    ),
)
PARABOLA_RAYS = Stage(
    do=_(
        "Join 4$z$ under $B$ to $A$. Carry the join's point at each post level to $A$'s vertical, and draw a "
        "ray from there to $B$. It cuts the post on the parabola."
    ),
    why=_(
        "The join cuts 4$z$ down in the ratio $x$/$l$, and the ray cuts that down in the ratio "
        "($l$ − $x$)/$l$. Their product is the law of a parabola."
    ),
)
PARABOLA_THRUST = Stage(
    do=_(
        "Sum each load $P$ times its ordinate $H_1$ of the parabola. Any range of temperature strains "
        "the arch by $ε$, which causes $H_t$."
    ),
    why=_("An ordinate is the thrust from a unit load, and the thrusts from several causes add up."),
)
DIFFERENCE = Stage(
    do=_("Take the ordinates of the elastic weights' line from the parabola's, and lay off the difference."),
    why=_("The weights are exact for this arch, so what is left is the error of the parabola."),
)

# The thrust line

TRIAL = Stage(do=_("Take any trial pole $Ω'$, and draw its funicular under the arch."), why=WHY_SIDES)
_WHY_CLOSING = _(
    "The parallel to a closing line divides the loads on its stretch into the reactions of a simple beam. "
    "Those are the same for every pole."
)
TWO_CLOSINGS = Stage(
    do=_(
        "Close it from $A$'s vertical to $G$'s, and from there to $B$'s. Parallels to these lines through "
        "$Ω'$ cut the load line in $D$ and $E$."
    ),
    why=_WHY_CLOSING,
)
ONE_CLOSING = Stage(
    do=_("Close it. The parallel to the closing line through $Ω'$ cuts the load line in $D$."),
    why=_WHY_CLOSING,
)
POLE_OF_THREE = Stage(
    do=_(
        "Parallels through $D$ and $E$ to $AG$ and $GB$ meet in the pole $Ω$. Its joins to the ends of the "
        "load line are the reactions."
    ),
    why=_(
        "The thrust line passes through all three hinges, so $AG$ and $GB$ are its closing lines. Their rays "
        "must end in $D$ and $E$ too."
    ),
)
THRUST = Stage(
    do=_(
        "Sum each load $P$ times its ordinate $H_1$ of the $H$ line. Add the thrust that closes any imposed "
        "gap Δ$l$, and draw a vertical at this $H$ from the load line. The simple beam's moment $M_0$ at the "
        "crown, of the height $y$, then gives the arch's."
    ),
    why=_(
        "Statics cannot give the thrust of an arch on two hinges. The $H$ line gives it for a unit load, and "
        "the thrusts from several causes add up."
    ),
)
POLE_OF_TWO = Stage(
    do=_(
        "The parallel to $AB$ through $D$ cuts that vertical in the pole $Ω$. Join it to both ends of the "
        "load line."
    ),
    why=_(
        "The thrust line passes through both hinges, so $AB$ is its closing line, whose ray ends in $D$. The "
        "pole distance is the horizontal part of every ray."
    ),
)
SIDEWAYS = Stage(
    do=_(
        "Find the force at $A$ from all loads, with the horizontal ones and the couples, whose moments in a "
        "simple beam are $M_0$. Lay it off to end where the load line begins: it starts at the pole $Ω$."
    ),
    why=_("The force at $A$ and the loads up to any bar add up to the force in that bar, which is its ray."),
)
SHEARS = Stage(
    do=_("Resolve each bar's force, of the parts $H$ and $V$, across its slope $φ$: the shear $Q$."),
    why=_("The part of a force that acts along the bar only presses it. The rest shears it."),
)
CORE_MOMENTS = Stage(
    do=_("Carry each moment $M$ from the axis to the core points, $k$ above and below it."),
    why=_("They stand on the joint's vertical, so only the horizontal force $H$ changes its lever."),
)

# Influence areas

CORE_POINTS = Stage(
    do=_(
        "Find the core points on the post's vertical, $k$ above and below the axis. The section has the "
        "modulus $W$ and the area $A$, and the axis the slope $φ$."
    ),
    why=_(
        "A force through a core point leaves the far edge without stress. So the moment about that point "
        "alone gives the stress at that edge."
    ),
)
H_LINE_AGAIN = Stage(
    do=_("Lay off the $H$ line from a level base."),
    why=_("The thrust is the same in the whole arch, so one $H$ line serves every section."),
)
MOMENT_AREA = Stage(
    do=_(
        "The point is $μ$ above the chord. Set up $h$ = $x$ under $A$ and $h$ = $l$ − $x$ under $B$, both "
        "over $μ$, and join each to the other end. The area from the $H$ line up to that triangle, times "
        "$μ$, is the moment's."
    ),
    why=WHY_AREA,
)
UNDIVIDED_MOMENT_AREA = Stage(
    do=_(
        "Where the point's height $μ$ above the chord is small or negative, multiply the $H$ line by it. "
        "Set up $x$ under $A$ and $l$ − $x$ under $B$, and join each to the other end."
    ),
    why=WHY_AREA,
)
SHEAR_AREA = Stage(
    do=_(
        "The panel has the slope $φ$, and gains the height $μ$ on the chord per unit of its length. Set up "
        "$h$ = ±cos $φ$, over $μ$, under the hinges. Draw the two parallels, and bridge the panel. The area "
        "from the $H$ line up to them, times $μ$, is the shear's."
    ),
    why=WHY_AREA,
)
UNDIVIDED_SHEAR_AREA = Stage(
    do=_(
        "The panel of slope $φ$ gains little height $μ$ on the chord per unit of its length, so multiply the "
        "$H$ line by $μ$. Set up ±cos $φ$ under the hinges, draw the two parallels, and bridge the panel."
    ),
    why=WHY_AREA,
)
INTERSECTIONS = Stage(
    do=_(
        "For a unit load at each $x$, compose the reaction at $A$ of a simple beam's $V$ and the thrust "
        "along the chord. Draw it as far as the load: the reaction intersection line."
    ),
    why=_("A load and its two reactions are in balance, so their three lines meet in one point."),
)
DIVIDES = Stage(
    do=_("Mark each load divide $E$, where the beam's line crosses the $H$ line."),
    why=_("The ordinate changes its sign there, so loads on the two sides act against each other."),
)
RAYS_TO_DIVIDES = Stage(
    do=_(
        "Up to the vertical of $E$, draw the ray from a hinge through the point, or for a shear parallel to "
        "the panel."
    ),
    why=_(
        "The section carries one reaction alone. That has no moment if it passes through the point, and no "
        "shear if it is parallel to the panel."
    ),
)
ALL_AREAS = Stage(
    do=_(
        "Find each influence area that is needed: a simple beam's lines, of the end heights $h$, less the "
        "$H$ line times its lever $μ$."
    ),
    why=WHY_AREA,
)
OF_AREAS = (
    *(CORE_POINTS, H_LINE_AGAIN, MOMENT_AREA, UNDIVIDED_MOMENT_AREA, SHEAR_AREA, UNDIVIDED_SHEAR_AREA),
    *(INTERSECTIONS, DIVIDES, RAYS_TO_DIVIDES, ALL_AREAS),
)

# Live loads


def loading(keys: LiveLoad) -> Stage:
    if keys.pattern == "spans":
        uniform = _("Any uniform load $w$ covers the whole span, of the area $F$, or stays off.")
    else:
        uniform = _("Any uniform load $w$ covers the stretches of one sign, of the area $F$.")
    return Stage(
        do=sentences(
            _("Load the ordinates $η$ for the greatest and the least effect."),
            _("Each counts with its post's share.") if keys.share != 1 else None,
            uniform,
            _("The single load $P$ stands on the furthest ordinate.") if keys.force else None,
            _("Try each axle $P$ over each post, both ways.") if keys.train else None,
        ),
        why=_(
            "A load's effect is its size times the ordinate under it. The line is straight between the "
            "posts, so single loads do their worst with one of them on a post."
        ),
    )


BRAKING = Stage(
    do=_(
        "A fraction $r$ of the heaviest train on the span brakes at the crown, with the force $T$. Find its "
        "moments $M_0$ in a simple beam, and its thrust."
    ),
    why=_("The rails pass the braking force to the deck, which is held lengthwise only at the crown."),
)
ENVELOPES = Stage(
    do=_(
        "To the permanent effect $g$ add the worst $p$ of the live loads. Add the effects $t$ of the "
        "temperature's range and $b$ of braking, either way. Lay off both limits."
    ),
    why=WHY_ENVELOPES,
)
SIMILAR = Stage(
    do=_("For a similar arch of the span $l'$, stretch the same areas to that span, and load them again."),
    why=_(
        "Similar arches have the same ordinates for thrust and shear. Those for a moment hold a lever, and "
        "grow with the span."
    ),
)

# Müller-Breslau's positions

GROUPS = Stage(
    do=_(
        "The axle loads $P_k$ stand $c$ behind the first. For the first $n$, find their sum $P$, their "
        "resultant's distance $c'$, and their second moment $T$ about it."
    ),
    why=_("On a parabola, the sum of loads times ordinates depends on these three numbers alone."),
)
IDEAL_LOADS = Stage(
    do=_(
        "For a parabolic segment of the length $u$, find the ideal load $P_i$ of the group that does most. "
        "A group holds up to the $u$ at which the next does as much."
    ),
    why=_(
        "A group does most with its resultant at the top. Its axles stand lower than that, which takes "
        "4$T$/$u$² from their sum."
    ),
)
AREA_ON_PARABOLA = Stage(
    do=_(
        "Draw the parabola of the rise $μ$·$z$, where $μ$ is the lever of $H$, and the simple beam's "
        "influence line. The influence area lies between them."
    ),
    why=WHY_AREA,
)
PEAK = Stage(
    do=_(
        "At a peak, stand one axle over it: for a shear the first. Keep the group and axle that do most. The "
        "group weighs $P$, with its resultant $a$ from $A$, and the second moment $T$ about that."
    ),
    why=_(
        "The area has a kink at its peak. A moving group gains until enough of its axles have passed that "
        "kink, so it does most with one of them on it."
    ),
)
LEVEL_DIVIDES = Stage(
    do=_(
        "From a hinge draw the ray through the point, or for a shear parallel to the panel. It cuts the "
        "reaction intersection line over the load divide $E$."
    ),
    why=RAYS_TO_DIVIDES.why,
)
SEGMENT_RISE = Stage(
    do=_(
        "From $E$ to the hinge the area is a parabolic segment, of the length $u$. Draw the parabola that "
        "grows from 0 at that hinge to $μ$·$z$ at the other. Its ordinate at $E$ is the rise $μ$·$z'$."
    ),
    why=_("The rise of a parabola over any chord grows with the square of the chord's run."),
)
SEGMENT_LOAD = Stage(
    do=_("Centre the group with the greatest ideal load $P_i$ on the segment."),
    why=IDEAL_LOADS.why,
)
SEARCH = Stage(
    do=_("To compare, run each group along the whole area, and sum its axle loads times the ordinates $y$."),
    why=_("The rules keep all axles on the span and on a stretch of one sign. A search assumes neither."),
)

# The girder and the end bracing

CAPACITIES = Stage(
    do=_(
        "Lay off the capacity $W$·$σ$ for each number of plates, and for the flanges alone. The section has "
        "the depth $d$, and its $I$ is less the rivet holes of one flange."
    ),
    why=_("A core moment over $W$ is the stress at an edge, so $W$·$σ$ is the largest that is allowed."),
)
CROSSINGS = Stage(
    do=_(
        "Join the largest core moments, whatever their sign. A plate may end where that line falls below the "
        "capacity without it."
    ),
    why=_("Beyond that point the section without the plate stays within the allowable stress."),
)
PITCH = Stage(
    do=_(
        "In each panel lay off the rivet pitch $e$ for the largest shear $Q$, but at most six diameters. A "
        "rivet bears $N$, and a flange has the first moment $S$."
    ),
    why=_("The flange and the web exchange $Q$·$S$/$I$ per unit length, and each rivet takes a pitch of it."),
)
TRANSVERSE_FORCE = Stage(
    do=_(
        "Add the wind, the engine's lurch, and any centrifugal force of the live load $P$ on this end: the "
        "transverse force $M$."
    ),
    why=_("The deck spans sideways from end to end, and only the end bracings hold it that way."),
)
RESOLVE = Stage(
    do=_(
        "Resolve $M$ along the two bars that it strains. Crossed diagonals are taken to carry half of it "
        "each."
    ),
    why=_("A joint is in balance if its load and the forces in its two bars close a triangle."),
)

# Names

EFFECTS: dict[Kind, Term] = {
    "M": Term("$M$", _("the bending moment")),
    "upper_core": Term("$M_o$", _("the moment about the upper core point")),
    "lower_core": Term("$M_u$", _("the moment about the lower core point")),
    "V": Term("$Q$", _("the shear")),
}
POINTS: dict[Kind, Term] = {
    "M": Term("$K$", _("the section's point $K$ on the axis")),
    "upper_core": Term("$K_o$", _("the upper core point $K_o$")),
    "lower_core": Term("$K_u$", _("the lower core point $K_u$")),
}
HORIZONTAL_THRUST = Term("$H$", _("the horizontal thrust"))
CAUSES = {
    "loads": _("loads"),
    "temperature": _("temperature"),
    "shrinkage": _("shrinkage"),
    "abutments": _("moving abutments"),
}
BRACINGS = {"diagonal": _("One diagonal"), "struts": _("Two struts"), "crossed": _("Crossed diagonals")}


def effect_at(kind: Kind, index: int) -> str:
    return _("{effect} at joint {number}").format(effect=EFFECTS[kind].label, number=index)


def with_unit(heading: str, unit: str) -> str:
    return f"{heading}, {unit}" if unit else heading


# Checks

SPREAD_AGREES = _("Σ$W$·$y$ is the same as drawn and as summed.")
CROWN_AGREES = _("At the crown, $H$·$E$·$δ_{aa}$ is the beam's moment under the weights, as summed.")
POINTS_AT_HINGES = _("The reaction intersection line runs on along $AG$ and along $BG$.")
ON_PARABOLA = _("Each ray cuts its post at 4$z$·$x$·($l$ − $x$)/$l$².")
REACHES_HINGES = _("Carried from the crown outward, the forces leave no moment at $A$ or $B$.")
SPAN_IS_KEPT = _("Under these moments and forces the arch fits its span, and needs no further thrust.")
RAYS_MEET = _("Over each divide, the ray meets the reaction intersection line.")
ORDINATES_AGREE = _("Each ordinate is the simple beam's less $μ$·$H$, as calculated.")
SHARES_AGREE = _("Each reduced ordinate is the whole one times its share.")
AXLES_AGREE = _("The axle loads times the ordinates under them give what the rule gives.")
LIMITS_AGREE = _("At the quarter points, the permanent loads on the influence areas give $g$ again.")
ENDS_AGREE = _("Where a plate ends, the moment interpolated between the joints is the capacity without it.")
LIFT_AGREES = _("The lift at a hinge, as drawn, is $M$·$h$/$b$.")

# Tasks and remarks

H_LINE_FROM_WEIGHTS_TASK = _(
    "Hang the elastic weights $W$ downward and along the chord. From the two funiculars, draw the influence "
    "line of the thrust $H$, and measure its largest ordinate."
)
H_LINE_FROM_HINGE_TASK = _(
    "Draw the influence line of the thrust $H$ of this three-hinged arch, and measure its largest ordinate."
)
THREE_HINGES_TASK = _(
    "Find the pole whose thrust line passes through the three hinges. Draw that line, and measure the "
    "horizontal and vertical reactions at $A$ and $B$."
)
TWO_HINGES_TASK = _(
    "The force polygon has a vertical at the arch's thrust $H$ from the load line. Find the pole, draw the "
    "thrust line through both hinges, and find the largest bending moment."
)
AREA_TASK = _(
    "On the given $H$ line, draw the influence area of {effects} at the marked section, and measure its "
    "greatest and least ordinates."
)
TOO_WEAK = _("The girder is too weak: its largest core moment is {ratio} times its capacity with all plates.")
SIGNS = _(
    "$x$ runs right and $y$ up. $H$ is a thrust. $M$ is positive with tension underneath, and the shear "
    "$Q$ is d$M$/d$s$. Loads are positive downward."
)

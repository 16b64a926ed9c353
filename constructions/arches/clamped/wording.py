"""What the plates, lessons and worksheets of an arch with fixed springings say."""

from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives.wording import WHY_ELASTIC_LINE, WHY_RECIPROCAL
from graphic_statics.sheets.envelopes import WHY_ENVELOPES

# The elastic weights and the conjugate axes
WEIGHTS = Stage(
    do=_("Give each bar, of length $s$, its elastic weight $w$ at its middle."),
    why=_(
        "A moment $M$ turns the two ends of a bar against each other by $M$·$w$/$E$. So all that the arch "
        "yields by bending can be found as moments of these weights."
    ),
)
AXIAL_STRAIN = Stage(
    do=_("To the weights' moments $J_x$, $J_y$ and $Z$ add what the bars yield without bending."),
    why=_("A force at the cut also shortens the bars, and that moves the cut too."),
)
AXIS = Stage(
    do=_(
        "From $O$ lay off $J_y$ to the right, and from there $Z$ upward. The line from $O$ to that point "
        "has the slope tan $ψ$ of the conjugate axis, along which $X$ acts."
    ),
    why=_(
        "About this axis and the vertical the weights have no product moment. So $X$ does not move the cut "
        "up or down, and $X$ and $Y$ can each be found alone."
    ),
)

# The lines of the redundants
JOINT_WEIGHTS = Stage(
    do=_(
        "Cut the arch at the crown, and let each redundant in turn be 1. From its moments $M$ at a joint "
        "and $M'$ at the next ones, find the joint's weight $W$."
    ),
    why=_(
        "Each half is then a cantilever. The weight $W$ is $E$ times the kink at a joint that stands for "
        "the bending of the bars beside it."
    ),
)
Y_FUNICULAR = Stage(
    do=_(
        "From the pole's level lay off the weights $W_Y$: from $A$ to the cut downward, and from $B$ upward. "
        "Draw their funicular from each springing, starting on the base line."
    ),
    why=_(
        "Kinks bend a line as loads bend a funicular, and a fixed springing does not turn. So the "
        "ordinates, times the pole distance $h$, are $E$ times the deflections under $Y$ = 1."
    ),
)
Y_LINE = Stage(
    do=_(
        "Measure the gap between the two last sides, on the vertical of $Y$; times $h$, it is the unit of "
        "$Y$. The ordinates, over that gap, are those of the $Y$ line."
    ),
    why=_(
        "By Maxwell's theorem, a unit load opens the cut as far as $Y$ = 1 moves the place of that load. "
        "The gap is what $Y$ = 1 closes, so $Y$ is the one over the other."
    ),
)
X_FUNICULAR = Stage(
    do=_(
        "From the pole's level lay off the weights $W_X$: from $A$ to the cut downward, and from $B$ upward. "
        "Draw their funicular from each springing, starting on the base line."
    ),
    why=_(
        "Kinks bend a line as loads bend a funicular, and a fixed springing does not turn. So the "
        "ordinates, times the pole distance $h$, are $E$ times the deflections under $X$ = 1."
    ),
)
HORIZONTAL_FUNICULARS = Stage(
    do=_("Hang the same weights horizontally, from each springing to the cut, starting on a vertical."),
    why=_(
        "A kink moves a point sideways by its angle times the difference in height. So these ordinates, "
        "times $h$, are $E$ times the horizontal displacements."
    ),
)
UNIT_OF_X = Stage(
    do=_(
        "Measure the gap between the two last sides for $X$, level with the origin. Times $h$, and the "
        "cosine of the conjugate axis's slope $ψ$, it is the unit of $X$."
    ),
    why=_(
        "Under $X$ = 1 the cut opens only sideways. The part of that along $X$ is what each unit of $X$ "
        "can close."
    ),
)
X_LINE = Stage(
    do=_(
        "These ordinates, times $h$ and over the unit of $X$, are those of the $X$ line. That unit is how "
        "far $X$ = 1 moves the cut along itself, times $E$."
    ),
    why=_(
        "By Maxwell's theorem, a unit load opens the cut as far as $X$ = 1 moves the place of that load. "
        "It takes that over the unit to close the cut again."
    ),
)
COUPLE_LINE = Stage(
    do=_("Do the same for the couple $M_O$. The unit of its line is the sum of the weights $w$."),
    why=_(
        "A unit couple turns the faces of the cut against each other by Σ$w$/$E$. Forces through the "
        "weights' centroid $O$ do not turn them, so the couple too can be found alone."
    ),
)
HORIZONTAL_LINES = Stage(
    do=_(
        "Divide the horizontal displacements by their redundant's unit, and lay them off under their "
        "joints: the lines for a horizontal load $T$."
    ),
    why=WHY_RECIPROCAL,
)
SLOPES = Stage(
    do=_(
        "Sum the weights from the springing up to each joint, divide by the unit, and lay that off: the "
        "lines $X_C$ and $Y_C$ for a couple."
    ),
    why=_(
        "A couple is two opposite loads close together, so its line is the slope of the line for a load. "
        "That slope is the sum of the kinks so far."
    ),
)
BRAKING = Stage(
    do=_(
        "For braking at the deck, $d$ above a joint, take $d$ times the couple's ordinate from that for a "
        "horizontal load $T$: the lines $X_B$ and $Y_B$."
    ),
    why=_(
        "A force at the deck is the same force at the joint below, and a clockwise couple of $d$ times it."
    ),
)
SHORTCUT = Stage(
    do=_(
        "For Burgdorfer's shortcut, draw the lines again for bending alone. Add to the unit of $X$ the "
        "chord $l$ along the axis over the crown's area $F$."
    ),
    why=_("If every bar has about the crown's stress, the whole arch shortens like one straight bar."),
)

# The thrust line
THREE_HINGED = Stage(
    do=_(
        "Parallels to a trial funicular's closing lines cut the load line in $D$ and $E$. Parallels "
        "through these to $AG$ and $GB$ meet in the pole $Ω_3$ of the thrust line through $A$, $G$ and $B$."
    ),
    why=_(
        "The points $D$ and $E$ divide the loads into the reactions of simple beams, which are the same for "
        "every pole. So the rays of the true closing lines must end there too."
    ),
)
IMPOSED = Stage(
    do=_("Find the gap $δ$ that imposed strains and movements open at the cut, and what closes it again."),
    why=_("The two cantilevers follow such movements freely. Forces arise only because the cut stays shut."),
)
REDUNDANTS = Stage(
    do=_(
        "Sum the redundants from their influence lines. Lay off $X$ and $Y$ from the load line's corner "
        "for the crown: they end in the pole $Ω$."
    ),
    why=_("Together $X$ and $Y$ are the force that passes the cut, so they make up the ray there."),
)
THROUGH_THREE_POINTS = Stage(
    do=_("Draw the loads' thrust line through $A$, $G$ and $B$, and note its horizontal thrust $H$."),
    why=_(
        "It is in equilibrium with the loads, so only what it leaves open at the hinge has to be put right."
    ),
)
OFFSETS = Stage(
    do=_(
        "Measure how far that line lies above the axis: $η$. Share out $η$·$w$ to the joints, taking $η$ "
        "for the moments $M$ at a joint and $M'$ at the next ones."
    ),
    why=_("The moment at a joint is $H$·$η$, so these weights, times $H$/$E$, are the kinks that it makes."),
)
OFFSET_MOMENTS = Stage(
    do=_(
        "Hang the weights parallel to the conjugate axis, and vertically. The outer sides cut their static "
        "moments $S$, over $h$, from the axes through $G$. These shift the pole."
    ),
    why=_(
        "A kink moves the hinge by its angle times its lever. So the static moments are the gaps along $X$ "
        "and $Y$, which the shift must close."
    ),
)
SHORTENING = Stage(
    do=_("Add the shift from the bars' changes of length Δ$s$ under their forces $N$ in that thrust line."),
    why=_("Shorter bars open the hinge too, even where the axis is the thrust line."),
)

# A section's lines
CORE_POINTS = Stage(
    do=_(
        "Mark each section's core points $o$ and $u$, at $k$ above and below the axis. $W$ is its section "
        "modulus, $A$ its area and $d$ its depth."
    ),
    why=_(
        "A force through a core point leaves the far edge without stress. So one moment, that about the "
        "core point, gives the stress at that edge."
    ),
)
AXIS_POINTS = Stage(
    do=_("Mark each section's point $m$ on the axis."),
    why=_("Its place gives the levers of the load, of $X$ and of $Y$."),
)
BEAM_MOMENTS = Stage(
    do=_(
        "For each place of the load, draw the cantilever's moment line from it, and the closing line of "
        "slope $Y$. Between them, under the point, is the moment without the thrust."
    ),
    why=_(
        "A unit load's moment grows by 1 for each unit of length towards its springing, and that of $Y$ by "
        "$Y$. So both are straight lines."
    ),
)
ARCH_MOMENTS = Stage(
    do=_(
        "Lay off the ordinates of $X$ as abscissae. A ray whose slope is the point's lever $y$ below the "
        "conjugate axis cuts off each $X$·$y$. Add these with the dividers."
    ),
    why=_("A ray's heights are its abscissae times its slope, and $X$·$y$ is the moment of the thrust."),
)
THALES = Stage(
    do=_(
        "Draw $OC$ = 1 parallel to the bar, at the slope $φ$, and the circle on it. That cuts the parallel "
        "to the conjugate axis in $D$, and the horizontal in $F$."
    ),
    why=_(
        "An angle in a semicircle is a right one. So $CD$ is the part of $X$ = 1 across the bar, and $OF$ = "
        "cos $φ$ is that of a vertical force of 1."
    ),
)
SHEAR = Stage(
    do=_(
        "Multiply the ordinates of $X$ by a ray of the slope $CD$/$OF$. Take them from the vertical force "
        "$V$ of the load and $Y$ alone; times cos $φ$, that is the shear $Q$."
    ),
    why=_("The shear is the part across the bar of all the forces between it and the cut."),
)

# Envelopes and the improved axis
LIVE_MOMENTS = Stage(
    do=_(
        "At each joint, place the live load on the moment's influence line for the greatest and the least "
        "effect, from its areas $F$ and ordinates $η$. Lay off both limits."
    ),
    why=WHY_ENVELOPES,
)
TOTALS = Stage(
    do=_(
        "To the live moments $M_p$ add the permanent one $M_g$, and that of any range of temperature, "
        "$M_t$, either way."
    ),
    why=_("The arch is elastic, so the moments of the several causes add."),
)
STRESSES = Stage(
    do=_("Lay off each edge's limits of stress: the moment about the far core point, over the modulus $W$."),
    why=_(
        "The moment about a core point holds both the normal force and the bending, as the far edge "
        "feels them."
    ),
)
LOWERING = Stage(
    do=_(
        "Lay off $η$, how far to lower the axis, from the worst core moments $M_o$ and $M_u$. Beside it "
        "draw a smooth curve through its values $η_v$ at the quarter points; $ξ$ is 1 at a springing."
    ),
    why=_(
        "Lowering a section by $η$ adds $H$·$η$ to both its core moments. This $η$ makes them equal in "
        "size, so that both edges have the same greatest pressure."
    ),
)
EQUALISED = Stage(
    do=_("Lay off the mean size $M$ of those two moments."),
    why=_("Once the axis is lowered, that is the worst moment about either core point."),
)
RESISTANCE = Stage(
    do=_("Set against it what each section resists at the allowable stress $σ$."),
    why=_(
        "An edge's stress is the core moment over the section modulus $W$, so $σ$·$W$ is the most it may be."
    ),
)

# Deformation
CHANGES = Stage(
    do=_(
        "From the moments find each joint's weight $W$, and so each bar's turn $θ$. From the forces $N$ "
        "and any imposed strain $ε$ find its change of length."
    ),
    why=_("A weight $W$ over $E$ is the kink at its joint, and a bar turns by all the kinks up to it."),
)
PLAN = Stage(
    do=_(
        "From each springing, for one bar after another, lay off its change of length along it, and then "
        "$s$·$θ$ across it. Each point's distance from $O$ is its joint's displacement."
    ),
    why=_(
        "A bar's far end moves with its near end, and beyond that only by the bar's stretching and turning."
    ),
)
DEFLECTIONS = Stage(
    do=_("Project the plan's points on the vertical, and lay these deflections off under their joints."),
    why=_("A deflection is the vertical part of a displacement."),
)
UNIT_LOAD = Stage(
    do=_("Put a unit load on the crown. Find the arch's moments, and from them the joints' weights $W$."),
    why=_(
        "By Maxwell's theorem, a load anywhere lowers the crown as far as the same load on the crown lowers "
        "that place. So the deflections of this one state are the influence line."
    ),
)
UNIT_COUPLES = Stage(
    do=_(
        "Put opposite unit couples on the hinge's faces. Find the arch's moments, and from them the "
        "joints' weights $W$."
    ),
    why=_(
        "By Maxwell's theorem, a unit load turns the faces against each other as far as these couples "
        "lower its place. So the deflections of this one state are the influence line."
    ),
)
DEFLECTION_LINE = Stage(
    do=_(
        "From each springing, starting level, draw their funicular. Its ordinates, times $h$, are $E$ "
        "times those of the influence line."
    ),
    why=WHY_ELASTIC_LINE,
)
BY_RAYS = Stage(
    do=_(
        "Again, by rays: multiply the ordinates of $X$ and $Y$ by the deflections of the unloaded half's "
        "tip under $X$ = 1 and $Y$ = 1, and add."
    ),
    why=_("The half without the load is a cantilever under $X$ and $Y$ alone, and its tip is the crown."),
)

# These are constructed only when they are asked for, so their order is set here.
FURTHER_STAGES = (
    *(THROUGH_THREE_POINTS, OFFSETS, OFFSET_MOMENTS, SHORTENING),
    *(CORE_POINTS, AXIS_POINTS, BEAM_MOMENTS, ARCH_MOMENTS, THALES, SHEAR),
    *(LIVE_MOMENTS, TOTALS, STRESSES, LOWERING, EQUALISED, RESISTANCE),
    *(CHANGES, PLAN, DEFLECTIONS, UNIT_LOAD, UNIT_COUPLES, DEFLECTION_LINE, BY_RAYS),
)

THRUST = Term("$X$", _("the thrust $X$"))
LIFT = Term("$Y$", _("the vertical force $Y$"))
COUPLE = Term("$M_O$", _("the couple $M_O$"))
HORIZONTAL_THRUST = Term("$H$", _("the horizontal thrust $H$"))
HINGE = Term("$G$", _("the hinge $G$"))
ELASTIC_CENTRE = Term("$O$", _("the elastic centre $O$"))
CONJUGATE_AXIS = _("the conjugate axis")
THREE_POINT_LINE = _("the thrust line through $A$, $G$ and $B$")
CAUSES = {
    "loads": _("loads"),
    "temperature": _("temperature"),
    "shrinkage": _("shrinkage"),
    "abutments": _("abutments"),
}

WEIGHTS_TASK = _(
    "Draw the funiculars of the bars' elastic weights $w$, hung vertically and horizontally. From them, "
    "find the static moments of bar 1 about the axes through the hinge $G$."
)
CENTRE_TASK = _(
    "Draw the funiculars of the bars' elastic weights $w$, hung vertically and horizontally. From them, "
    "find the elastic centre $O$, and the static moments of bar 1 about the axes through it."
)
X_LINE_TASK = _(
    "From the joints' weights $W_X$ and the unit of $X$, construct the influence line of the thrust $X$ "
    "for a vertical load, and measure its ordinates."
)
Y_LINE_TASK = _(
    "From the joints' weights $W_Y$, construct the influence line of the vertical force $Y$ at the cut, "
    "find its unit, and measure its ordinates. A load on the crown counts to the left half."
)

CHORD_GIVES_AXIS = _("The chord from $Y$ through $T$ ends on the same conjugate axis as $J_y$ and $Z$ give.")
X_BRANCHES_MEET = _("The two last sides of the $X$ line meet on the vertical through {origin}.")
UNIT_OF_Y_IS_MOMENT = _("The unit of $Y$ equals the weights' second moment $J_y$ about that vertical.")
UNIT_OF_X_IS_MOMENT = _(
    "The unit of $X$, {unit}, equals the weights' second moment about the conjugate axis."
)
STEP_IS_STATIC_MOMENT = _(
    "The step in the line $Y_C$, times the unit of $Y$, equals −Σ$w$·$x$, which is {value}."
)
PASSES_SPRINGINGS = _("Drawn from $G$, the thrust line of $Ω_3$ passes through $A$ and $B$.")
CUT_STAYS_SHUT = _(
    "The strains under these moments and forces leave no gap at the cut for $X$ or $Y$ to close."
)
SAME_SHIFT = _("The influence lines give the same shift: Δ$X$ = {thrust} and Δ$Y$ = {lift}.")
SAME_BY_STATICS = _("For a load on the crown, each hatched line's ordinate is the moment that statics gives.")
SHEAR_IS_SLOPE = _("For a load on the crown, each line's ordinate is the slope of the moments along its bar.")
LIMITS_MAKE_FULL_LOAD = _(
    "At each joint the two full lines of the live moments add up to the moment under a load on the "
    "whole span."
)
HINGE_STAYS = _("At the hinge the two core moments are equal in size, so the line of $η$ meets its base.")
GIVES_CORE_MOMENTS = _("As drawn, $M$ + $H$·$η$ and $M$ − $H$·$η$ give the sizes of $M_o$ and $M_u$ again.")
CHAINS_MEET = _("Both chains end in one point $G'$.")
BRANCHES_MEET = _("The two branches meet under the crown.")
RAYS_AGREE = _("The rays give the same ordinates as the funicular.")

AXES_ARE_PARALLEL = _("Each axis of the arch is parallel to the line from $O$ to its point on the circle.")
AXIAL_SHIFTS = _("Each vertex is also shifted by its bar's change of length Δ$s$ under the force $N$.")
UNIFORM_STIFFNESS = _("No stiffness is given, so $I$ is taken as 1 throughout.")
SIGNS = _(
    "$x$ runs right and $y$ up. $X$ is a thrust, and $Y$ lifts the left half. $M$ is positive with tension "
    "underneath. Loads and deflections are positive downward, $T$ to the right, couples counter-clockwise."
)
SIGNS_OF_MOMENTS = _(
    "$x$ runs right and $y$ up from the origin. $J_x$ sums $w$·$y$², $J_y$ sums $w$·$x$², and $Z$ sums "
    "$w$·$x$·$y$."
)


def ordinate(effect: Term, joint: int) -> Term:
    phrase = _("{effect} from a unit load at joint {number}").format(effect=effect.phrase, number=joint)
    return Term(_("{symbol} at {number}").format(symbol=effect.label, number=joint), phrase)


def moment_about(point: Term) -> Term:
    return Term("$M$", _("the moment about {point}").format(point=point.phrase))

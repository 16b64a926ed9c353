"""What a continuous beam's plates, lessons and worksheets say."""

from constructions.beams.continuous.spans import Hold, Holds
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.terms import Term, indexed, lettered
from graphic_statics.locale import _, sentences

# The verticals, which depend on the beam alone.

UNIT_MOMENTS = Stage(
    do=_(
        "For a moment of 1 at each end of a span, divide the triangle of moments by $EI$. Each strip $F$ of "
        "that area is an elastic weight, at its centroid."
    ),
    why=_(
        "Moment over $EI$ is curvature, so a strip's area is the angle by which its piece of the beam bends."
    ),
)
WEIGHTS_FUNICULAR = Stage(
    do=_(
        "Draw the weights' funicular. Its outer sides meet on the $U$ vertical of that end, and the sum of "
        "the weights is its $w'$ or $w''$."
    ),
    why=_(
        "The outer sides of a funicular meet on the resultant of its weights, and the $U$ vertical is the "
        "line of that resultant."
    ),
)
U_VERTICALS = Stage(
    do=_(
        "Draw the verticals $U'$ and $U''$ at the third points, left and right of the supports. The elastic "
        "weights $w'$ and $w''$ act on them."
    ),
    why=_(
        "A moment of 1 at one end of a span gives a triangle of moments. Its area over $EI$ is the elastic "
        "weight, and its centroid is at the nearer third point."
    ),
)
U_OF_VARYING_SPANS = Stage(
    do=_(
        "Where $EI$ varies along a span, take the verticals $U'$, $U''$ and their weights $w'$, $w''$ from "
        "its elastic weights."
    ),
    why=_(
        "A $U$ vertical passes through the centroid of a triangle of moments over $EI$. That moves from the "
        "third point towards the softer part of the span."
    ),
)
O_VERTICALS = Stage(
    do=_(
        "Lay off $w''$ upward on $U'$, and $w'$ downward on $U''$. The join cuts the axis in $O°$, on the "
        "$O$ vertical."
    ),
    why=_(
        "Laid off crosswise, two weights give their centroid. Each end turns by its weight times a length on "
        "its $U$ vertical, so the kink between them shows as one length, over that centroid."
    ),
)
PLAIN_O_VERTICALS = Stage(
    do=_("At the inner supports, draw the $O$ vertical through the centroid of $w'$ and $w''$."),
    why=_(
        "Each end turns by its weight times a length on its $U$ vertical, so the kink between two ends shows "
        "as one length, over the centroid of their weights."
    ),
)
Z_AND_Y = Stage(
    do=_(
        "Beside a support $A$ that turns, with the flexibility $τ$, draw the $Z$ vertical on its left and "
        "the $Y$ vertical on its right."
    ),
    why=_(
        "The support turns by $τ$ times the step in the moments, and the beam's end must turn as much. "
        "Similar triangles with their tip on $Z$ or $Y$ keep that ratio."
    ),
)
VERTICALS = (
    *(UNIT_MOMENTS, WEIGHTS_FUNICULAR, U_VERTICALS, U_OF_VARYING_SPANS),
    *(O_VERTICALS, PLAIN_O_VERTICALS, Z_AND_Y),
)

# Fidler's construction.

CHARACTERISTIC_POINTS = Stage(
    do=_(
        "Lay off the simple-beam moments, and on the $U$ verticals Fidler's characteristic points $S'$, "
        "$S''$. The height of each is the simple beam's end rotation over its weight."
    ),
    why=_(
        "The support moments turn an end back by its weight times the closing line's height on the $U$ "
        "vertical. So the gap between that line and $S$ measures the rotation that is left."
    ),
)
S_OF_UNIFORM_LOAD = _("$wl^2$/12 for a uniform load $w$")
S_OF_FORCE = _("$Pe$($l^2$ − $e^2$)/3$l^2$ for a load $P$ at $e$ from the far end")
S_OF_SPREAD_LOAD = _("∫$we$($l^2$ − $e^2$)d$e$/3$l^2$ for a load $w$ at $e$ from the far end")
S_OF_COUPLE = _("±$C$(1/3 − $e^2$/$l^2$) for a couple $C$ at $e$ from the far end")
S_OF_TEMPERATURE = _("$EI$ times the curvature from temperature")
S_OF_SETTLEMENT = _("$Δ$/$lw'$ where the far end settles by $Δ$ more than the near one")
S_OF_STRIPS = _("Σ$Fe$/$lw'$ for the areas $F$ at $e$ from the far end, with any from temperature")
S_OF_HINGE = _("$ψe$/$lw'$ for a hinge at $e$ from the far end, with its kink $ψ$ from the equations")

HOMOLOGY_CENTRES = Stage(
    do=_("Join $S'$ and $S''$. The join cuts the $O$ vertical in the homology centre $O$."),
    why=_(
        "The beam has no kink over the support, so the rotations of its two ends cancel. They do just when "
        "the closing line's points on $U'$ and $U''$ are in line with $O$."
    ),
)


def j_verticals(holds: Holds) -> Stage:
    do = sentences(
        _("The first $J°$ is the left support.") if holds.first is Hold.PINNED else None,
        _("The first $J°$ is the foot of $Y$.") if holds.first is Hold.TURNING else None,
        _("Beyond a fixed support, $J°$ is the foot of $U''$.")
        if Hold.FIXED in {holds.first, *holds.inner}
        else None,
        _(
            "Any line from $J°$ cuts $U'$ in $T'$, and the next support's vertical in $t$. $T'O°$ cuts $U''$ "
            "in $T''$, and $tT''$ cuts the axis in the next $J°$."
        ),
        _(
            "At a support that turns, $t$ is instead on the line from the foot of $U'$ through the trial "
            "line's point on $Z$."
        )
        if Hold.TURNING in holds.inner
        else None,
    )
    why = _(
        "The trial line and $tT''$ are two sides of a closing line for the beam without load. Another trial "
        "line changes all their heights in one ratio, so the second side crosses the axis at the same place."
    )
    return Stage(do, why)


def j_points(holds: Holds) -> Stage:
    has_fixed = Hold.FIXED in {holds.first, *holds.inner}
    do = sentences(
        _("The first $J$ is the known moment at the left support.") if holds.first is Hold.PINNED else None,
        _("The first $J$ is on $Y$, in line with $S''$ and the known moment outside the left support.")
        if holds.first is Hold.TURNING
        else None,
        _("Beyond a fixed support, $J$ is $S''$.") if has_fixed else None,
        _("Project each $J$ through $O$ onto the vertical of the next $J°$.")
        if Hold.PINNED in holds.inner
        else None,
        _(
            "At an inner support that turns, go from $J$ through $S'$ to the support's vertical, and from "
            "there through $S''$ to the next $J$ vertical."
        )
        if Hold.TURNING in holds.inner
        else None,
    )
    why = sentences(
        _("A side of the closing line passes through its $J$, whatever the beam on its right is like."),
        _("A fixed end does not turn, so its side leaves no gap at $S$.") if has_fixed else None,
        _(
            "Neighbouring sides correspond in a homology. It takes all lines through one $J$ into lines "
            "through the next, and such a pair of points is in line with the centre $O$."
        )
        if Hold.PINNED in holds.inner
        else None,
        _("Where a support turns, the rays from $S$ give the step that makes it turn as much as the beam.")
        if Hold.TURNING in {holds.first, *holds.inner}
        else None,
    )
    return Stage(do, why)


def closing_line(holds: Holds) -> Stage:
    do = sentences(
        _(
            "From the right end, draw the closing line back through the points $J$. Its corners $a$ cut off "
            "the hogging moments $X$ = −$M$."
        ),
        _("Before a fixed support, it passes through $S'$.")
        if Hold.FIXED in {holds.last, *holds.inner}
        else None,
        _("It begins on $Z$, in line with $S'$ and the known moment outside the right support.")
        if holds.last is Hold.TURNING
        else None,
        _(
            "At an inner support that turns, it steps from $a''$ to $a'$, on the ray from $S''$ through its "
            "point on $Y$."
        )
        if Hold.TURNING in holds.inner
        else None,
    )
    why = _(
        "The right end gives one point of the last side, and its $J$ is a second. Each side then gives a "
        "point of the side before it."
    )
    return Stage(do, why)


K_VERTICALS = Stage(
    do=_("Find the $K$ verticals as the $J$ verticals were found, but from the right."),
    why=_("Nothing in the construction prefers one end, so it holds in its mirror image too."),
)
K_POINTS = Stage(
    do=_("Find the points $K$ from the right, as the points $J$ were found from the left."),
    why=_(
        "A point $K$ rests only on the beam to its right, as $J$ does on that to its left. The closing line "
        "must pass through both."
    ),
)
THROUGH_CENTRES = Stage(
    do=_("As a check, join the closing line's points $T'$ and $T''$ on the $U$ verticals."),
    why=_(
        "They correspond in the homology of their support, so their join must pass through its centre $O$."
    ),
)
CARRY_OVER = Stage(
    do=_(
        "From the funicular, lay off the support moments, found before, divided by $H$. Join their "
        "ends: the closing line $s$."
    ),
    why=_(
        "An ordinate between the closing line and the funicular, times $H$, is the bending moment. Over the "
        "supports those moments are known now."
    ),
)

# Supports that sink, and hinges.

Q_POINTS = Stage(
    do=_(
        "Lay off the simple-beam moments, and on the $U$ verticals the points $Q$. The height of each is the "
        "end rotation of the simple beam on its springs, over its weight."
    ),
    why=_(
        "The characteristic points depend on how far the supports sink, and so on the unknown moments. The "
        "points $Q$ hold the part that does not."
    ),
)
Q_OF_SINKING = _("$Δ$/$lw'$ where the far end sinks by $Δ$ more, at $k$ times the simple beams' reactions")


def known_points(sinks: bool) -> Stage:
    return Q_POINTS if sinks else CHARACTERISTIC_POINTS


CALCULATED_J_AND_K = Stage(
    do=_(
        "Solve the equations of the support moments without the condition at the right end. Each side of the "
        "closing line can then turn about a point $J$. Without that at the left end, it turns about $K$."
    ),
    why=_(
        "With one condition left out, all the corners can still move, but only in fixed ratios to each "
        "other. So one point of each side stays where it is."
    ),
)
CALCULATED_CORNERS = Stage(
    do=_(
        "Lay off the hogging moments $X$ = −$M$ from all the equations, and join their ends $a$: the closing "
        "line."
    ),
    why=_(
        "Support moments alone give a moment that changes evenly along each span, so each side is straight."
    ),
)


def conditions(holds: Holds, has_hinges: bool) -> str:
    """The equations of the support moments, in the points of the plate."""
    clauses = []
    if holds.inner:
        clauses.append(_("$w'$·$S'T'$ + $w''$·$S''T''$ = 0 at an inner support"))
    if {holds.first, *holds.inner, holds.last} != {Hold.PINNED}:
        clauses.append(_("$w'$·$S'T'$ = $τ$·$a'a''$ at a support that holds rotation"))
    if has_hinges:
        clauses.append(_("$M$ = 0 at a hinge"))
    return "; ".join(map(str, clauses))


HINGES = Stage(
    do=_("Mark each hinge $g$ on the closing line."),
    why=_("A hinge takes no moment, so there the closing line must meet the simple-beam moments."),
)
DIRECTION_FIGURES = Stage(
    do=_(
        "As a check, draw each support's direction figure, from parallels to the nearest sides through $h$ "
        "and the outer corners. At true width, $q's'$ and $q''s''$ lead from $Q$ to the characteristic "
        "points $S$."
    ),
    why=_(
        "The closing line's change of slope at a support adds to its reaction, so the support sinks further "
        "and tilts its spans. A width times a change of slope is that tilt over the weight."
    ),
)
GAPS = _("widths $k$/$w'l$, with the $k$ of the near and then of the far support")


def incidences(holds: Holds) -> Stage:
    every = {holds.first, *holds.inner, holds.last}
    has_centres = bool(holds.inner - {Hold.FIXED})
    do = sentences(
        _("The sides cut the $U$ verticals in $T$."),
        _("Draw $S'S''$, and $T'T''$, which cuts the $O$ vertical in the homology centre $O$.")
        if has_centres
        else None,
        _("At a support that turns, join each $S$ to the corner across the step.")
        if Hold.TURNING in every
        else None,
    )
    why = sentences(
        _("Each end turns by its weight times $ST$."),
        _("With no kink over a support the two rotations cancel, so $S'S''$ passes through $O$ too.")
        if has_centres
        else None,
        _("A support that turns as much as the beam has its rays cut the sides on $Z$ and $Y$.")
        if Hold.TURNING in every
        else None,
        _("At a fixed support, $T$ must be $S$.") if Hold.FIXED in every else None,
    )
    return Stage(do, why)


POINT_B = Stage(
    do=_(
        "Two trials, with $S''$ at $Q''$ and at $T''$, each give a corner $a'$ and a direction $hq''$ for "
        "the side before the support. These two sides meet in $b$."
    ),
    why=_(
        "As $S''$ moves, the corner and the slope change in proportion. So the side turns about one point, "
        "which the true side has too."
    ),
)

# The trial polygon.

SECOND_CORNER = _("the ratio of the first two $X$, from the first plate's equations without load")


def trial_start(is_stepped: bool) -> Stage:
    do = sentences(
        _("With no load the points $Q$ are on the axis. Draw any first side, and lay off the next corner."),
        _("The step's ray gives $S'$, hence $q'$, and the second side is parallel to $hq'$.")
        if is_stepped
        else None,
    )
    why = _(
        "Without load, all closing lines that begin at the left support differ only in scale. So one height "
        "is free, and the next stands in a fixed ratio to it."
    )
    return Stage(do, why)


def trial_step(is_stepped: bool) -> Stage:
    do = sentences(
        _(
            "At each support, $T'T''$ gives $O$, and $q's'$ gives $S'$. $S'O$ gives $S''$, and that $s''$. "
            "The next side but one is parallel to the line from $s''$ to the direction figure's corner."
        ),
        _(
            "It starts where the ray from the next $S'$, through the side's point on $Z$, meets the "
            "support's vertical."
        )
        if is_stepped
        else None,
    )
    why = _(
        "That the beam has no kink over a support ties four sides together. Three are known, so the "
        "direction figure, drawn backwards, gives the fourth."
    )
    return Stage(do, why)


TRIAL_CROSSINGS = Stage(
    do=_("The sides cross the axis in the feet $J°$ of the $J$ verticals."),
    why=_(
        "Any multiple of this polygon can be added to the closing line, and only the condition at the right "
        "end notices. Where the polygon crosses the axis, that moves nothing."
    ),
)

# The magnified correction.

RIGID_LINE = Stage(
    do=_("Draw the closing line $X°$ by Fidler's construction, as if no support sank."),
    why=_(
        "Stiff springs change the moments so little that only their difference from these is worth drawing."
    ),
)
R_POINTS = Stage(
    do=_(
        "Lay off the points $R$: what the supports' sinking under the simple beams adds, $v$ times magnified."
    ),
    why=_(
        "The line $X°$ already balances the rotations from the loads. Only those from the sinking are left "
        "for the correction."
    ),
)
MAGNIFIED_Q_POINTS = Stage(
    do=_(
        "Parallels to the sides of $X°$ cut off $r°q°$ in the direction figures. At true width and $v$ times "
        "magnified, that leads from $R$ to $Q$."
    ),
    why=_("The moments $X°$ add to the reactions, so the supports sink by a further amount that is known."),
)
CORRECTION = Stage(
    do=_(
        "Solve the equations for these points $Q$, and lay off the closing line $z$. It is the correction, "
        "$v$ times magnified."
    ),
    why=_("The equations are linear, so known points $v$ times as high give moments $v$ times as large."),
)
CORRECTION_CHECK = Stage(
    do=_(
        "Check it as any closing line: $qs$ leads from $Q$ to $S$, and the sides cut the $U$ verticals in "
        "$T$. Take $qs$ at true width, but do not magnify it."
    ),
    why=_(
        "The correction's sides are already $v$ times too steep. To magnify $qs$ again would give the "
        "correction for springs $v$ times as soft."
    ),
)

# Checks.

K_ON_CLOSING_LINE = _("Each point $K$ lies on the closing line.")
IN_LINE_WITH_O = _("$T'T''$ passes through $O$.")
MEAN_HEIGHT = _("In a span of one $EI$, $S''$ and $S'$ average the mean height of the simple-beam moments.")
MAXWELL = _("By Maxwell's law, $w''$ and $w'$ of a span have equal moments, each about its own support.")
HINGES_ON_MOMENTS = _("Each hinge $g$ lies on the simple-beam moments.")
B_ON_ITS_SIDE = _("The point $b$ lies on the side before its support.")
J_VERTICALS_AGREE = _("The drawn $J$ verticals are the calculated ones.")
CORRECTIONS_ADD_UP = _("The rigid moments and their corrections add up to those of the first plate.")


def incidences_hold(has_centres: bool, has_rays: bool, has_fixed: bool) -> str:
    return sentences(
        _("$S'S''$ passes through $O$.") if has_centres else None,
        _("The rays from $S$ cut the sides on $Z$ and $Y$.") if has_rays else None,
        _("Beside a fixed support, the side passes through $S$.") if has_fixed else None,
    )


# Exercises and readings.

FIDLER_TASK = _(
    "The simple-beam moments and the characteristic points $S$ are drawn for you. Find the closing line by "
    "Fidler's construction, and measure the hogging moments $X$ at the supports."
)
FIXED_POINTS_TASK = _(
    "Find the fixed points $J$ and $K$ of each span, from the verticals and the characteristic points $S$ "
    "that are drawn for you. Measure how far their verticals are from the supports."
)


def support(number: int) -> str:
    return _("support {label}").format(label=indexed("A", number))


def _at_support(primes: str, number: int) -> str:
    phrases = {"": _("at {support}"), "'": _("just left of {support}"), "''": _("just right of {support}")}
    return phrases[primes].format(support=support(number))


def hogging_moment(primes: str, number: int) -> Term:
    phrase = _("the hogging moment {at_support}").format(at_support=_at_support(primes, number))
    return Term(indexed(f"X{primes}", number), phrase)


def correction(primes: str, number: int) -> Term:
    phrase = _("the correction to the moment {at_support}").format(at_support=_at_support(primes, number))
    return Term(indexed(f"z{primes}", number), phrase)


def elastic_weight(name: str) -> Term:
    return Term(lettered(name), _("the elastic weight {label}").format(label=lettered(name)))


def foot_distance(foot: str, number: int) -> Term:
    phrase = _("the distance of {foot} from {support}").format(foot=foot, support=support(number))
    return Term(indexed("A", number) + foot, phrase)

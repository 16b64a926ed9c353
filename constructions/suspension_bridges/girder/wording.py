"""What the plates, lessons and worksheets of a cable over a girder say."""

from constructions.suspension_bridges.girder.bridge import Bridge
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.terms import Term
from graphic_statics.live_loads.traffic import Traffic
from graphic_statics.locale import _, sentences
from graphic_statics.primitives.wording import WHY_ELASTIC_LINE, WHY_INTERCEPT, WHY_RAYS
from graphic_statics.sheets.envelopes import WHY_ENVELOPES

SIGNS = _(
    "Loads are positive downward, and $H$ as a pull. $M$ is positive with tension underneath, and the "
    "shear $Q$ is d$M$/d$x$. A span $l$ has the sag $f$."
)
IN_COMPRESSION = _(
    "The cable and its hangers come into compression. Enough dead load must hang on them to prevent that."
)
BELOW_THE_GIRDER = _("The cable dips below the girder, so hangers there are posts in compression.")

PULL = Term("$H$", _("the cable's pull"))
MOMENT = Term("$M$", _("the girder's moment"))
SHEAR = Term("$Q$", _("the girder's shear"))
DEFLECTION = Term("$δ$", _("the deflection"))
EFFECTS = {"M": MOMENT, "V": SHEAR, "A": Term("$A_u$", _("the force on the left bearing"))}
FROM_LOADS = _("of that, from the loads")
FROM_HEAT = _("of that, from the temperature")
FROM_CABLE_LOAD = _("of that, from the load on the cable alone")

CLOSING_FORMULA = _("$c$ by the three-moment equations")
PIERS_FORMULA = _("the moments over the piers, by the three-moment equations")
PIER_FORCES_FORMULA = _("$B$ by the equations of elasticity")
KINKS_FORMULA = _("the kinks, by the equations of elasticity")
FOLDING_FORMULA = _("the kinks, from the folded shape")
COUNTERWEIGHT_FORMULA = _("the counterweights, by the lever rule")
SHARE_FORMULA = _("$β$ from equal sagging of cable and girder")
HEAT_FORMULA = _("the pull from temperature, likewise")


def _counterweights(bridge: Bridge) -> str | None:
    if len(bridge.problem.spans) == 1:
        return None
    return _("A counterweight at each pier only keeps the funicular level.")


# The H line

_WHY_WEIGHTS = _(
    "Moment over $EI$ is curvature, so each weight is the angle by which the girder bends there."
)
ORDINATES = Stage(
    do=_("Hang the cable's depths under its chord from a level base."),
    why=_(
        "The cable is the funicular of the hangers' forces. So for $H$ = 1 its depths are the moments with "
        "which those forces lift a simple girder."
    ),
)
_UNCLOSED = Stage(
    do=_("Measure the ordinates $y$ from the base. The moments for $H$ = 1 are −$y$."),
    why=_("The hangers pull the girder upward, so they stretch its upper side."),
)
_GERBER = Stage(
    do=_(
        "Draw the closing line through the points $G$ under the hinges, and measure the ordinates $y$ from "
        "it. The moments for $H$ = 1 are −$y$."
    ),
    why=_("Moments over the piers add a straight line in each span, and a hinge can have no moment."),
)
_CONTINUOUS = Stage(
    do=_(
        "Lay off the moments $c$ over the piers, join them, and measure the ordinates $y$ from this closing "
        "line. The moments for $H$ = 1 are −$y$."
    ),
    why=_("Moments over the piers add a straight line in each span. They keep the girder unbroken there."),
)
WEIGHT_LINE = Stage(_("Lay off the weights in order, take any pole $Ω$, and draw the rays."), WHY_RAYS)
FUNICULAR = Stage(
    do=_(
        "Draw each side parallel to its ray, and close the funicular from support to support. Its ordinates "
        "times the pole distance $h$ are $M_ω$."
    ),
    why=WHY_ELASTIC_LINE,
)
SIMILAR = Stage(
    do=_(
        "Enlarge the polygon by $EI$/$λ$, to the pole $Ω'$. Its weights are then nearly the ordinates $y$, "
        "which could serve in their place."
    ),
    why=_("Weights and pole distance grow alike, so the rays stay parallel and give the same funicular."),
)


def closing(bridge: Bridge) -> Stage:
    if bridge.is_determinate or not bridge.piers:
        return _UNCLOSED
    return _GERBER if bridge.is_gerber else _CONTINUOUS


def weights(bridge: Bridge) -> Stage:
    counterweights = None if bridge.piers else _counterweights(bridge)
    if bridge.is_determinate:
        return Stage(
            do=sentences(
                _("Take the kinks at the hinges as the weights $ω$, the largest as 1."), counterweights
            ),
            why=_("Without its cable the girder can fold at its hinges, and no part of it need bend."),
        )
    do = sentences(
        _("Share the area of $y$/$EI$ in each panel $λ$ out to its ends: the elastic weights $ω$."),
        _("A hinge adds its kink, which keeps the piers in line.") if bridge.layout.hinges else None,
        counterweights,
    )
    return Stage(do, _WHY_WEIGHTS)


def dividing(bridge: Bridge) -> Stage:
    if bridge.is_determinate:
        return Stage(
            do=_("Divide $M_ω$ by $N$ = Σ$ω$·$y$, and lay off the $H$ line."),
            why=_(
                "As the girder folds, a unit load does the work $M_ω$, and the hangers' forces for $H$ = 1 "
                "do the work $N$ against it. In equilibrium the two cancel."
            ),
        )
    stretching = _(
        "The stretch $e$ is that of all links and hangers, with forces $S$ for $H$ = 1 and lengths $s$."
    )
    if bridge.equations.stretch:
        do = sentences(_("Divide $M_ω$ by $N$ = Σ$ω$·$y$ + $e$, and lay off the $H$ line."), stretching)
    else:
        do = _("Divide $M_ω$ by $N$ = Σ$ω$·$y$, and lay off the $H$ line.")
    why = _(
        "Cut the cable. By Maxwell's theorem a unit load opens the cut by $M_ω$, the girder's deflection at "
        "its place under $H$ = 1. Each unit of $H$ closes the cut by $N$."
    )
    return Stage(do, why)


H_LINE_TASK = _(
    "The elastic weights of the stiffening girder and the divisor $N$ are given. Draw the funicular of the "
    "weights, and from it the influence line of the cable's pull $H$. Find its largest ordinate."
)
H_LINE_AREA = _(
    "The area of the $H$ line, times 8$f$/$l$², is the cable's share Σ$ω$·$y$/$N$ of a full load."
)
PIERS_IN_LINE = _("One straight line closes the funicular in all spans.")

# A continuous girder's further plates

LONG_BEAM = Stage(
    do=_(
        "Take the piers away. Hang the hangers' forces $Z$ for $H$ = 1 on the one long beam, and then an "
        "upward unit force at each pier. Lay off their moments $M_H$ and $M_B$."
    ),
    why=_("Without its piers the girder is a simple beam, whose moments any funicular gives."),
)
COMBINED = Stage(
    do=_("Find the pier forces $B$ that bring the piers back into line. Add so many times each triangle."),
    why=_("Moments grow in proportion to their forces, and those of several forces add up."),
)
REDUNDANT_LINES = Stage(
    do=_("Those areas are not shown. Lay off their ordinates times $μ$, under the $H$ line."),
    why=_("Once these forces are known for a load, all others in the girder follow by statics alone."),
)
PIER_LINE = Stage(
    do=_(
        "Those areas are not shown. For $B$, take the line of the shear left of the pier from that right "
        "of it, and add 1 at the pier."
    ),
    why=_("The shear jumps by the pier's force, and a load on the pier goes straight into it."),
)
TYPES = Stage(
    do=_(
        "For each girder lay its closing line through the cable's depths, hang the area between as weights "
        "$ω$, and divide their moments $M_ω$ by $N$, as for any $H$ line."
    ),
    why=_("The $H$ line is the girder's bent shape under $H$ = 1, and so it shows each hinge as a kink."),
)
SAME_MOMENT_AREA = _("The sum is the moment area that the closing line cuts from the cable's depths.")

# The loaded bridge

SUBTRACT = Stage(
    do=_(
        "From the closing line lay off $H$·$y$ over the pole distance $h$, with $y$ from the moment area for "
        "$H$ = 1. What remains up to the funicular, times $h$, is the girder's moment."
    ),
    why=_("The hangers lift the girder with the moment $H$·$y$, and the girder carries only the rest."),
)
SHEARS = Stage(
    do=_("Lay off the moment's slope in each panel $λ$ as its shear."),
    why=_("No force acts within a panel, so the moment there changes by the shear times its length."),
)
CABLE_POLE = Stage(
    do=_("Set the pole $Ω$ at the distance $H$ from a vertical."),
    why=_("The hangers are vertical and the saddles roll, so every link has the same level force $H$."),
)
CABLE = Stage(
    do=_(
        "Through $Ω$ draw a parallel to each link and backstay. These rays are their forces, and they cut "
        "those of the hangers and pylons from the vertical."
    ),
    why=_("At each joint two links and a vertical force are in equilibrium, so they close a triangle."),
)
TANGENTS = Stage(
    do=_("Draw the parabola's end tangents, which meet 2$f$ under the middle of the chord $AB$."),
    why=_("A parabola halves the depth of that point. The end links are chords, and so a little flatter."),
)


def loads(bridge: Bridge) -> Stage:
    closing_line = (
        _("Close it through the moments over the piers, leaving out what the cable's $c$·$H$ adds to them.")
        if bridge.piers and not bridge.is_determinate
        else _("Close it through the moments over the piers.")
    )
    do = sentences(
        _("Share the loads out to the panel points, and draw their funicular."),
        _counterweights(bridge),
        closing_line if bridge.piers else _("Close it from support to support: the moments $M_0$."),
    )
    return Stage(do, WHY_INTERCEPT)


def pull(bridge: Bridge) -> Stage:
    heat = _(
        "A warming $t$, with the expansion $ε$, lengthens the cable by $e_t$; $s$ sums its links' lengths "
        "times their secants."
    )
    do = sentences(
        _(
            "Sum the loads $P$ times their ordinates $η$ of the $H$ line. A load $g$ on the cable alone "
            "adds $H_g$, which the girder does not feel."
        ),
        heat if bridge.problem.temperature else None,
    )
    return Stage(
        do, _("An ordinate is the pull from a unit load at its place, and the pulls of all loads add up.")
    )


def bending(bridge: Bridge) -> Stage:
    do = sentences(
        _("Share the area of $M$/$EI$ in each panel $λ$ out to its ends, and lay off these weights $ω$."),
        _("Add the kink at each hinge.") if bridge.layout.hinges else None,
    )
    return Stage(do, _WHY_WEIGHTS)


def sagging(bridge: Bridge) -> Stage:
    do = _(
        "Draw their funicular, and close each span. Its ordinates times the pole distance $h$ are the "
        "deflections."
    )
    return Stage(sentences(do, _counterweights(bridge)), WHY_ELASTIC_LINE)


CABLE_TASK = _(
    "The cable's pull $H$ is given. Find the forces in the end links of the main span, in one of its "
    "hangers, and in any backstays."
)
BENDS_WITH_CABLE = _(
    "The girder bends as far as the cable gives: with the $H$ line's weights, Σ$ω$·$M$ is the cable's "
    "lengthening."
)
HINGES_ARE_FREE = _("No moment is left at a hinge.")
EQUAL_HANGERS = _("Each hanger of the main span, with panels $λ$, carries 8$f$·$λ$·$H$/$l$².")
SAGS_WITH_CABLE = _("The area of the deflections, times 8$f$/$l$², is the cable's lengthening.")

# Influence areas and envelopes

CARRIED_H_LINE = Stage(
    do=_("Carry the $H$ line to each figure. Where an area is undivided, multiply the line by $μ$."),
    why=_("Each effect is that in the girder without its cable, less $μ$ times $H$."),
)
AREAS = {
    "M": Stage(
        do=_(
            "For the moment at $x$ in a span $l$, $μ$ is the cable's ordinate $y$. At the span's ends set up "
            "the heights $h$ = $x$ and $l$ − $x$, over $μ$ unless that is small. Join each to the other end."
        ),
        why=_(
            "The joins are the simple girder's line for $M_0$, and $M$ = $M_0$ − $H$·$y$. So the area up to "
            "the $H$ line, times $μ$, is the moment's."
        ),
    ),
    "V": Stage(
        do=_(
            "For the shear in a panel $λ$, $μ$ is the slope tan $α$ of the ordinates $y$. Set up $h$ = 1 and "
            "−1, over $μ$ unless that is small or negative. Draw the two parallels, and bridge the panel."
        ),
        why=_(
            "The parallels are the simple girder's line for $Q_0$, and $Q$ = $Q_0$ − $H$·tan $α$. So the "
            "area up to the $H$ line, times $μ$, is the shear's."
        ),
    ),
    "A": Stage(
        do=_(
            "For the bearing force $A_u$, take the first panel's $μ$, and set up $h$ = 1 at the left end "
            "only."
        ),
        why=_("The bearing takes the first panel's shear, and also a load that stands right over it."),
    ),
}
AREA_OVER_PIERS = Stage(
    do=_("To the joins add what the moments over the piers give. Measure $y$ from the closing line."),
    why=_("The girder is continuous, so a load in any span causes moments over the piers."),
)
DIVIDES = Stage(
    do=_("Mark the load divides $E$, where the girder's line crosses the $H$ line."),
    why=_("A load there has no effect, and loads on its two sides act against each other."),
)
HINGED_DIVIDES = Stage(
    do=_(
        "Join the far saddle to $G$, over the hinge. The line from the near saddle through $C$ cuts it in "
        "$F$, and the parallel to the panel's link cuts it in $J$."
    ),
    why=_(
        "The unloaded half's reaction passes through $G$. For a load at $F$ the other reaction passes "
        "through $C$, and leaves no moment. For one at $J$ it runs with the link, and leaves no shear."
    ),
)
FULL_LOAD = Stage(
    do=_(
        "As a check, lay off $w$ times the effect of a full unit load, with $μ$ = $y$ for $M$ and tan $α$ "
        "for $Q$."
    ),
    why=_(
        "Of a full load the cable takes the share $β$, and the girder carries the rest as if it had no cable."
    ),
)


def envelopes(traffic: Traffic, is_replayed: bool) -> Stage:
    keys = traffic.keys
    uniform = (
        _("Put $w$ on the whole spans whose area $F$ is positive, and then on the others.")
        if traffic.loads_whole_spans
        else _("Put $w$ on its positive parts $F$, and then on its negative ones.")
    )
    do = sentences(
        _("For every section take the influence area, with its ordinates $η$."),
        _("For so many sections its construction is repeated in numbers.") if is_replayed else None,
        _("Cut each ordinate down to its panel point's share.") if set(traffic.shares) != {1.0} else None,
        uniform if keys.intensity else None,
        _("Set the single load $P$ on the furthest ordinate of each sign.") if keys.force else None,
        _("Search for the train's worst places.") if keys.train else None,
        _("Add the permanent effect, and lay off both limits."),
    )
    return Stage(do, WHY_ENVELOPES)


AREA_TASK = _(
    "The influence line of the cable's pull $H$ is given. Draw the influence areas of the moment at $C$ and "
    "of the shear in the panel beside it, and find their extreme ordinates."
)
MOMENT_AREA_SUMS = _("The area of $M$ adds up to (1 − $β$)·$y$·$l$²/8$f$, with the cable's share $β$.")
SHEAR_AREA_SUMS = _("The area of $Q$ adds up to (1 − $β$)·tan $α$·$l$²/8$f$.")
AIMS_AT_DIVIDES = _("Produced, the girder's lines meet the $H$ line under $F$ and $J$.")
MOMENT_LIMITS_SUM = _("Measured from the permanent moment, its two limits add up to that of the full load.")
SHEAR_LIMITS_SUM = _("Measured from the permanent shear, its limits add up to that of the full load.")

# Ritter's approximation

LOCUS = Stage(
    do=_("At each panel point, $a$ and $b$ from the ends of its span $l$, lay off $m$ under the chord."),
    why=_(
        "A cable that does not stretch acts with its girder as a two-hinged arch upside down. The two "
        "reactions of such an arch meet each load on this locus."
    ),
)
RESOLVE = Stage(
    do=_(
        "Resolve a unit load along the lines from its point of the locus to both saddles. The triangle's "
        "width is $H_0$. One is drawn; do the same at each panel point."
    ),
    why=_(
        "Three forces in equilibrium close a triangle, and both reactions have the pull as their level part."
    ),
)
STRETCH = Stage(
    do=_("Lay off each width, times the cable's share $β$, as the ordinate $η$ of Ritter's $H$ line."),
    why=_("Where the cable gives, the girder sags with it, and so carries a part of the load itself."),
)
COMPARE = Stage(
    do=_("Load both lines, and lay off their difference."),
    why=_("Ritter takes the hangers as close together, and the cable's sagging as like the girder's."),
)
ZEROS = Stage(
    do=_("For a load at $a$, plot the places $u$ and $v$ at which the moment and the shear vanish."),
    why=_("A load that has no effect at a section stands at that section's load divide."),
)
TABLE = Stage(
    do=_("Tabulate the coefficients for a uniform load that reaches to $t$ = $a$/$l$."),
    why=_("The worst uniform loads end at a section or at its divide, so these few sums give all limits."),
)
EXACT_LIMITS = Stage(
    do=_("Beside the curves mark the exact limits, from the loaded influence areas."),
    why=_("They show what the approximation costs. The true shear is constant within each panel."),
)


def moment_branches(bridge: Bridge) -> Stage:
    others = _("Loads on the other spans, with the shares $β'$, add a parabola to the least.")
    do = sentences(
        _(
            "At each section $u$ plot the moment from a load up to its divide. Mirror that branch, and add "
            "the two for the least moment. The greatest is the loaded span's parabola less that."
        ),
        others if len(bridge.problem.spans) > 1 else None,
    )
    return Stage(
        do,
        _("The worst loadings of the two signs together cover the span, so their moments add up to its own."),
    )


def shear_branches(bridge: Bridge) -> Stage:
    others = _("Loads on the other spans add a straight line in the right half.")
    do = sentences(
        _(
            "Plot $Q_1$, from a load right of the section $x$, and add $Q_2$, for the stretch beyond its "
            "divide."
        ),
        others if len(bridge.problem.spans) > 1 else None,
        _("Turn the sum half round for the least shear."),
    )
    return Stage(
        do,
        _(
            "The shear's line changes its sign at the section and at its divide. A mirrored load gives "
            "the opposite shear."
        ),
    )


WIDTHS_BY_FORMULA = _("Each triangle's width is 5$a$·$b$·($l$² + $a$·$b$)/(8$f$·$l$³).")
SHARES_ADD_UP = _("Loads up to $t$ and up to 1 − $t$ make a full load, so their $ζ_5$ add up to 1.")
RITTER_LIMITS_SUM = _("The shear's two limits add up to the full load's (1 − Σ$β$)·$w$·($l$/2 − $x$).")

"""What an abutment's plates, lessons and worksheets say."""

from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives.wording import WHY_LOAD_LINE

A_LINE = Stage(
    do=_(
        "Stack the axle loads over the left hinge, and take the right one as pole $Ω$. Stand the train "
        "reversed, its first axle on $Ω$, and draw the funicular. Its ordinate is $A$ when the first axle "
        "of a train from the right has come so far."
    ),
    why=_(
        "An ordinate times the pole distance is the moment of the axles beyond it. The pole distance is the "
        "span, and with the train reversed each lever is the true axle's distance from the right hinge."
    ),
)
H_LINE = Stage(
    do=_("For the same places, sum the loads $P$ times their ordinates $η$ of the arch's $H$ line."),
    why=_("An ordinate is the thrust from a unit load, and the thrusts of the axles add up."),
)
PARTS = Stage(
    do=_(
        "Take the parts of $A$ and $H$ from the arch's own construction. Find by trial the place of the live "
        "load, and the sense of what acts either way, that make their sum longest."
    ),
    why=_("The bearing is sized for the whole force, and $A$ and $H$ are not greatest in the same case."),
)
CHAIN = Stage(
    do=_("From $O$, chain the parts of the hinge force. The ray from $O$ to their end is $D_{max}$."),
    why=WHY_LOAD_LINE,
)
LONGEST = Stage(
    do=_("From $O$, lay off $H$ and $A$ of each given force. The longest ray is $D_{max}$."),
    why=_("The forces are cases that never act together, so they are compared and not added."),
)
ENVELOPE = Stage(
    do=_(
        "From the end of the other parts, lay off $H$ and $A$ of the live loads $P$ in many places, with "
        "their braking, and draw the envelope."
    ),
    why=_("Every place of the live loads ends within it, so its farthest point from $O$ gives $D_{max}$."),
)
INTERSECTIONS = Stage(
    do=_(
        "For each place $x$ of a unit load on the span $l$, draw the reaction from the hinge as far as the "
        "load: the reaction intersection line. The arch's chord rises at $α$."
    ),
    why=_("A load and its two reactions meet in one point, so the line shows which way any load presses."),
)
DIVIDES = Stage(
    do=_(
        "Draw rays from the joint's third points through the hinge. They cut that line in the load divides: "
        "the inner third point gives $E_a$, and the outer one $E_i$."
    ),
    why=_(
        "A load under a divide sends its reaction through the third point. That leaves the remote edge "
        "without pressure, and loads on the two sides of the divide act against each other there."
    ),
)
LINES = Stage(
    do=_(
        "Take a unit load's moment $M_k$ about the third point remote from each edge, for a joint $d$ wide "
        "and $t$ broad. Plot its pressure $η$, and try the axles $P$ on that line."
    ),
    why=_("An edge's pressure is the moment about the remote third point over the section modulus."),
)
WORST = Stage(
    do=_("Find by trial the hinge force that presses each edge most, and lay it off from $O$: $D_a$, $D_i$."),
    why=_("The edges are pressed most in different cases, so a joint has two limiting forces."),
)
STONE_TILT = Stage(
    do=_("Draw the ray from $O$ to the midpoint of their tips. The stone's axis is parallel to it."),
    why=_("The two forces then have equal and opposite shears on the bed, and neither is needlessly large."),
)
BEARING = Stage(
    do=_(
        "Size the bearing for the largest force $D$, in t and cm. The stone may bear $σ_q$; a casting is $b$ "
        "wide and $h$ high."
    ),
    why=_("Its height $s$ says how far from the hinge the stone begins."),
)
SIZE = Stage(
    do=_(
        "Draw the stone square to its axis, $s$ from the hinge, with the side $d$ and the height 0.4$d$. "
        "Enlarge it by trial until the masonry's $σ_m$ is not exceeded."
    ),
    why=_("The forces miss the middle of the bed, so its edges bear more than the mean pressure."),
)
LENGTH = Stage(
    do=_(
        "Construct the base joint for several lengths $m$, and plot its edge pressure $σ$. Unless a length "
        "is given, take the shortest that the soil allows."
    ),
    why=_("A longer abutment is heavier. That turns the resultants downward, and gives them a wider base."),
)
EARTH = Stage(
    do=_(
        "The edge $a$ is $m$ behind the hinge and $k$ under the rails. Set out the weight $G$ at $m$/2 and "
        "the earth pressure $E$ at $z$ above $a$, for the breadth $t$, the unit weights $γ_m$ and $γ_e$, "
        "and the surcharge $p$ if it acts."
    ),
    why=_(
        "Brabandt takes the masonry and the earth over it as one block. The earth behind presses sideways "
        "with a quarter of the weight above it."
    ),
)
COMPOSE = Stage(
    do=_(
        "Add $G$ and $E$ to each $D$, which gives the resultant $R$. From the crossing of $G$ and $E$, draw "
        "the parallel to their sum. It cuts the line of $D$ in a point $K$ of $R$."
    ),
    why=_("Two forces have their resultant through the point where their lines meet. This is used twice."),
)
BASE_TILT = Stage(
    do=_("From $a$, draw the joint normal to the ray from $O$ to the midpoint of the resultants' tips."),
    why=_("The sum of $R_a$ and $R_i$ then has no part along the joint, so their shears are equal in size."),
)
CUT = Stage(
    do=_(
        "Draw each limiting force to its cut, $x$ from $a$. In the polygon, resolve it into $N$ normal to "
        "the joint and $T$ along it."
    ),
    why=_("Only the normal part presses on the joint, and it acts where the force's line cuts it."),
)
WIDTH = Stage(
    do=_("Lay off the width $d$ from $a$, which gives the inner edge $i$."),
    why=_(
        "With this width, $N_a$ has the same moment about the inner third point as $N_i$ has about the outer "
        "one. So the two edge pressures are equal."
    ),
)
PRESSURES = Stage(
    do=_(
        "Mark the third points. For each edge measure $e$, from the cut to the remote one, and plot the "
        "pressures."
    ),
    why=_("A force through a third point leaves the remote edge unpressed, so only its moment there counts."),
)
OPENING = Stage(
    do=_("Of the cases tried, draw the resultant $R_o$ that passes nearest to an edge, at $c$ from it."),
    why=_("Masonry takes no tension. Once a resultant leaves the middle third, only a width 3$c$ bears."),
)
RADIATE = Stage(
    do=_(
        "Extend the stone's bed and the base to meet in $C$. Divide the line between their middles into five "
        "parts, and draw a joint towards $C$ through each point."
    ),
    why=_("Bed and base are square to their mean resultants, and joints that turn between them nearly so."),
)
CENTRE = Stage(
    do=_(
        "Let the width $d$ of joint $n$ grow evenly, and the breadth $t$ at 45° under the stone. Shift each "
        "joint along itself, by trial, until its edge pressures are equal."
    ),
    why=_("A shift relieves one edge and loads the other, so the greater pressure is least when they agree."),
)
THRUST_LINES = Stage(
    do=_(
        "Find both limiting resultants of every joint, as for the base, and join the points where they cut."
    ),
    why=_(
        "Each joint has worst cases of its own. So these lines join limits, and no one loading follows them."
    ),
)
STAGES = (
    *(A_LINE, H_LINE, PARTS, CHAIN, LONGEST, ENVELOPE, INTERSECTIONS, DIVIDES, LINES),
    *(WORST, STONE_TILT, BEARING, SIZE, LENGTH, EARTH, COMPOSE, BASE_TILT, CUT, WIDTH, PRESSURES, OPENING),
    *(RADIATE, CENTRE, THRUST_LINES),
)

SIGNS = _(
    "The hinge is the origin. $A$ and $H$ are positive as they press on the abutment, and $σ$ as a "
    "pressure. $a$ is a joint's outer edge and $i$ its inner one."
)
BASE_TASK = _(
    "The base joint of an abutment begins at $a$. The hinge forces $D_a$ and $D_i$ press its outer and its "
    "inner edge most, each with the weight $G$ and the earth pressure $E$. Tilt the joint so that the two "
    "shears are equal in size, and find the normal forces and the width that makes the edge pressures equal."
)

PERMANENT = Term(_("permanent"), _("the hinge force from the permanent loads"))
TEMPERATURE = Term(_("temperature"), _("the hinge force from the temperature"))
BRACING = Term(_("end bracing"), _("the hinge force from the end bracing"))
UNIFORM = Term(_("uniform load"), _("the hinge force from the uniform live load"))
SINGLE = Term(_("single load"), _("the hinge force from the single live load"))
BRAKING = Term(_("braking"), _("the hinge force from braking"))
TRAIN = Term(_("train"), _("the hinge force from the train"))
LIVE_PARTS = (UNIFORM, SINGLE, BRAKING, TRAIN)
LARGEST = Term("$D_{max}$", _("the largest hinge force"))
MIDPOINT = Term("$v$", _("the midpoint of the two tips"))

EDGES = "ai"
EDGE_PHRASES = _("the outer edge $a$"), _("the inner edge $i$")
THIRD_PHRASES = _("the outer third point"), _("the inner third point")
BED = Term(_("bed"), _("the stone's bed"))
BASE = Term(_("base"), _("the base joint"))
STATES = {"closed": _("closed"), "open": _("open"), "outside": _("outside")}
BEARING_SIZES = {
    "height": _("hinge to stone $s$"),
    "side": _("bearing's foot $a'$"),
    "pin_radius": _("least pin radius $r$"),
    "ribs": _("its ribs together $δ'$"),
    "plate": _("its foot's thickness $δ$"),
}

BY_MOMENTS = _("The greatest $A$ is the same by moments about the right hinge.")
BY_PYTHAGORAS = _("$D_{max}$ is √($A$² + $H$²), with $A$ and $H$ summed from the table.")
OVER_ZEROS = _("Each divide lies over a zero of its edge's influence line.")
SHEARS_CANCEL = _("The two shears are equal and opposite.")
PRESSURES_AGREE = _("The two edge pressures are equal.")
MOMENTS_AGREE = _("About the remote third point, each limiting force has the moment of its parts together.")


def given_force(number: int) -> Term:
    return Term(_("force {number}").format(number=number), _("given force {number}").format(number=number))


def body_joint(number: int) -> Term:
    return Term(str(number), _("joint {number} of the body").format(number=number))


def given_joint(number: int) -> Term:
    name = _("given joint {number}").format(number=number)
    return Term(name, name)


def hinge_force(case: str) -> Term:
    return Term(f"$D_{case}$", _("the hinge force $D_{case}$").format(case=case))


def resultant(case: str) -> Term:
    return Term(f"$R_{case}$", _("the resultant $R_{case}$").format(case=case))


def tip(label: str, force: Term) -> Term:
    return Term(label, _("the tip of {force}").format(force=force.label))


def line_of(force: Term) -> str:
    return _("the line of {force}").format(force=force.label)


def cut_by(force: Term, joint: Term) -> str:
    return _("the point where {force} cuts {joint}").format(force=force.label, joint=joint.phrase)


def earth_forces(index: str) -> tuple[Term, Term]:
    """With an index only where the surcharge acts in one of a joint's two cases."""
    weight, pressure = f"$G{index}$", f"$E{index}$"
    return (
        Term(weight, _("the weight {symbol}").format(symbol=weight)),
        Term(pressure, _("the earth pressure {symbol}").format(symbol=pressure)),
    )

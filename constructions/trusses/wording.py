"""What a truss's plates, lessons and worksheets say."""

from collections.abc import Iterable

from constructions.trusses.frame import Gauge
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives.wording import WHY_CLOSING_RAY, WHY_ELASTIC_LINE, WHY_RAYS

LOAD_LINE = Stage(do=_("Lay off the loads in order, choose a pole $Ω$, and draw the rays."), why=WHY_RAYS)
FUNICULAR = Stage(
    do=_(
        "Begin the funicular at the pin. Draw each side parallel to its ray, and end on the roller's line "
        "of action."
    ),
    why=_(
        "Two neighbouring sides must meet on the line of the force between them. Of the pin's reaction only "
        "one point is known, so the first side has to begin there."
    ),
)
CLOSING = Stage(
    do=_(
        "Close it to the pin with the line $s$. The parallel through $Ω$ cuts off the roller's reaction, and "
        "the pin's closes the polygon."
    ),
    why=WHY_CLOSING_RAY,
)
CALCULATED_REACTIONS = Stage(
    do=_("Find the reactions from the conditions of equilibrium."),
    why=_("The diagram begins with the polygon of all the external forces, so those must be known first."),
)

UNIT_STATE = Stage(
    do=_(
        "Cut the redundant bars. Set one redundant to 1 and the others to 0, and find the reactions. The "
        "Cremona diagram of this unit state gives the bars' forces $K$."
    ),
    why=_("The cut truss is determinate. A redundant $X$ acts on it like a load, and adds $K$·$X$ to a bar."),
)
FLEXIBILITIES = Stage(
    do=_("For each unit state $K$, with itself and each other one $K'$, sum over the bars of length $s$."),
    why=_("By virtual work, this sum $N$ is how far a redundant of 1 moves the two faces of a cut."),
)
CLOSE_THE_CUTS = Stage(
    do=_(
        "A diagram like this one, of the cut truss, gives the forces $S_0$. Sum the gap $δ_0$ at each cut, "
        "and solve for the redundants $X$."
    ),
    why=_("The real bars are not cut, so the redundants must be just so large that they close every gap."),
)

OUTER = Stage(
    do=_(
        "Letter the spaces between the external forces clockwise, and number the inner ones. Lay off the "
        "forces in that order, each from the space before it to the one after."
    ),
    why=_("The loads and the reactions are in equilibrium, so their polygon closes."),
)
OUTER_WITH_CROSSINGS = Stage(
    do=_(
        "Give bars that cross an ideal joint. Letter the spaces between the external forces clockwise, and "
        "number the inner ones. Lay off the forces in that order, each from the space before it to the next."
    ),
    why=_(
        "At an ideal joint each force goes straight on, so it changes nothing. The loads and the reactions "
        "are in equilibrium, so their polygon closes."
    ),
)
KNOWN = Stage(
    do=_("Lay off a redundant bar's force, which is known, parallel to its bar."),
    why=_("A force of known size and direction leads from the point of one space to that of the next."),
)
INNER = Stage(
    do=_(
        "For an inner space that borders two known ones, draw from their points the parallels to the bars "
        "between. They meet in its point."
    ),
    why=_(
        "A bar takes force only along itself, and the forces at a joint form a closed polygon. Its corners "
        "are the points of the spaces round that joint."
    ),
)
REPEATED = Stage(
    do=_(
        "Lead a force at an inner joint out across the bars. A bar that is crossed, by a force or by "
        "another bar, borders more spaces: lay its force off again between those."
    ),
    why=_("Where two forces only cross, each goes on unchanged, so their polygon is a parallelogram."),
)
RITTER = Stage(
    do=_(
        "Where no space is left with two known neighbours, take one bar's force from Ritter's section, with "
        "its lever $r$ and the levers $a$ of the external forces $P$, and lay it off."
    ),
    why=_("A joint's polygon gives only two unknown forces, but a section through three bars gives each."),
)
EQUATIONS = Stage(
    do=_(
        "Where no section of three bars helps either, take one bar's force from the equations of all the "
        "joints, and lay it off."
    ),
    why=_("A determinate truss has as many equations at its joints as it has unknown forces."),
)
READ = Stage(
    do=_(
        "Each bar's force is the distance between the points of its two spaces. Go clockwise round a "
        "joint: if the way from the first space's point to the second's leads away from it, that is tension."
    ),
    why=_("The external forces were laid off clockwise, so every joint's polygon runs in that sense too."),
)
WITH_NUMBERED_BARS = {
    OUTER: _("Number the bars. Lay off the external forces in their clockwise order round the truss."),
    OUTER_WITH_CROSSINGS: _(
        "Number the bars, and give those that cross an ideal joint. Lay off the external forces in their "
        "clockwise order round the truss."
    ),
    INNER: _(
        "At a joint with only two unknown bars, close the polygon of its forces with the parallels to them, "
        "in clockwise order. Give each the number of its bar."
    ),
    REPEATED: _(
        "Lead a force at an inner joint out across the bars. Where a bar is crossed, by a force or by "
        "another bar, lay its force off again."
    ),
    RITTER: _(
        "Where every joint has three unknown bars, take one bar's force from Ritter's section, with its "
        "lever $r$ and the levers $a$ of the external forces $P$, and lay it off."
    ),
    READ: _(
        "Each bar's force is the length of its line. Follow a joint's polygon in the sense of the external "
        "forces: a force that leads away from the joint is tension."
    ),
}
CREMONA_STAGES = (OUTER, OUTER_WITH_CROSSINGS, KNOWN, INNER, REPEATED, RITTER, EQUATIONS, READ)

CUT = Stage(
    do=_("Cut through the bar and two others, and keep the part whose external forces are drawn."),
    why=_("That part stays at rest if the forces of the three cut bars are put on it."),
)
CENTRE = Stage(
    do=_("Extend the two other cut bars to their intersection, the moment centre $R$."),
    why=_("The two other forces pass through $R$, so they have no moment about it."),
)
LEVER = Stage(
    do=_("From $R$, drop the perpendicular on the bar's line, to $R_0$. Its length is the lever $r$."),
    why=_("A force's moment about a point is its size times the distance of its line from that point."),
)
MOMENTS = Stage(
    do=_(
        "Measure the levers $a$ of the external forces $P$ on the part. Take the bar's force $S$ as a "
        "tension: about $R$, it must balance their moment $M$."
    ),
    why=_("The part is at rest, so the moment of the bar's force about $R$ cancels that of the others."),
)
PARALLEL = Stage(
    do=_(
        "Cut the bar. The other cut bars run in one direction, at the angle $α$ to it. Add up what the "
        "external forces on one part have across that direction: $Q$."
    ),
    why=_("The other cut bars take nothing across themselves, so this bar alone balances $Q$."),
)

WEIGHTS = Stage(
    do=_(
        "For each inner joint of the deck, sum its elastic weight $ω$ over the bars. $S'$ is a bar's force "
        "from two opposed unit couples on the joint's panels."
    ),
    why=_("By virtual work, $ω$ is the angle by which the unit state kinks the deck at that joint."),
)
WEIGHT_RAYS = Stage(
    do=_("Lay off the weights in order, choose a pole $Ω$ at the distance $h$, and draw the rays."),
    why=WHY_RAYS,
)
DEFLECTIONS = Stage(
    do=_(
        "Draw their funicular, and close it, allowing for any deflection of the deck's ends. Its ordinates "
        "times $h$ are the deflections $δ$, by which the unit state lifts the deck."
    ),
    why=WHY_ELASTIC_LINE,
)
_WHY_MAXWELL = _(
    "By Maxwell's theorem, a unit load opens a cut as far as the unit state lifts the place of that load. "
    "The redundants must close that gap."
)
DIVIDE = Stage(do=_("Divide each deflection by $N$, and lay off the quotient $X$."), why=_WHY_MAXWELL)
COMBINE = Stage(
    do=_(
        "Under each joint, solve for the redundants $X$ with the deflections of all the unit states, and lay "
        "off this one."
    ),
    why=_WHY_MAXWELL,
)
HEIGHTS = Stage(
    do=_(
        "By Ritter's section, find the bar's force $S'$ for a reaction $P$ = 1 at the left support, and "
        "$S''$ for one at the right. The bar has the lever $r$ and the reaction $a$. Set each force up at "
        "its support."
    ),
    why=_(
        "While the load is on one side of the section, only a reaction acts on the other. So the bar's "
        "force is that reaction times $S'$ or $S''$."
    ),
)
JOINS = Stage(
    do=_(
        "Join each tip to the foot of the other support. A joint of the deck has its ordinate on the line "
        "whose foot is on its own side of the section."
    ),
    why=_(
        "A reaction falls evenly from 1 to 0 as the load crosses the span. Between two joints the deck "
        "shares the load by the lever rule, so the line is straight there too."
    ),
)
REACTION_LINE = Stage(
    do=_("Set up 1 at the support, and join its tip to the foot of the other support."),
    why=_("By moments about the other support, a reaction grows evenly with the load's distance from it."),
)
UNIT_LOADS = Stage(
    do=_(
        "Solve the equations of all the joints for a unit load at each joint of the deck in turn. Lay off "
        "the force under it, and join the tips."
    ),
    why=_("Between two joints the deck shares the load by the lever rule, so the line is straight there."),
)
CUT_UNIT_LOADS = Stage(
    do=_("Solve the cut truss for a unit load at each joint of the deck in turn: the ordinates $S_0$."),
    why=_("The cut truss is determinate, so the equilibrium of its joints gives all its forces."),
)
ADD = Stage(
    do=_("To the cut truss's ordinates $S_0$ add each redundant's $X$, times the force $K$ that it causes."),
    why=_("The load and the redundants act together on the cut truss, so their effects add."),
)
AREA = Stage(
    do=_(
        "From one base, lay off the redundant's line $X$ and the cut truss's ordinates $S_0$ over $μ$. The "
        "gap between them, times $μ$, is the bar's ordinate."
    ),
    why=_(
        "The bar's force is $S_0$ + $K$·$X$, with $K$ from the unit state. Taking out the factor $μ$ = −$K$ "
        "leaves the redundant's line the same for every bar."
    ),
)
UNDER_THE_CENTRE = Stage(
    do=_(
        "As a check, extend the straight parts on both sides of the cut panel. They meet under the bar's "
        "moment centre $R$."
    ),
    why=_(
        "Without the bar, the two parts of the truss could only turn against each other about $R$. The "
        "influence line has the shape of that motion."
    ),
)
LIMITS = Stage(
    do=_(
        "For each bar, search its influence line for the worst places of the live loads: $w$ over the areas "
        "$F$, and forces $P$ at the ordinates $η$. Add their effect to $S$."
    ),
    why=_("A load adds to a bar's force wherever the bar's influence line has that sign."),
)
LINE_STAGES = (
    *(WEIGHTS, WEIGHT_RAYS, DEFLECTIONS, DIVIDE, COMBINE, HEIGHTS, JOINS, REACTION_LINE),
    *(UNIT_LOADS, CUT_UNIT_LOADS, ADD, AREA, UNDER_THE_CENTRE, LIMITS),
)

JOINT_EQUATIONS = _("Σ$F_x$ = Σ$F_y$ = 0 at every joint")

MOMENTS_CANCEL = _("The moments of the loads and the drawn reactions cancel.")
DIAGRAM_CLOSES = _("The diagram closes: the parallels to its last bars pass through points already found.")
SECTION_AGREES = _("The section gives the same force as the Cremona diagram.")
LINES_MEET = _("The straight parts of each line, extended, meet under its moment centre.")
ORDINATES_ADD_UP = _(
    "Each line's ordinates add up to what a separate Cremona diagram gives for unit loads at all the "
    "joints of the deck."
)
REDUNDANT_ADDS_UP = _(
    "The ordinates add up to the redundant that the sums over the bars give, without weights, for unit "
    "loads at all the joints of the deck."
)
REACTIONS_ADD_UP = _("Under each joint, the vertical reactions of all the supports add up to 1.")

CREMONA_TASK = _(
    "The reactions are given. Draw the Cremona diagram, and find the force in each bar, with its sign."
)
REACTIONS_TASK = _("Find the reactions of the truss with a funicular polygon.")
RITTER_TASK = _(
    "Find the force in the bar {bar} by Ritter's section: construct its moment centre, and measure its lever."
)

SIGNS = _("$x$ runs right and $y$ up. A bar's force is positive in tension.")


def bar(name: str) -> str:
    return _("the bar {name}").format(name=name)


def bar_force(name: str) -> Term:
    return Term(name, _("the force in the bar {name}").format(name=name))


def load(joint: str) -> str:
    return _("the load at {joint}").format(joint=joint)


def reaction(joint: str) -> Term:
    return Term(joint, _("the reaction at {joint}").format(joint=joint))


def vertical_reaction(place: str) -> Term:
    return Term(place, _("the vertical reaction at {place}").format(place=place))


def redundant(symbol: str) -> Term:
    return Term(symbol, _("the redundant {symbol}").format(symbol=symbol))


def horizontal_parts(gauges: Iterable[Gauge]) -> list[str]:
    remark = _("{symbol} is the horizontal part of the force in the bar that it marks.")
    return [remark.format(symbol=each.term.label) for each in gauges if each.factor != 1]


REDUNDANT_LINE_TASK = _(
    "The elastic weights $ω$ and the sum $N$ are given. Draw the funicular of the weights, and from it the "
    "influence line of {symbol}. Find its largest ordinate."
)
DEFLECTION_TASK = _(
    "The elastic weights $ω$ for {symbol} = 1 are given. Draw their funicular and its closing line, and find "
    "the largest deflection $δ$ of the deck."
)
LARGEST_DEFLECTION = Term("$δ$", _("the largest deflection"))

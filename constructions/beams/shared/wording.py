"""What the plates, lessons and worksheets of every beam say."""

from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import Term, indexed
from graphic_statics.locale import _, sentences
from graphic_statics.primitives.wording import WHY_CLOSING_RAY, WHY_ELASTIC_LINE, WHY_INTERCEPT, WHY_SIDES

SIGNS = _(
    "Loads and deflections are positive downward, reactions upward. $M$ is positive with tension "
    "underneath. $V$\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}d$M$/d$x$."
)
MOMENT = Term("$M$", _("the bending moment"))
SHEAR_FORCE = Term("$V$", _("the shear"))
DEFLECTION = Term("$δ$", _("the deflection"))
CURVATURE = Term("$M$/$EI$", _("the curvature"))


def support(number: int) -> str:
    return indexed("A", number)


def reaction(number: int) -> Term:
    return Term(indexed("R", number), _("the reaction at {support}").format(support=support(number)))


def closing_side(number: int, count: int) -> Term:
    label = indexed("s", number, count)
    phrase = _("side {label} of the closing line") if count > 1 else _("the closing line {label}")
    return Term(label, phrase.format(label=label))


def on_closing_line(number: int, is_support: bool = True) -> Term:
    phrase = _("the closing line's point under {support}").format(support=support(number))
    return Term(indexed("A'", number), phrase if is_support else _("the closing line's point under the tip"))


def moments_beside(abscissa: Quantity, x: Number) -> tuple[Term, Term]:
    place = abscissa.with_unit(x)
    return (
        Term(f"$M'$({abscissa.plain(x)})", _("the moment just left of $x$ = {place}").format(place=place)),
        Term(f"$M''$({abscissa.plain(x)})", _("the moment just right of $x$ = {place}").format(place=place)),
    )


def pole(number: int, count: int) -> Term:
    label = indexed("Ω", number, count)
    return Term(label, _("the pole {label}").format(label=label))


# Reactions, shear and moments


def funicular_stage(has_many_poles: bool, has_spreads: bool, has_couples: bool) -> Stage:
    return Stage(
        do=sentences(
            _("Take a pole $Ω$ for each span, all at a distance $H$.")
            if has_many_poles
            else _("Take a pole $Ω$ at a distance $H$."),
            _("Draw each side parallel to the ray that ends between the same two loads."),
            _("Under a distributed load the curve touches these sides.") if has_spreads else None,
            _("At a counter-clockwise couple $C$ the funicular jumps by $C$/$H$ towards hogging.")
            if has_couples
            else None,
        ),
        why=WHY_SIDES,
    )


REACTIONS = Stage(
    do=_(
        "Through the pole draw the parallel to each side $s$ of the closing line. These cut the load line "
        "into the reactions $R$."
    ),
    why=WHY_CLOSING_RAY,
)
SECTIONS = Stage(
    do=_("At each section, the ordinate between closing line and funicular, times $H$, is the moment."),
    why=WHY_INTERCEPT,
)
SHEAR = Stage(
    do=_(
        "Lay off the shear $V$, upward if positive: the length on the load line from the closing line's "
        "parallel to the ray."
    ),
    why=_("That length is the sum of all the reactions and loads to the left of the section."),
)
MOMENTS = Stage(
    do=_("Lay off the ordinates between closing line and curve from a level base: they are the moments."),
    why=_(
        "The curve stands for the loads and the closing line for the supports, so between them lies the "
        "moment of both together."
    ),
)
IN_EQUILIBRIUM = _("About the left end, the reactions as drawn balance the moment of the loads.")
SHEAR_AREA = _("From load to load, the moment changes by the area of the shear diagram.")

TASK_REACTIONS = _("Find the reactions of the beam.")
TASK_SHEAR = _("Find the reactions, and draw the diagram of the shear.")
TASK_MOMENTS = _("Find the reactions, and show the bending moments along the beam.")
TASK_SECTIONS = _("Find the reactions, and the bending moment at each section asked for.")

# The elastic line

WEIGHTS = Stage(
    do=_(
        "Divide the moments by $EI$, add any curvature from temperature, and cut the area into strips of one "
        "sign. Each strip's area is an elastic weight $G$, acting at its centroid."
    ),
    why=_("$M$/$EI$ is the curvature, so a strip's area is the angle by which the beam bends along it."),
)
SECOND_FUNICULAR = Stage(
    do=_(
        "Lay off the weights, take a pole at distance $h$, and draw each side parallel to the ray of the "
        "same number. The curve touches the sides under the cuts."
    ),
    why=WHY_ELASTIC_LINE,
)
DEFLECTIONS = Stage(
    do=_("The ordinates between closing line and curve, times $h$, are the deflections $δ$. Lay them off."),
    why=_("At each weight the sides turn by $G$/$h$ and the beam by $G$, so all ordinates are $δ$/$h$."),
)


def second_closing_stage(sinks: bool, is_clamped: bool, has_hinges: bool) -> Stage:
    return Stage(
        do=sentences(
            _("Draw the closing line through the curve's points under the supports."),
            _("Raise each of them first by its support's sinking $Δ$ over $h$.") if sinks else None,
            _("At a support that holds rotation it is the tangent, less any turn $φ$ of that support.")
            if is_clamped
            else None,
            _("It bends at each hinge.") if has_hinges else None,
        ),
        why=_("The weights fix only the beam's shape. The supports fix where the unbent beam lay beside it."),
    )


WEIGHT_FORMULA = "$G$ = ∫$M$/$EI$·d$x$"
SINKING_FORMULA = _("$Δ$ = settlement + $R$/stiffness")
TURN_FORMULA = _("$φ$ = couple/stiffness")
INTERCEPT = _("At $x$ = {place}, what two sides cut off, times $h$, is the moment of the weights between.")
SLOPES_AGREE = _(
    "Each span is drawn on its own, yet the slopes agree across each support, and with the turn of one "
    "that holds rotation."
)
TASK_ELASTIC_LINE = _("From the elastic weights, draw the elastic line and find the deflections.")


# Influence lines and envelopes


def one_place_stage(has_fixed_points: bool) -> Stage:
    return Stage(
        do=sentences(
            _("Stand a load of 1 anywhere, and draw its simple-beam moments and its closing line."),
            _("That passes through the points $J$ and $K$.") if has_fixed_points else None,
        ),
        why=_("Effects grow in step with their load, so those of a load of 1 serve for any load there."),
    )


UNDER_THE_LOAD = Stage(
    do=_(
        "Read the effect off, and lay it off under the load: $M$ lies between the two lines, $V$ is its "
        "slope, $R$ the jump of $V$, and $δ$ comes from its elastic line."
    ),
    why=_("An influence line shows each effect at the place of the load, not at that of the section."),
)
EVERY_PLACE = Stage(
    do=_("Repeat that for four places in each stretch between supports and sections, and draw the curve."),
    why=_("Where $EI$ is uniform, the influence line $η$ is a cubic there, which four ordinates fix."),
)
AXLES = Stage(
    do=_("Try the train in all places, both ways. It is drawn where its effect is largest in size."),
    why=_("Each axle adds its load $P$ times the ordinate $η$ under it."),
)
PRUSSIAN_AXLES = Stage(
    do=_(
        "On each stretch of one sign, try the Prussian groups of axles in all places, both ways. They are "
        "drawn for the effect that is largest in size."
    ),
    why=AXLES.why,
)


def areas_stage(has_uniform: bool, on_whole_spans: bool, has_force: bool) -> Stage:
    uniform = _("Put $w$ on the spans whose area has one sign.")
    if not on_whole_spans:
        uniform = _("Put $w$ on the parts of one sign.")
    return Stage(
        do=sentences(
            _("Find the areas $F$ of each line. Its sign changes at the divides $E$."),
            uniform if has_uniform else None,
            _("Put $P$ on the furthest ordinate of each sign.") if has_force else None,
        ),
        why=_("A load gives its size times the ordinate $η$, so a uniform one gives $w$ times the area."),
    )


ORDINATE_FORMULA = _("$η$ by the same steps, not drawn")
AREA_FORMULA = "$F$ = ∫$η$·d$x$"
ORDINATES_AGREE = _("Under the load of 1, each influence line has the effect that this load gives.")
TASK_STRAIGHT_LINES = _("Construct the influence lines, and measure the ordinates asked for.")
TASK_ORDINATES = _(
    "From the closing line for a load of 1, find each influence line's ordinate under that load."
)

ENVELOPES = Stage(
    do=_(
        "At each tenth point, load the influence lines $η$, of areas $F$, for the greatest and the least "
        "effect, and add that of the permanent loads. Lay off both limits."
    ),
    why=_(
        "A load adds to an effect wherever its influence line has that sign. So each point has its own "
        "worst loading, which no other exceeds there."
    ),
)
END_SHEAR = _(
    "The furthest shear beside {support} is its greatest reaction, less any load that stands on it."
)

"""What a resultant's plate, lesson and worksheet say."""

from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives.wording import WHY_INTERCEPT, WHY_LOAD_LINE, WHY_OUTER_SIDES, WHY_RAYS

POLYGON = Stage(do=_("Lay the forces head to tail, in order."), why=WHY_LOAD_LINE)
RAYS = Stage(do=_("Take any pole $Ω$, and draw a ray to each corner."), why=WHY_RAYS)
SIDES = Stage(
    do=_("From any point of the first force, draw each side parallel to its ray, up to the next force."),
    why=_("Two neighbouring rays resolve the force between them, so their sides meet on its line."),
)
CLOSE = Stage(
    do=_("Close the force polygon: from its start to its end is the resultant $R$."),
    why=_("One arrow from start to end has the same components as all the forces together."),
)
CROSS = Stage(
    do=_("Produce the first and the last side to meet in $K$. The resultant passes through it."),
    why=WHY_OUTER_SIDES,
)
MOMENT = Stage(
    do=_(
        "Through the origin $O$ draw the parallel to $R$. The first and the last side cut off $y$ on it, "
        "and the moment about $O$ is $H$·$y$, where $H$ is the pole's distance from $R$."
    ),
    why=WHY_INTERCEPT,
)
COUPLE = Stage(
    do=_(
        "The force polygon closes. The first and the last side are parallel at a distance $y$, so the forces "
        "are a couple $H$·$y$, where $H$ is the length of ray 0. If they coincide, it is equilibrium."
    ),
    why=_(
        "The components along the inner sides cancel in pairs. The two that remain are both ray 0, in "
        "opposite senses, so they are a couple unless they lie on one line."
    ),
)

COMPONENTS = (
    Term("$R_x$", _("the resultant's horizontal component")),
    Term("$R_y$", _("the resultant's vertical component")),
)
MAGNITUDE = Term("$R$", _("the size of the resultant"))
MOMENT_TERM = Term("$M$", _("the moment about $O$"))
COUPLE_TERM = Term("$M$", _("the moment of the couple"))
RESULT_TITLES = {
    "force": _("Result: a single force"),
    "couple": _("Result: a couple"),
    "equilibrium": _("Result: equilibrium"),
}
FORCE_TASK = _("Find the resultant of the forces: its size, its direction and its line of action.")
COUPLE_TASK = _(
    "Find whether the forces are in equilibrium and, if they are not, the moment of their couple."
)
MOMENT_AGREES = _("As drawn, the moment equals Σ($x$·$F_y$ − $y$·$F_x$) = {value}.")
SIGNS = _("$x$ runs right and $y$ up. Moments are positive counter-clockwise.")


def force(number: int) -> Term:
    label = f"$F_{{{number}}}$"
    return Term(label, _("the force {label}").format(label=label))

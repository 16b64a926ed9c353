"""What the plates of a trussed suspension bridge say, beyond those of any truss."""

from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.terms import Term, lettered
from graphic_statics.locale import _

_WHY_SHARES = _("The deck spans from joint to joint like a simple beam, so the truss is loaded only there.")

SHARES = Stage(do=_("Share the loads between the joints of the deck."), why=_WHY_SHARES)
DEAD_LOAD = Stage(
    do=_("Give each joint of the deck the dead load $g$ from the middle of one panel to that of the next."),
    why=_WHY_SHARES,
)
TENSION_LINE = Stage(
    do=_(
        "From the saddle, draw across each panel the resultant of its bars' forces: the tension line. "
        "Where it lies between the chords, both are in tension."
    ),
    why=_(
        "The resultants of two neighbouring panels differ by the load between them, so they meet on its "
        "line, like the sides of a funicular."
    ),
)
MOMENTS = Stage(
    do=_(
        "Take the lower chord's force $U$ from the bridge's Cremona diagram. Times the depth $h$ it is the "
        "moment about the deck's joint: lay that off."
    ),
    why=_("Of the girder's bars in a section beside that joint, only the lower chord has a lever about it."),
)
SHARED = Stage(
    do=_(
        "Share the moment between Köchlin's stiff chain, of inertia $I_o$ and panel length Δ$s$, and his "
        "stiff deck, with $I_u$ and Δ$x$."
    ),
    why=_("The posts make both bend alike, so each takes a moment as its inertia over its length."),
)

MOMENTS_AGREE = _("The loads, reactions and hangers to the left of each joint have the same moment about it.")

CABLE_PUSHES = _("The cable comes into compression. Enough dead load must hang there to prevent that.")
HANGERS_PUSH = _("Hangers come into compression. Enough dead load must hang there to prevent that.")
JOINT_NAMES = _(
    "Joints are numbered by the post at or before them, from 0: C on the cable, D on the deck, O and U on "
    "the chords, K on a deep chain. Any joints A and B are the anchors."
)
KOECHLIN_MODEL = _(
    "Köchlin's bridge has no diagonals, but two stiff chords. The shallow truss here stands for their "
    "stiffness in bending."
)
MOMENT_SIGNS = _("A moment is positive where it sags, and is drawn downward.")
REACTIONS_NOT_DRAWN = _("The reactions come from a funicular polygon, which is not drawn here.")
LIMITS_WITH_DEAD_LOAD = _("The limits include the dead load's forces in the cantilevers; $S$ does not.")

CREMONA_TASK = _(
    "The reactions and any redundants are given. Draw the Cremona diagram, and find the forces in the bars "
    "{bars}, with their signs."
)

MOMENT = Term("$M$", _("the bending moment"))
CHAIN_MOMENT = Term("$M_o$", _("the chain's bending moment"))
DECK_MOMENT = Term("$M_u$", _("the deck's bending moment"))
BAR_FORCES = {
    "O": _("the force {symbol} in the upper chord"),
    "U": _("the force {symbol} in the lower chord"),
    "D": _("the force {symbol} in the diagonal"),
}


def panel_bar(letter: str, panel: int) -> Term:
    symbol = lettered(f"{letter}{panel}")
    return Term(symbol, BAR_FORCES[letter].format(symbol=symbol))


def horizontal_force(name: str) -> Term:
    return Term(lettered(name), _("the horizontal force {symbol}").format(symbol=lettered(name)))


def pier(index: int) -> str:
    return f"${chr(ord('A') + index)}$"
